package org.plumbline.reduction.snapshot;

import static org.plumbline.method.Angles.SECOND;

import java.util.Locale;
import org.plumbline.astro.time.Days;

/** What a night's clock shows. */
public enum ClockKind {
  SIDEREAL,
  UTC,
  MEAN;

  /** One second of such a clock, as an angle of the Earth's rotation. */
  public double second() {
    return this == SIDEREAL ? SECOND : SECOND * Days.SIDEREAL_RATIO;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
