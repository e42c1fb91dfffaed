package org.plumbline.reduction.equation;

import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;

/**
 * A step to the north and to the east on the sphere. Unlike a step in latitude and longitude, it
 * holds beside a pole.
 */
public record Displacement(double latitude, double eastward) {
  /**
   * The new latitude and the change of longitude, for the linear changes that an adjustment gives.
   */
  public static Displacement from(double latitude, double inLatitude, double inLongitude) {
    double outward = cos(latitude) - inLatitude * sin(latitude);
    double east = inLongitude * cos(latitude);
    return new Displacement(
        atan2(sin(latitude) + inLatitude * cos(latitude), hypot(outward, east)),
        atan2(east, outward));
  }
}
