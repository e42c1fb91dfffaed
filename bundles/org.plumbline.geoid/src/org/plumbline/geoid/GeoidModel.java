package org.plumbline.geoid;

import org.plumbline.reduction.result.Estimate;

/** A geoid from elsewhere. */
@FunctionalInterface
public interface GeoidModel {
  GeoidModel NONE = (latitude, longitude) -> 0;

  /** Some 60 m, in radians. */
  double STEP = 1e-5;

  /**
   * In metres, at a place in radians.
   *
   * @throws Refusal if the model does not cover it
   */
  double height(double latitude, double longitude);

  /** Its height, ξ or η, by the name in the results table. */
  default double of(String quantity, Spot spot) {
    if (quantity.equals(Estimate.GEOID_HEIGHT)) {
      return height(spot.latitude(), spot.longitude());
    }
    double north = quantity.equals(Estimate.XI) ? STEP : 0;
    Spot before = Spot.at(spot.latitude() - north, spot.longitude() - (STEP - north));
    Spot after = Spot.at(spot.latitude() + north, spot.longitude() + (STEP - north));
    return (height(before.latitude(), before.longitude())
            - height(after.latitude(), after.longitude()))
        / before.distance(after);
  }
}
