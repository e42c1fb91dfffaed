package org.plumbline.astro.time;

import static java.lang.Math.PI;
import static java.lang.Math.toRadians;

import java.time.LocalDate;

/** Calendar dates as Modified Julian Dates. */
public final class Days {
  public static final double SECONDS = 86400;
  public static final double J2000 = 51544.5;
  public static final double PER_YEAR = 365.25;

  /** Sidereal seconds in one second of mean time. */
  public static final double SIDEREAL_RATIO = 1.002737909350795;

  private static final int UNIX_EPOCH = 40587;

  private Days() {}

  public static int of(LocalDate date) {
    return (int) date.toEpochDay() + UNIX_EPOCH;
  }

  public static LocalDate date(double day) {
    return LocalDate.ofEpochDay((long) Math.floor(day) - UNIX_EPOCH);
  }

  /** The Earth rotation angle in radians, at seconds of UT1 since 0h of a day (IERS 2010, 5.15). */
  public static double rotationAngle(int day, double seconds) {
    double fraction = seconds / SECONDS;
    double turns = 0.7790572732640 + 0.00273781191135448 * (day - J2000 + fraction);
    return 2 * PI * (turns - Math.floor(turns) + 0.5 + fraction);
  }

  /** Greenwich mean sidereal time in radians; within 2 s of the apparent one from 1700 to 2200. */
  public static double meanSiderealTime(int day, double seconds) {
    double centuries = (day - J2000) / (100 * PER_YEAR);
    return rotationAngle(day, seconds)
        + toRadians((4612.1565 + 1.3916 * centuries) * centuries / 3600);
  }
}
