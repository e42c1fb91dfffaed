package org.plumbline.reduction.sky;

import static java.lang.Math.asin;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.time.LocalDateTime;
import org.plumbline.astro.place.Ephemeris;
import org.plumbline.astro.time.EarthRotation;
import org.plumbline.core.notation.Days;
import org.plumbline.method.Angles;

/**
 * When a night's first and last readings are taken to fall.
 *
 * @param first a Modified Julian Date in universal time
 * @param universal whether the clock gives that; else it gives local time only
 */
public record Span(double first, double last, double longitude, boolean universal) {
  public String scale() {
    return universal ? "UTC" : "local mean time";
  }

  /** 2021-10-10T20:01, on its scale. */
  public LocalDateTime start() {
    return minute(first);
  }

  public LocalDateTime end() {
    return minute(last);
  }

  private LocalDateTime minute(double date) {
    double local = date + (universal ? 0 : longitude / Angles.TURN);
    return Days.date(0).atStartOfDay().plusSeconds(Math.round(local * Days.SECONDS)).withSecond(0);
  }

  /** The Sun's altitude half way through; NaN where no ephemeris holds. */
  public double sunAltitude(double latitude) {
    double middle = (first + last) / 2;
    if (!Ephemeris.covers(middle - Days.J2000)) {
      return Double.NaN;
    }
    int day = (int) Math.floor(middle);
    Ephemeris.ApparentPlace sun = new Ephemeris().sun(middle - Days.J2000);
    double hourAngle =
        EarthRotation.meanSiderealTime(day, (middle - day) * Days.SECONDS)
            + longitude
            - sun.rightAscension();
    return asin(
        sin(latitude) * sin(sun.declination())
            + cos(latitude) * cos(sun.declination()) * cos(hourAngle));
  }

  /** "2021-10-10 20:01 to 23:40 UTC". */
  @Override
  public String toString() {
    boolean oneDay = start().toLocalDate().equals(end().toLocalDate());
    return (start() + " to " + (oneDay ? end().toLocalTime() : end())).replace('T', ' ')
        + " "
        + scale();
  }
}
