package org.plumbline.image.measure;

import static java.lang.Math.PI;
import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;

/**
 * One star as a Gaussian of its frame's outline, fitted with the weights of photon noise on a sky
 * of its own.
 */
final class StarFit {
  /** In σ. */
  private static final double REACH = 3.5;

  /**
   * The wings are weighted as if they had this share of the top, since there the Gaussian is least
   * true.
   */
  private static final double WING_LIGHT = 0.05;

  /** Pixels. */
  private static final double SETTLED = 0.001;

  private static final int MOST_ROUNDS = 25;

  /** Noise alone is fitted with a top of less than so many standard deviations. */
  private static final double SIGNIFICANT = 4.5;

  private final Light light;
  private final Outline outline;
  private final double noise;
  private final double doubling;
  private double x;
  private double y;
  private double top;
  private double sky;
  private double errorX;
  private double errorY;
  private double topError;

  StarFit(Light light, Outline outline, double x, double y) {
    this.light = light;
    this.outline = outline;
    this.x = x;
    this.y = y;
    noise = light.noise(x, y);
    doubling = light.doubling(x, y);
  }

  /** Fits it to the light that is left, and says whether a star is there. */
  boolean fit() {
    Window window = outline.window(x, y, REACH, light);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double step = improve(window);
      if (!(top > 0 && step >= 0)) {
        return false;
      }
      if (round > 0 && step < Math.max(SETTLED, errorX / 30)) {
        return top > SIGNIFICANT * topError;
      }
      // A window that followed to the end could swing between two pixels.
      window = step > 0.3 ? outline.window(x, y, REACH, light) : window;
    }
    return false;
  }

  /**
   * One Gauss-Newton step, whose length it returns. By symmetry the centre is independent of the
   * top and the sky.
   */
  private double improve(Window window) {
    var flat = new Plane();
    var centre = new Plane();
    double determinant = outline.determinant();
    for (int row = window.top(); row <= window.bottom(); row++) {
      for (int column = window.left(); column <= window.right(); column++) {
        double across = (outline.yy() * (column - x) - outline.xy() * (row - y)) / determinant;
        double down = (outline.xx() * (row - y) - outline.xy() * (column - x)) / determinant;
        double squared = across * (column - x) + down * (row - y);
        double share = squared > 2 * REACH * REACH ? 0 : Math.exp(-squared / 2);
        double weight = 1 / (1 + top * (share + WING_LIGHT) / doubling);
        double residual = light.pixels[row * light.width + column] - sky - top * share;
        flat.add(share, 1, residual, weight);
        centre.add(share * across, share * down, residual, weight);
      }
    }
    top += flat.first();
    sky += flat.second();
    topError = noise * sqrt(flat.firstVariance());
    errorX = noise * sqrt(centre.firstVariance()) / top;
    errorY = noise * sqrt(centre.secondVariance()) / top;
    double stepX = centre.first() / top;
    double stepY = centre.second() / top;
    double damping = 1 / Math.max(1, sqrt(outline.squared(stepX, stepY)));
    x += damping * stepX;
    y += damping * stepY;
    return hypot(stepX, stepY);
  }

  /** Adds a multiple of the fitted star to the light: −1 takes it off. */
  void paint(double factor) {
    Window window = outline.window(x, y, REACH + 1, light);
    for (int row = window.top(); row <= window.bottom(); row++) {
      for (int column = window.left(); column <= window.right(); column++) {
        light.pixels[row * light.width + column] +=
            (float) (factor * top * Math.exp(-outline.squared(column - x, row - y) / 2));
      }
    }
  }

  /**
   * Once it is taken off: the σ along what is left, less that across, over their mean. A companion
   * makes it large.
   */
  double elongation() {
    var pattern = new Plane();
    Window window = outline.window(x, y, REACH, light);
    double sigma = sqrt(outline.xx());
    for (int row = window.top(); row <= window.bottom(); row++) {
      for (int column = window.left(); column <= window.right(); column++) {
        double first = (column - x) / sigma;
        double second =
            (row - y - outline.xy() / sigma * first) * sigma / sqrt(outline.determinant());
        double share = top * Math.exp(-(first * first + second * second) / 2);
        pattern.add(
            share * (first * first - second * second) / 2,
            share * first * second,
            light.pixels[row * light.width + column] - sky,
            1);
      }
    }
    return hypot(pattern.first(), pattern.second());
  }

  /** The standard deviation of each of the elongation's two parts is about this. */
  double elongationError() {
    return 1.5 * topError / top;
  }

  double x() {
    return x;
  }

  double y() {
    return y;
  }

  double top() {
    return top;
  }

  Centroid centroid(boolean blended) {
    return new Centroid(x, y, errorX, errorY, 2 * PI * top * sqrt(outline.determinant()), blended);
  }

  /** Normal equations of two unknowns. */
  private static final class Plane {
    private double firstSquares;
    private double products;
    private double secondSquares;
    private double firstRight;
    private double secondRight;

    void add(double first, double second, double observed, double weight) {
      firstSquares += weight * first * first;
      products += weight * first * second;
      secondSquares += weight * second * second;
      firstRight += weight * first * observed;
      secondRight += weight * second * observed;
    }

    private double determinant() {
      return firstSquares * secondSquares - products * products;
    }

    double first() {
      return (secondSquares * firstRight - products * secondRight) / determinant();
    }

    double second() {
      return (firstSquares * secondRight - products * firstRight) / determinant();
    }

    double firstVariance() {
      return secondSquares / determinant();
    }

    double secondVariance() {
      return firstSquares / determinant();
    }
  }
}
