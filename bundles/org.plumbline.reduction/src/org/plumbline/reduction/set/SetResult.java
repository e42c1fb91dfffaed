package org.plumbline.reduction.set;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.plumbline.method.Sheet;
import org.plumbline.reduction.adjust.Budget;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Tested;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.SetInput;

/**
 * A set, solved or not.
 *
 * @param id NIGHT/SET
 * @param seconds the clock reading at which its clock correction holds, running on through 0h
 * @param estimates empty if the set was not solved
 * @param parameters those that the set estimates for itself
 * @param offsets for each goal that other sets determine too
 * @param tests how many pointings and offsets are tested
 * @param failure why it was not, or the empty string
 * @param suspect the one row without which a failed set would fit, or null
 * @param sheet made when asked for
 * @param budgets by {@link Estimate#key}; made when asked for
 */
public record SetResult(
    SetInput input,
    String id,
    double seconds,
    List<Estimate> estimates,
    List<Estimate> parameters,
    List<PointingResult> pointings,
    List<Offset> offsets,
    int tests,
    String failure,
    RowInput suspect,
    Supplier<List<Sheet.Line>> sheet,
    Supplier<Map<String, Budget>> budgets) {
  /** A set's time, latitude or azimuth less that of the night's other sets. */
  public record Offset(
      String goal, double residual, double redundancy, double blunder, double blunderSigma)
      implements Tested {}

  public static SetResult unsolved(SetInput input, String id, String failure, RowInput suspect) {
    return new SetResult(
        input,
        id,
        Double.NaN,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        0,
        failure,
        suspect,
        List::of,
        Map::of);
  }

  /** Its results alone, which take a tenth of the memory. */
  public SetResult withoutPointings() {
    return new SetResult(
        input,
        id,
        seconds,
        estimates,
        parameters,
        List.of(),
        offsets,
        tests,
        failure,
        suspect,
        List::of,
        Map::of);
  }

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
