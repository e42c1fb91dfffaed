package org.plumbline.geoid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;

/**
 * A line of one height.
 *
 * @param points longitude and latitude in degrees, in turn; the longitudes are its grid's, and may
 *     pass 180°
 */
public record Contour(double height, double[] points) {
  /** A side of a cell: from a node to the next one east, or north. */
  private record Side(int row, int column, boolean eastward) {}

  /** A round step that gives about so many heights. */
  public static double interval(Grid grid, int count) {
    DoubleSummaryStatistics range = range(grid);
    double rough = Math.max(0.001, (range.getMax() - range.getMin()) / count);
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    return DoubleStream.of(1, 2, 5, 10)
        .map(factor -> factor * decade)
        .filter(step -> step >= rough)
        .findFirst()
        .orElse(rough);
  }

  private static DoubleSummaryStatistics range(Grid grid) {
    return IntStream.range(0, grid.values().length)
        .mapToDouble(node -> grid.values()[node])
        .summaryStatistics();
  }

  /** At each multiple of an interval, by marching squares. */
  public static List<Contour> of(Grid grid, double interval) {
    DoubleSummaryStatistics range = range(grid);
    if ((range.getMax() - range.getMin()) / interval > 1000) {
      throw new Refusal(
          FaultCode.USAGE, "There would be more than 1,000 contours. Choose a larger interval.");
    }
    return LongStream.rangeClosed(
            (long) Math.ceil(range.getMin() / interval),
            (long) Math.floor(range.getMax() / interval))
        .boxed()
        .flatMap(step -> at(grid, Math.rint(step * interval * 1e6) / 1e6).stream())
        .toList();
  }

  private static List<Contour> at(Grid grid, double height) {
    Map<Side, List<Side>> links = new LinkedHashMap<>();
    for (int row = 0; row + 1 < grid.rows(); row++) {
      for (int column = 0; column + 1 < grid.columns(); column++) {
        List<Side> crossed =
            Stream.of(
                    new Side(row, column, true),
                    new Side(row, column + 1, false),
                    new Side(row + 1, column, true),
                    new Side(row, column, false))
                .filter(
                    side ->
                        grid.node(side.row(), side.column()) < height != far(grid, side) < height)
                .toList();
        for (int i = 0; i < crossed.size(); i++) {
          links.computeIfAbsent(crossed.get(i), any -> new ArrayList<>()).add(crossed.get(i ^ 1));
        }
      }
    }
    var lines = new ArrayList<Contour>();
    // Open lines begin at the grid's edge; what is left then are rings.
    for (Side start :
        links.keySet().stream()
            .sorted(Comparator.comparingInt(side -> links.get(side).size()))
            .toList()) {
      if (!links.get(start).isEmpty()) {
        lines.add(follow(grid, height, links, start));
      }
    }
    return lines;
  }

  private static Contour follow(Grid grid, double height, Map<Side, List<Side>> links, Side start) {
    DoubleStream.Builder points = DoubleStream.builder();
    for (Side side = start; side != null; ) {
      double near = grid.node(side.row(), side.column());
      double share = (height - near) / (far(grid, side) - near);
      points
          .add(grid.longitude(side.column() + (side.eastward() ? share : 0)))
          .add(grid.latitude(side.row() + (side.eastward() ? 0 : share)));
      Side next = links.get(side).isEmpty() ? null : links.get(side).remove(0);
      if (next != null) {
        links.get(next).remove(side);
      }
      side = next;
    }
    return new Contour(height, points.build().toArray());
  }

  private static double far(Grid grid, Side side) {
    return side.eastward()
        ? grid.node(side.row(), side.column() + 1)
        : grid.node(side.row() + 1, side.column());
  }
}
