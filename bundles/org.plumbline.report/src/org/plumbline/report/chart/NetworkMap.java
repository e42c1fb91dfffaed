package org.plumbline.report.chart;

import static java.lang.Math.abs;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.method.Angles;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.network.NetworkResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;

/** The stations with their links, and arrows for the deflections of the vertical. */
public final class NetworkMap {
  private static final double ARROW = 36;

  private final Results results;
  private final List<StationResult> stations;

  private NetworkMap(Results results) {
    this.results = results;
    stations =
        results.stations().stream().filter(station -> !Double.isNaN(station.longitude())).toList();
  }

  /** Empty if no station has a longitude. */
  public static Optional<Chart> of(Results results) {
    var map = new NetworkMap(results);
    boolean flat = map.stations.stream().anyMatch(station -> Double.isNaN(station.latitude()));
    return map.stations.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Chart(
                flat
                    ? "Stations and links; a station without a latitude is placed by its longitude alone"
                    : "Stations, links and deflections of the vertical",
                0.52,
                drawing -> map.paint(drawing, flat)));
  }

  private void paint(Drawing drawing, boolean schematic) {
    double origin =
        atan2(
            stations.stream().mapToDouble(station -> sin(station.longitude())).sum(),
            stations.stream().mapToDouble(station -> cos(station.longitude())).sum());
    double[] east =
        stations.stream()
            .mapToDouble(station -> (origin + Angles.signed(station.longitude() - origin)) / DEGREE)
            .toArray();
    double known =
        stations.stream()
                .mapToDouble(StationResult::latitude)
                .filter(Double::isFinite)
                .average()
                .orElse(0)
            / DEGREE;
    Axis wide = Axis.of(Arrays.stream(east), 0.1, 1, false);
    double[] north =
        IntStream.range(0, east.length)
            .mapToDouble(
                i ->
                    Double.isNaN(stations.get(i).latitude())
                        ? known + 0.2 * (wide.high() - wide.low()) * sin(2.4 * i)
                        : stations.get(i).latitude() / DEGREE)
            .toArray();
    Axis tall = Axis.of(Arrays.stream(north), 0.1, 1, false);
    double left = 44;
    double width = Math.max(20, drawing.width() - left - 6);
    double height = Math.max(20, drawing.height() - 24);
    double squeeze = Math.max(0.2, cos(known * DEGREE));
    // Points for a degree of latitude, leaving room for the arrows.
    double scale =
        Math.min(
            Math.max(width / 2, width - 2.5 * ARROW) / ((wide.high() - wide.low()) * squeeze),
            Math.max(height / 2, height - 2 * ARROW) / (tall.high() - tall.low()));
    Axis x = around(wide, width / (scale * squeeze), (int) width / 70);
    Axis y = around(tall, height / scale, (int) height / 45);
    DoubleUnaryOperator across = value -> left + x.share(value) * width;
    DoubleUnaryOperator down = value -> 4 + (1 - y.share(value)) * height;
    for (double tick : x.ticks()) {
      drawing.line(
          Ink.GRID, 0.6, across.applyAsDouble(tick), 4, across.applyAsDouble(tick), 4 + height);
      drawing.text(
          Ink.MUTED,
          Math.min(drawing.width() - 16, across.applyAsDouble(tick)),
          drawing.height() - 6,
          0.5,
          x.label(Math.IEEEremainder(tick, 360)) + "°");
    }
    for (double tick :
        schematic
            ? new double[0]
            : Arrays.stream(y.ticks()).filter(value -> abs(value) <= 90).toArray()) {
      drawing.line(
          Ink.GRID, 0.6, left, down.applyAsDouble(tick), left + width, down.applyAsDouble(tick));
      drawing.text(
          Ink.MUTED,
          left - 4,
          Math.max(10, down.applyAsDouble(tick) + 3.5),
          1,
          y.label(tick) + "°");
    }
    drawing.line(
        Ink.MUTED,
        0.8,
        left,
        4,
        left + width,
        4,
        left + width,
        4 + height,
        left,
        4 + height,
        left,
        4);
    Map<String, double[]> places = new HashMap<>();
    IntStream.range(0, east.length)
        .forEach(
            i ->
                places.put(
                    stations.get(i).name(),
                    new double[] {across.applyAsDouble(east[i]), down.applyAsDouble(north[i])}));
    for (NetworkResult.Difference link : results.network().links()) {
      if (places.containsKey(link.from()) && places.containsKey(link.to())) {
        drawing.line(
            Ink.MUTED,
            1,
            places.get(link.from())[0],
            places.get(link.from())[1],
            places.get(link.to())[0],
            places.get(link.to())[1]);
      }
    }
    arrows(drawing, places, left + 8, height - 6);
    for (StationResult station : stations) {
      double[] at = places.get(station.name());
      drawing.dot(
          station.input().fixed() ? Ink.TEXT : Ink.FIRST,
          at[0],
          at[1],
          3.5,
          true,
          station.input().source(),
          station.name() + (station.input().fixed() ? " (fixed)" : ""));
      drawing.label(at[0], at[1], station.name() + (station.input().fixed() ? " (fixed)" : ""));
    }
  }

  private static Axis around(Axis data, double span, int ticks) {
    return Axis.of(DoubleStream.of((data.low() + data.high()) / 2), span / 1.12, ticks, false);
  }

  /** An arrow shows where the astronomical zenith lies from the geodetic one. */
  private void arrows(Drawing drawing, Map<String, double[]> places, double keyX, double keyY) {
    ToDoubleBiFunction<StationResult, String> part =
        (station, key) -> station.find(key).map(found -> found.value() / ARCSECOND).orElse(0.0);
    double largest =
        stations.stream()
            .mapToDouble(
                station ->
                    hypot(
                        part.applyAsDouble(station, Estimate.XI),
                        part.applyAsDouble(station, Estimate.ETA)))
            .max()
            .orElse(0);
    if (largest < 0.01) {
      return;
    }
    for (StationResult station : stations) {
      double[] at = places.get(station.name());
      drawing.arrow(
          Ink.SECOND,
          at[0],
          at[1],
          ARROW * part.applyAsDouble(station, Estimate.ETA) / largest,
          -ARROW * part.applyAsDouble(station, Estimate.XI) / largest);
    }
    Axis key = Axis.of(DoubleStream.empty(), largest / 1.12, 2, false);
    drawing.arrow(Ink.SECOND, keyX, keyY, ARROW * key.step() / largest, 0);
    drawing.text(
        Ink.TEXT,
        keyX + ARROW * key.step() / largest + 5,
        keyY + 3.5,
        0,
        key.label(key.step()) + "″ of deflection");
  }
}
