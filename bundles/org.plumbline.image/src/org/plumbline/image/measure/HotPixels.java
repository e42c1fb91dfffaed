package org.plumbline.image.measure;

import static java.lang.Math.sqrt;

/** Tells a pixel that is brighter than any star could make it, given its neighbours. */
final class HotPixels {
  /**
   * A star of σ = 0.4 pixels still puts this share of its top into the two neighbours on an axis.
   */
  private static final double LEAST_WINGS = 0.12;

  /** A true star may be so much sharper than its frame's Gaussian. */
  private static final double SHARPER = 1.6;

  private static final double SIGNIFICANT = 4;
  private static final double REACH = 3.5;

  private HotPixels() {}

  /** Before the stars' outline is known. The peak must be off the border. */
  static boolean isSpike(Light light, Peaks.Peak peak) {
    float[] pixels = light.pixels;
    int index = (int) peak.y() * light.width + (int) peak.x();
    return Math.min(
            pixels[index - 1] + pixels[index + 1],
            pixels[index - light.width] + pixels[index + light.width])
        < LEAST_WINGS * pixels[index] + 3 * light.noise(peak.x(), peak.y());
  }

  /**
   * Gives those near a point the mean of their neighbours. Along an axis, a Gaussian is exp(1 /
   * 2σ²) times the geometric mean of its neighbours.
   */
  static void mend(Light light, double x, double y, Outline outline) {
    float[] pixels = light.pixels;
    int width = light.width;
    double noise = light.noise(x, y);
    double across = SHARPER * Math.exp(outline.squared(1, 0) / 2);
    double down = SHARPER * Math.exp(outline.squared(0, 1) / 2);
    Window window = outline.window(x, y, REACH, light);
    for (int row = Math.max(1, window.top());
        row <= Math.min(light.height - 2, window.bottom());
        row++) {
      for (int column = Math.max(1, window.left());
          column <= Math.min(width - 2, window.right());
          column++) {
        int at = row * width + column;
        double excess = pixels[at] - SIGNIFICANT * noise;
        if (excess > 0
            && excess > across * between(pixels[at - 1], pixels[at + 1], noise)
            && excess > down * between(pixels[at - width], pixels[at + width], noise)) {
          pixels[at] =
              (pixels[at - 1] + pixels[at + 1] + pixels[at - width] + pixels[at + width]) / 4;
          light.saturated.clear(at);
        }
      }
    }
  }

  private static double between(double first, double second, double noise) {
    return sqrt((Math.max(0, first) + noise) * (Math.max(0, second) + noise));
  }
}
