package org.plumbline.report.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.plumbline.core.notation.Words;

/**
 * An embedded font. A character that it lacks is written as its code, so that nothing drops out.
 */
final class PdfFont {
  private final PDType0Font font;
  private final CmapLookup glyphs;
  private final Map<Integer, Float> widths = new HashMap<>();

  PdfFont(PDDocument document, String file) throws IOException {
    try (InputStream stream = PdfFont.class.getResourceAsStream(file)) {
      TrueTypeFont trueType = new TTFParser().parse(new RandomAccessReadBuffer(stream));
      // Ligatures would spoil searching and copying.
      trueType.setEnableGsub(false);
      glyphs = trueType.getUnicodeCmapLookup();
      font = PDType0Font.load(document, trueType, true);
      document.registerTrueTypeFontForClosing(trueType);
    }
  }

  PDType0Font font() {
    return font;
  }

  String showable(String text) {
    var shown = new StringBuilder();
    Words.plain(text)
        .codePoints()
        .forEach(
            c ->
                shown.append(
                    glyphs.getGlyphId(c) > 0
                        ? Character.toString(c)
                        : String.format(Locale.ROOT, "[U+%04X]", c)));
    return shown.toString();
  }

  double width(String text, double size) {
    return showable(text)
            .codePoints()
            .mapToDouble(c -> widths.computeIfAbsent(c, this::measure))
            .sum()
        * size
        / 1000;
  }

  private float measure(int character) {
    try {
      return font.getStringWidth(Character.toString(character));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Breaks at spaces, and inside a word that is longer than a line. */
  List<String> wrap(String text, double size, double room) {
    var lines = new ArrayList<String>();
    for (String paragraph : text.split("\n", -1)) {
      String rest = showable(paragraph);
      while (rest.length() > 1 && width(rest, size) > room + 0.01) {
        int end = 0;
        for (double used = 0; end < rest.length(); end = rest.offsetByCodePoints(end, 1)) {
          used += width(Character.toString(rest.codePointAt(end)), size);
          if (used > room && end > 0) {
            break;
          }
        }
        int space = rest.lastIndexOf(' ', end);
        lines.add(rest.substring(0, space > 0 ? space : end));
        rest = rest.substring(space > 0 ? space + 1 : end);
      }
      lines.add(rest);
    }
    return lines;
  }
}
