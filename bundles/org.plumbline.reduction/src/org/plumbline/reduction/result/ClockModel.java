package org.plumbline.reduction.result;

import org.plumbline.astro.notation.ClockReading;

/** A night's clock, corrected: what a time signal needs. */
public interface ClockModel {
  /** Local apparent sidereal time at a reading, for the IERS pole. */
  double siderealTime(ClockReading reading);

  /** The covariance of two such times. */
  double covariance(double first, double second);
}
