package org.plumbline.analysis;

import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.method.Angles;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.stochastic.Errors;

/**
 * Astronomical levelling: geoid height differences from the deflections along a line of stations.
 */
public final class Levelling {
  /** GRS 80. */
  private static final double RADIUS = 6378137;

  private static final double ECCENTRICITY_SQUARED = 0.00669438002290;

  /** A station on the line, in metres: the length so far, and its geoid height above the first. */
  public record Point(String station, double distance, double height, double sigma) {}

  /** From one station to the next, in metres. */
  private record Step(double north, double east) {
    static Step between(StationInput from, StationInput to) {
      double latitude = (from.geodeticLatitude() + to.geodeticLatitude()) / 2;
      double root = sqrt(1 - ECCENTRICITY_SQUARED * sin(latitude) * sin(latitude));
      return new Step(
          (to.geodeticLatitude() - from.geodeticLatitude())
              * RADIUS
              * (1 - ECCENTRICITY_SQUARED)
              / (root * root * root),
          Angles.signed(to.geodeticLongitude() - from.geodeticLongitude())
              * RADIUS
              * cos(latitude)
              / root);
    }
  }

  private Levelling() {}

  /** The stations that have both ξ and η, in the book's order. */
  public static List<StationResult> candidates(Results results) {
    return results.stations().stream()
        .filter(
            station ->
                station.find(Estimate.XI).isPresent() && station.find(Estimate.ETA).isPresent())
        .toList();
  }

  /**
   * ΔN = −Σ (ξ Δnorth + η Δeast), by the trapezoid rule. The errors are those of the deflections,
   * with all that they share; they leave out how the geoid bends between the stations.
   */
  public static List<Point> along(List<StationResult> line) {
    var points = new ArrayList<>(List.of(new Point(line.get(0).name(), 0, 0, 0)));
    Errors errors = Errors.NONE;
    for (int i = 1; i < line.size(); i++) {
      Step step = Step.between(line.get(i - 1).input(), line.get(i).input());
      double height = points.get(i - 1).height();
      for (StationResult end : line.subList(i - 1, i + 1)) {
        Estimate xi = end.find(Estimate.XI).orElseThrow();
        Estimate eta = end.find(Estimate.ETA).orElseThrow();
        height -= (step.north() * xi.value() + step.east() * eta.value()) / 2;
        errors = errors.plus(xi.errors(), -step.north() / 2).plus(eta.errors(), -step.east() / 2);
      }
      points.add(
          new Point(
              line.get(i).name(),
              points.get(i - 1).distance() + hypot(step.north(), step.east()),
              height,
              errors.sigma()));
    }
    return points;
  }
}
