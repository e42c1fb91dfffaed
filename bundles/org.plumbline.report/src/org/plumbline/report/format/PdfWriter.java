package org.plumbline.report.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.plumbline.method.exchange.Block;
import org.plumbline.method.exchange.Shape;
import org.plumbline.method.exchange.TextTable;

/** Writes a document as PDF, with vector charts, repeated table headers and bookmarks. */
public final class PdfWriter {
  private static final int TEXT = 0x1f2933;
  private static final int ACCENT = 0x0b66a8;
  private static final int GRID = 0xdde2e7;
  private static final double BODY = 9;
  private static final double CELL = 7.5;
  private static final double LEADING = 1.35;
  private static final double PADDING = 4;
  private static final double CHART_SCALE = 0.78;

  /** A table of at most so many rows is not split between pages. */
  private static final int SHORT_TABLE = 32;

  private final PdfFont regular;
  private final PdfFont bold;
  private final PdfPages pages;
  private final PDDocumentOutline outline = new PDDocumentOutline();
  private PDOutlineNode chapter = outline;

  private PdfWriter(PDDocument pdf) throws IOException {
    regular = new PdfFont(pdf, "DejaVuSans.ttf");
    bold = new PdfFont(pdf, "DejaVuSans-Bold.ttf");
    pages = new PdfPages(pdf);
    pdf.getDocumentCatalog().setDocumentOutline(outline);
  }

  public static void write(String title, List<Block> blocks, OutputStream out) throws IOException {
    try (var pdf = new PDDocument()) {
      // The library would make the file's identifier from the time of day.
      pdf.setDocumentId(0L);
      pdf.getDocumentInformation().setTitle(title);
      pdf.getDocumentInformation().setCreator("Plumbline");
      new PdfWriter(pdf).document(title, blocks);
      var bytes = new ByteArrayOutputStream();
      pdf.save(bytes);
      bytes.writeTo(out);
    }
  }

  private void document(String title, List<Block> blocks) throws IOException {
    lines(bold, 19, title);

    for (int i = 0; i < blocks.size(); i++) {
      if (blocks.get(i) instanceof Block.Heading heading) {
        heading(
            heading,
            i + 1 < blocks.size() && blocks.get(i + 1) instanceof Block.Table table
                ? keptHeight(table)
                : 70);
      } else if (blocks.get(i) instanceof Block.Paragraph paragraph) {
        pages.advance(4);
        lines(regular, BODY, paragraph.text());
      } else if (blocks.get(i) instanceof Block.Table table) {
        table(table);
      } else if (blocks.get(i) instanceof Block.Figure figure) {
        figure(figure);
      }
    }
    pages.finish(regular, title);
  }

  private void lines(PdfFont font, double size, String text) throws IOException {
    for (String line : font.wrap(text, size, PdfPages.WIDTH)) {
      pages.need(size * LEADING);
      pages.text(font, size, TEXT, PdfPages.LEFT, pages.y() + size, 0, line);
      pages.advance(size * LEADING);
    }
  }

  private void heading(Block.Heading heading, double following) throws IOException {
    if (!pages.need(heading.newPage() ? Double.MAX_VALUE : 45 + following)) {
      pages.advance(13);
    }
    lines(bold, 16.5 - 2.25 * heading.level(), heading.text());
    if (heading.level() == 1) {
      pages.line(ACCENT, 1, PdfPages.LEFT, pages.y(), PdfPages.LEFT + PdfPages.WIDTH, pages.y());
      pages.advance(3);
    }
    if (heading.level() < 3) {
      var item = new PDOutlineItem();
      item.setTitle(heading.text());
      item.setDestination(pages.current());
      (heading.level() == 1 ? outline : chapter).addLast(item);
      chapter = heading.level() == 1 ? item : chapter;
    }
  }

  private static double keptHeight(Block.Table table) {
    int rows = table.content().rows().size();
    return 36 + (CELL * LEADING + 2.5) * (rows <= SHORT_TABLE ? rows : 4);
  }

  private void table(Block.Table table) throws IOException {
    TextTable content = table.content();
    double[] widths = widths(table);
    pages.need(keptHeight(table));
    pages.advance(8);
    if (!content.name().isEmpty()) {
      lines(bold, 8, content.name());
      pages.advance(2);
    }
    row(table, content.header(), widths, true);
    for (List<String> cells : content.rows()) {
      row(table, cells, widths, false);
    }
    pages.advance(3);
  }

