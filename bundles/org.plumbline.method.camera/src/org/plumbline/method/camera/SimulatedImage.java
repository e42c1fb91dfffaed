package org.plumbline.method.camera;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;

import java.util.Map;
import java.util.SplittableRandom;
import org.plumbline.image.file.StarImage;
import org.plumbline.image.match.Point;

/**
 * A simulated exposure: Gaussian stars on a sloping sky, with photon noise, read noise and hot
 * pixels. One count is one electron.
 */
final class SimulatedImage {
  private static final double BIAS = 500;
  private static final double SKY = 300;
  private static final double READ_NOISE = 6;
  private static final double FULL = 65_535;

  /** A star's σ, in pixels, with the pixel's own width in it. */
  private static final double SIGMA = 1.2;

  /** One pixel in so many is hot. */
  private static final int HOT = 20_000;

  private final int width;
  private final int height;
  private final float[] pixels;

  SimulatedImage(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new float[width * height];
  }

  boolean holds(Point point) {
    return point.x() >= 0 && point.y() >= 0 && point.x() < width && point.y() < height;
  }

  /** A star that moves by the trail during the exposure. */
  void add(Point centre, Point trail, double electrons) {
    int steps = 1 + (int) Math.min(200, 2 * sqrt(trail.squared()));
    double top = electrons / steps / (2 * PI * SIGMA * SIGMA);
    for (int step = 0; step < steps; step++) {
      double x = centre.x() + trail.x() * ((step + 0.5) / steps - 0.5);
      double y = centre.y() + trail.y() * ((step + 0.5) / steps - 0.5);
      for (int row = (int) Math.max(0, y - 6 * SIGMA);
          row < Math.min(height, y + 6 * SIGMA);
          row++) {
        for (int column = (int) Math.max(0, x - 6 * SIGMA);
            column < Math.min(width, x + 6 * SIGMA);
            column++) {
          pixels[row * width + column] +=
              (float)
                  (top * Math.exp(-new Point(column - x, row - y).squared() / (2 * SIGMA * SIGMA)));
        }
      }
    }
  }

  /** The hot pixels are the same for a sensor's seed. */
  StarImage expose(SplittableRandom random, double noise, long sensor, Map<String, String> header) {
    for (int i = 0; i < pixels.length; i++) {
      double light =
          pixels[i] + SKY * (0.85 + 0.2 * (i % width) / width + 0.1 * (i / width) / height);
      pixels[i] =
          (float)
              Math.min(
                  FULL,
                  BIAS
                      + light
                      + noise * sqrt(light + READ_NOISE * READ_NOISE) * random.nextGaussian());
    }
    var defects = new SplittableRandom(sensor);
    for (int i = 0; noise > 0 && i < pixels.length / HOT; i++) {
      pixels[defects.nextInt(pixels.length)] += (float) defects.nextDouble(300, 20_000);
    }
    return new StarImage(width, height, pixels, FULL, 1, header);
  }
}
