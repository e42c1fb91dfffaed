package org.plumbline.report.chart;

import static java.lang.Math.abs;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.DEGREE;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.Print;
import org.plumbline.geoid.CampaignGeoid;
import org.plumbline.geoid.Contour;
import org.plumbline.geoid.GeoidModel;
import org.plumbline.geoid.Grid;
import org.plumbline.method.Angles;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.testing.Status;
import org.plumbline.reduction.testing.TestLevels;
import org.plumbline.report.style.Style;

/**
 * The stations with their links, their deflections, the geoid's contours and the user's backdrop.
 */
public final class NetworkMap {
  /** In degrees; it gives a single station a map around it. */
  private static final double LEAST_SPAN = 0.02;

  /** In radians; its multiples spread evenly and do not repeat. */
  private static final double GOLDEN_ANGLE = 2.4;

  /** A test value that one good link in twenty exceeds. */
  private static final double NOTABLE = 2;

  /**
   * Without a known height, the geoid is made for the map alone, which is quick for so many
   * stations.
   */
  private static final int MOST_FOR_CONTOURS = 100;

  private final Results results;
  private final List<StationResult> stations;
  private final boolean schematic;
  private final double[] east;
  private final Map<String, double[]> places = new HashMap<>();
  private final List<double[]> backdrop;
  private List<Contour> contours;

  private NetworkMap(Results results) {
    this.results = results;
    stations =
        results.stations().stream().filter(station -> !Double.isNaN(station.longitude())).toList();
    schematic = stations.stream().anyMatch(station -> Double.isNaN(station.latitude()));
    backdrop = schematic ? List.of() : Illustrations.backdrop(results.snapshot().options());
    double origin =
        atan2(
            stations.stream().mapToDouble(station -> sin(station.longitude())).sum(),
            stations.stream().mapToDouble(station -> cos(station.longitude())).sum());
    east =
        stations.stream()
            .mapToDouble(station -> (origin + Angles.signed(station.longitude() - origin)) / DEGREE)
            .toArray();
    double mean =
        stations.stream()
                .mapToDouble(StationResult::latitude)
                .filter(Double::isFinite)
                .average()
                .orElse(0)
            / DEGREE;
    for (int i = 0; i < east.length; i++) {
      // Stations without a latitude are scattered about the mean, to keep their links apart.
      double latitude = stations.get(i).latitude() / DEGREE;
      places.put(
          stations.get(i).name(),
          new double[] {
            east[i],
            Double.isNaN(latitude)
                ? mean + 0.2 * (wide().high() - wide().low()) * sin(GOLDEN_ANGLE * i)
                : latitude
          });
    }
  }

