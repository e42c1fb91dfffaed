package org.plumbline.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.core.fault.RowReference;

/** Points with error bars, and curves, over two axes. */
final class Plot {
  private static final double TOP = 22;

  /** So many points would run together, so their dots are smaller. */
  private static final int CROWD = 30;

  private record Point(
      String series,
      double x,
      double y,
      double error,
      boolean counts,
      RowReference row,
      String tip) {}

  private record Vertex(double x, double y) {}

  /** The axes, and where they lie on the drawing. */
  private record Frame(Axis x, Axis y, Axis whole, double left, double right, double bottom) {
    double across(double value) {
      return left + x.share(value) * (right - left);
    }

    /** A value beyond the whole axis lies on its edge. */
    double down(double value) {
      return bottom
          - y.share(Math.max(whole.low(), Math.min(whole.high(), value))) * (bottom - TOP);
    }
  }

  private final List<Point> points = new ArrayList<>();
  private final List<List<Vertex>> curves = new ArrayList<>();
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
            .mapToObj(x -> new Vertex(x, function.applyAsDouble(x)))
            .toList());
  }

  /** Names for x = 0, 1, 2 and so on. */
  void categories(List<String> names) {
    categories = names;
  }

  Chart chart(String title) {
    return new Chart(title, 0.34, this::paint);
  }

  private DoubleStream curveValues(ToDoubleFunction<Vertex> coordinate) {
    return curves.stream().flatMap(List::stream).mapToDouble(coordinate);
  }

  private void paint(Drawing drawing) {
    Frame frame = fit(drawing);
    yTicks(drawing, frame);
    xTicks(drawing, frame);
    drawing.line(
        Ink.MUTED, 0.8, frame.left, TOP, frame.left, frame.bottom, frame.right, frame.bottom);
    drawing.text(Ink.TEXT, 2, 12, 0, yTitle);
    drawing.text(Ink.TEXT, (frame.left + frame.right) / 2, drawing.height() - 4, 0.5, xTitle);
    List<String> series = points.stream().map(Point::series).distinct().toList();
    drawing.legend(series, 12);
    drawing.within(
        new Box(frame.left, TOP, frame.right, frame.bottom), () -> data(drawing, frame, series));
  }

  private void data(Drawing drawing, Frame frame, List<String> series) {
    for (List<Vertex> curve : curves) {
      drawing.line(
          points.isEmpty() ? Ink.FIRST : Ink.MUTED,
          1.3,
          curve.stream()
              .flatMapToDouble(
                  vertex -> DoubleStream.of(frame.across(vertex.x), frame.down(vertex.y)))
              .toArray());
    }
    for (Point point : points) {
      mark(
          drawing,
          frame,
          point,
          point.counts ? Ink.series(series.indexOf(point.series)) : Ink.ALERT);
    }
  }

  private Frame fit(Drawing drawing) {
    double bottom = drawing.height() - 32;
    DoubleStream barEnds =
        points.stream()
            .filter(Point::counts)
            .flatMapToDouble(
                point -> DoubleStream.of(point.y - point.error, point.y + point.error));
    Axis whole =
        Axis.of(
            DoubleStream.concat(curveValues(Vertex::y), barEnds),
            leastSpan,
            (int) (bottom - TOP) / 24,
            false);
    View view = drawing.ownView();
    Axis y =
        whole.part(1 - view.top() - view.size(), view.size(), (int) (bottom - TOP) / 24, false);
    double left =
        10 + Arrays.stream(y.ticks()).map(tick -> Drawing.widthOf(y.label(tick))).max().orElse(20);
    double right = drawing.width() - 8;
    Axis x =
        Axis.of(
            DoubleStream.concat(curveValues(Vertex::x), points.stream().mapToDouble(Point::x)),
            clock ? 60 : 1,
            (int) (right - left) / 60,
            clock);
    return new Frame(
        x.part(view.left(), view.size(), (int) (right - left) / 60, clock),
        y,
        whole,
        left,
        right,
        bottom);
  }

  private static void yTicks(Drawing drawing, Frame frame) {
    for (double tick : frame.y.ticks()) {
      double at = frame.down(tick);
      drawing.line(tick == 0 ? Ink.MUTED : Ink.GRID, 0.6, frame.left, at, frame.right, at);
      drawing.text(Ink.MUTED, frame.left - 5, at + 3.5, 1, frame.y.label(tick));
    }
  }

  /** A tick whose label would overlap the one before is left out. */
  private void xTicks(Drawing drawing, Frame frame) {
    double[] ticks =
        categories.isEmpty()
            ? frame.x.ticks()
            : IntStream.range(0, categories.size()).asDoubleStream().toArray();
    double free = 0;
    for (double tick : ticks) {
      String label = xLabel(frame.x, tick);
      double at = frame.across(tick);
      double half = Drawing.widthOf(label) / 2;
      double centre = Math.max(half, Math.min(drawing.width() - half, at));
      if (centre - half >= free && at >= frame.left && at <= frame.right) {
        drawing.line(Ink.MUTED, 0.6, at, frame.bottom, at, frame.bottom + 3);
        drawing.text(Ink.MUTED, centre, frame.bottom + 14, 0.5, label);
        free = centre + half + 6;
      }
    }
  }

  private String xLabel(Axis x, double tick) {
    if (!categories.isEmpty()) {
      return categories.get((int) tick);
    }
    return clock ? x.clockLabel(tick) : x.label(tick);
  }

  private void mark(Drawing drawing, Frame frame, Point point, Ink ink) {
    double at = frame.across(point.x);
    if (point.error > 0) {
      drawing.line(
          ink, 1, at, frame.down(point.y - point.error), at, frame.down(point.y + point.error));
    }
    double radius = point.error > 0 || points.size() < CROWD ? 3 : 2;
    drawing.dot(ink, at, frame.down(point.y), radius, point.counts, point.row, point.tip);
  }
}
