package org.plumbline.reduction.stochastic;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.reduction.solver.Adjustment;
import org.plumbline.reduction.solver.Terms;
import org.plumbline.reduction.solver.Vectors;

/**
 * The law of propagation: the errors of a function of the unknowns, from all that its adjustment
 * rests on.
 */
public final class Propagation {
  private final Adjustment adjustment;
  private final List<Integer> fixed;
  private final List<Terms> suspects;
  private final ErrorTable table;

  /**
   * A function's errors.
   *
   * @param gains its derivatives by the observations
   * @param sensitivities its derivatives by the values of the fixed unknowns
   */
  public record Result(Errors errors, double[] gains, double[] sensitivities) {}

  /**
   * Indexes the sources.
   *
   * @param observed the errors of each observation
   * @param considered those of the fixed unknowns
   * @param suspects further independent errors, each a column over the observations
   */
  public Propagation(
      Adjustment adjustment,
      List<Errors> observed,
      Map<Integer, Errors> considered,
      List<Terms> suspects) {
    this.adjustment = adjustment;
    this.suspects = suspects;
    fixed = List.copyOf(considered.keySet());
    table =
        new ErrorTable(
            Stream.of(
                    observed.stream(),
                    considered.values().stream(),
                    IntStream.range(0, suspects.size())
                        .mapToObj(i -> Errors.of(new Source(Source.Kind.FLAGGED, "", i), 1)))
                .flatMap(errors -> errors)
                .toList());
  }

  public Result of(Terms function) {
    double[] gains = adjustment.gains(function);
    double[] sensitivities = new double[adjustment.model().unknowns()];
    function.addTo(sensitivities, 1);
    Vectors.add(sensitivities, -1, adjustment.model().transposedProduct(gains));
    double[] all = Arrays.copyOf(gains, gains.length + fixed.size() + suspects.size());
    for (int i = 0; i < fixed.size(); i++) {
      all[gains.length + i] = sensitivities[fixed.get(i)];
    }
    for (int i = 0; i < suspects.size(); i++) {
      all[gains.length + fixed.size() + i] = suspects.get(i).at(gains);
    }
    return new Result(table.combine(all), gains, sensitivities);
  }
}
