package org.plumbline.report.format;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.plumbline.method.exchange.Block;

/** A PDF's bookmarks, and its table of contents, whose page numbers are filled in at the end. */
final class PdfContents {
  private static final double SIZE = 7.5;
  private static final double LINE = 10;

  /** With more headings than this, the table lists chapters alone. */
  private static final int MOST_LINES = 140;

  /** A line of the table that waits for its heading's page. */
  private record Line(PDPage page, double left, double y) {}

  private record Place(int number, PDDestination target) {}

  private final PdfPages pages;
  private final PdfFont regular;
  private final PdfFont bold;
  private final PDDocumentOutline outline = new PDDocumentOutline();
  private PDOutlineNode chapter = outline;

  /** By the heading's index among the blocks. */
  private final Map<Integer, Line> lines = new TreeMap<>();

  private final Map<Integer, Place> places = new HashMap<>();

  PdfContents(PDDocument pdf, PdfPages pages, PdfFont regular, PdfFont bold) {
    this.pages = pages;
    this.regular = regular;
    this.bold = bold;
    pdf.getDocumentCatalog().setDocumentOutline(outline);
  }

  /** Notes that a heading begins here. */
  void reached(Block.Heading heading, int index) {
    places.put(index, new Place(pages.number(), pages.here()));
    if (heading.level() < 3) {
      var item = new PDOutlineItem();
      item.setTitle(heading.text());
      item.setDestination(pages.here());
      (heading.level() == 1 ? outline : chapter).addLast(item);
      chapter = heading.level() == 1 ? item : chapter;
    }
  }

  /** Writes the headings in two columns. */
  void write(List<Block> blocks) throws IOException {
    IntFunction<int[]> toLevel =
        level ->
            IntStream.range(0, blocks.size())
                .filter(
                    i -> blocks.get(i) instanceof Block.Heading heading && heading.level() <= level)
                .toArray();
    int[] listed = toLevel.apply(toLevel.apply(2).length > MOST_LINES ? 1 : 2);
    for (int first = 0; first < listed.length; ) {
      pages.need(2 * LINE);
      double top = pages.y();
      int rows = Math.min((listed.length - first + 1) / 2, (int) (pages.room() / LINE));
      for (int i = 0; i < 2 * rows && first + i < listed.length; i++) {
        pages.moveTo(i / rows, top + i % rows * LINE);
        var heading = (Block.Heading) blocks.get(listed[first + i]);
        PdfFont font = heading.level() == 1 ? bold : regular;
        List<String> wrapped = font.wrap(heading.text(), SIZE, PdfPages.HALF - 40);
        pages.text(
            font,
            SIZE,
            PdfPages.TEXT,
            pages.left() + 10 * (heading.level() - 1),
            pages.y() + SIZE,
            0,
            wrapped.get(0) + (wrapped.size() > 1 ? "…" : ""));
        lines.put(listed[first + i], new Line(pages.current(), pages.left(), pages.y()));
      }
      pages.moveTo(-1, top + rows * LINE);
      first += 2 * rows;
    }
  }

  void finish() throws IOException {
    for (PDPage page : lines.values().stream().map(Line::page).distinct().toList()) {
      pages.revisit(
          page,
          () -> {
            for (Map.Entry<Integer, Line> entry :
                lines.entrySet().stream().filter(one -> one.getValue().page() == page).toList()) {
              Line line = entry.getValue();
              Place place = places.get(entry.getKey());
              pages.text(
                  regular,
                  SIZE,
                  PdfPages.TEXT,
                  line.left() + PdfPages.HALF - 8,
                  line.y() + SIZE,
                  1,
                  String.valueOf(place.number()));
              pages.link(
                  page,
                  new PDRectangle(
                      (float) line.left(), (float) line.y(), (float) PdfPages.HALF, (float) LINE),
                  place.target());
            }
          });
    }
  }
}
