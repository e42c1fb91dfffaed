package org.plumbline.ui.camera;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.plumbline.image.file.StarImage;

/** Turns an image into greys: dark at its sky, and by the inverse hyperbolic sine up to white. */
final class Stretch {
  /** So many pixels tell the sky and its noise. */
  private static final int SAMPLES = 20_000;

  private static final int STEPS = 4096;

  /** Black is so many times the noise below the sky. */
  private static final double BELOW = 2.5;

  private final StarImage image;
  private final double sky;
  private final double noise;

  Stretch(StarImage image) {
    this.image = image;
    float[] pixels = image.pixels();
    double[] sample =
        new SplittableRandom(1)
            .ints(SAMPLES, 0, pixels.length)
            .mapToDouble(index -> pixels[index])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    sky = sample.length == 0 ? 0 : sample[sample.length / 2];
    // A sixth of a normal scatter lies 1σ below its median, and no star does.
    noise =
        Math.max(
            sample.length == 0 ? 0 : sky - sample[sample.length / 6],
            Math.max(image.step(), 1e-6 * abs(sky) + Float.MIN_NORMAL));
  }

  /** White is so many times the noise above the sky. */
  ImageData greys(double white) {
    byte[] curve = new byte[STEPS + 1];
    for (int step = 0; step <= STEPS; step++) {
      curve[step] =
          (byte) (255 * arcSinh((white + BELOW) * step / STEPS / 6) / arcSinh((white + BELOW) / 6));
    }
    float[] pixels = image.pixels();
    byte[] greys = new byte[pixels.length];
    for (int i = 0; i < greys.length; i++) {
      greys[i] =
          curve[
              (int)
                  Math.max(
                      0,
                      Math.min(
                          STEPS, ((pixels[i] - sky) / noise + BELOW) / (white + BELOW) * STEPS))];
    }
    return new ImageData(
        image.width(),
        image.height(),
        8,
        new PaletteData(
            IntStream.range(0, 256)
                .mapToObj(grey -> new RGB(grey, grey, grey))
                .toArray(RGB[]::new)),
        1,
        greys);
  }

  private static double arcSinh(double value) {
    return Math.log(value + sqrt(value * value + 1));
  }
}
