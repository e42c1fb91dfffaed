package org.plumbline.method.doellen;

import static java.lang.Math.asin;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.tan;

/**
 * The closed solution for one pole star and one time star in a common vertical (Niethammer 1947).
 * Southern stations are mirrored in the equator. A time star below the pole counts with 180° − δ
 * and α + 12 h.
 *
 * @param hourAngleDifference t′ − t
 */
record Triangle(
    double latitude, double poleDeclination, double declination, double hourAngleDifference) {
  /** The product cot δ′ tan δ. */
  double ratio() {
    return tan(declination) / tan(poleDeclination);
  }

  double denominator() {
    return 1 - ratio() * cos(hourAngleDifference);
  }

  double x() {
    return atan(ratio() * sin(hourAngleDifference) / denominator());
  }

  /** The printed tan φ cot δ sin x is 0/0 on the equator; this form is not. */
  double m() {
    return asin(
        tan(latitude) / tan(poleDeclination) * sin(hourAngleDifference) * cos(x()) / denominator());
  }
}
