package org.plumbline.report.chart;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.plumbline.method.Angles.DEGREE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Vector;

/**
 * The sky as a map: the zenith in the middle, north up and east right, zenith distance as radius.
 */
final class SkyPlot {
  /** Degrees of zenith distance between two rings. */
  private static final double RING_STEP = 15;

  /** More names would hide the dots. */
  private static final int MOST_NAMES = 40;

  /** The map's centre and radius in points, and the zenith distance of its rim in degrees. */
  private record Disc(double x, double y, double radius, double widest) {}

  private record Sight(String series, Vector direction, String name, RowReference row) {}

  private final List<Sight> sights = new ArrayList<>();

  void add(String series, Vector direction, String name, RowReference row) {
    if (direction.up() > 0) {
      sights.add(new Sight(series, direction, name, row));
    }
  }

  Chart chart(String title) {
    return new Chart(title, 0.62, this::paint);
  }

  private void paint(Drawing drawing) {
    List<String> series = sights.stream().map(Sight::series).distinct().toList();
    double room = drawing.height() - (series.size() > 1 ? 16 : 0);
    double radius = Math.max(10, Math.min(drawing.width(), room) / 2 - 16);
    var disc = new Disc(drawing.width() / 2, room / 2, radius, outermostRing());
    rings(drawing, disc);
    compass(drawing, disc);
    drawing.legend(series, drawing.height() - 4);
    stars(drawing, disc, series);
  }

  private double outermostRing() {
    double widest =
        sights.stream()
            .mapToDouble(sight -> sight.direction.zenithDistance() / DEGREE)
            .max()
            .orElse(90);
    return RING_STEP * Math.max(2, Math.ceil(widest / RING_STEP));
  }

  private static void rings(Drawing drawing, Disc disc) {
    for (double z = RING_STEP; z <= disc.widest; z += RING_STEP) {
      double ring = disc.radius * z / disc.widest;
      drawing.line(
          z == disc.widest ? Ink.MUTED : Ink.GRID,
          0.7,
          IntStream.rangeClosed(0, 72)
              .mapToDouble(i -> i * 5 * DEGREE)
              .flatMap(
                  angle -> DoubleStream.of(disc.x + ring * sin(angle), disc.y - ring * cos(angle)))
              .toArray());
      drawing.landmark(
          Ink.MUTED, disc.x - ring * 0.707, disc.y + ring * 0.707 + 3, Print.decimal(z, 0) + "°");
    }
  }

  private static void compass(Drawing drawing, Disc disc) {
    drawing.line(Ink.GRID, 0.7, disc.x - disc.radius, disc.y, disc.x + disc.radius, disc.y);
    drawing.line(Ink.GRID, 0.7, disc.x, disc.y - disc.radius, disc.x, disc.y + disc.radius);
    for (int i = 0; i < 4; i++) {
      drawing.landmark(
          Ink.TEXT,
          disc.x + (disc.radius + 9) * sin(i * PI / 2),
          disc.y - (disc.radius + 9) * cos(i * PI / 2) + 3.5,
          "NESW".substring(i, i + 1));
    }
  }

  private void stars(Drawing drawing, Disc disc, List<String> series) {
    Set<String> named = new HashSet<>();
    for (Sight sight : sights) {
      double reach = disc.radius * sight.direction.zenithDistance() / DEGREE / disc.widest;
      double east = disc.x + reach * sin(sight.direction.azimuth());
      double north = disc.y - reach * cos(sight.direction.azimuth());
      drawing.dot(
          Ink.series(series.indexOf(sight.series)),
          east,
          north,
          2.6,
          true,
          sight.row,
          sight.name
              + ", z = "
              + Print.decimal(sight.direction.zenithDistance() / DEGREE, 1)
              + "°");
      if (named.add(sight.name) && named.size() <= MOST_NAMES) {
        drawing.label(east, north, sight.name);
      }
    }
  }
}
