package org.plumbline.astro.place;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.plumbline.astro.time.EarthRotation;
import org.plumbline.core.notation.Days;

/**
 * Apparent places and sidereal time. Times are days of TT from J2000. It remembers the stretch of
 * time last asked for, so each thread needs its own.
 */
public final class Ephemeris {
  /** Geocentric, for the true equator and equinox of date, in radians. */
  public record ApparentPlace(double rightAscension, double declination) {}

  /** The Sun's centre, with its horizontal parallax and its semi-diameter in radians. */
  public record Disc(ApparentPlace centre, double parallax, double radius) {}

  /** At 1 au: 8.794143″ (IAU 2009) and 959.63″ (Auwers 1891). */
  private static final double SOLAR_PARALLAX = Math.toRadians(8.794143 / 3600);

  private static final double SOLAR_SEMI_DIAMETER = Math.toRadians(959.63 / 3600);

  private static final double FIRST_TIME = -205 * Days.PER_YEAR;
  private static final double LAST_TIME = 105 * Days.PER_YEAR;

  /** The speed of light in au a day. */
  private static final double LIGHT = 173.1446326742403;

  /** The Sun's Schwarzschild radius in au. */
  private static final double SUN_RADIUS = 1.97412574336e-8;

  private final double[][] nodes = new double[4][];
  private final double[] terms = new double[SlowTerms.COUNT];
  private long index = Long.MIN_VALUE;
  private double current = Double.NaN;

  /** Whether the series of the Earth's motion holds: 1795 to 2105. */
  public static boolean covers(double time) {
    return time >= FIRST_TIME && time <= LAST_TIME;
  }

  /** Greenwich apparent sidereal time in radians; it keeps growing with the seconds of UT1. */
  public double siderealTime(int day, double ut1Seconds, double time) {
    return EarthRotation.rotationAngle(day, ut1Seconds)
        - interpolated(SlowTerms.ORIGINS, share(time));
  }

  /** Space motion, parallax, light deflection by the Sun, aberration, precession and nutation. */
  public ApparentPlace place(StarMotion star, double time) {
    requireCovered(time);
    moveTo(time);
    Vector3D direction = star.direction(time, vector(SlowTerms.BARYCENTRIC));
    Vector3D fromSun = vector(SlowTerms.HELIOCENTRIC);
    double distance = fromSun.getNorm();
    double cosine = StarMotion.dot(direction, fromSun) / distance;
    double deflection = SUN_RADIUS / distance / Math.max(1 + cosine, 1e-6);
    direction = sum(1 - deflection * cosine, direction, deflection / distance, fromSun);

    Vector3D velocity = vector(SlowTerms.VELOCITY).scalarMultiply(1 / LIGHT);
    double contraction = sqrt(1 - velocity.getNormSq());
    return ofDate(
        sum(
            contraction,
            direction,
            1 + StarMotion.dot(direction, velocity) / (1 + contraction),
            velocity));
  }

  /** The Sun's geometric place: good to 1′, enough to tell darkness. */
  public ApparentPlace sun(double time) {
    requireCovered(time);
    moveTo(time);
    return ofDate(vector(SlowTerms.HELIOCENTRIC).negate());
  }

  /** The Sun's apparent place, within 0.04″ of ERFA's. */
  public Disc disc(double time) {
    requireCovered(time);
    moveTo(time);
    Vector3D sun = SunSeries.at(time);
    return new Disc(
        ofDate(sun), SOLAR_PARALLAX / sun.getNorm(), SOLAR_SEMI_DIAMETER / sun.getNorm());
  }

  private static void requireCovered(double time) {
    if (!covers(time)) {
      throw new IllegalArgumentException(
          "Star places are computed for 1795 to 2105 only. Check the date.");
    }
  }

  /** Turns a GCRS vector to the equator of date (IERS Conventions 2010, 5.10, transposed). */
  private ApparentPlace ofDate(Vector3D vector) {
    double x = terms[SlowTerms.POLE];
    double y = terms[SlowTerms.POLE + 1];
    double z = sqrt(1 - x * x - y * y);
    double along = x * vector.getX() + y * vector.getY();
    double shift = along / (1 + z) + vector.getZ();
    double u = vector.getX() - x * shift;
    double v = vector.getY() - y * shift;
    double rightAscension =
        FastMath.atan2(v, u) + terms[SlowTerms.POLE + 2] - terms[SlowTerms.ORIGINS];
    return new ApparentPlace(
        rightAscension - 2 * PI * Math.floor(rightAscension / (2 * PI)),
        FastMath.atan2(along + z * vector.getZ(), sqrt(u * u + v * v)));
  }

  private static Vector3D sum(double a, Vector3D first, double b, Vector3D second) {
    return new Vector3D(
        a * first.getX() + b * second.getX(),
        a * first.getY() + b * second.getY(),
        a * first.getZ() + b * second.getZ());
  }

  private Vector3D vector(int at) {
    return new Vector3D(terms[at], terms[at + 1], terms[at + 2]);
  }

  private void moveTo(double time) {
    if (time != current) {
      current = time;
      double share = share(time);
      for (int i = 0; i < terms.length; i++) {
        terms[i] = interpolated(i, share);
      }
    }
  }

  /** Fetches the nodes around a time, and returns how far it is from the second to the third. */
  private double share(double time) {
    long wanted = (long) Math.floor(time / SlowTerms.STEP);
    if (wanted != index) {
      index = wanted;
      Arrays.setAll(nodes, i -> SlowTerms.node(wanted - 1 + i));
    }
    return time / SlowTerms.STEP - index;
  }

  private double interpolated(int term, double t) {
    return t * (t - 1) * ((t + 1) * nodes[3][term] - (t - 2) * nodes[0][term]) * (1.0 / 6)
        + (t + 1) * (t - 2) * ((t - 1) * nodes[1][term] - t * nodes[2][term]) * 0.5;
  }
}
