package org.plumbline.image.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** Writes an image as FITS, with unsigned integers of 16 bits. */
public final class FitsWriter {
  private static final int HALF = 1 << 15;

  private FitsWriter() {}

  /** The header's values are written as they stand, so a string needs its quotes. */
  public static void write(StarImage image, Path file) throws IOException {
    Map<String, Object> cards = new LinkedHashMap<>();
    cards.put("SIMPLE", "T");
    cards.put("BITPIX", 16);
    cards.put("NAXIS", 2);
    cards.put("NAXIS1", image.width());
    cards.put("NAXIS2", image.height());
    cards.put("BZERO", HALF);
    cards.put("BSCALE", 1);
    cards.putAll(new TreeMap<>(image.header()));
    var text = new StringBuilder();
    cards.forEach(
        (key, value) ->
            text.append(
                padded(
                    String.format(
                        value.toString().startsWith("'") ? "%-8s= %s" : "%-8s= %20s", key, value),
                    FitsHeader.CARD)));
    byte[] header = padded(text + "END", FitsHeader.BLOCK).getBytes(StandardCharsets.US_ASCII);
    var bytes =
        ByteBuffer.allocate(header.length + filled(2 * image.pixels().length, FitsHeader.BLOCK))
            .put(header);
    for (float value : image.pixels()) {
      bytes.putShort((short) (Math.max(0, Math.min(2 * HALF - 1, Math.round(value))) - HALF));
    }
    Files.write(file, bytes.array());
  }

  private static String padded(String text, int unit) {
    return text + " ".repeat(filled(text.length(), unit) - text.length());
  }

  private static int filled(int length, int unit) {
    return (length + unit - 1) / unit * unit;
  }
}
