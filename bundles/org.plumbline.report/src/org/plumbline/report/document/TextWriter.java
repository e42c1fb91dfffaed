package org.plumbline.report.document;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.notation.Words;
import org.plumbline.method.exchange.Block;
import org.plumbline.method.exchange.TextTable;

/** Writes a document for a terminal: aligned columns, no charts. */
public final class TextWriter {
  private static final int WIDTH = 100;

  private TextWriter() {}

  public static void write(Document document, PrintWriter out) {
    out.print(
        Words.plain(document.title())
            + "\n"
            + "=".repeat(width(Words.plain(document.title())))
            + "\n");
    for (Block block : document.blocks()) {
      if (block instanceof Block.Heading heading) {
        out.print(
            "\n"
                + Words.plain(heading.text())
                + "\n"
                + "-".repeat(width(Words.plain(heading.text())))
                + "\n");
      } else if (block instanceof Block.Paragraph paragraph) {
        out.print("\n");
        paragraph.text().lines().forEach(line -> out.print(wrap(Words.plain(line)) + "\n"));
      } else if (block instanceof Block.Formula formula) {
        out.print("    " + Words.plain(formula.text()) + "\n");
      } else if (block instanceof Block.Table table) {
        table(table, out);
      }
    }
    out.flush();
  }

  private static String wrap(String line) {
    return line.replaceAll("\\G(?=.{" + (WIDTH + 1) + "})(.{1," + WIDTH + "}) ", "$1\n");
  }

  private static void table(Block.Table table, PrintWriter out) {
    TextTable content = table.content();
    List<List<String>> rows =
        Stream.concat(Stream.of(content.header()), content.rows().stream())
            .map(row -> row.stream().map(Words::plain).toList())
            .toList();
    int[] widths =
        IntStream.range(0, content.header().size())
            .map(column -> rows.stream().mapToInt(row -> width(row.get(column))).max().orElse(0))
            .toArray();
    out.print(content.name().isEmpty() ? "\n" : "\n" + Words.plain(content.name()) + ":\n");
    for (List<String> row : rows) {
      var line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String padding = " ".repeat(widths[column] - width(row.get(column)));
        line.append("  ")
            .append(
                table.right().get(column) ? padding + row.get(column) : row.get(column) + padding);
      }
      out.print(line.toString().stripTrailing() + "\n");
    }
  }

  /** A combining mark, as in f̄, takes no column. */
  private static int width(String text) {
    return (int)
        text.codePoints().filter(c -> Character.getType(c) != Character.NON_SPACING_MARK).count();
  }
}
