package org.plumbline.reduction.sky;

import static org.plumbline.method.Angles.SECOND;

import java.util.function.DoubleUnaryOperator;
import org.plumbline.astro.time.EarthRotation;
import org.plumbline.core.notation.Days;
import org.plumbline.method.Angles;

/** Local apparent sidereal time. */
final class SiderealClock extends LocalClock {
  @Override
  public String word() {
    return "sidereal";
  }

  @Override
  public double second() {
    return SECOND;
  }

  @Override
  public boolean followsCalendar() {
    return false;
  }

  @Override
  public double atNoon(int day, double longitude) {
    return Angles.positive(
            EarthRotation.meanSiderealTime(day, Days.SECONDS / 2 - longitude / SECOND) + longitude)
        / SECOND;
  }

  @Override
  public double siderealReading(double seconds, double longitude, DoubleUnaryOperator greenwich) {
    return seconds * SECOND;
  }

  @Override
  public double byLongitude() {
    return 0;
  }
}
