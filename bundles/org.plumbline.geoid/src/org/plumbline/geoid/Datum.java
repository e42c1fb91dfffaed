package org.plumbline.geoid;

import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.stochastic.Errors;

/**
 * One observation of the geoid: a height in metres, or a component of the deflection in radians.
 *
 * @param station its index in the campaign
 * @param quantity its name in the results table
 */
public record Datum(int station, String quantity, Spot spot, double value, Errors errors) {
  public boolean isHeight() {
    return quantity.equals(Estimate.GEOID_HEIGHT);
  }

  Functional functional() {
    return isHeight()
        ? Functional.height(spot)
        : Functional.deflection(spot, quantity.equals(Estimate.XI));
  }

  public Datum with(double otherValue) {
    return with(otherValue, errors);
  }

  Datum with(double otherValue, Errors otherErrors) {
    return new Datum(station, quantity, spot, otherValue, otherErrors);
  }

  /** Whether both are the same quantity at the same station, whatever their values are. */
  boolean observesSame(Datum other) {
    return station == other.station && quantity.equals(other.quantity);
  }
}
