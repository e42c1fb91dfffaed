package org.plumbline.report.chart;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.core.notation.Print;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.StationResult;

/**
 * Arrows from the geodetic zenith to the astronomical one, each with its error ellipse at the tip.
 */
final class DeflectionArrows {
  /** In arcseconds; arrows scaled to less would show only rounding. */
  private static final double LEAST_DEFLECTION = 0.01;

  /** Ellipses are enlarged until the usual one is about this many points in radius. */
  private static final double ELLIPSE = 4;

  /** Points an arcsecond; 0 if there is nothing to show. */
  private final double scale;

  private final double enlargement;

  /** The longest arrow gets so many points. */
  DeflectionArrows(List<StationResult> stations, double longest) {
    double largest =
        stations.stream()
            .mapToDouble(station -> hypot(part(station, Estimate.XI), part(station, Estimate.ETA)))
            .max()
            .orElse(0);
    scale = largest < LEAST_DEFLECTION ? 0 : longest / largest;
    double usual =
        stations.stream()
            .flatMap(station -> station.find(Estimate.XI).stream())
            .mapToDouble(xi -> xi.sigma() / ARCSECOND)
            .average()
            .orElse(1);
    enlargement =
        DoubleStream.of(100, 50, 20, 10, 5, 2)
            .filter(factor -> factor * usual * scale <= ELLIPSE * longest / MapFrame.ARROW)
            .findFirst()
            .orElse(1);
  }

  private static double part(StationResult station, String key) {
    return station.find(key).map(found -> found.value() / ARCSECOND).orElse(0.0);
  }

  void paint(Drawing drawing, StationResult station, double x, double y) {
    double east = scale * part(station, Estimate.ETA);
    double down = -scale * part(station, Estimate.XI);
    if (east != 0 || down != 0) {
      drawing.arrow(Ink.SECOND, x, y, east, down);
      DoubleStream.of(0.4, 0.7, 1)
          .forEach(
              share ->
                  drawing.reserve(
                      new Box(
                          x + share * east - 2,
                          y + share * down - 2,
                          x + share * east + 2,
                          y + share * down + 2)));
      station
          .find(Estimate.XI)
          .ifPresent(
              xi ->
                  station
                      .find(Estimate.ETA)
                      .ifPresent(eta -> ellipse(drawing, xi, eta, x + east, y + down)));
    }
  }

  /** The unit circle times the Cholesky factor of the covariance. */
  private void ellipse(Drawing drawing, Estimate xi, Estimate eta, double x, double y) {
    double size = scale * enlargement / ARCSECOND;
    double shared = xi.sigma() > 0 ? xi.errors().covariance(eta.errors()) / xi.sigma() : 0;
    double own = sqrt(Math.max(0, eta.sigma() * eta.sigma() - shared * shared));
    drawing.line(
        Ink.SECOND,
        0.6,
        IntStream.rangeClosed(0, 24)
            .mapToDouble(i -> i * PI / 12)
            .flatMap(
                angle ->
                    DoubleStream.of(
                        x + size * (shared * cos(angle) + own * sin(angle)),
                        y - size * xi.sigma() * cos(angle)))
            .toArray());
  }

  /** Returns where the key ends. */
  double key(Drawing drawing, double x, double base) {
    if (scale == 0) {
      return x;
    }
    Axis key = Axis.of(DoubleStream.empty(), MapFrame.ARROW / scale / Axis.MARGIN, 2, false);
    String words =
        key.label(key.step())
            + "″, ellipses 1σ"
            + (enlargement > 1 ? " × " + Print.decimal(enlargement, 0) : "");
    drawing.arrow(Ink.SECOND, x, base - 3.5, scale * key.step(), 0);
    drawing.text(Ink.TEXT, x + scale * key.step() + 4, base, 0, words);
    return x + scale * key.step() + 10 + Drawing.widthOf(words);
  }
}
