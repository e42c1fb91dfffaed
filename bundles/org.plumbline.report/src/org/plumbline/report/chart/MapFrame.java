package org.plumbline.report.chart;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static org.plumbline.method.Angles.DEGREE;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.core.notation.Print;

/**
 * A map's axes in degrees, and where they lie on the drawing. Its longitudes run on through 180°.
 */
record MapFrame(Axis x, Axis y, Box box) {
  /** Room for the longest arrow, in points. */
  static final double ARROW = 36;

  private static final double METRES_A_DEGREE = 111_200;

  /** Near a pole, a degree of longitude would shrink to nothing. */
  private static final double LEAST_SQUEEZE = 0.2;

  /** Around two ranges, true to scale in their middle. */
  static MapFrame around(Drawing drawing, Axis wide, Axis tall, double foot) {
    var box =
        new Box(
            48, 4, Math.max(68, drawing.width() - 6), Math.max(24, drawing.height() - 20 - foot));
    double squeeze = Math.max(LEAST_SQUEEZE, cos((tall.low() + tall.high()) / 2 * DEGREE));
    // Points for a degree of latitude.
    double scale =
        Math.min(
            Math.max(box.width() / 2, box.width() - 2.5 * ARROW)
                / ((wide.high() - wide.low()) * squeeze),
            Math.max(box.height() / 2, box.height() - 2 * ARROW) / (tall.high() - tall.low()));
    View view = drawing.ownView();
    return new MapFrame(
        axis(
            wide,
            box.width() / (scale * squeeze),
            view.left(),
            view.size(),
            (int) box.width() / 70),
        axis(
            tall,
            box.height() / scale,
            1 - view.top() - view.size(),
            view.size(),
            (int) box.height() / 45),
        box);
  }

  private static Axis axis(Axis data, double span, double from, double share, int ticks) {
    return Axis.of(
            DoubleStream.of((data.low() + data.high()) / 2), span / Axis.MARGIN, ticks, false)
        .part(from, share, ticks, false);
  }

  double across(double longitude) {
    double middle = (x.low() + x.high()) / 2;
    return box.left() + x.share(middle + Math.IEEEremainder(longitude - middle, 360)) * box.width();
  }

  double down(double latitude) {
    return box.bottom() - y.share(latitude) * box.height();
  }

  /**
   * A line through longitudes and latitudes in turn; it is broken where it passes behind the globe.
   */
  void line(Drawing drawing, Ink ink, double width, double[] degrees) {
    double[] points =
        IntStream.range(0, degrees.length)
            .mapToDouble(i -> i % 2 == 0 ? across(degrees[i]) : down(degrees[i]))
            .toArray();
    double halfTurn = 180 * box.width() / (x.high() - x.low());
    for (int start = 0, i = 2; i <= points.length; i += 2) {
      if (i == points.length || abs(points[i] - points[i - 2]) > halfTurn) {
        drawing.line(ink, width, Arrays.copyOfRange(points, start, i));
        start = i;
      }
    }
  }

  void graticule(Drawing drawing, boolean parallels) {
    for (double tick : x.ticks()) {
      double at = box.left() + x.share(tick) * box.width();
      drawing.line(Ink.GRID, 0.6, at, box.top(), at, box.bottom());
      String label = x.label(Math.IEEEremainder(tick, 360)) + "°";
      drawing.text(
          Ink.MUTED,
          Math.min(drawing.width() - Drawing.widthOf(label) / 2, at),
          box.bottom() + 13,
          0.5,
          label);
    }
    for (double tick : parallels ? y.ticks() : new double[0]) {
      if (abs(tick) <= 90) {
        drawing.line(Ink.GRID, 0.6, box.left(), down(tick), box.right(), down(tick));
        drawing.text(
            Ink.MUTED, box.left() - 4, Math.max(10, down(tick) + 3.5), 1, y.label(tick) + "°");
      }
    }
    drawing.line(
        Ink.MUTED,
        0.8,
        box.left(),
        box.top(),
        box.right(),
        box.top(),
        box.right(),
        box.bottom(),
        box.left(),
        box.bottom(),
        box.left(),
        box.top());
  }

  /** In the lower right corner. */
  void scaleBar(Drawing drawing) {
    double metresAPoint = METRES_A_DEGREE * (y.high() - y.low()) / box.height();
    double metres =
        Axis.of(DoubleStream.empty(), metresAPoint * box.width() / 5 / Axis.MARGIN, 2, false)
            .step();
    double right = box.right() - 8;
    double left = right - metres / metresAPoint;
    double base = box.bottom() - 6;
    drawing.line(Ink.TEXT, 1, left, base - 3, left, base, right, base, right, base - 3);
    drawing.text(
        Ink.TEXT,
        (left + right) / 2,
        base - 4,
        0.5,
        metres < 1000
            ? Print.exact(Math.rint(metres * 100) / 100) + " m"
            : Print.decimal(metres / 1000, 0) + " km");
    drawing.reserve(new Box(left - 8, base - 16, box.right(), box.bottom()));
  }
}
