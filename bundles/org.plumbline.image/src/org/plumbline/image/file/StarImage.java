package org.plumbline.image.file;

import java.io.IOException;
import java.util.Map;

/**
 * A grey image. x counts columns and y rows, from 0 and in the file's order.
 *
 * @param pixels row after row; NaN where there is no value
 * @param saturation the value at which the file says that a pixel is full; else infinity
 * @param step between the values that the file can hold; 0 for floating point
 * @param header a FITS file's keywords; else empty
 */
public record StarImage(
    int width,
    int height,
    float[] pixels,
    double saturation,
    double step,
    Map<String, String> header) {
  /** 8192 × 8192. */
  public static final int MOST_PIXELS = 1 << 26;

  /** A smaller image has no room for a star and its background. */
  private static final int SHORTEST_SIDE = 16;

  static void requireSize(long width, long height) throws IOException {
    if (width < SHORTEST_SIDE || height < SHORTEST_SIDE) {
      throw new IOException(
          "It has " + width + " × " + height + " pixels, which is no star field. Check the file.");
    }
    if (width > MOST_PIXELS || height > MOST_PIXELS || width * height > MOST_PIXELS) {
      throw new IOException(
          "It has "
              + width
              + " × "
              + height
              + " pixels, and the limit is as many as 8192 × 8192. Bin or crop it.");
    }
  }
}
