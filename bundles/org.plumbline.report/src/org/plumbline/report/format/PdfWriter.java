package org.plumbline.report.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.plumbline.method.exchange.Block;
import org.plumbline.method.exchange.Shape;

/** Writes a document as PDF. Small charts and narrow tables stand side by side. */
public final class PdfWriter {
  private static final double BODY = 8.5;
  private static final double CAPTION = 7.5;

  /** Of a small figure, with its caption. */
  private static final double SMALL_HEIGHT = 146;

  /** It shrinks to this at the foot of a page. */
  private static final double LEAST_HEIGHT = 108;

  /** The same for a wide one, as a share of its height. */
  private static final double LEAST_SHARE = 0.6;

  private final PdfFont regular;
  private final PdfFont bold;
  private final PdfPages pages;
  private final PdfContents contents;
  private final List<Block> blocks;

  /** The block that ends the first pages; null if no table of contents follows them. */
  private Block beforeContents;

  private boolean small;

  /** Whether the first pages, where a table and a map get the whole width, have ended. */
  private boolean packed;

  private PdfWriter(PDDocument pdf, List<Block> blocks) throws IOException {
    regular = new PdfFont(pdf, "DejaVuSans.ttf");
    bold = new PdfFont(pdf, "DejaVuSans-Bold.ttf");
    pages = new PdfPages(pdf);
    contents = new PdfContents(pdf, pages, regular, bold);
    this.blocks = blocks;
    for (int i = 1; i < blocks.size(); i++) {
      if (blocks.get(i) instanceof Block.Contents) {
        beforeContents = blocks.get(i - 1);
      }
    }
  }

  public static void write(String title, List<Block> blocks, OutputStream out) throws IOException {
    try (var pdf = new PDDocument()) {
      // The library would make the file's identifier from the time of day.
      pdf.setDocumentId(0L);
      pdf.getDocumentInformation().setTitle(title);
      pdf.getDocumentInformation().setCreator("Plumbline");
      new PdfWriter(pdf, blocks).document(title);
      var bytes = new ByteArrayOutputStream();
      pdf.save(bytes);
      bytes.writeTo(out);
    }
  }

  private void document(String title) throws IOException {
    title(title);
    for (int i = 0; i < blocks.size(); ) {
      int count = 0;
      while (i + count < blocks.size()
          && blocks.get(i + count).getClass() == blocks.get(i).getClass()
          && isNarrow(blocks.get(i + count))) {
        count++;
      }
      if (count > 1) {
        sideBySide(blocks.subList(i, i + count));
      } else {
        block(i);
      }
      i += Math.max(1, count);
    }
    contents.finish();
    pages.finish(regular, title);
  }

  private void title(String title) throws IOException {
    double top = pages.y();
    double room = PdfPages.WIDTH;
    double logoHeight = 0;
    if (!blocks.isEmpty() && blocks.get(0) instanceof Block.Picture logo) {
      logoHeight = 40;
      room -= pages.logo(Base64.getDecoder().decode(logo.base64()), logoHeight) + PdfPages.GAP;
    }
    pages.lines(bold, 19, String.join("\n", bold.wrap(title, 19, room)));
    pages.moveTo(-1, Math.max(pages.y(), top + logoHeight - 4));
  }

  private void block(int index) throws IOException {
    Block block = blocks.get(index);
    if (block instanceof Block.Heading heading) {
      heading(heading, index);
    } else if (block instanceof Block.Paragraph) {
      pages.need(2.6 * BODY + 4);
      pages.advance(3.5);
      pages.lines(regular, BODY, block.text());
    } else if (block instanceof Block.Formula formula) {
      formula(formula);
    } else if (block instanceof Block.Contents) {
      heading(new Block.Heading(1, block.text(), true), index);
      contents.write(blocks);
      packed = true;
    } else if (block instanceof Block.SmallPrint) {
      small = true;
      pages.beginColumns();
    } else {
      picture(block);
    }
  }

  private void picture(Block block) throws IOException {
    if (block instanceof Block.Table table) {
      table(table).write(pages);
    } else if (block instanceof Block.Figure figure) {
      figure(figure);
    }
  }

  private PdfTable table(Block.Table table) {
    return new PdfTable(table, regular, bold, small);
  }

  private boolean isNarrow(Block block) {
    return packed
        && !small
        && (block instanceof Block.Figure
            || block instanceof Block.Table table
                && table.content().rows().size() <= 30
                && table(table).fits(PdfPages.HALF));
  }

