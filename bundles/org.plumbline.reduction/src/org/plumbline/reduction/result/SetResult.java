package org.plumbline.reduction.result;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.plumbline.method.Sheet;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.SetInput;
import org.plumbline.reduction.stochastic.Fit;

/**
 * A set, solved or not.
 *
 * @param id NIGHT/SET
 * @param seconds the clock reading at which its clock correction holds, running on through 0h
 * @param estimates its own results, which it keeps even if it is left out; empty if it was not
 *     solved
 * @param parameters those that the set estimates for itself
 * @param counts whether it takes part in its night's results
 * @param fit of its pointings to its own solution
 * @param failure why it was not solved, or the empty string
 * @param sheet made when asked for
 * @param budgets by {@link Estimate#key}; made when asked for
 * @param misclosure of any row in the set's conditions; NaN if the method refuses it
 */
public record SetResult(
    SetInput input,
    String id,
    double seconds,
    List<Estimate> estimates,
    List<Estimate> parameters,
    List<PointingResult> pointings,
    boolean counts,
    Fit fit,
    String failure,
    Supplier<List<Sheet.Line>> sheet,
    Supplier<Map<String, Budget>> budgets,
    ToDoubleFunction<RowInput> misclosure) {
  public static SetResult unsolved(
      SetInput input,
      String id,
      String failure,
      List<PointingResult> pointings,
      ToDoubleFunction<RowInput> misclosure) {
    return new SetResult(
        input,
        id,
        Double.NaN,
        List.of(),
        List.of(),
        pointings,
        false,
        Fit.NONE,
        failure,
        List::of,
        Map::of,
        misclosure);
  }

  /** The rows that the book does not exclude. */
  public Stream<RowInput> usedRows() {
    return pointings.stream().map(PointingResult::row).filter(RowInput::isUsed);
  }

  public boolean isSolved() {
    return !estimates.isEmpty();
  }

  public String method() {
    return input.method() == null ? input.methodName() : input.method().id();
  }
}
