package org.plumbline.reduction.sky;

import static org.plumbline.method.Angles.SECOND;

import java.util.function.DoubleUnaryOperator;
import org.plumbline.astro.time.EarthRotation;
import org.plumbline.core.notation.Days;

/** Local mean time. */
final class MeanTimeClock extends LocalClock {
  @Override
  public String word() {
    return "mean";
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
  public double atNoon(int day, double longitude) {
    return Days.SECONDS / 2;
  }

  @Override
  public double siderealReading(double seconds, double longitude, DoubleUnaryOperator greenwich) {
    return greenwich.applyAsDouble(seconds - longitude / SECOND) + longitude;
  }

  @Override
  public double byLongitude() {
    return 1 - EarthRotation.SIDEREAL_RATIO;
  }
}
