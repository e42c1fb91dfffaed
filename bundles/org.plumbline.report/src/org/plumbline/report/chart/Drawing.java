package org.plumbline.report.chart;

import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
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
  private final List<Box> taken = new ArrayList<>();
  private final View view;

  /** Where the data lie. */
  private Box area;

  /** Whether the painter zooms by its axes; else every place is moved here. */
  private boolean ownAxes;

  private boolean clipped;

  Drawing(double width, double height, View view) {
    this.view = view;
    area = new Box(0, 0, width, height);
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

  public Box area() {
    return area;
  }

  /** For a painter that shows the view by its axes. */
  View ownView() {
    ownAxes = true;
    return view;
  }

  /** Paints data, of which only what lies in a box is kept. */
  void within(Box box, Runnable painter) {
    area = box;
    clipped = true;
    painter.run();
    clipped = false;
  }

  private double across(double x) {
    return ownAxes ? x : (x - view.left() * width) / view.size();
  }

  private double down(double y) {
    return ownAxes ? y : (y - view.top() * height) / view.size();
  }

  void line(Ink ink, double thickness, double... points) {
    double[] placed =
        IntStream.range(0, points.length)
            .mapToDouble(i -> i % 2 == 0 ? across(points[i]) : down(points[i]))
            .toArray();
    (clipped || !ownAxes && view.size() < 1 ? area.clip(placed) : List.of(placed))
        .forEach(piece -> shapes.add(new Stroke(ink, thickness, piece)));
  }

  void dot(
      Ink ink, double x, double y, double radius, boolean filled, RowReference row, String tip) {
    if (!clipped || area.holds(x, y)) {
      shapes.add(new Dot(ink, across(x), down(y), radius, filled, row, tip));
    }
  }

  void text(Ink ink, double x, double y, double anchor, String text) {
    shapes.add(new Text(ink, across(x), down(y), anchor, text));
  }

  /** Keeps labels out of a box. */
  void reserve(Box box) {
    taken.add(box);
  }

  /** Centred text that labels keep clear of. */
  void landmark(Ink ink, double x, double y, String text) {
    reserve(new Box(x - widthOf(text) / 2 - 2, y - FONT, x + widthOf(text) / 2 + 2, y + 1));
    text(ink, x, y, 0.5, text);
  }

  /** Names a point, on whichever side is free; not at all if none is. */
  void label(double x, double y, String name) {
    String text =
        name.length() > 24 ? name.substring(0, name.offsetByCodePoints(0, 12)) + "…" : name;
    double length = widthOf(text);
    for (double[] side :
        new double[][] {
          {6, -4},
          {-6 - length, -4},
          {6, 12},
          {-6 - length, 12},
          {-length / 2, -8},
          {-length / 2, 16}
        }) {
      if (place(
          Ink.TEXT,
          x + side[0],
          y + side[1],
          side[0] > 0 ? 0 : side[0] < -length ? 1 : 0.5,
          text)) {
        return;
      }
    }
  }

  /** Writes text from a left end on a baseline, if there is room; says whether there was. */
  boolean place(Ink ink, double left, double base, double anchor, String text) {
    var box = new Box(left, base - FONT + 1, left + widthOf(text) + 2, base + 2);
    boolean free =
        area.holds(box.left(), box.top())
            && area.holds(box.right(), box.bottom())
            && taken.stream().noneMatch(box::meets);
    if (free) {
      reserve(box);
      text(ink, left + anchor * widthOf(text), base, anchor, text);
    }
    return free;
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
