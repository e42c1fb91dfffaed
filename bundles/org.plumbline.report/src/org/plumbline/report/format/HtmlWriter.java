package org.plumbline.report.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.method.exchange.Block;

/** Writes a document as one HTML file with inline SVG, which needs nothing else. */
public final class HtmlWriter {
  private static final double CHART_WIDTH = 600;

  private final Writer out;
  private boolean folding;
  private boolean folded;

  private HtmlWriter(Writer out) {
    this.out = out;
  }

  public static void write(String title, List<Block> blocks, OutputStream stream)
      throws IOException {
    var out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    new HtmlWriter(out).document(title, blocks);
    out.flush();
  }

  private void document(String title, List<Block> blocks) throws IOException {
    String contents = contents(blocks);
    out.write(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    out.write(
        "<title>"
            + Svg.escape(title)
            + "</title>\n<style>\n"
            + resource("report.css")
            + "</style>\n</head>\n");
    out.write(
        contents.isEmpty()
            ? "<body>\n"
            : "<body class=\"contents\">\n<nav>\n<strong>Contents</strong>\n"
                + contents
                + "</nav>\n");
    out.write("<main>\n");
    for (Block block : blocks) {
      if (block instanceof Block.Picture logo) {
        out.write(
            "<img class=\"logo\" alt=\""
                + Svg.escape(logo.text())
                + "\" src=\"data:"
                + logo.mediaType()
                + ";base64,"
                + logo.base64()
                + "\">\n");
      }
    }
    out.write("<h1>" + Svg.escape(title) + "</h1>\n");
    for (int i = 0; i < blocks.size(); i++) {
      block(blocks.get(i), i);
    }
    out.write(
        (folded ? "</details>\n" : "")
            + "</main>\n<script>\n"
            + resource("report.js")
            + "</script>\n</body>\n</html>\n");
  }

  private void block(Block block, int index) throws IOException {
    if (block instanceof Block.Heading heading) {
      heading(heading, index);
    } else if (block instanceof Block.Paragraph paragraph) {
      out.write("<p>" + Svg.escape(paragraph.text()) + "</p>\n");
    } else if (block instanceof Block.Formula formula) {
      formula(formula);
    } else if (block instanceof Block.Table table) {
      table(table);
    } else if (block instanceof Block.Figure figure) {
      figure(figure);
    } else if (block instanceof Block.Contents) {
      folding = true;
    }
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
                + Svg.escape(heading.text())
                + "</a>\n");
      }
    }
    return contents.toString();
  }

  /** After the first pages, a second-level heading folds what stands under it. */
  private void heading(Block.Heading heading, int index) throws IOException {
    String tag = "h" + (heading.level() + 1);
    String element =
        "<"
            + tag
            + " id=\"s"
            + index
            + "\""
            + (heading.newPage() ? " class=\"page\">" : ">")
            + Svg.escape(heading.text())
            + "</"
            + tag
            + ">";
    if (heading.level() < 3) {
      out.write(folded ? "</details>\n" : "");
      folded = folding && heading.level() == 2;
    }
    out.write(
        (folded && heading.level() == 2 ? "<details><summary>" + element + "</summary>" : element)
            + "\n");
  }

  private void table(Block.Table table) throws IOException {
    String caption = table.content().name();
    out.write(
        "<div class=\"table\">"
            + (caption.isEmpty() ? "" : "<div class=\"caption\">" + Svg.escape(caption) + "</div>")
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
              + Svg.escape(cells.get(i))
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
            + Svg.escape(chart.text())
            + "</figcaption>\n"
            + Svg.element(chart.text(), CHART_WIDTH, height, chart.shapes(CHART_WIDTH, height))
            + "</figure>\n");
  }

  private void formula(Block.Formula formula) throws IOException {
    List<String> parts = formula.parts().stream().map(Svg::escape).toList();
    out.write(
        IntStream.range(0, parts.size())
            .mapToObj(i -> i % 2 == 0 ? parts.get(i) : "<sub>" + parts.get(i) + "</sub>")
            .collect(Collectors.joining("", "<div class=\"formula\">", "</div>\n")));
  }

  private static String resource(String name) throws IOException {
    try (InputStream stream = HtmlWriter.class.getResourceAsStream(name)) {
      return new String(stream.readAllBytes(), UTF_8);
    }
  }
}