  private double height(Block narrow) {
    return narrow instanceof Block.Table table ? table(table).height(PdfPages.HALF) : LEAST_HEIGHT;
  }

  /** Each goes under the shorter half; if it does not fit there, a new page begins. */
  private void sideBySide(List<Block> narrow) throws IOException {
    double[] ends = {pages.y(), pages.y()};
    for (Block block : narrow) {
      int half = ends[1] < ends[0] - 1 ? 1 : 0;
      pages.moveTo(half, ends[half]);
      if (pages.room() < height(block)) {
        pages.newPage();
        Arrays.fill(ends, pages.y());
        half = 0;
        pages.moveTo(half, ends[half]);
      }
      picture(block);
      ends[half] = pages.y();
    }
    pages.moveTo(-1, Math.max(ends[0], ends[1]));
  }

  private void heading(Block.Heading heading, int index) throws IOException {
    double following =
        index + 1 < blocks.size() && blocks.get(index + 1) instanceof Block.Table table
            ? table(table).kept(pages.width())
            : index + 1 < blocks.size() && blocks.get(index + 1) instanceof Block.Figure figure
                ? LEAST_SHARE * wanted(figure)
                : 40;
    if (!pages.need(heading.newPage() ? Double.MAX_VALUE : 35 + following)) {
      pages.advance(small ? 7 : 10);
    }
    contents.reached(heading, index);
    pages.lines(bold, small ? 8.5 : 15.5 - 2.25 * heading.level(), heading.text());
    if (heading.level() == 1) {
      pages.line(
          PdfPages.ACCENT, 1, pages.left(), pages.y(), pages.left() + pages.width(), pages.y());
      pages.advance(3);
    }
  }

  /** One that is too long for its line is set smaller. */
  private void formula(Block.Formula formula) throws IOException {
    double size = Math.min(BODY, BODY * (pages.width() - 24) / regular.width(formula.text(), BODY));
    pages.need(1.5 * BODY);
    double x = pages.left() + 24;
    List<String> parts = formula.parts();
    for (int i = 0; i < parts.size(); i++) {
      double own = i % 2 == 0 ? size : 0.72 * size;
      pages.text(
          regular,
          own,
          PdfPages.TEXT,
          x,
          pages.y() + BODY + 1.5 + i % 2 * 0.22 * size,
          0,
          parts.get(i));
      x += regular.width(parts.get(i), own);
    }
    pages.advance(1.5 * BODY);
  }

  private void figure(Block.Figure chart) throws IOException {
    boolean half = pages.width() < PdfPages.WIDTH;
    double scale = half ? 0.64 : 0.78;
    double wanted = wanted(chart);
    pages.need(half ? LEAST_HEIGHT - 1 : LEAST_SHARE * wanted);
    // The map that ends the first pages fills its page.
    boolean last = chart == beforeContents;
    double end =
        pages.y() + (last ? pages.room() : Math.min(pages.room(), half ? SMALL_HEIGHT : wanted));
    pages.advance(7);
    pages.lines(bold, CAPTION, chart.text());
    double top = pages.y() + 1;
    DoubleUnaryOperator across = x -> pages.left() + scale * x;
    DoubleUnaryOperator down = y -> top + scale * y;
    for (Shape shape : chart.shapes(pages.width() / scale, (end - 2 - top) / scale)) {
      if (shape instanceof Shape.Line line) {
        pages.line(
            line.colour(),
            line.width() * scale,
            IntStream.range(0, line.points().size())
                .mapToDouble(i -> (i % 2 == 0 ? across : down).applyAsDouble(line.points().get(i)))
                .toArray());
      } else if (shape instanceof Shape.Dot dot) {
        pages.circle(
            dot.colour(),
            across.applyAsDouble(dot.x()),
            down.applyAsDouble(dot.y()),
            dot.radius() * scale,
            dot.filled());
      } else if (shape instanceof Shape.Text text) {
        pages.text(
            regular,
            Shape.FONT * scale,
            text.colour(),
            across.applyAsDouble(text.x()),
            down.applyAsDouble(text.y()),
            text.anchor(),
            text.text());
      }
    }
    pages.advance(end - pages.y());
  }

  private double wanted(Block.Figure chart) {
    return pages.width() * chart.aspect() * 0.9 + 24;
  }
}
