package org.plumbline.report.format;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.plumbline.core.notation.Words;

/** A4 pages that are filled from the top. Positions are in points, y downward. */
final class PdfPages {
  private static final int MUTED = 0x616e7c;
  static final double LEFT = 50;
  static final double WIDTH = PDRectangle.A4.getWidth() - 2 * LEFT;
  private static final double TOP = 48;
  private static final double HEIGHT = PDRectangle.A4.getHeight();
  private static final double BOTTOM = HEIGHT - 52;

  /** The distance of a Bézier curve's handles, for a quarter of a unit circle. */
  private static final double HANDLE = 0.5523;

  private final PDDocument document;
  private PDPageContentStream page;
  private PDPage current;
  private double y;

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

  /** Begins a new page unless so much fits on this one; says whether it did. */
  boolean need(double height) throws IOException {
    boolean full = y + height > BOTTOM && y > TOP;
    if (full) {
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
      text(font, 7.5, MUTED, LEFT, HEIGHT - 30, 0, Words.shorten(title));
      text(
          font,
          7.5,
          MUTED,
          LEFT + WIDTH,
          HEIGHT - 30,
          1,
          "Page " + ++number + " of " + document.getNumberOfPages());
      page.close();
    }
  }
}
