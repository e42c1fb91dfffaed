package org.plumbline.analysis;

import static java.lang.Math.hypot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.core.notation.Numbers;
import org.plumbline.method.Unit;

/**
 * One result in two reductions, in the unit of the results table.
 *
 * @param before NaN if only the second has it
 * @param after NaN if only the first has it
 * @param sigma of the difference, were the two independent; NaN if one states none
 */
public record Change(
    String scope,
    String id,
    String quantity,
    String unit,
    double before,
    double after,
    double sigma) {
  /** Pairs the rows of two results tables, in the first one's order. */
  public static List<Change> between(List<List<String>> first, List<List<String>> second) {
    Map<List<String>, Change> changes = new LinkedHashMap<>();
    first.forEach(
        row ->
            changes.put(
                row.subList(0, 3),
                new Change(
                    row.get(0),
                    row.get(1),
                    row.get(2),
                    row.get(5),
                    number(row.get(3)),
                    Double.NaN,
                    number(row.get(4)))));
    second.forEach(
        row ->
            changes.compute(
                row.subList(0, 3),
                (key, old) ->
                    new Change(
                        row.get(0),
                        row.get(1),
                        row.get(2),
                        row.get(5),
                        old == null ? Double.NaN : old.before,
                        number(row.get(3)),
                        hypot(old == null ? Double.NaN : old.sigma, number(row.get(4))))));
    return List.copyOf(changes.values());
  }

  private static double number(String cell) {
    return cell.isEmpty() ? Double.NaN : Numbers.parse(cell);
  }

  public boolean isInBoth() {
    return !Double.isNaN(before + after);
  }

  public boolean isAngle() {
    return unit.equals(Unit.DEGREES.symbol());
  }

  /** An angle's goes the short way round. */
  public double difference() {
    return isAngle() ? Math.IEEEremainder(after - before, 360) : after - before;
  }

  /**
   * The difference in standard deviations; infinite for a change in what is fixed or states no
   * error.
   */
  public double ratio() {
    return difference() == 0 ? 0 : difference() / (Double.isNaN(sigma) ? 0 : sigma);
  }
}
