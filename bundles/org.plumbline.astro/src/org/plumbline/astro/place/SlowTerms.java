package org.plumbline.astro.place;

import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeVectorFunction;
import org.orekit.utils.IERSConventions;
import org.plumbline.astro.data.BuiltInTables;
import org.plumbline.core.notation.Days;

/**
 * Precession, nutation and the Earth's motion, computed for every day and interpolated, to half
 * days by eight points and then by cubics, which costs less than 0.02 mas. Loading this class loads
 * Orekit's series.
 */
final class SlowTerms {
  /**
   * Indices: the pole X, Y and the CIO locator s; the equation of the origins; then three vectors.
   */
  static final int POLE = 0;

  static final int ORIGINS = 3;
  static final int BARYCENTRIC = 4;
  static final int HELIOCENTRIC = 7;
  static final int VELOCITY = 10;
  static final int COUNT = 13;
  static final double STEP = 0.5;

  /** Lagrange's weights for the middle of eight points, from the middle outward. */
  private static final double[] MIDDLE = {1225 / 2048.0, -245 / 2048.0, 49 / 2048.0, -5 / 2048.0};

  private static final int MOST_NODES = 200_000;
  private static final double[][] EARTH = BuiltInTables.numbers("earth.txt");

  /** Only TT is used of these; Orekit wants one leap second to build them. */
  private static final org.orekit.time.TimeScales SCALES =
      org.orekit.time.TimeScales.of(
          List.of(new OffsetModel(new DateComponents(1972, 1, 1), 10)),
          (conventions, scales) -> List.of());

  private static final TimeVectorFunction CELESTIAL_POLE =
      IERSConventions.IERS_2010.getXYSpXY2Function(SCALES);

  private static final Map<Long, double[]> NODES = new ConcurrentHashMap<>();

  private SlowTerms() {}

  /** The terms at {@code index} steps of TT from J2000. The caller must not change them. */
  static double[] node(long index) {
    if (index % 2 == 0) {
      return day(index / 2);
    }
    double[] terms = new double[COUNT];
    for (int away = 0; away < MIDDLE.length; away++) {
      double[] before = day(Math.floorDiv(index, 2) - away);
      double[] after = day(Math.floorDiv(index, 2) + 1 + away);
      for (int i = 0; i < COUNT; i++) {
        terms[i] += MIDDLE[away] * (before[i] + after[i]);
      }
    }
    return terms;
  }

  private static double[] day(long index) {
    if (NODES.size() > MOST_NODES) {
      NODES.clear();
    }
    return NODES.computeIfAbsent(index, SlowTerms::compute);
  }

  private static double[] compute(double time) {
    AbsoluteDate date = SCALES.getJ2000Epoch().shiftedBy(time * Days.SECONDS);
    double[] terms = Arrays.copyOf(CELESTIAL_POLE.value(date), COUNT);
    terms[POLE + 2] -= terms[POLE] * terms[POLE + 1] / 2;
    terms[ORIGINS] =
        origins(terms[POLE], terms[POLE + 1], terms[POLE + 2], time / (100 * Days.PER_YEAR));
    for (double[] row : EARTH) {
      double power = row[1] == 0 ? 1 : Math.pow(time / (100 * Days.PER_YEAR), row[1]);
      double cosine = power * cos(row[0] * time);
      double sine = power * sin(row[0] * time);
      for (int i = 0; i < COUNT - BARYCENTRIC; i++) {
        terms[BARYCENTRIC + i] += row[2 + 2 * i] * cosine + row[3 + 2 * i] * sine;
      }
    }
    return terms;
  }

  /**
   * The equation of the origins: from the CIO to the true equinox, where the equator meets the
   * ecliptic of date. That is by the angles γ and φ of Fukushima and Williams (IERS Conventions
   * 2010, 5.40), so no second series of nutation is needed.
   */
  private static double origins(double x, double y, double locator, double centuries) {
    double gamma =
        polynomial(
            centuries, -0.052928, 10.556378, 0.4932044, -0.00031238, -0.000002788, 0.0000000260);
    double phi =
        polynomial(
            centuries,
            84381.412819,
            -46.811016,
            0.0511268,
            0.00053289,
            -0.000000440,
            -0.0000000176);
    var pole = new Vector3D(x, y, Math.sqrt(1 - x * x - y * y));
    Vector3D equinox =
        pole.crossProduct(new Vector3D(sin(phi) * sin(gamma), -sin(phi) * cos(gamma), cos(phi)));
    var origin = new Vector3D(1 - x * x / (1 + pole.getZ()), -x * y / (1 + pole.getZ()), -x);
    return locator
        - Math.atan2(pole.crossProduct(equinox).dotProduct(origin), equinox.dotProduct(origin));
  }

  /** In radians, from coefficients in arcseconds. */
  private static double polynomial(double centuries, double... coefficients) {
    return Math.toRadians(new PolynomialFunction(coefficients).value(centuries) / 3600);
  }
}
