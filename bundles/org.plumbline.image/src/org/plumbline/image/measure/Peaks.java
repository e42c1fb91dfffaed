package org.plumbline.image.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds where the light, smoothed by 1 2 1 both ways, has a top well above its noise. */
final class Peaks {
  /** A top, with its height over its noise. */
  record Peak(double x, double y, double height, double significance) {}

  /** Noise reaches this in one of three million pixels. */
  private static final double THRESHOLD = 5;

  /** The smoothing leaves this share of white noise. */
  private static final double SMOOTHED = 0.375;

  /** No catalogue is of use beyond so many, and a frame of noise must not take long. */
  private static final int MOST = 3000;

  private final float[] pixels;
  private final int width;
  private final int height;
  private final int binning;
  private final double leastNoise;
  private final Mesh noise;
  private final List<Peak> found = new ArrayList<>();

  private Peaks(Light light, int binning) {
    this.binning = binning;
    width = light.width / binning;
    height = light.height / binning;
    pixels = binning == 1 ? light.pixels : binned(light);
    leastNoise = SMOOTHED * light.leastNoise() * binning;
    noise =
        new Mesh(
            width,
            height,
            index -> (along(index - width) + 2 * along(index) + along(index + width)) / 16);
  }

  /** The highest first. Wide stars are sought in the sums of so many pixels square. */
  static List<Peak> find(Light light, int binning) {
    var peaks = new Peaks(light, binning);
    peaks.scan();
    return peaks.found.stream()
        .sorted(Comparator.comparingDouble(peak -> -peak.height()))
        .limit(MOST)
        .toList();
  }

  private float[] binned(Light light) {
    float[] sums = new float[width * height];
    for (int y = 0; y < height * binning; y++) {
      for (int x = 0; x < width * binning; x++) {
        sums[y / binning * width + x / binning] += light.pixels[y * light.width + x];
      }
    }
    return sums;
  }

  private float along(int index) {
    return pixels[index - 1] + 2 * pixels[index] + pixels[index + 1];
  }

  private void scan() {
    float[] above = new float[width];
    float[] middle = new float[width];
    float[] below = new float[width];
    for (int y = 1; y < height - 1; y++) {
      float[] oldest = above;
      above = middle;
      middle = below;
      below = oldest;
      smooth(y, below);
      if (y >= 3) {
        search(y - 1, above, middle, below);
      }
    }
  }

  private void smooth(int y, float[] row) {
    float[] own = pixels;
    int step = width;
    int start = y * step;
    float before = own[start - step] + 2 * own[start] + own[start + step];
    float here = own[start + 1 - step] + 2 * own[start + 1] + own[start + 1 + step];
    for (int x = 1; x < step - 1; x++) {
      int index = start + x + 1;
      float next = own[index - step] + 2 * own[index] + own[index + step];
      row[x] = (before + 2 * here + next) * 0.0625f;
      before = here;
      here = next;
    }
  }

  /** Of equal neighbours the last counts. */
  private void search(int y, float[] above, float[] row, float[] below) {
    int stretch = 32;
    for (int from = 2; from < width - 2; from += stretch) {
      double scatter = Math.max(leastNoise, noise.scatter(from + stretch / 2.0, y));
      float least = (float) (THRESHOLD * scatter);
      for (int x = from, end = Math.min(width - 2, from + stretch); x < end; x++) {
        float value = row[x];
        if (value > least
            && value >= row[x - 1]
            && value > row[x + 1]
            && value >= highest(above, x)
            && value > highest(below, x)) {
          found.add(
              new Peak(
                  (x + 0.5) * binning - 0.5, (y + 0.5) * binning - 0.5, value, value / scatter));
        }
      }
    }
  }

  private static float highest(float[] row, int x) {
    return Math.max(row[x], Math.max(row[x - 1], row[x + 1]));
  }
}
