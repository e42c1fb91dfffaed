package org.plumbline.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** A rectangle on a drawing, in points. */
public record Box(double left, double top, double right, double bottom) {
  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  boolean holds(double x, double y) {
    return x >= left - 0.01 && x <= right + 0.01 && y >= top - 0.01 && y <= bottom + 0.01;
  }

  boolean meets(Box other) {
    return left < other.right && right > other.left && top < other.bottom && bottom > other.top;
  }

  /** The pieces of a line through x, y pairs that lie inside (Liang and Barsky). */
  List<double[]> clip(double[] points) {
    var pieces = new ArrayList<double[]>();
    DoubleStream.Builder piece = null;
    for (int i = 2; i < points.length; i += 2) {
      double x = points[i - 2];
      double y = points[i - 1];
      double dx = points[i] - x;
      double dy = points[i + 1] - y;
      double from = Math.max(0, Math.max(entry(x, dx, left, right), entry(y, dy, top, bottom)));
      double to = Math.min(1, -Math.max(entry(x, -dx, left, right), entry(y, -dy, top, bottom)));
      if (from <= to) {
        piece =
            (piece == null ? DoubleStream.builder().add(x + from * dx).add(y + from * dy) : piece)
                .add(x + to * dx)
                .add(y + to * dy);
      }
      if (piece != null && (to < 1 || from > to || i + 2 == points.length)) {
        pieces.add(piece.build().toArray());
        piece = null;
      }
    }
    return pieces;
  }

  /** At which multiple of a step a coordinate enters a range. */
  private static double entry(double start, double step, double low, double high) {
    if (step == 0) {
      return start >= low && start <= high ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return ((step > 0 ? low : high) - start) / step;
  }
}
