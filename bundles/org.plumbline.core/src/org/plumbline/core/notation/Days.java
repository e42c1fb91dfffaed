package org.plumbline.core.notation;

import java.time.LocalDate;

/** Calendar dates as Modified Julian Dates. */
public final class Days {
  public static final double SECONDS = 86400;
  public static final double J2000 = 51544.5;
  public static final double PER_YEAR = 365.25;

  private static final int UNIX_EPOCH = 40587;

  private Days() {}

  public static int of(LocalDate date) {
    return (int) date.toEpochDay() + UNIX_EPOCH;
  }

  public static LocalDate date(double day) {
    return LocalDate.ofEpochDay((long) Math.floor(day) - UNIX_EPOCH);
  }
}
