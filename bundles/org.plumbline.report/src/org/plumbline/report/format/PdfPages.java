package org.plumbline.report.format;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.plumbline.core.notation.Words;

/** A4 pages that are filled from the top. Positions are in points, y downward. */
final class PdfPages {
  private static final int MUTED = 0x616e7c;
  static final double LEFT = 46;
  static final int TEXT = 0x1f2933;
  static final int ACCENT = 0x0b66a8;
  static final double LEADING = 1.3;
  static final double WIDTH = PDRectangle.A4.getWidth() - 2 * LEFT;
  static final double GAP = 12;
  static final double HALF = (WIDTH - GAP) / 2;
  private static final double TOP = 42;
  private static final double HEIGHT = PDRectangle.A4.getHeight();
  private static final double BOTTOM = HEIGHT - 46;

  /** The distance of a Bézier curve's handles, for a quarter of a unit circle. */
  private static final double HANDLE = 0.5523;

  /** Something to write. */
  interface Work {
    void run() throws IOException;
  }

  private final PDDocument document;
  private PDPageContentStream page;
  private PDPage current;
  private double y;

  /** Which half is being filled; −1 for the whole width. */
  private int half = -1;

  /** Where the halves of this page begin, while text runs on from one to the next; else NaN. */
  private double columnTop = Double.NaN;

  PdfPages(PDDocument document) throws IOException {
    this.document = document;
    newPage();
  }

  void newPage() throws IOException {
    if (page != null) {
      page.close();
    }
    var sheet = new PDPage(PDRectangle.A4);
    document.addPage(sheet);
    current = sheet;
    page = new PDPageContentStream(document, sheet);
    y = TOP;
    if (!Double.isNaN(columnTop)) {
      half = 0;
      columnTop = TOP;
    }
  }

  double left() {
    return half == 1 ? LEFT + HALF + GAP : LEFT;
  }

  double width() {
    return half < 0 ? WIDTH : HALF;
  }

  /** Goes to a half, or with −1 to the whole width, at a height. */
  void moveTo(int otherHalf, double down) {
    half = otherHalf;
    y = down;
  }

  /** From here to the end, text runs in two columns. */
  void beginColumns() {
    half = 0;
    columnTop = y;
  }

  double room() {
    return BOTTOM - y;
  }

  int number() {
    return document.getNumberOfPages();
  }

  /** Wraps text to the width in use. */
  void lines(PdfFont font, double size, String text) throws IOException {
    for (String line : font.wrap(text, size, width())) {
      need(size * LEADING);
      text(font, size, TEXT, left(), y + size, 0, line);
      advance(size * LEADING);
    }
  }

  /** Runs work on an earlier page, and comes back. */
  void revisit(PDPage sheet, Work work) throws IOException {
    PDPageContentStream own = page;
    try (var earlier =
        new PDPageContentStream(document, sheet, PDPageContentStream.AppendMode.APPEND, true)) {
      page = earlier;
      work.run();
    } finally {
      page = own;
    }
  }

  /** In the top right corner of this page; returns its width. */
  double logo(byte[] file, double height) throws IOException {
    PDImageXObject image = PDImageXObject.createFromByteArray(document, file, "logo");
    double scale = Math.min(height / image.getHeight(), WIDTH / 4 / image.getWidth());
    page.drawImage(
        image,
        (float) (LEFT + WIDTH - scale * image.getWidth()),
        (float) (HEIGHT - TOP - scale * image.getHeight()),
        (float) (scale * image.getWidth()),
        (float) (scale * image.getHeight()));
    return scale * image.getWidth();
  }

  /** Makes a band of a page a link; its y counts downward. */
  void link(PDPage sheet, PDRectangle band, PDDestination target) throws IOException {
    var link = new PDAnnotationLink();
    link.setRectangle(
        new PDRectangle(
            band.getLowerLeftX(),
            (float) HEIGHT - band.getUpperRightY(),
            band.getWidth(),
            band.getHeight()));
    link.setBorder(new COSArray(List.of(COSInteger.ZERO, COSInteger.ZERO, COSInteger.ZERO)));
    link.setDestination(target);
    sheet.getAnnotations().add(link);
  }

  /** The place that writing has reached, for a link. */
  PDDestination here() {
    var place = new PDPageXYZDestination();
    place.setPage(current);
    place.setTop((int) (HEIGHT - y));
    return place;
  }

  PDPage current() {
    return current;
  }

  double y() {
    return y;
  }

  void advance(double height) {
    y += height;
  }

  /** Begins a new page or column unless so much fits in this one; says whether it did. */
  boolean need(double height) throws IOException {
    boolean full = y + height > BOTTOM && y > TOP;
    if (full && half == 0 && columnTop + height <= BOTTOM) {
      moveTo(1, columnTop);
    } else if (full) {
      newPage();
    }
    return full;
  }

  private void colour(int rgb) throws IOException {
    float[] parts = {(rgb >> 16) / 255f, (rgb >> 8 & 255) / 255f, (rgb & 255) / 255f};
    page.setStrokingColor(parts[0], parts[1], parts[2]);
    page.setNonStrokingColor(parts[0], parts[1], parts[2]);
  }

  void text(
      PdfFont font, double size, int rgb, double x, double baseline, double anchor, String text)
      throws IOException {
    colour(rgb);
    page.beginText();
    page.setFont(font.font(), (float) size);
    page.newLineAtOffset(
        (float) (x - anchor * font.width(text, size)), (float) (HEIGHT - baseline));
    page.showText(font.showable(text));
    page.endText();
  }

  void line(int rgb, double width, double... points) throws IOException {
    colour(rgb);
    page.setLineWidth((float) width);
    page.moveTo((float) points[0], (float) (HEIGHT - points[1]));
    for (int i = 2; i < points.length; i += 2) {
      page.lineTo((float) points[i], (float) (HEIGHT - points[i + 1]));
    }
    page.stroke();
  }

  void circle(int rgb, double x, double down, double radius, boolean filled) throws IOException {
    colour(rgb);
    page.setLineWidth(0.8f);
    double up = HEIGHT - down;
    page.moveTo((float) (x + radius), (float) up);
    for (int quarter = 0; quarter < 4; quarter++) {
      double a = radius * Math.rint(cos(quarter * PI / 2));
      double b = radius * Math.rint(sin(quarter * PI / 2));
      page.curveTo(
          (float) (x + a - HANDLE * b),
          (float) (up + b + HANDLE * a),
          (float) (x - b + HANDLE * a),
          (float) (up + a + HANDLE * b),
          (float) (x - b),
          (float) (up + a));
    }
    if (filled) {
      page.fill();
    } else {
      page.stroke();
    }
  }

  /** Writes the title and the page number at the foot of every page. */
  void finish(PdfFont font, String title) throws IOException {
    page.close();
    int number = 0;
    for (PDPage sheet : document.getPages()) {
      page = new PDPageContentStream(document, sheet, PDPageContentStream.AppendMode.APPEND, true);
      text(font, 7.5, MUTED, LEFT, HEIGHT - 26, 0, Words.shorten(title));
      text(
          font,
          7.5,
          MUTED,
          LEFT + WIDTH,
          HEIGHT - 26,
          1,
          "Page " + ++number + " of " + document.getNumberOfPages());
      page.close();
    }
  }
}
