package org.plumbline.method.camera;

import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.plumbline.image.match.Point;
import org.plumbline.method.Values;
import org.plumbline.method.exchange.ReducedPointing;
import org.plumbline.method.exchange.Reduction;
import org.plumbline.method.exchange.Result;

/**
 * A frame after the adjustment, in pixels that count from 0.
 *
 * @param set its id in the results table
 * @param pixel arcseconds
 */
public record ReducedFrame(String set, String file, double pixel, Point zenith, List<Star> stars) {
  /** An identified star; its residual is observed minus computed. */
  public record Star(String name, Point centre, Point residual, boolean used) {}

  /** Those of a night's solved sets, in the book's order. */
  public static List<ReducedFrame> of(Reduction reduction, String night) {
    Map<String, List<ReducedPointing>> byFile =
        reduction.pointings(night).stream()
            .filter(one -> one.method().equals(ZenithCamera.ID))
            .collect(
                Collectors.groupingBy(
                    one -> one.values().text(CameraColumns.FILE),
                    LinkedHashMap::new,
                    Collectors.toList()));
    if (byFile.isEmpty()) {
      return List.of();
    }
    Map<List<String>, Double> results =
        reduction.results().stream()
            .collect(
                Collectors.toMap(
                    one -> List.of(one.scope(), one.id(), one.quantity()),
                    Result::value,
                    (one, any) -> one));
    return byFile.values().stream()
        .filter(
            rows -> results.containsKey(List.of("set", rows.get(0).set(), CameraModel.PIXEL_NAME)))
        .map(
            rows ->
                frame(rows, quantity -> results.get(List.of("set", rows.get(0).set(), quantity))))
        .toList();
  }

  private static ReducedFrame frame(List<ReducedPointing> rows, ToDoubleFunction<String> result) {
    double pixel = result.applyAsDouble(CameraModel.PIXEL_NAME);
    var stars = new ArrayList<Star>();
    for (int i = 0; i + 1 < rows.size(); i += 2) {
      ReducedPointing row = rows.get(i);
      stars.add(
          new Star(
              row.target(),
              new Point(
                  row.values().get(CameraColumns.X) - 1, row.values().get(CameraColumns.Y) - 1),
              new Point(row.residual() / pixel, rows.get(i + 1).residual() / pixel),
              row.used()));
    }
    Values first = rows.get(0).values();
    // The tiltmeters' own errors are far below what a picture shows.
    var zenith =
        new Point(
            (result.applyAsDouble(CameraModel.AXIS_X_NAME)
                        - first.get(CameraColumns.TILT_X) / ARCSECOND)
                    / pixel
                - 1,
            (result.applyAsDouble(CameraModel.AXIS_Y_NAME)
                        - first.get(CameraColumns.TILT_Y) / ARCSECOND)
                    / pixel
                - 1);
    return new ReducedFrame(
        rows.get(0).set(), first.text(CameraColumns.FILE), pixel, zenith, stars);
  }

  /** Of the distances of the stars that are used, in arcseconds. */
  public double scatter() {
    return pixel
        * sqrt(
            stars.stream()
                .filter(Star::used)
                .mapToDouble(star -> star.residual().squared())
                .average()
                .orElse(Double.NaN));
  }
}
