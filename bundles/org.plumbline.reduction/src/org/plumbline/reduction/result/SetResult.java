package org.plumbline.reduction.result;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.plumbline.method.Sheet;
import org.plumbline.reduction.snapshot.RowInput;
import org.plumbline.reduction.snapshot.SetInput;

/**
 * A set, solved or not.
 *
 * @param id NIGHT/SET
 * @param seconds the clock reading at which its clock correction holds, running on through 0h
 * @param estimates empty if the set was not solved
 * @param offsets for each goal that other sets determine too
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
    List<PointingResult> pointings,
    List<Offset> offsets,
    String failure,
    RowInput suspect,
    Supplier<List<Sheet.Line>> sheet,
    Supplier<Map<String, Budget>> budgets) {
  /** A set's time, latitude or azimuth less that of the night's other sets. */
  public record Offset(String goal, double value, double sigma) {
    public double test() {
      return value / sigma;
    }
  }

  public static SetResult unsolved(SetInput input, String id, String failure, RowInput suspect) {
    return new SetResult(
        input,
        id,
        Double.NaN,
        List.of(),
        List.of(),
        List.of(),
        failure,
        suspect,
        List::of,
        Map::of);
  }

  public boolean isSolved() {
    return !estimates.isEmpty();
  }

  public String method() {
    return input.method() == null ? input.methodName() : input.method().id();
  }
}
