package org.plumbline.reduction.clock;

import static org.plumbline.method.Angles.SECOND;

import java.util.function.Supplier;
import org.plumbline.astro.place.Ephemeris;
import org.plumbline.astro.time.EarthRotation;
import org.plumbline.astro.time.TimeScales;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Days;
import org.plumbline.reduction.input.ClockKind;

/**
 * Turns the readings of a night's clock into times. "Seconds" count from 0h of the night's date on
 * the clock's own scale, and run on evenly through 0h and through a leap second.
 */
public final class NightClock {
  private static final double DAY = Days.SECONDS;

  private final ClockKind kind;
  private final int day;
  private final double longitude;
  private final double correction;
  private final TimeScales scales;

  /** Local mean noon in seconds of UT, and as the true time of the clock's kind. */
  private final double noon;

  private final double clockNoon;

  /**
   * Sets the clock up.
   *
   * @param longitude NaN is allowed for a sidereal clock
   * @param correction in seconds; good to a minute is enough, except for a UTC clock
   */
  public NightClock(
      ClockKind kind, int day, double longitude, double correction, TimeScales scales) {
    this.kind = kind;
    this.day = day;
    this.longitude = Double.isNaN(longitude) ? 0 : longitude;
    this.correction = correction;
    this.scales = scales;
    noon = DAY / 2 - this.longitude / SECOND;
    clockNoon = kind.atNoon(day, this.longitude);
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
    if (reading.seconds() >= DAY && reading.seconds() >= kind.lengthOf(scales, day + days)) {
      throw new Refusal(
          FaultCode.LEAP_SECOND_UNKNOWN,
          "The reading has 60 seconds, but no leap second is known on that day. Correct it, or add a newer Leap_Second.dat.");
    }
    return days * DAY + reading.seconds() + kind.leaps(scales, day, day + days, reading.seconds());
  }

  /** The inverse of {@link #seconds}; a universal clock gives a dated reading. */
  public ClockReading reading(double seconds) {
    int days = (int) Math.floor(seconds / DAY);
    double ofDay = seconds - days * DAY - kind.leaps(scales, day, day + days, seconds - days * DAY);
    if (ofDay < 0) {
      days--;
      ofDay += kind.lengthOf(scales, day + days);
    } else if (ofDay >= kind.lengthOf(scales, day + days)) {
      ofDay -= kind.lengthOf(scales, day + days++);
    }
    return new ClockReading(kind.isUniversal() ? day + days : ClockReading.UNDATED, ofDay);
  }

  /** Seconds of UT since 0h of the night's date, as good as the correction and the longitude. */
  public double universalTime(double seconds) {
    return noon + (seconds + correction - clockNoon) / secondsPerUniversalSecond();
  }

  /** The inverse of {@link #universalTime}. */
  public double secondsAt(double universalTime) {
    return (universalTime - noon) * secondsPerUniversalSecond() + clockNoon - correction;
  }

  /** Days of TT from J2000. */
  public double terrestrialTime(double seconds) {
    return scales.terrestrialTime(day, 0) + universalTime(seconds) / DAY;
  }

  /** What to add to the seconds of a UTC clock to get UT1, given UT1 − UTC at that time. */
  double toUt1(double seconds, double ut1MinusUtc) {
    ClockReading reading = reading(seconds);
    return ut1MinusUtc - kind.leaps(scales, day, reading.day(), reading.seconds());
  }

  /**
   * The reading as local sidereal time, before the night's correction.
   *
   * @param toUt1 for a UTC clock, all that must be added to the seconds to get UT1; else 0
   */
  public double siderealReading(double seconds, double toUt1, Supplier<Ephemeris> ephemeris) {
    return kind.siderealReading(
        seconds + toUt1,
        longitude,
        ut1 -> ephemeris.get().siderealTime(day, ut1, terrestrialTime(seconds)));
  }

  private double secondsPerUniversalSecond() {
    return SECOND * EarthRotation.SIDEREAL_RATIO / kind.second();
  }
}
