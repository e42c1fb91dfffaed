package org.plumbline.method;

/** A solved set. Methods use this interface and do not implement it. */
public interface Solution {
  /** The station, at the latitude found or held. */
  Site site();

  /** The value of a parameter, by its index in {@link SetModel#parameters()}. */
  double parameter(int index);

  /**
   * That parameter's standard deviation by the error model; 0 if it is held.
   *
   * @since 1.2
   */
  default double parameterError(int index) {
    return Double.NaN;
  }

  /** Local apparent sidereal time at a pointing: its reading, corrected. */
  double siderealTime(Pointing pointing);

  /** Where a pointing's star stood. */
  default Vector direction(Pointing pointing) {
    return site().direction(pointing.place(), siderealTime(pointing));
  }
}
