package org.plumbline.planning;

import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;

import org.plumbline.reduction.input.Option;

/**
 * What a wanted standard deviation takes, by the priors with which a reduction states its errors.
 * Each set has other stars. Angles are radians, in the quantity wanted.
 *
 * @param set the standard deviation of a set, with what is common to it
 * @param floor the error that no number of nights reduces
 */
public record Effort(double set, double night, double floor, double wanted) {
  /**
   * Adds what is common to a set and to a night, and the pole's error.
   *
   * @param apriori of a set, with the floor in it
   * @param nightError on the sky
   * @param onTheSky what an angle on the sky is in the quantity
   */
  public static Effort of(
      double apriori, double floor, double nightError, double onTheSky, double wanted) {
    double common = Option.LEVEL_ERROR_ARCSEC.fallback() * ARCSECOND * onTheSky;
    double pole = Option.POLE_ERROR_ARCSEC.fallback() * ARCSECOND * onTheSky;
    return new Effort(
        sqrt(apriori * apriori - floor * floor + common * common),
        nightError * onTheSky,
        hypot(floor, pole),
        wanted);
  }

  public boolean isWithinReach() {
    return wanted > floor;
  }

  /** If nothing were common to a night. */
  public long sets() {
    return (long) Math.ceil(set * set / (wanted * wanted - floor * floor));
  }

  public long nights(int setsPerNight) {
    return (long)
        Math.ceil((set * set / setsPerNight + night * night) / (wanted * wanted - floor * floor));
  }
}
