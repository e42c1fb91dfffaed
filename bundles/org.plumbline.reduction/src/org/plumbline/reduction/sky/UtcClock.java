package org.plumbline.reduction.sky;

import static org.plumbline.method.Angles.SECOND;

import java.util.function.DoubleUnaryOperator;
import org.plumbline.astro.time.EarthRotation;
import org.plumbline.astro.time.TimeScales;
import org.plumbline.core.notation.Days;
import org.plumbline.reduction.input.ClockKind;

/** UTC with its leap seconds; before 1961, universal time. */
final class UtcClock implements ClockKind {
  @Override
  public String word() {
    return "utc";
  }

  @Override
  public String title() {
    return "UTC";
  }

  @Override
  public double second() {
    return SECOND * EarthRotation.SIDEREAL_RATIO;
  }

  @Override
  public boolean followsCalendar() {
    return true;
  }

  @Override
  public boolean isUniversal() {
    return true;
  }

  @Override
  public double atNoon(int day, double longitude) {
    return Days.SECONDS / 2 - longitude / SECOND;
  }

  @Override
  public double siderealReading(double seconds, double longitude, DoubleUnaryOperator greenwich) {
    return greenwich.applyAsDouble(seconds) + longitude;
  }

  @Override
  public double time(double correction, double eastward) {
    return eastward;
  }

  @Override
  public double correction(double time, double given) {
    return given;
  }

  @Override
  public double openRate(double rate) {
    return 0;
  }

  @Override
  public double byLongitude() {
    return 1;
  }

  @Override
  public double leaps(TimeScales scales, int night, int day, double seconds) {
    return night < TimeScales.FIRST_UTC_DAY
        ? 0
        : scales.taiMinusUtc(day, seconds) - scales.taiMinusUtc(night, 0);
  }

  @Override
  public double lengthOf(TimeScales scales, int day) {
    return scales.lengthOf(day);
  }
}
