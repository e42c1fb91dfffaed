package org.plumbline.analysis;

import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.method.Angles;
import org.plumbline.reduction.adjust.Covariance;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Vectors;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;

/**
 * Astronomical levelling: geoid height differences from the deflections along a line of stations.
 */
public final class Levelling {
  /** GRS 80. */
  private static final double RADIUS = 6378137;

  private static final double ECCENTRICITY_SQUARED = 0.00669438002290;

  /** A station on the line, in metres: the length so far, and its geoid height above the first. */
  public record Point(String station, double distance, double height, double sigma) {}

  /** The metres of geoid height that a radian of ξ and of η at one station are worth. */
  private record Lever(double north, double east) {
    Lever plus(Lever other) {
      return new Lever(north + other.north, east + other.east);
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
   * with the network's correlations; they leave out how the geoid bends between the stations.
   */
  public static List<Point> along(Results results, List<StationResult> line) {
    var points = new ArrayList<Point>();
    Map<StationResult, Lever> factors = new IdentityHashMap<>();
    List<StationResult> distinct =
        line.stream()
            .filter(station -> factors.putIfAbsent(station, new Lever(0, 0)) == null)
            .toList();
    double distance = 0;
    for (int i = 0; i < line.size(); i++) {
      if (i > 0) {
        StationInput from = line.get(i - 1).input();
        StationInput to = line.get(i).input();
        double latitude = (from.geodeticLatitude() + to.geodeticLatitude()) / 2;
        double root = sqrt(1 - ECCENTRICITY_SQUARED * sin(latitude) * sin(latitude));
        double north =
            (to.geodeticLatitude() - from.geodeticLatitude())
                * RADIUS
                * (1 - ECCENTRICITY_SQUARED)
                / (root * root * root);
        double east =
            Angles.signed(to.geodeticLongitude() - from.geodeticLongitude())
                * RADIUS
                * cos(latitude)
                / root;
        distance += hypot(north, east);
        for (StationResult end : line.subList(i - 1, i + 1)) {
          factors.merge(end, new Lever(-north / 2, -east / 2), Lever::plus);
        }
      }
      points.add(
          point(line.get(i).name(), distance, distinct, factors, results.network().covariance()));
    }
    return points;
  }

  private static Point point(
      String name,
      double distance,
      List<StationResult> stations,
      Map<StationResult, Lever> factors,
      Covariance network) {
    double height = 0;
    double variance = 0;
    double[] byLongitude = new double[network.names().size()];
    for (StationResult station : stations) {
      Estimate xi = station.find(Estimate.XI).orElseThrow();
      Estimate eta = station.find(Estimate.ETA).orElseThrow();
      Lever factor = factors.get(station);
      height += factor.north() * xi.value() + factor.east() * eta.value();
      int index = network.names().indexOf(station.name());
      variance +=
          Math.pow(factor.north() * xi.sigma(), 2)
              + (index < 0 ? Math.pow(factor.east() * eta.sigma(), 2) : 0);
      if (index >= 0) {
        byLongitude[index] = factor.east() * cos(station.latitude()) * SECOND;
      }
    }
    for (int i = 0; i < byLongitude.length; i++) {
      variance +=
          byLongitude[i] == 0
              ? 0
              : byLongitude[i] * Vectors.dot(byLongitude, network.rows().apply(i));
    }
    return new Point(name, distance, height, sqrt(Math.max(0, variance)));
  }
}
