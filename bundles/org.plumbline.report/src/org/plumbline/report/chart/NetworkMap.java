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

  private static final double LEFT = 44;
  private static final double TOP = 4;

  /** In degrees; it gives a single station a map around it. */
  private static final double LEAST_SPAN = 0.1;

  /** Near a pole, a degree of longitude would shrink to nothing. */
  private static final double LEAST_SQUEEZE = 0.2;

  /** In radians; its multiples spread evenly and do not repeat. */
  private static final double GOLDEN_ANGLE = 2.4;

  /** In arcseconds; arrows scaled to less would show only rounding. */
  private static final double LEAST_DEFLECTION = 0.01;

  /** A place on the drawing. */
  private record Spot(double x, double y) {}

  /** The map's axes in degrees, and its size in points. */
  private record Frame(Axis x, Axis y, double width, double height) {
    double across(double longitude) {
      return LEFT + x.share(longitude) * width;
    }

    double down(double latitude) {
      return TOP + (1 - y.share(latitude)) * height;
    }

    double right() {
      return LEFT + width;
    }

    double bottom() {
      return TOP + height;
    }
  }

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
    double[] east = longitudes();
    double meanLatitude =
        stations.stream()
                .mapToDouble(StationResult::latitude)
                .filter(Double::isFinite)
                .average()
                .orElse(0)
            / DEGREE;
    Axis wide = Axis.of(Arrays.stream(east), LEAST_SPAN, 1, false);
    double[] north = latitudes(meanLatitude, wide);
    Axis tall = Axis.of(Arrays.stream(north), LEAST_SPAN, 1, false);
    Frame frame = fit(drawing, wide, tall, meanLatitude);
    meridians(drawing, frame);
    if (!schematic) {
      parallels(drawing, frame);
    }
    drawing.line(
        Ink.MUTED,
        0.8,
        LEFT,
        TOP,
        frame.right(),
        TOP,
        frame.right(),
        frame.bottom(),
        LEFT,
        frame.bottom(),
        LEFT,
        TOP);
    Map<String, Spot> places = new HashMap<>();
    for (int i = 0; i < stations.size(); i++) {
      places.put(stations.get(i).name(), new Spot(frame.across(east[i]), frame.down(north[i])));
    }
    links(drawing, places);
    arrows(drawing, places, LEFT + 8, frame.height() - 6);
    stations.forEach(station -> mark(drawing, station, places.get(station.name())));
  }

  /** In degrees, without a jump at the date line. */
  private double[] longitudes() {
    double origin =
        atan2(
            stations.stream().mapToDouble(station -> sin(station.longitude())).sum(),
            stations.stream().mapToDouble(station -> cos(station.longitude())).sum());
    return stations.stream()
        .mapToDouble(station -> (origin + Angles.signed(station.longitude() - origin)) / DEGREE)
        .toArray();
  }

  /** In degrees. Stations without one are scattered about the mean, to keep their links apart. */
  private double[] latitudes(double mean, Axis wide) {
    return IntStream.range(0, stations.size())
        .mapToDouble(
            i ->
                Double.isNaN(stations.get(i).latitude())
                    ? mean + 0.2 * (wide.high() - wide.low()) * sin(GOLDEN_ANGLE * i)
                    : stations.get(i).latitude() / DEGREE)
        .toArray();
  }

  private static Frame fit(Drawing drawing, Axis wide, Axis tall, double meanLatitude) {
    double width = Math.max(20, drawing.width() - LEFT - 6);
    double height = Math.max(20, drawing.height() - 24);
    double squeeze = Math.max(LEAST_SQUEEZE, cos(meanLatitude * DEGREE));
    // Points for a degree of latitude, leaving room for the arrows.
    double scale =
        Math.min(
            Math.max(width / 2, width - 2.5 * ARROW) / ((wide.high() - wide.low()) * squeeze),
            Math.max(height / 2, height - 2 * ARROW) / (tall.high() - tall.low()));
    return new Frame(
        around(wide, width / (scale * squeeze), (int) width / 70),
        around(tall, height / scale, (int) height / 45),
        width,
        height);
  }

  private static void meridians(Drawing drawing, Frame frame) {
    for (double tick : frame.x().ticks()) {
      double at = frame.across(tick);
      drawing.line(Ink.GRID, 0.6, at, TOP, at, frame.bottom());
      drawing.text(
          Ink.MUTED,
          Math.min(drawing.width() - 16, at),
          drawing.height() - 6,
          0.5,
          frame.x().label(Math.IEEEremainder(tick, 360)) + "°");
    }
  }

  private static void parallels(Drawing drawing, Frame frame) {
    for (double tick : frame.y().ticks()) {
      if (abs(tick) <= 90) {
        double at = frame.down(tick);
        drawing.line(Ink.GRID, 0.6, LEFT, at, frame.right(), at);
        drawing.text(Ink.MUTED, LEFT - 4, Math.max(10, at + 3.5), 1, frame.y().label(tick) + "°");
      }
    }
  }

  private void links(Drawing drawing, Map<String, Spot> places) {
    for (NetworkResult.Difference link : results.network().links()) {
      Spot from = places.get(link.from());
      Spot to = places.get(link.to());
      if (from != null && to != null) {
        drawing.line(Ink.MUTED, 1, from.x(), from.y(), to.x(), to.y());
      }
    }
  }

  private static void mark(Drawing drawing, StationResult station, Spot at) {
    boolean fixed = station.input().fixed();
    String name = station.name() + (fixed ? " (fixed)" : "");
    drawing.dot(
        fixed ? Ink.TEXT : Ink.FIRST, at.x(), at.y(), 3.5, true, station.input().source(), name);
    drawing.label(at.x(), at.y(), name);
  }

  private static Axis around(Axis data, double span, int ticks) {
    return Axis.of(DoubleStream.of((data.low() + data.high()) / 2), span / 1.12, ticks, false);
  }

  /** An arrow shows where the astronomical zenith lies from the geodetic one. */
  private void arrows(Drawing drawing, Map<String, Spot> places, double keyX, double keyY) {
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
    if (largest < LEAST_DEFLECTION) {
      return;
    }
    for (StationResult station : stations) {
      Spot at = places.get(station.name());
      drawing.arrow(
          Ink.SECOND,
          at.x(),
          at.y(),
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
