package org.plumbline.image.measure;

import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;

/**
 * The shape of a star as the covariance of a Gaussian, in square pixels. A trailed star's is long.
 */
record Outline(double xx, double xy, double yy) {
  /** A narrower Gaussian would fall between the pixels. */
  private static final double NARROWEST = 0.3;

  static Outline round(double sigma) {
    return new Outline(sigma * sigma, 0, sigma * sigma);
  }

  double determinant() {
    return xx * yy - xy * xy;
  }

  /** The square of an offset, in units of the width in its direction. */
  double squared(double x, double y) {
    return (yy * x * x - 2 * xy * x * y + xx * y * y) / determinant();
  }

  /** The σ across its length. */
  double narrowest() {
    return sqrt(Math.max(0, (xx + yy) / 2 - hypot((xx - yy) / 2, xy)));
  }

  /** The σ along its length. */
  double widest() {
    return sqrt((xx + yy) / 2 + hypot((xx - yy) / 2, xy));
  }

  Outline widened() {
    double more = Math.max(0, NARROWEST - (xx + yy) / 2 + hypot((xx - yy) / 2, xy));
    return new Outline(xx + more, xy, yy + more);
  }

  /** The pixels within so many σ of a point. */
  Window window(double x, double y, double reach, Light light) {
    return Window.around(x, y, reach * sqrt(xx), reach * sqrt(yy), light);
  }
}
