package org.plumbline.reduction.clock;

import static org.plumbline.method.Angles.ARCSECOND;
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

  /** A longitude enters by its 365th part, so this is worth 0.3 mas. */
  @Override
  public double longitudeTolerance() {
    return 0.1 * ARCSECOND;
  }
}
