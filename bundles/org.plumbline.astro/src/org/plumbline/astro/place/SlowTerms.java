package org.plumbline.astro.place;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScalarFunction;
import org.orekit.time.TimeVectorFunction;
import org.orekit.utils.IERSConventions;
import org.plumbline.astro.data.BuiltInTables;
import org.plumbline.core.notation.Days;

/**
 * Precession, nutation and the Earth's motion, computed every half day and interpolated by cubics,
 * which costs less than 0.02 mas. Loading this class loads Orekit's series.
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

  private static final int MOST_NODES = 200_000;
  private static final double[][] EARTH = BuiltInTables.numbers("earth.txt");

  /** Only TT is used of these; Orekit wants one leap second to build them. */
  private static final org.orekit.time.TimeScales SCALES =
      org.orekit.time.TimeScales.of(
          List.of(new OffsetModel(new DateComponents(1972, 1, 1), 10)),
          (conventions, scales) -> List.of());

  private static final TimeVectorFunction CELESTIAL_POLE =
      IERSConventions.IERS_2010.getXYSpXY2Function(SCALES);

  /** With TT for UT1 in both, sidereal time less rotation angle is the equation of the origins. */
  private static final TimeScalarFunction SIDEREAL_TIME =
      IERSConventions.IERS_2010.getGASTFunction(SCALES.getTT(), null, SCALES);

  private static final TimeScalarFunction ROTATION =
      IERSConventions.IERS_2010.getEarthOrientationAngleFunction(SCALES.getTT(), SCALES.getTAI());
  private static final Map<Long, double[]> NODES = new ConcurrentHashMap<>();

  private SlowTerms() {}

  /** The terms at {@code index} steps of TT from J2000. The caller must not change them. */
  static double[] node(long index) {
    if (NODES.size() > MOST_NODES) {
      NODES.clear();
    }
    return NODES.computeIfAbsent(index, key -> compute(key * STEP));
  }

  private static double[] compute(double time) {
    AbsoluteDate date = SCALES.getJ2000Epoch().shiftedBy(time * Days.SECONDS);
    double[] terms = Arrays.copyOf(CELESTIAL_POLE.value(date), COUNT);
    terms[POLE + 2] -= terms[POLE] * terms[POLE + 1] / 2;
    terms[ORIGINS] = Math.IEEEremainder(ROTATION.value(date) - SIDEREAL_TIME.value(date), 2 * PI);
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
}
