package org.plumbline.report.chart;

import static java.lang.Math.abs;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.plumbline.core.fault.RowReference;
import org.plumbline.method.exchange.Shape;

/**
 * A vector picture in points, y downward. SVG, PDF and the workbench each paint these few shapes.
 */
public final class Drawing {
  /** The height of all text. */
  public static final double FONT = Shape.FONT;

  /** Something to paint. */
  public sealed interface Mark {
    /** As a report format gets it. */
    Shape onPaper();
  }

  /** Connected lines through x, y pairs. */
  public record Stroke(Ink ink, double width, double[] points) implements Mark {
    @Override
    public Shape onPaper() {
      return new Shape.Line(ink.rgb(false), width, Arrays.stream(points).boxed().toList());
    }
  }

  /** A marker. A click selects its row; null for none. */
  public record Dot(
      Ink ink, double x, double y, double radius, boolean filled, RowReference row, String tip)
      implements Mark {
    @Override
    public Shape onPaper() {
      return new Shape.Dot(ink.rgb(false), x, y, radius, filled, tip);
    }
  }

  /** Text on a baseline; the anchor is 0 for its start, 0.5 for its middle, 1 for its end. */
  public record Text(Ink ink, double x, double y, double anchor, String text) implements Mark {
    @Override
    public Shape onPaper() {
      return new Shape.Text(ink.rgb(false), x, y, anchor, text);
    }
  }

  private final double width;
  private final double height;
  private final List<Mark> shapes = new ArrayList<>();
  private final List<double[]> taken = new ArrayList<>();

  Drawing(double width, double height) {
    this.width = width;
    this.height = height;
  }

  public double width() {
    return width;
  }

  public double height() {
    return height;
  }

  public List<Mark> shapes() {
    return Collections.unmodifiableList(shapes);
  }

  /** Generous for a sans-serif font, so that the layout needs no font. */
  static double widthOf(String text) {
    return 0.6 * FONT * text.length();
  }

  void line(Ink ink, double thickness, double... points) {
    shapes.add(new Stroke(ink, thickness, points));
  }

  void dot(
      Ink ink, double x, double y, double radius, boolean filled, RowReference row, String tip) {
    shapes.add(new Dot(ink, x, y, radius, filled, row, tip));
  }

  void text(Ink ink, double x, double y, double anchor, String text) {
    shapes.add(new Text(ink, x, y, anchor, text));
  }

  /** Centred text that labels keep clear of. */
  void landmark(Ink ink, double x, double y, String text) {
    taken.add(new double[] {x - widthOf(text) / 2 - 2, x + widthOf(text) / 2 + 2, y});
    text(ink, x, y, 0.5, text);
  }

  /** Names a point, on whichever side is free; not at all if none is. */
  void label(double x, double y, String name) {
    String text =
        name.length() > 24 ? name.substring(0, name.offsetByCodePoints(0, 12)) + "…" : name;
    double length = widthOf(text);
    for (double[] side : new double[][] {{6, -4}, {-6 - length, -4}, {6, 11}, {-6 - length, 11}}) {
      double left = x + side[0];
      double base = y + side[1];
      if (left >= 0
          && left + length <= width
          && base > FONT
          && base < height
          && taken.stream()
              .noneMatch(
                  box ->
                      left < box[1] && left + length > box[0] && abs(base - box[2]) < FONT + 1)) {
        taken.add(new double[] {left, left + length + 4, base});
        text(Ink.TEXT, side[0] > 0 ? left : left + length, base, side[0] > 0 ? 0 : 1, text);
        return;
      }
    }
  }

  void arrow(Ink ink, double x, double y, double dx, double dy) {
    double angle = atan2(dy, dx);
    double head = Math.min(6, hypot(dx, dy) / 2);
    line(ink, 1.6, x, y, x + dx, y + dy);
    line(
        ink,
        1.6,
        x + dx - head * cos(angle - 0.45),
        y + dy - head * sin(angle - 0.45),
        x + dx,
        y + dy,
        x + dx - head * cos(angle + 0.45),
        y + dy - head * sin(angle + 0.45));
  }

  /** A row of series names that ends at the right edge; nothing for a single series. */
  void legend(List<String> series, double y) {
    double x = width - 6;
    for (int i = series.size() - 1; i >= 0 && series.size() > 1; i--) {
      x -= widthOf(series.get(i));
      text(Ink.TEXT, x, y, 0, series.get(i));
      dot(Ink.series(i), x - 7, y - 3.5, 3, true, null, "");
      x -= 18;
    }
  }
}
