package org.plumbline.report.format;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.plumbline.core.notation.Print;
import org.plumbline.method.exchange.Shape;

/** Writes a figure's shapes as SVG. */
public final class Svg {
  private Svg() {}

  /** A file of its own. */
  public static String file(String title, double width, double height, List<Shape> shapes) {
    return element(title, width, height, shapes)
        .replaceFirst(
            "<svg ",
            "<svg xmlns=\"http://www.w3.org/2000/svg\" style=\"font:10px sans-serif;background:#fff\" ");
  }

  /** An element of an HTML page. */
  static String element(String title, double width, double height, List<Shape> shapes) {
    var svg =
        new StringBuilder(
            "<svg role=\"img\" aria-label=\""
                + escape(title)
                + "\" viewBox=\"0 0 "
                + number(width)
                + " "
                + number(height)
                + "\">\n");
    for (Shape shape : shapes) {
      if (shape instanceof Shape.Line line) {
        svg.append(polyline(line));
      } else if (shape instanceof Shape.Dot dot) {
        svg.append(circle(dot));
      } else if (shape instanceof Shape.Text text) {
        svg.append(text(text));
      }
    }
    return svg.append("</svg>\n").toString();
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static String polyline(Shape.Line line) {
    return "<polyline fill=\"none\" stroke=\""
        + colour(line.colour())
        + "\" stroke-width=\""
        + number(line.width())
        + "\" points=\""
        + line.points().stream().map(Svg::number).collect(Collectors.joining(" "))
        + "\"/>\n";
  }

  private static String circle(Shape.Dot dot) {
    return "<circle cx=\""
        + number(dot.x())
        + "\" cy=\""
        + number(dot.y())
        + "\" r=\""
        + number(dot.radius())
        + (dot.filled() ? "\" fill=\"" : "\" fill=\"#fff\" stroke=\"")
        + colour(dot.colour())
        + "\"><title>"
        + escape(dot.tip())
        + "</title></circle>\n";
  }

  private static String text(Shape.Text text) {
    return "<text x=\""
        + number(text.x())
        + "\" y=\""
        + number(text.y())
        + "\" fill=\""
        + colour(text.colour())
        + "\" text-anchor=\""
        + anchor(text)
        + "\">"
        + escape(text.text())
        + "</text>\n";
  }

  private static String anchor(Shape.Text text) {
    if (text.anchor() == 0) {
      return "start";
    }
    return text.anchor() == 1 ? "end" : "middle";
  }

  private static String number(double value) {
    return Print.decimal(value, 1);
  }

  private static String colour(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }
}
