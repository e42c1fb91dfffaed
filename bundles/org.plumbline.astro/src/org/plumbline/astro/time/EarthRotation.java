package org.plumbline.astro.time;

import static java.lang.Math.PI;
import static java.lang.Math.toRadians;

import org.plumbline.core.notation.Days;

/** The Earth's turn at a time of UT1. */
public final class EarthRotation {
  /** Sidereal seconds in one second of mean time. */
  public static final double SIDEREAL_RATIO = 1.002737909350795;

  private EarthRotation() {}

  /** The Earth rotation angle in radians, at seconds of UT1 since 0h of a day (IERS 2010, 5.15). */
  public static double rotationAngle(int day, double seconds) {
    double fraction = seconds / Days.SECONDS;
    double turns = 0.7790572732640 + 0.00273781191135448 * (day - Days.J2000 + fraction);
    return 2 * PI * (turns - Math.floor(turns) + 0.5 + fraction);
  }

  /** Greenwich mean sidereal time in radians; within 2 s of the apparent one from 1700 to 2200. */
  public static double meanSiderealTime(int day, double seconds) {
    double centuries = (day - Days.J2000) / (100 * Days.PER_YEAR);
    return rotationAngle(day, seconds)
        + toRadians((4612.1565 + 1.3916 * centuries) * centuries / 3600);
  }
}
