package org.plumbline.method.altitudes;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.method.Pointing;
import org.plumbline.method.Solution;
import org.plumbline.method.Vector;

/**
 * A star at a wire, in the terms of the closed formulas.
 *
 * @param hourAngle by the clock as corrected with {@code correction}
 * @param correction the exact solution's, in the middle of the set
 * @param aberration what diurnal aberration adds to its zenith distance
 */
record Crossing(
    Pointing row, double hourAngle, double correction, double azimuth, double aberration) {
  /** Diurnal aberration on the equator. */
  private static final double ABERRATION = 0.32 * ARCSECOND;

  static Crossing of(Pointing row, Solution solution, List<Pointing> set) {
    Vector star = solution.direction(row);
    return new Crossing(
        row,
        Angles.signed(solution.siderealTime(row) - row.place().rightAscension()),
        set.stream()
            .mapToDouble(one -> solution.siderealTime(one) - one.time())
            .average()
            .orElseThrow(),
        star.azimuth(),
        row.place().aberrationIncluded()
            ? 0
            : ABERRATION * cos(solution.site().latitude()) * star.up() * sin(star.azimuth()));
  }

  double declination() {
    return row.place().declination();
  }

  double level() {
    return row.get(Column.LEVEL);
  }

  /** For a sheet: the star, and its wire if that has a name. */
  String title() {
    return row.target() + (row.wire().isEmpty() ? "" : " at wire " + row.wire());
  }

  /**
   * Each wire's crossings in pairs, the greatest by a measure first, with the least.
   *
   * @param formula gives a pair's result
   * @return the mean of the results
   */
  static double meanOfPairs(
      List<List<Crossing>> wires,
      ToDoubleFunction<Crossing> measure,
      ToDoubleBiFunction<Crossing, Crossing> formula) {
    var results = new DoubleSummaryStatistics();
    for (List<Crossing> wire : wires) {
      List<Crossing> sorted = wire.stream().sorted(Comparator.comparingDouble(measure)).toList();
      for (int i = 0; i < sorted.size() / 2; i++) {
        results.accept(formula.applyAsDouble(sorted.get(sorted.size() - 1 - i), sorted.get(i)));
      }
    }
    return results.getAverage();
  }
}
