package org.plumbline.reduction.sky;

import static org.plumbline.method.Angles.SECOND;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.plumbline.astro.place.Ephemeris;
import org.plumbline.astro.time.EarthRotation;
import org.plumbline.astro.time.TimeScales;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Days;
import org.plumbline.reduction.input.ClockKind;
import org.plumbline.reduction.input.Reckoning;

/**
 * Turns the readings of a night's clock into times. "Seconds" count from 0h of the night's date on
 * the clock's own scale, and run on evenly through 0h and through a leap second.
 */
public final class NightClock {
  private static final double DAY = Days.SECONDS;

  /** TAI − GPS time, in seconds. */
  private static final double TAI_MINUS_GPS = 19;

  private final ClockKind kind;
  private final Reckoning reckoning;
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
      ClockKind kind,
      Reckoning reckoning,
      int day,
      double longitude,
      double correction,
      TimeScales scales) {
    this.kind = kind;
    this.reckoning = reckoning;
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
   * @param near the seconds of the row before; NaN for the first, which the date places
   */
  public double seconds(ClockReading reading, double near) {
    double ahead = reading.zoned() ? 0 : reckoning.ahead();
    double ofDay = reading.seconds() - ahead;
    int days =
        reading.isDated()
            ? reckoning.day(reading) - day
            : (int) Math.rint(((Double.isNaN(near) ? middleOfFirstDay() : near) - ofDay) / DAY);
    if (reading.seconds() >= DAY
        && (ahead != 0
            || reckoning.gps()
            || reading.seconds() >= kind.lengthOf(scales, day + days))) {
      throw new Refusal(
          FaultCode.LEAP_SECOND_UNKNOWN,
          "The reading has 60 seconds, but no leap second is known on that day. Correct it, or add a newer Leap_Second.dat.");
    }
    int carry = ahead == 0 ? 0 : (int) Math.floor(ofDay / DAY);
    return days * DAY
        + ofDay
        + (reckoning.gps()
            ? -gpsMinusUtc()
            : kind.leaps(scales, day, day + days + carry, ofDay - carry * DAY));
  }

  /** The first reading lies within half a day of this. */
  private double middleOfFirstDay() {
    if (!reckoning.ownDate() && !reckoning.fromNoon()) {
      return clockNoon - correction + DAY / 2;
    }
    // A reading of exactly 0h belongs to the day that it opens.
    return kind.followsCalendar() ? DAY / 2 - reckoning.ahead() - 1e-6 : clockNoon - correction;
  }

  private double gpsMinusUtc() {
    return scales.taiMinusUtc(day, 0) - TAI_MINUS_GPS;
  }

  /** What the clock shows at so many seconds, running on through 0h. */
  public double shown(double seconds) {
    return seconds + reckoning.ahead() + (reckoning.gps() ? gpsMinusUtc() : 0);
  }

  /** Seconds as a reading of a plain clock of its kind; a universal one gives a dated reading. */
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
    // Not a lambda, which is slow to make without the optimising compiler.
    return kind.siderealReading(
        seconds + toUt1,
        longitude,
        new DoubleUnaryOperator() {
          @Override
          public double applyAsDouble(double ut1) {
            return ephemeris.get().siderealTime(day, ut1, terrestrialTime(seconds));
          }
        });
  }

  private double secondsPerUniversalSecond() {
    return SECOND * EarthRotation.SIDEREAL_RATIO / kind.second();
  }
}
