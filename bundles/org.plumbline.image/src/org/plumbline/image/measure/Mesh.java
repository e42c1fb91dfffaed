package org.plumbline.image.measure;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The mean and the scatter of an image's sky in coarse cells, with the stars clipped away. */
final class Mesh {
  /** Pixels; some ten times a star's width, and less than the scale of clouds and vignetting. */
  private static final int CELL = 48;

  /**
   * Every third pixel of every third row is sampled. An odd step meets all colours of a raw mosaic.
   */
  private static final int STEP = 3;

  private static final double CLIP = 3;

  /** What clipping at 3σ leaves of a normal scatter. */
  private static final double CLIPPED_SCATTER = 0.985;

  private static final int MOST_ROUNDS = 12;

  private final int width;
  private final int height;
  private final int columns;
  private final int rows;
  private final double[] means;
  private final double[] scatters;

  /** The sample is asked for pixels off the border, by their index; it may give NaN. */
  Mesh(int width, int height, IntToDoubleFunction sample) {
    this.width = width;
    this.height = height;
    columns = Math.max(1, width / CELL);
    rows = Math.max(1, height / CELL);
    means = new double[columns * rows];
    scatters = new double[means.length];
    double[] values = new double[(width / columns / STEP + 2) * (height / rows / STEP + 2)];
    for (int cell = 0; cell < means.length; cell++) {
      int count = 0;
      int right = Math.min(width - 1, left(cell % columns + 1));
      int bottom = Math.min(height - 1, top(cell / columns + 1));
      for (int y = top(cell / columns) + 1; y < bottom; y += STEP) {
        for (int x = left(cell % columns) + 1; x < right; x += STEP) {
          values[count++] = sample.applyAsDouble(y * width + x);
        }
      }
      clip(values, count, cell);
    }
    double usual = median(means.clone());
    Arrays.setAll(means, cell -> Double.isNaN(means[cell]) ? usual : means[cell]);
    double[] own = scatters.clone();
    Arrays.setAll(scatters, cell -> steadied(own, cell));
  }

  private int left(int column) {
    return (int) ((long) column * width / columns);
  }

  private int top(int row) {
    return (int) ((long) row * height / rows);
  }

  private void clip(double[] values, int count, int cell) {
    double mean = 0;
    double limit = Double.POSITIVE_INFINITY;
    int before = -1;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double sum = 0;
      double squares = 0;
      int kept = 0;
      for (int i = 0; i < count; i++) {
        double offset = values[i] - mean;
        if (abs(offset) <= limit) {
          sum += offset;
          squares += offset * offset;
          kept++;
        }
      }
      mean += sum / kept;
      scatters[cell] =
          sqrt(Math.max(0, squares / kept - sum * sum / kept / kept)) / CLIPPED_SCATTER;
      limit = CLIP * scatters[cell];
      if (!(limit > 0) || before >= 0 && abs(before - kept) <= 1) {
        break;
      }
      before = kept;
    }
    means[cell] = mean;
  }

  /** The median of a cell and its neighbours. */
  private double steadied(double[] own, int cell) {
    double[] near = new double[9];
    Arrays.setAll(
        near,
        i ->
            own[
                within(cell / columns + i / 3 - 1, rows) * columns
                    + within(cell % columns + i % 3 - 1, columns)]);
    return median(near);
  }

  private static int within(int index, int count) {
    return Math.max(0, Math.min(count - 1, index));
  }

  /** Of those that are numbers, else 0; it sorts the array. */
  static double median(double[] values) {
    Arrays.sort(values);
    int count = values.length;
    while (count > 0 && Double.isNaN(values[count - 1])) {
      count--;
    }
    return count == 0 ? 0 : (values[(count - 1) / 2] + values[count / 2]) / 2;
  }

  private int cell(double x, double y) {
    return within((int) (y * rows / height), rows) * columns
        + within((int) (x * columns / width), columns);
  }

  double mean(double x, double y) {
    return means[cell(x, y)];
  }

  double scatter(double x, double y) {
    return scatters[cell(x, y)];
  }

  /** Takes the means off the pixels: linear between the cells' centres, and on to the edges. */
  void subtract(float[] pixels) {
    double[] line = new double[columns];
    for (int y = 0; y < height; y++) {
      double position = (y + 0.5) * rows / height - 0.5;
      int above = within((int) position, Math.max(1, rows - 1));
      int below = within(above + 1, rows);
      Arrays.setAll(
          line,
          i ->
              means[above * columns + i]
                  + (position - above) * (means[below * columns + i] - means[above * columns + i]));
      subtract(pixels, y * width, line);
    }
  }

  private void subtract(float[] pixels, int start, double[] line) {
    double size = (double) width / columns;
    int x = 0;
    for (int column = 0; x < width; column++) {
      int end = column >= columns - 2 ? width : (int) ((column + 1.5) * size);
      double slope = (line[within(column + 1, columns)] - line[column]) / size;
      double sky = line[column] + slope * (x + 0.5 - (column + 0.5) * size);
      for (; x < end; x++) {
        pixels[start + x] -= (float) sky;
        sky += slope;
      }
    }
  }
}
