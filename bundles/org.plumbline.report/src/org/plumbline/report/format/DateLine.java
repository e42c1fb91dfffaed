package org.plumbline.report.format;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** GeoJSON wants a line cut where it crosses 180° (RFC 7946, 3.1.9). */
public final class DateLine {
  private DateLine() {}

  /**
   * The geometry of a line through longitudes and latitudes in turn, in degrees, each step the
   * short way round.
   */
  public static Map<String, Object> geometry(double... points) {
    var parts = new ArrayList<List<List<Double>>>(List.of(new ArrayList<>()));
    for (int i = 0; i < points.length; i += 2) {
      double east = Math.IEEEremainder(points[i], 360);
      double before = i == 0 ? east : Math.IEEEremainder(points[i - 2], 360);
      if (abs(east - before) > 180) {
        double edge = Math.copySign(180, before);
        double way = east + 2 * edge - before;
        double north =
            points[i - 1]
                + (way == 0 ? 0 : (edge - before) / way) * (points[i + 1] - points[i - 1]);
        parts.get(parts.size() - 1).add(List.of(edge, north));
        parts.add(new ArrayList<>(List.of(List.of(-edge, north))));
      }
      parts.get(parts.size() - 1).add(List.of(east, points[i + 1]));
    }
    return new TreeMap<String, Object>(
            parts.size() == 1
                ? Map.of("type", "LineString", "coordinates", parts.get(0))
                : Map.of("type", "MultiLineString", "coordinates", parts))
        .descendingMap();
  }
}
