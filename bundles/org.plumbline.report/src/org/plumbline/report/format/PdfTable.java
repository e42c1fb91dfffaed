package org.plumbline.report.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.method.exchange.Block;
import org.plumbline.method.exchange.TextTable;

/** A table on PDF pages, with its header repeated on each. */
final class PdfTable {
  private static final int GRID = 0xdde2e7;

  /** A table of at most so many rows is not split. */
  private static final int SHORT = 9;

  private final Block.Table table;
  private final TextTable content;
  private final PdfFont regular;
  private final PdfFont bold;
  private final double size;
  private final double padding;
  private final double spacing;

  /** The widest cell of each column. */
  private final double[] cells;

  PdfTable(Block.Table table, PdfFont regular, PdfFont bold, boolean small) {
    this.table = table;
    content = table.content();
    this.regular = regular;
    this.bold = bold;
    size = small ? 6.2 : 7.5;
    padding = small ? 2 : 3.5;
    spacing = small ? 0.3 : 1.8;
    cells =
        IntStream.range(0, content.header().size())
            .mapToDouble(
                column ->
                    content.rows().stream()
                        .mapToDouble(row -> regular.width(row.get(column), size))
                        .max()
                        .orElse(0))
            .toArray();
  }

  /** With each header on one line, or broken between its words. */
  private double[] widths(boolean broken) {
    return IntStream.range(0, cells.length)
        .mapToDouble(
            column ->
                2 * padding
                    + Math.max(
                        cells[column],
                        Stream.of(content.header().get(column).split(broken ? " " : "\n"))
                            .mapToDouble(word -> bold.width(word, size))
                            .max()
                            .orElse(0)))
        .toArray();
  }

  /** Natural widths if they fit. Else headers wrap, and then the widest columns. */
  private double[] widths(double room) {
    if (Arrays.stream(widths(false)).sum() <= room) {
      return widths(false);
    }
    double[] tight = widths(true);
    double cap =
        DoubleStream.iterate(room, limit -> limit - 1)
            .filter(
                limit -> Arrays.stream(tight).map(width -> Math.min(width, limit)).sum() <= room)
            .findFirst()
            .orElseThrow();
    return Arrays.stream(tight).map(width -> Math.min(width, cap)).toArray();
  }

  boolean fits(double room) {
    return Arrays.stream(widths(true)).sum() <= room;
  }

  /** At most, in a width that it {@link #fits}. */
  double height(double room) {
    return head(room) + (size * PdfPages.LEADING + spacing) * content.rows().size();
  }

  private double head(double room) {
    double[] widths = widths(room);
    int lines =
        IntStream.range(0, widths.length)
            .map(
                column ->
                    bold.wrap(content.header().get(column), size, widths[column] - 2 * padding)
                        .size())
            .max()
            .orElse(1);
    return size
        + 4
        + spacing
        + PdfPages.LEADING
            * (size * lines
                + (content.name().isEmpty()
                    ? 0
                    : (size + 0.5) * bold.wrap(content.name(), size + 0.5, room).size()));
  }

  /** How much of it must stay on the page where it begins. */
  double kept(double room) {
    return content.rows().size() <= SHORT ? height(room) : head(room) + 4 * size * PdfPages.LEADING;
  }

  void write(PdfPages pages) throws IOException {
    double[] widths = widths(pages.width());
    pages.need(kept(pages.width()));
    pages.advance(size);
    if (!content.name().isEmpty()) {
      pages.lines(bold, size + 0.5, content.name());
      pages.advance(1.5);
    }
    row(pages, content.header(), widths, true);
    for (List<String> row : content.rows()) {
      row(pages, row, widths, false);
    }
    pages.advance(1.5);
  }

  private void row(PdfPages pages, List<String> row, double[] widths, boolean header)
      throws IOException {
    PdfFont font = header ? bold : regular;
    List<List<String>> wrapped =
        IntStream.range(0, widths.length)
            .mapToObj(column -> font.wrap(row.get(column), size, widths[column] - 2 * padding))
            .toList();
    int lines = wrapped.stream().mapToInt(List::size).max().orElse(1);
    double whole = Arrays.stream(widths).sum();
    double leading = size * PdfPages.LEADING;
    if (header) {
      double height = lines * leading + spacing;
      pages.line(
          0xeaf0f5,
          height,
          pages.left(),
          pages.y() + height / 2,
          pages.left() + whole,
          pages.y() + height / 2);
    }
    for (int line = 0; line < lines; line++) {
      if (!header && pages.need((line == 0 ? Math.min(lines, 8) : 1) * leading + spacing)) {
        row(pages, content.header(), widths, true);
      }
      double x = pages.left();
      for (int column = 0; column < widths.length; x += widths[column++]) {
        boolean toRight = table.right().get(column);
        if (line < wrapped.get(column).size()) {
          pages.text(
              font,
              size,
              PdfPages.TEXT,
              toRight ? x + widths[column] - padding : x + padding,
              pages.y() + size + spacing / 2,
              toRight ? 1 : 0,
              wrapped.get(column).get(line));
        }
      }
      pages.advance(leading);
    }
    pages.advance(spacing);
    pages.line(GRID, 0.3, pages.left(), pages.y(), pages.left() + whole, pages.y());
  }
}
