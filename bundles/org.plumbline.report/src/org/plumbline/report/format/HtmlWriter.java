package org.plumbline.report.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.plumbline.core.notation.Print;
import org.plumbline.method.exchange.Block;
import org.plumbline.method.exchange.Shape;

/** Writes a document as one HTML file with inline SVG, which needs nothing else. */
public final class HtmlWriter {
  private static final double CHART_WIDTH = 600;
  private static final String STYLE =
      """
      body{font:15px/1.45 system-ui,"DejaVu Sans",sans-serif;color:#1f2933;background:#fff;margin:0}
      main{max-width:58rem;margin:0 auto;padding:1rem 2rem 4rem}
      nav{padding:1rem 2rem;background:#f3f5f7;font-size:.9rem}
      nav a{display:block;color:#0b66a8;text-decoration:none;padding:.1rem 0;overflow-wrap:anywhere}
      nav a.sub{padding-left:1rem}
      h1{font-size:1.9rem;margin:1rem 0}
      h2{border-bottom:2px solid #0b66a8;padding-bottom:.2rem;margin-top:2.2rem}
      h3{margin-top:1.8rem}
      p{white-space:pre-line}
      .table{overflow-x:auto;margin:1.1rem 0}
      table{border-collapse:collapse;font-size:.88rem;font-variant-numeric:tabular-nums}
      .caption,figcaption{font-weight:600;font-size:.88rem;margin-bottom:.3rem}
      th,td{padding:.18rem .6rem;text-align:left;vertical-align:top;border-bottom:1px solid #dde2e7}
      th{background:#eaf0f5}
      th.r,td.r{text-align:right}
      td.r{white-space:nowrap}
      figure{margin:1.3rem 0;break-inside:avoid}
      svg{width:100%;max-width:48rem;height:auto;font-size:10px}
      @media screen and (min-width:76rem){
      nav{position:fixed;top:0;bottom:0;width:14rem;overflow-y:auto}
      body.contents{padding-left:18rem}nav{left:0}}
      @media print{body{font-size:9.5pt}nav{display:none}main{max-width:none;padding:0}
      h2,h3,h4,.caption{break-after:avoid}.page{break-before:page}tr{break-inside:avoid}
      table,.caption,figcaption{font-size:8pt}.table{overflow:visible}}
      """;

  private final Writer out;

  private HtmlWriter(Writer out) {
    this.out = out;
  }

  public static void write(String title, List<Block> blocks, OutputStream stream)
      throws IOException {
    var out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    new HtmlWriter(out).document(title, blocks);
    out.flush();
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private void document(String title, List<Block> blocks) throws IOException {
    String contents = contents(blocks);
    out.write(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    out.write("<title>" + escape(title) + "</title>\n<style>\n" + STYLE + "</style>\n</head>\n");
    out.write(
        contents.isEmpty()
            ? "<body>\n"
            : "<body class=\"contents\">\n<nav>\n<strong>Contents</strong>\n"
                + contents
                + "</nav>\n");
    out.write("<main>\n<h1>" + escape(title) + "</h1>\n");
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      if (block instanceof Block.Heading heading) {
        heading(heading, i);
      } else if (block instanceof Block.Paragraph paragraph) {
        out.write("<p>" + escape(paragraph.text()) + "</p>\n");
      } else if (block instanceof Block.Table table) {
        table(table);
      } else if (block instanceof Block.Figure figure) {
        figure(figure);
      }
    }
    out.write("</main>\n</body>\n</html>\n");
  }

  private static String contents(List<Block> blocks) {
    var contents = new StringBuilder();
    for (int i = 0; i < blocks.size(); i++) {
      if (blocks.get(i) instanceof Block.Heading heading && heading.level() < 3) {
        contents.append(
            "<a href=\"#s"
                + i
                + "\""
                + (heading.level() == 2 ? " class=\"sub\">" : ">")
                + escape(heading.text())
                + "</a>\n");
      }
    }
    return contents.toString();
  }

  private void heading(Block.Heading heading, int index) throws IOException {
    String tag = "h" + (heading.level() + 1);
    out.write(
        "<"
            + tag
            + " id=\"s"
            + index
            + "\""
            + (heading.newPage() ? " class=\"page\">" : ">")
            + escape(heading.text())
            + "</"
            + tag
            + ">\n");
  }

  private void table(Block.Table table) throws IOException {
    String caption = table.content().name();
    out.write(
        "<div class=\"table\">"
            + (caption.isEmpty() ? "" : "<div class=\"caption\">" + escape(caption) + "</div>")
            + "<table>\n<thead>");
    row("th", table.content().header(), table.right());
    out.write("</thead><tbody>\n");
    for (List<String> row : table.content().rows()) {
      row("td", row, table.right());
    }
    out.write("</tbody></table></div>\n");
  }

  private void row(String tag, List<String> cells, List<Boolean> right) throws IOException {
    out.write("<tr>");
    for (int i = 0; i < cells.size(); i++) {
      out.write(
          "<"
              + tag
              + (right.get(i) ? " class=\"r\">" : ">")
              + escape(cells.get(i))
              + "</"
              + tag
              + ">");
    }
    out.write("</tr>\n");
  }

  private void figure(Block.Figure chart) throws IOException {
    double height = CHART_WIDTH * chart.aspect();
    out.write(
        "<figure><figcaption>"
            + escape(chart.text())
            + "</figcaption>\n<svg role=\"img\" aria-label=\""
            + escape(chart.text())
            + "\" viewBox=\"0 0 "
            + number(CHART_WIDTH)
            + " "
            + number(height)
            + "\">\n");
    for (Shape shape : chart.shapes(CHART_WIDTH, height)) {
      if (shape instanceof Shape.Line line) {
        out.write(polyline(line));
      } else if (shape instanceof Shape.Dot dot) {
        out.write(circle(dot));
      } else if (shape instanceof Shape.Text text) {
        out.write(text(text));
      }
    }
    out.write("</svg></figure>\n");
  }

  private static String polyline(Shape.Line line) {
    return "<polyline fill=\"none\" stroke=\""
        + colour(line.colour())
        + "\" stroke-width=\""
        + number(line.width())
        + "\" points=\""
        + line.points().stream().map(HtmlWriter::number).collect(Collectors.joining(" "))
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
