package org.plumbline.report.document;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.plumbline.core.notation.Words;
import org.plumbline.method.exchange.Block;
import org.plumbline.method.exchange.TextTable;

/** Writes a document for a terminal: aligned columns, no charts. */
public final class TextWriter {
  private static final int WIDTH = 100;
  private static final int FIRST_COMBINING_MARK = 0x300;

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
    var rows = new ArrayList<>(content.rows());
    rows.add(0, content.header());
    int[] widths = new int[content.header().size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], width(row.get(column)));
      }
    }
    out.print(content.name().isEmpty() ? "\n" : "\n" + Words.plain(content.name()) + ":\n");
    var line = new StringBuilder();
    for (List<String> row : rows) {
      line.setLength(0);
      for (int column = 0; column < widths.length; column++) {
        String cell = Words.plain(row.get(column));
        String padding = " ".repeat(widths[column] - width(cell));
        boolean right = table.right().get(column);
        line.append("  ").append(right ? padding : cell).append(right ? cell : padding);
      }
      out.print(line.toString().stripTrailing());
      out.print('\n');
    }
  }

  /** A combining mark, as in f̄, takes no column. */
  private static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); ) {
      int sign = text.codePointAt(i);
      if (sign < FIRST_COMBINING_MARK || Character.getType(sign) != Character.NON_SPACING_MARK) {
        width++;
      }
      i += Character.charCount(sign);
    }
    return width;
  }
}
