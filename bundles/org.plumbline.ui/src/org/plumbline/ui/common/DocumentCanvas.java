package org.plumbline.ui.common;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Shell;
import org.plumbline.method.exchange.Block;
import org.plumbline.report.chart.Chart;
import org.plumbline.report.chart.Ink;
import org.plumbline.report.chart.View;
import org.plumbline.report.document.Document;
import org.plumbline.report.document.TextWriter;

/** Shows a document as a report would, with scroll bars. It needs no browser. */
public final class DocumentCanvas extends Canvas {
  private static final int MARGIN = 10;
  private static final int PADDING = 7;
  private static final int WIDEST_CHART = 680;

  /** Measuring is slow, so only the longest few cells of a column are measured. */
  private static final int MEASURED_CELLS = 8;

  /** A block that has been measured. */
  private record Piece(int height, int width, ObjIntConsumer<GC> painter) {}

  /** The measures of a table, and which of its columns are set to the right. */
  private record Grid(int[] widths, List<Boolean> right, int rowHeight) {
    int width() {
      return Arrays.stream(widths).sum();
    }
  }

  private Document document = new Document("");
  private List<Piece> pieces;
  private int left;
  private boolean faded;

  public DocumentCanvas(Composite parent) {
    super(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.DOUBLE_BUFFERED);
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.Resize, event -> pieces = null);
    addListener(SWT.KeyDown, event -> scroll(event.keyCode));
    getVerticalBar().addListener(SWT.Selection, event -> redraw());
    getHorizontalBar().addListener(SWT.Selection, event -> redraw());
    Clipboards.serve(this, () -> Clipboards.copy(text()));
    addListener(SWT.MouseDown, event -> forceFocus());
  }

  /** Shows a document in a window of its own. */
  public static void show(Document document) {
    var shell = new Shell(Dialogs.shell(), SWT.SHELL_TRIM);
    shell.setText(document.title());
    shell.setLayout(new FillLayout());
    new DocumentCanvas(shell).setDocument(document);
    shell.setSize(760, 560);
    shell.open();
  }

  public void setDocument(Document shown) {
    document = shown;
    faded = false;
    pieces = null;
    redraw();
  }

  /** Makes the document look stale, until the next one is set. */
  public void setFaded() {
    faded = true;
    redraw();
  }

  public String text() {
    var text = new StringWriter();
    TextWriter.write(document, new PrintWriter(text));
    return text.toString();
  }

  private void scroll(int key) {
    ScrollBar bar = getVerticalBar();
    int step =
        key == SWT.ARROW_DOWN || key == SWT.ARROW_UP
            ? bar.getIncrement()
            : key == SWT.PAGE_DOWN || key == SWT.PAGE_UP ? bar.getPageIncrement() : 0;
    bar.setSelection(
        bar.getSelection() + (key == SWT.ARROW_UP || key == SWT.PAGE_UP ? -step : step));
    redraw();
  }

  private void paint(GC graphics) {
    Rectangle area = getClientArea();
    graphics.setBackground(Palette.paper());
    graphics.fillRectangle(area);
    if (pieces == null) {
      Stream<Block> title =
          document.title().isEmpty()
              ? Stream.empty()
              : Stream.of(new Block.Heading(1, document.title(), false));
      pieces =
          Stream.concat(title, document.blocks().stream())
              .flatMap(block -> measure(block, graphics, Math.max(200, area.width - 2 * MARGIN)))
              .toList();
      range(
          getVerticalBar(),
          pieces.stream().mapToInt(Piece::height).sum() + 2 * MARGIN,
          area.height);
      range(
          getHorizontalBar(),
          pieces.stream().mapToInt(Piece::width).max().orElse(0) + 2 * MARGIN,
          area.width);
    }
    left = MARGIN - getHorizontalBar().getSelection();
    graphics.setAlpha(faded ? 90 : 255);
    int top = MARGIN - getVerticalBar().getSelection();
    for (Piece piece : pieces) {
      if (top + piece.height() > 0 && top < area.height) {
        piece.painter().accept(graphics, top);
      }
      top += piece.height();
    }
  }

  private static void range(ScrollBar bar, int content, int visible) {
    bar.setValues(
        Math.min(bar.getSelection(), Math.max(0, content - visible)),
        0,
        Math.max(content, visible),
        visible,
        24,
        Math.max(24, visible - 24));
  }

  private static Font font(boolean bold) {
    return bold
        ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)
        : JFaceResources.getDefaultFont();
  }

  private static Piece gap(int height) {
    return new Piece(height, 0, (graphics, top) -> {});
  }

  private Stream<Piece> measure(Block block, GC graphics, int width) {
    if (block instanceof Block.Heading heading) {
      return Stream.concat(
          lines(heading.text(), true, Ink.FIRST, graphics, width), Stream.of(gap(6)));
    } else if (block instanceof Block.Paragraph paragraph) {
      return Stream.concat(
          lines(paragraph.text(), false, Ink.TEXT, graphics, width), Stream.of(gap(8)));
    } else if (block instanceof Chart chart) {
      int wide = Math.min(width, WIDEST_CHART);
      int tall = (int) (wide * chart.aspect());
      graphics.setFont(font(false));
      var painter = new ChartPainter(chart, graphics, wide, tall, View.WHOLE);
      return Stream.concat(
          lines(chart.title(), true, Ink.TEXT, graphics, width),
          Stream.of(
              new Piece(
                  tall + 14,
                  wide,
                  (target, top) -> {
                    target.setFont(font(false));
                    painter.paint(target, left, top + 4, null);
                  })));
    }
    Block.Table table = (Block.Table) block;
    return Stream.of(
            lines(table.content().name(), true, Ink.TEXT, graphics, width),
            rows(table, graphics),
            Stream.of(gap(12)))
        .flatMap(part -> part);
  }

  private Stream<Piece> lines(String text, boolean bold, Ink ink, GC graphics, int width) {
    graphics.setFont(font(bold));
    var lines = new ArrayList<String>();
    for (String word : text.isEmpty() ? new String[0] : text.split("\\s+")) {
      if (lines.isEmpty()
          || graphics.stringExtent(lines.get(lines.size() - 1) + " " + word).x > width) {
        lines.add(word);
      } else {
        lines.set(lines.size() - 1, lines.get(lines.size() - 1) + " " + word);
      }
    }
    int height = graphics.getFontMetrics().getHeight() + 2;
    return lines.stream()
        .map(
            line ->
                new Piece(
                    height,
                    0,
                    (target, top) -> {
                      target.setFont(font(bold));
                      target.setForeground(Palette.of(ink));
                      target.drawString(line, left, top, true);
                    }));
  }

  private Stream<Piece> rows(Block.Table table, GC graphics) {
    List<List<String>> rows =
        Stream.concat(Stream.of(table.content().header()), table.content().rows().stream())
            .toList();
    graphics.setFont(font(true));
    int[] widths =
        IntStream.range(0, table.right().size())
            .map(column -> columnWidth(rows, column, graphics))
            .toArray();
    var grid = new Grid(widths, table.right(), graphics.getFontMetrics().getHeight() + 5);
    return IntStream.range(0, rows.size())
        .mapToObj(
            index ->
                new Piece(
                    grid.rowHeight(),
                    grid.width(),
                    (target, top) -> paintRow(target, top, grid, rows.get(index), index == 0)));
  }

  private static int columnWidth(List<List<String>> rows, int column, GC graphics) {
    return 2 * PADDING
        + rows.stream()
            .map(row -> row.get(column))
            .sorted(Comparator.comparingInt(cell -> -cell.length()))
            .limit(MEASURED_CELLS)
            .mapToInt(cell -> graphics.stringExtent(cell).x)
            .max()
            .orElse(0);
  }

  private void paintRow(GC target, int top, Grid grid, List<String> cells, boolean header) {
    int bottom = top + grid.rowHeight() - 1;
    target.setBackground(header ? Palette.header() : Palette.paper());
    target.fillRectangle(left, top, grid.width(), grid.rowHeight());
    target.setForeground(Palette.of(Ink.GRID));
    target.drawLine(left, bottom, left + grid.width(), bottom);
    target.setFont(font(header));
    target.setForeground(Palette.of(Ink.TEXT));
    int[] widths = grid.widths();
    for (int column = 0, x = left; column < widths.length; x += widths[column++]) {
      String cell = cells.get(column);
      int start =
          grid.right().get(column)
              ? x + widths[column] - PADDING - target.stringExtent(cell).x
              : x + PADDING;
      target.drawString(cell, start, top + 2, true);
    }
  }
}
