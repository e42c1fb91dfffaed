package org.plumbline.reduction;

import static org.plumbline.method.Angles.SECOND;

import java.util.function.Supplier;
import org.plumbline.astro.notation.ClockReading;
import org.plumbline.astro.place.Ephemeris;
import org.plumbline.astro.store.SkyData;
import org.plumbline.astro.time.Days;
import org.plumbline.astro.time.TimeScales;
import org.plumbline.method.Angles;
import org.plumbline.method.UnsolvableException;
import org.plumbline.reduction.snapshot.ClockInput;
import org.plumbline.reduction.snapshot.ClockKind;

/**
 * Turns the readings of a night's clock into times. "Seconds" count from 0h of the night's date on
 * the clock's own scale, and run on evenly through 0h and through a leap second.
 */
public final class NightClock {
  private static final double DAY = Days.SECONDS;

  private final ClockInput clock;
  private final int day;
  private final double longitude;
  private final double correction;
  private final SkyData data;
  private final boolean atomic;

  /** Local mean noon in seconds of UT, and as the true time of the clock's kind. */
  private final double noon;

  private final double clockNoon;

  /**
   * Sets the clock up.
   *
   * @param longitude NaN is allowed for a sidereal clock
   * @param correction in seconds; good to a minute is enough, except for a UTC clock
   */
  public NightClock(ClockInput clock, int day, double longitude, double correction, SkyData data) {
    this.clock = clock;
    this.day = day;
    this.longitude = Double.isNaN(longitude) ? 0 : longitude;
    this.correction = correction;
    this.data = data;
    atomic = clock.kind() == ClockKind.UTC && day >= TimeScales.FIRST_UTC_DAY;
    noon = DAY / 2 - this.longitude / SECOND;
    clockNoon =
        switch (clock.kind()) {
          case SIDEREAL ->
              Angles.positive(Days.meanSiderealTime(day, noon) + this.longitude) / SECOND;
          case MEAN -> DAY / 2;
          case UTC -> noon;
        };
  }

  /**
   * The seconds of a reading.
   *
   * @param near the seconds of the row before; NaN for the first, which follows local mean noon
   */
  public double seconds(ClockReading reading, double near) {
    double middle = Double.isNaN(near) ? clockNoon - correction + DAY / 2 : near;
    int days =
        reading.isDated()
            ? reading.day() - day
            : (int) Math.rint((middle - reading.seconds()) / DAY);
    if (reading.seconds() >= DAY
        && !(atomic && reading.seconds() < data.timeScales().lengthOf(day + days))) {
      throw new UnsolvableException(
          "The reading has 60 seconds, but no leap second is known on that day. Correct it, or add a newer Leap_Second.dat.");
    }
    return days * DAY
        + reading.seconds()
        + (atomic ? sinceMidnight(day + days, reading.seconds()) : 0);
  }

  /** How much TAI − UTC has grown since 0h of the night's date. */
  private double sinceMidnight(int other, double seconds) {
    return data.timeScales().taiMinusUtc(other, seconds) - data.timeScales().taiMinusUtc(day, 0);
  }

  /** The inverse of {@link #seconds}; a UTC clock gives a dated reading. */
  public ClockReading reading(double seconds) {
    int days = (int) Math.floor(seconds / DAY);
    double ofDay =
        seconds - days * DAY - (atomic ? sinceMidnight(day + days, seconds - days * DAY) : 0);
    if (ofDay < 0) {
      days--;
      ofDay += data.timeScales().lengthOf(day + days);
    } else if (atomic && ofDay >= data.timeScales().lengthOf(day + days)) {
      ofDay -= data.timeScales().lengthOf(day + days++);
    }
    return new ClockReading(
        clock.kind() == ClockKind.UTC ? day + days : ClockReading.UNDATED, ofDay);
  }

  /** Seconds of UT since 0h of the night's date, as good as the correction and the longitude. */
  public double universalTime(double seconds) {
    return noon
        + (seconds + correction - clockNoon)
            / (clock.kind() == ClockKind.SIDEREAL ? Days.SIDEREAL_RATIO : 1);
  }

  /** The inverse of {@link #universalTime}. */
  public double secondsAt(double universalTime) {
    return (universalTime - noon) * (clock.kind() == ClockKind.SIDEREAL ? Days.SIDEREAL_RATIO : 1)
        + clockNoon
        - correction;
  }

  /** Days of TT from J2000. */
  public double terrestrialTime(double seconds) {
    return data.timeScales().terrestrialTime(day, 0) + universalTime(seconds) / DAY;
  }

  /** What to add to the seconds of a UTC clock to get UT1, given UT1 − UTC at that time. */
  double toUt1(double seconds, double ut1MinusUtc) {
    ClockReading reading = reading(seconds);
    return ut1MinusUtc - (atomic ? sinceMidnight(reading.day(), reading.seconds()) : 0);
  }

  /**
   * The reading as local sidereal time, before the night's correction.
   *
   * @param toUt1 for a UTC clock, all that must be added to the seconds to get UT1
   */
  public double siderealReading(double seconds, double toUt1, Supplier<Ephemeris> ephemeris) {
    if (clock.kind() == ClockKind.SIDEREAL) {
      return seconds * SECOND;
    }
    double ut1 = clock.kind() == ClockKind.UTC ? seconds + toUt1 : seconds - longitude / SECOND;
    return ephemeris.get().siderealTime(day, ut1, terrestrialTime(seconds)) + longitude;
  }
}
