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
    double x = drawing.width() / 2;
    double y = room / 2;
    double widest =
        15
            * Math.max(
                2,
                Math.ceil(
                    sights.stream()
                            .mapToDouble(sight -> sight.direction.zenithDistance() / DEGREE)
                            .max()
                            .orElse(90)
                        / 15));
    for (double z = 15; z <= widest; z += 15) {
      double ring = radius * z / widest;
      drawing.line(
          z == widest ? Ink.MUTED : Ink.GRID,
          0.7,
          IntStream.rangeClosed(0, 72)
              .mapToDouble(i -> i * 5 * DEGREE)
              .flatMap(angle -> DoubleStream.of(x + ring * sin(angle), y - ring * cos(angle)))
              .toArray());
      drawing.landmark(
          Ink.MUTED, x - ring * 0.707, y + ring * 0.707 + 3, Print.decimal(z, 0) + "°");
    }
    drawing.line(Ink.GRID, 0.7, x - radius, y, x + radius, y);
    drawing.line(Ink.GRID, 0.7, x, y - radius, x, y + radius);
    for (int i = 0; i < 4; i++) {
      drawing.landmark(
          Ink.TEXT,
          x + (radius + 9) * sin(i * PI / 2),
          y - (radius + 9) * cos(i * PI / 2) + 3.5,
          "NESW".substring(i, i + 1));
    }
    drawing.legend(series, drawing.height() - 4);
    Set<String> named = new HashSet<>();
    for (Sight sight : sights) {
      double reach = radius * sight.direction.zenithDistance() / DEGREE / widest;
      double east = x + reach * sin(sight.direction.azimuth());
      double north = y - reach * cos(sight.direction.azimuth());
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
      if (named.add(sight.name) && named.size() <= 40) {
        drawing.label(east, north, sight.name);
      }
    }
  }
}
