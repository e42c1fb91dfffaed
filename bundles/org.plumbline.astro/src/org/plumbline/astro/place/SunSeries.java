package org.plumbline.astro.place;

import static java.lang.Math.cos;
import static java.lang.Math.sin;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.plumbline.astro.data.BuiltInTables;
import org.plumbline.core.notation.Days;

/** The Sun's apparent place in the GCRS. Loading this class reads its table. */
final class SunSeries {
  /** The tilt of the plane to which the table refers, in radians. */
  private static final double OBLIQUITY = 0.4090926;

  private static final double[][] TERMS = BuiltInTables.numbers("sun.txt");

  private SunSeries() {}

  /** In au, at a time in days of TT from J2000; with light time and aberration. */
  static Vector3D at(double time) {
    double centuries = time / (100 * Days.PER_YEAR);
    double[] powers = {1, centuries, centuries * centuries, centuries * centuries * centuries};
    double[] sums = new double[3];
    for (double[] term : TERMS) {
      SinCos wave = FastMath.sinCos(term[1] * time);
      sums[(int) term[0]] += powers[(int) term[2]] * (term[3] * wave.cos() + term[4] * wave.sin());
    }
    var tilted = new Vector3D(sums[0], sums[1]);
    return new Vector3D(
            tilted.getX(),
            cos(OBLIQUITY) * tilted.getY() - sin(OBLIQUITY) * tilted.getZ(),
            sin(OBLIQUITY) * tilted.getY() + cos(OBLIQUITY) * tilted.getZ())
        .scalarMultiply(sums[2]);
  }
}
