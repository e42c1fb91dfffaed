package org.plumbline.image.measure;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.BitSet;
import org.plumbline.image.file.StarImage;

/**
 * An image less its sky. It takes the image's pixels over, and stars are taken off them as they are
 * measured.
 */
final class Light {
  /** A sensor is no longer linear at this share of its full value. */
  private static final double NEARLY_FULL = 0.98;

  /** A sky is taken to be at least so many times its noise, as it is with 64 electrons. */
  private static final double DARKEST_SKY = 8;

  /** Of the brightest star, for an image that has no noise at all. */
  private static final double LEAST_NOISE = 1e-5;

  final int width;
  final int height;
  final float[] pixels;
  final BitSet saturated = new BitSet();
  final BitSet missing = new BitSet();

  private final Mesh sky;
  private final Mesh noise;
  private final double leastNoise;

  Light(StarImage image) {
    width = image.width();
    height = image.height();
    pixels = image.pixels();
    double top = highestPair();
    // Rounding to a step adds a noise of step / √12.
    leastNoise = Math.max(image.step() / sqrt(12), LEAST_NOISE * abs(top));
    sky = new Mesh(width, height, index -> pixels[index]);
    mark(image.saturation(), top);
    sky.subtract(pixels);
    noise = new Mesh(width, height, index -> pixels[index]);
    missing.stream().forEach(index -> pixels[index] = 0);
  }

  /** The most that two neighbours both reach, which no hot pixel changes. */
  private float highestPair() {
    float top = -Float.MAX_VALUE;
    for (int i = 1; i < pixels.length; i++) {
      if (pixels[i] > top && pixels[i - 1] > top) {
        top = Math.min(pixels[i], pixels[i - 1]);
      }
    }
    return top;
  }

  /**
   * A sensor may be full below the file's limit; then three pixels or more have just the highest
   * value.
   */
  private void mark(double stated, double top) {
    double floor = sky.mean(width / 2.0, height / 2.0);
    float high = (float) (floor + NEARLY_FULL * (Math.min(stated, top) - floor));
    int atTop = 0;
    for (int i = 0; i < pixels.length; i++) {
      if (!(pixels[i] < high)) {
        (Float.isNaN(pixels[i]) ? missing : saturated).set(i);
        atTop += pixels[i] == top ? 1 : 0;
      }
    }
    if (atTop < 3 && top < stated) {
      saturated.stream()
          .filter(index -> pixels[index] < floor + NEARLY_FULL * (stated - floor))
          .boxed()
          .toList()
          .forEach(saturated::clear);
    }
  }

  double leastNoise() {
    return leastNoise;
  }

  /** Of one pixel of the sky. */
  double noise(double x, double y) {
    return Math.max(leastNoise, noise.scatter(x, y));
  }

  /**
   * The light that doubles a pixel's variance: the sky's own, if its noise is that of its photons.
   */
  double doubling(double x, double y) {
    return Math.max(sky.mean(x, y), DARKEST_SKY * noise(x, y));
  }

  /** Whether one of those pixels is within a distance of a point, along both axes. */
  boolean has(BitSet marked, double x, double y, double distance) {
    return !marked.isEmpty() && Window.around(x, y, distance, distance, this).has(marked, width);
  }
}
