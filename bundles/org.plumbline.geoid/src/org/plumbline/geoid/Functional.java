package org.plumbline.geoid;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The geoid's height at a place, or its slope there.
 *
 * @param along the direction in which the slope is taken; null for the height
 */
record Functional(Spot spot, Vector3D along) {
  static Functional height(Spot spot) {
    return new Functional(spot, null);
  }

  /** ξ = −∂N/∂north, and η = −∂N/∂east. */
  static Functional deflection(Spot spot, boolean xi) {
    return new Functional(spot, (xi ? spot.north() : spot.east()).negate());
  }

  boolean isHeight() {
    return along == null;
  }

  /**
   * Its values for a constant, and for planes that rise northward and eastward by 1 at a centre.
   */
  double[] trend(Spot centre) {
    Vector3D lever = isHeight() ? spot.position().subtract(centre.position()) : along;
    return new double[] {
      isHeight() ? 1 : 0, lever.dotProduct(centre.north()), lever.dotProduct(centre.east())
    };
  }
}
