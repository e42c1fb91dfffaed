package org.plumbline.image.file;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The keywords of a FITS image, after the FITS Standard 4.0, sections 3 and 4. Strings are without
 * their quotes.
 */
record FitsHeader(Map<String, String> cards) {
  static final int BLOCK = 2880;
  static final int CARD = 80;

  /** 36,000 cards, far more than any camera writes. */
  private static final int MOST_BLOCKS = 1000;

  /**
   * Reads up to the image's data. That is the primary array, or else the first extension, which
   * inherits the keywords.
   */
  static FitsHeader ofImage(InputStream in) throws IOException {
    var primary = new FitsHeader(read(in, "SIMPLE"));
    if (primary.whole("NAXIS") > 0) {
      return primary;
    }
    Map<String, String> own = read(in, "XTENSION");
    if ("T".equals(own.get("ZIMAGE"))) {
      throw new IOException(
          "Its tile compression is not read. Unpack it with funpack; gzip may be used.");
    }
    if (!"IMAGE".equals(own.get("XTENSION"))) {
      throw new IOException("It holds a table, and no image. Check the file.");
    }
    // How values are stored is not inherited.
    primary.cards.keySet().removeAll(List.of("BZERO", "BSCALE", "BLANK"));
    primary.cards.putAll(own);
    return primary;
  }

  private static Map<String, String> read(InputStream in, String first) throws IOException {
    Map<String, String> cards = new HashMap<>();
    byte[] block = new byte[BLOCK];
    for (int count = 0; count < MOST_BLOCKS; count++) {
      new DataInputStream(in).readFully(block);
      String text = new String(block, StandardCharsets.ISO_8859_1);
      if (count == 0 && !text.startsWith(first)) {
        throw ImageFiles.damaged("its header does not begin with " + first);
      }
      for (int at = 0; at < BLOCK; at += CARD) {
        String key = text.substring(at, at + 8).strip();
        if (key.equals("END")) {
          return cards;
        }
        if (text.charAt(at + 8) == '=') {
          cards.putIfAbsent(key, value(text.substring(at + 9, at + CARD).strip()));
        }
      }
    }
    throw ImageFiles.damaged("its header has no end");
  }

  private static String value(String field) {
    if (!field.startsWith("'")) {
      return field.split("/", -1)[0].strip();
    }
    int end = field.indexOf('\'', 1);
    while (end > 0 && field.startsWith("''", end)) {
      end = field.indexOf('\'', end + 2);
    }
    return field.substring(1, end < 0 ? field.length() : end).replace("''", "'").strip();
  }

  long whole(String key) throws IOException {
    double value = number(key, Double.NaN);
    if (value != Math.rint(value)) {
      throw ImageFiles.damaged("its header has no whole number for " + key);
    }
    return (long) value;
  }

  double number(String key, double fallback) throws IOException {
    String text = cards.getOrDefault(key, "");
    if (text.isEmpty()) {
      return fallback;
    }
    if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([EeDd][-+]?\\d{1,3})?")) {
      throw ImageFiles.damaged("its header's " + key + " is not a number");
    }
    return Double.parseDouble(text.replaceFirst("[Dd]", "E"));
  }
}
