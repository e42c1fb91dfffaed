package org.plumbline.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.core.fault.RowReference;

/** Points with error bars, and curves, over two axes. */
final class Plot {
  private record Point(
      String series,
      double x,
      double y,
      double error,
      boolean counts,
      RowReference row,
      String tip) {}

  private final List<Point> points = new ArrayList<>();
  private final List<double[]> curves = new ArrayList<>();
  private final String xTitle;
  private final String yTitle;
  private final boolean clock;
  private final double leastSpan;
  private List<String> categories = List.of();

  /** With a clock, x is in seconds. The y axis spans at least the least span. */
  Plot(String xTitle, boolean clock, String yTitle, double leastSpan) {
    this.xTitle = xTitle;
    this.clock = clock;
    this.yTitle = yTitle;
    this.leastSpan = leastSpan;
  }

  /** A point that does not count is hollow, and does not stretch the axis. */
  void point(
      String series,
      double x,
      double y,
      double error,
      boolean counts,
      RowReference row,
      String tip) {
    if (Double.isFinite(x + y)) {
      points.add(new Point(series, x, y, Double.isFinite(error) ? error : 0, counts, row, tip));
    }
  }

  void curve(double from, double to, DoubleUnaryOperator function) {
    curves.add(
        IntStream.rangeClosed(0, 60)
            .mapToDouble(i -> from + (to - from) * i / 60)
            .flatMap(x -> DoubleStream.of(x, function.applyAsDouble(x)))
            .toArray());
  }

  /** Names for x = 0, 1, 2 and so on. */
  void categories(List<String> names) {
    categories = names;
  }

  Chart chart(String title) {
    return new Chart(title, 0.34, this::paint);
  }

  private DoubleStream curveValues(int offset) {
    return curves.stream()
        .flatMapToDouble(
            curve -> IntStream.range(0, curve.length / 2).mapToDouble(i -> curve[2 * i + offset]));
  }

  private void paint(Drawing drawing) {
    double top = 22;
    double bottom = drawing.height() - 32;
    Axis y =
        Axis.of(
            DoubleStream.concat(
                curveValues(1),
                points.stream()
                    .filter(Point::counts)
                    .flatMapToDouble(
                        point -> DoubleStream.of(point.y - point.error, point.y + point.error))),
            leastSpan,
            (int) (bottom - top) / 24,
            false);
    double left =
        10 + Arrays.stream(y.ticks()).map(tick -> Drawing.widthOf(y.label(tick))).max().orElse(20);
    double right = drawing.width() - 8;
    Axis x =
        Axis.of(
            DoubleStream.concat(curveValues(0), points.stream().mapToDouble(Point::x)),
            clock ? 60 : 1,
            (int) (right - left) / 60,
            clock);
    DoubleUnaryOperator across = value -> left + x.share(value) * (right - left);
    DoubleUnaryOperator down =
        value -> bottom - Math.max(0, Math.min(1, y.share(value))) * (bottom - top);
    for (double tick : y.ticks()) {
      double at = down.applyAsDouble(tick);
      drawing.line(tick == 0 ? Ink.MUTED : Ink.GRID, 0.6, left, at, right, at);
      drawing.text(Ink.MUTED, left - 5, at + 3.5, 1, y.label(tick));
    }
    double free = 0;
    for (double tick :
        categories.isEmpty()
            ? x.ticks()
            : IntStream.range(0, categories.size()).asDoubleStream().toArray()) {
      String label =
          !categories.isEmpty()
              ? categories.get((int) tick)
              : clock ? x.clockLabel(tick) : x.label(tick);
      double at = across.applyAsDouble(tick);
      double half = Drawing.widthOf(label) / 2;
      double centre = Math.max(half, Math.min(drawing.width() - half, at));
      if (centre - half >= free) {
        drawing.line(Ink.MUTED, 0.6, at, bottom, at, bottom + 3);
        drawing.text(Ink.MUTED, centre, bottom + 14, 0.5, label);
        free = centre + half + 6;
      }
    }
    drawing.line(Ink.MUTED, 0.8, left, top, left, bottom, right, bottom);
    drawing.text(Ink.TEXT, 2, 12, 0, yTitle);
    drawing.text(Ink.TEXT, (left + right) / 2, drawing.height() - 4, 0.5, xTitle);
    for (double[] curve : curves) {
      drawing.line(
          points.isEmpty() ? Ink.FIRST : Ink.MUTED,
          1.3,
          IntStream.range(0, curve.length)
              .mapToDouble(i -> (i % 2 == 0 ? across : down).applyAsDouble(curve[i]))
              .toArray());
    }
    List<String> series = points.stream().map(Point::series).distinct().toList();
    drawing.legend(series, 12);
    for (Point point : points) {
      Ink ink = point.counts ? Ink.series(series.indexOf(point.series)) : Ink.ALERT;
      double at = across.applyAsDouble(point.x);
      if (point.error > 0) {
        drawing.line(
            ink,
            1,
            at,
            down.applyAsDouble(point.y - point.error),
            at,
            down.applyAsDouble(point.y + point.error));
      }
      drawing.dot(
          ink,
          at,
          down.applyAsDouble(point.y),
          point.error > 0 || points.size() < 30 ? 3 : 2,
          point.counts,
          point.row,
          point.tip);
    }
  }
}
