package org.plumbline.reduction.input;

import java.util.function.DoubleUnaryOperator;
import org.plumbline.astro.time.TimeScales;
import org.plumbline.core.notation.Days;

/**
 * How a clock keeps time. "Seconds" are its readings, counted from 0h of the night's date. The
 * "time" is what time sets determine: the angle that turns a sidereal reading into sidereal time.
 */
public interface ClockKind {
  /** As the book's clock column has it. */
  String word();

  /** "UTC", "local sidereal time". */
  String title();

  /** One of its seconds, as an angle of the Earth's rotation. */
  double second();

  /** Whether its readings follow the calendar, so that only a longitude makes them sidereal. */
  boolean followsCalendar();

  /**
   * Whether all stations share its time. Then the book's correction goes into the readings, and
   * time sets give the longitude; else they give the correction.
   */
  boolean isUniversal();

  /** The true seconds at local mean noon of a day. */
  double atNoon(int day, double longitude);

  /**
   * Seconds as local sidereal time.
   *
   * @param greenwich Greenwich apparent sidereal time at seconds of UT1
   */
  double siderealReading(double seconds, double longitude, DoubleUnaryOperator greenwich);

  /** The time, for a correction in seconds and a station so far east of its starting longitude. */
  double time(double correction, double eastward);

  /**
   * The correction in seconds for a time that was found, or the given one if time does not tell.
   */
  double correction(double time, double given);

  /** Of the book's rate, what its sidereal readings do not hold yet. */
  double openRate(double rate);

  /** The derivative of its sidereal readings by the station's longitude. */
  double byLongitude();

  /** The leap seconds from 0h of a night's day to the seconds of a day. */
  default double leaps(TimeScales scales, int night, int day, double seconds) {
    return 0;
  }

  /** In its own seconds. */
  default double lengthOf(TimeScales scales, int day) {
    return Days.SECONDS;
  }
}