  /** Empty if no station has a longitude. */
  public static Optional<Chart> of(Results results) {
    var map = new NetworkMap(results);
    return map.stations.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Chart(
                map.schematic
                    ? "Stations and links; a station without a latitude is placed by its longitude alone"
                    : "Stations, links and deflections of the vertical",
                map.stations.size() > 2 ? 0.7 : 0.45,
                map::paint));
  }

  private Axis wide() {
    return Axis.of(Arrays.stream(east), LEAST_SPAN, 1, false);
  }

  private synchronized List<Contour> contours() {
    if (contours == null) {
      contours =
          CampaignGeoid.in(results)
              .or(
                  () ->
                      stations.size() > MOST_FOR_CONTOURS
                          ? Optional.empty()
                          : CampaignGeoid.of(
                              results.stations(), results.snapshot().options(), GeoidModel.NONE))
              .map(CampaignGeoid::geoid)
              .filter(geoid -> !schematic && !geoid.surface().layout().isLine())
              .map(geoid -> Grid.heights(geoid, Double.NaN, 40))
              .map(grid -> Contour.of(grid, Contour.interval(grid, 14)))
              .orElse(List.of());
    }
    return contours;
  }

  private void paint(Drawing drawing) {
    MapFrame frame =
        MapFrame.around(
            drawing,
            wide(),
            Axis.of(places.values().stream().mapToDouble(place -> place[1]), LEAST_SPAN, 1, false),
            14);
    Box box = frame.box();
    frame.graticule(drawing, !schematic);
    double shown = stations.size() * Math.pow(drawing.ownView().size(), 2);
    var arrows =
        new DeflectionArrows(
            stations,
            Math.max(
                10,
                Math.min(MapFrame.ARROW, 0.7 * Math.min(box.width(), box.height()) / sqrt(shown))));
    if (!schematic) {
      frame.scaleBar(drawing);
    }
    keys(drawing, arrows.key(drawing, 4, drawing.height() - 3));
    List<StationResult> inside =
        stations.stream()
            .filter(
                station ->
                    box.holds(
                        frame.across(places.get(station.name())[0]),
                        frame.down(places.get(station.name())[1])))
            .toList();
    drawing.within(
        box,
        () -> {
          backdrop.forEach(line -> frame.line(drawing, Ink.MUTED, 0.5, line));
          contours().forEach(line -> frame.line(drawing, Ink.CONTOUR, 0.7, line.points()));
          links(drawing, frame);
          inside.forEach(station -> mark(drawing, frame, station, arrows));
          inside.forEach(
              station ->
                  drawing.label(
                      frame.across(places.get(station.name())[0]),
                      frame.down(places.get(station.name())[1]),
                      title(station)));
          contours().forEach(line -> nameContour(drawing, frame, line));
        });
  }

  /** At the first of some places along it that is free. */
  private static void nameContour(Drawing drawing, MapFrame frame, Contour line) {
    String text = Print.exact(line.height());
    int count = line.points().length / 2;
    for (int step = 0; step < 8 && count > 12; step++) {
      int at = 2 * (count * (1 + 2 * ((4 + 3 * step) % 8)) / 16);
      if (drawing.place(
          Ink.CONTOUR,
          frame.across(line.points()[at]) - Drawing.widthOf(text) / 2,
          frame.down(line.points()[at + 1]) + 3,
          0.5,
          text)) {
        return;
      }
    }
  }

  /** What does not fit is left out. */
  private void keys(Drawing drawing, double start) {
    Map<Ink, String> keys = new LinkedHashMap<>();
    if (!contours().isEmpty()) {
      keys.put(
          Ink.CONTOUR,
          CampaignGeoid.in(results).filter(CampaignGeoid::anchored).isPresent()
              ? "geoid (m)"
              : "relative geoid (m)");
    }
    Collection<Ink> used = linkInks().values();
    Stream.of(
            Map.entry(Ink.THIRD, "link fits"),
            Map.entry(Ink.FOURTH, "over 2σ"),
            Map.entry(Ink.ALERT, "suspect"),
            Map.entry(Ink.MUTED, "unchecked"))
        .filter(key -> used.contains(key.getKey()))
        .forEach(key -> keys.put(key.getKey(), key.getValue()));
    double x = start;
    for (Map.Entry<Ink, String> key : keys.entrySet()) {
      double end = x + 18 + Drawing.widthOf(key.getValue());
      if (end <= drawing.width()) {
        drawing.line(key.getKey(), 1.4, x, drawing.height() - 6.5, x + 14, drawing.height() - 6.5);
        drawing.text(Ink.TEXT, x + 18, drawing.height() - 3, 0, key.getValue());
      }
      x = end + 6;
    }
  }

  /** For the two stations of each link, the colour of its worst residual. */
  private Map<List<String>, Ink> linkInks() {
    Snapshot snapshot = results.snapshot();
    Map<String, String> stationOf =
        snapshot.nights().stream()
            .collect(
                Collectors.toMap(NightInput::name, NightInput::station, (first, second) -> first));
    Map<RowReference, List<String>> ends = new HashMap<>();
    snapshot
        .differences()
        .forEach(tie -> ends.put(tie.source(), Stream.of(tie.from(), tie.to()).sorted().toList()));
    snapshot
        .signals()
        .forEach(
            tie ->
                ends.put(
                    tie.source(),
                    Stream.of(tie.fromNight(), tie.toNight())
                        .map(night -> stationOf.getOrDefault(night, ""))
                        .sorted()
                        .toList()));
    Map<List<String>, Double> worst = new LinkedHashMap<>();
    results.network().residuals().stream()
        .filter(row -> ends.containsKey(row.source()))
        .forEach(
            row ->
                worst.merge(
                    ends.get(row.source()),
                    row.status() != Status.USED
                        ? Double.MAX_VALUE
                        : Double.isNaN(row.tested().test()) ? -1 : abs(row.tested().test()),
                    Math::max));
    double critical = TestLevels.of(snapshot.options()).critical();
    Map<List<String>, Ink> inks = new LinkedHashMap<>();
    worst.forEach(
        (link, test) ->
            inks.put(
                link,
                test < 0
                    ? Ink.MUTED
                    : test > critical ? Ink.ALERT : test > NOTABLE ? Ink.FOURTH : Ink.THIRD));
    return inks;
  }

  private void links(Drawing drawing, MapFrame frame) {
    linkInks()
        .forEach(
            (link, ink) -> {
              if (places.keySet().containsAll(link)) {
                frame.line(
                    drawing,
                    ink,
                    ink == Ink.ALERT ? 2 : 1.2,
                    link.stream().map(places::get).flatMapToDouble(Arrays::stream).toArray());
              }
            });
  }

  private static String title(StationResult station) {
    return station.name() + (station.input().fixed() ? " (fixed)" : "");
  }

  private void mark(
      Drawing drawing, MapFrame frame, StationResult station, DeflectionArrows arrows) {
    double x = frame.across(places.get(station.name())[0]);
    double y = frame.down(places.get(station.name())[1]);
    arrows.paint(drawing, station, x, y);
    String figures =
        Stream.of(Estimate.XI, Estimate.ETA, Estimate.GEOID_HEIGHT)
            .flatMap(key -> station.find(key).stream())
            .map(one -> ", " + Style.name(one) + " " + Style.USUAL.withError(one))
            .collect(Collectors.joining());
    drawing.dot(
        station.input().fixed() ? Ink.TEXT : Ink.FIRST,
        x,
        y,
        stations.size() > 30 ? 2.2 : 3.5,
        true,
        station.input().source(),
        title(station) + figures);
    drawing.reserve(new Box(x - 2, y - 2, x + 2, y + 2));
  }
}