  /** Natural widths if they fit. Else headers wrap, and then the widest columns. */
  private double[] widths(Block.Table table) {
    TextTable content = table.content();
    int count = content.header().size();
    double[] cells =
        IntStream.range(0, count)
            .mapToDouble(
                column ->
                    content.rows().stream()
                        .mapToDouble(row -> regular.width(row.get(column), CELL))
                        .max()
                        .orElse(0))
            .toArray();
    double[] natural =
        IntStream.range(0, count)
            .mapToDouble(
                column ->
                    2 * PADDING
                        + Math.max(cells[column], bold.width(content.header().get(column), CELL)))
            .toArray();
    if (Arrays.stream(natural).sum() <= PdfPages.WIDTH) {
      return natural;
    }
    double[] tight =
        IntStream.range(0, count)
            .mapToDouble(
                column ->
                    2 * PADDING + Math.max(cells[column], widestWord(content.header().get(column))))
            .toArray();
    return cappedToPage(tight);
  }

  private double widestWord(String header) {
    return Arrays.stream(header.split(" "))
        .mapToDouble(word -> bold.width(word, CELL))
        .max()
        .orElse(0);
  }

  /** Narrows the widest columns until all fit the page. */
  private static double[] cappedToPage(double[] widths) {
    double cap =
        DoubleStream.iterate(PdfPages.WIDTH, limit -> limit - 1)
            .filter(
                limit ->
                    Arrays.stream(widths).map(width -> Math.min(width, limit)).sum()
                        <= PdfPages.WIDTH)
            .findFirst()
            .orElseThrow();
    return Arrays.stream(widths).map(width -> Math.min(width, cap)).toArray();
  }

  private void row(Block.Table table, List<String> cells, double[] widths, boolean header)
      throws IOException {
    PdfFont font = header ? bold : regular;
    List<List<String>> wrapped =
        IntStream.range(0, widths.length)
            .mapToObj(column -> font.wrap(cells.get(column), CELL, widths[column] - 2 * PADDING))
            .toList();
    int lines = wrapped.stream().mapToInt(List::size).max().orElse(1);
    double right = PdfPages.LEFT + Arrays.stream(widths).sum();
    if (header) {
      double height = lines * CELL * LEADING + 2.5;
      pages.line(
          0xeaf0f5, height, PdfPages.LEFT, pages.y() + height / 2, right, pages.y() + height / 2);
    }
    for (int line = 0; line < lines; line++) {
      if (!header && pages.need((line == 0 ? Math.min(lines, 8) : 1) * CELL * LEADING + 2.5)) {
        row(table, table.content().header(), widths, true);
      }
      double x = PdfPages.LEFT;
      for (int column = 0; column < widths.length; x += widths[column++]) {
        boolean toRight = table.right().get(column);
        if (line < wrapped.get(column).size()) {
          pages.text(
              font,
              CELL,
              TEXT,
              toRight ? x + widths[column] - PADDING : x + PADDING,
              pages.y() + CELL + 1.5,
              toRight ? 1 : 0,
              wrapped.get(column).get(line));
        }
      }
      pages.advance(CELL * LEADING);
    }
    pages.advance(2.5);
    pages.line(GRID, 0.4, PdfPages.LEFT, pages.y(), right, pages.y());
  }

  private void figure(Block.Figure chart) throws IOException {
    double height = PdfPages.WIDTH * chart.aspect() * 0.9;
    pages.need(height + 24);
    pages.advance(9);
    lines(bold, 8, chart.text());
    double top = pages.y() + 2;
    DoubleUnaryOperator across = x -> PdfPages.LEFT + CHART_SCALE * x;
    DoubleUnaryOperator down = y -> top + CHART_SCALE * y;
    for (Shape shape : chart.shapes(PdfPages.WIDTH / CHART_SCALE, height / CHART_SCALE)) {
      if (shape instanceof Shape.Line line) {
        pages.line(
            line.colour(),
            line.width() * CHART_SCALE,
            IntStream.range(0, line.points().size())
                .mapToDouble(i -> (i % 2 == 0 ? across : down).applyAsDouble(line.points().get(i)))
                .toArray());
      } else if (shape instanceof Shape.Dot dot) {
        pages.circle(
            dot.colour(),
            across.applyAsDouble(dot.x()),
            down.applyAsDouble(dot.y()),
            dot.radius() * CHART_SCALE,
            dot.filled());
      } else if (shape instanceof Shape.Text text) {
        pages.text(
            regular,
            Shape.FONT * CHART_SCALE,
            text.colour(),
            across.applyAsDouble(text.x()),
            down.applyAsDouble(text.y()),
            text.anchor(),
            text.text());
      }
    }
    pages.advance(height + 4);
  }
}
