package org.plumbline.geoid;

import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A place on the ellipsoid GRS 80, in metres from the Earth's centre, with its horizon's axes. */
public record Spot(
    double latitude, double longitude, Vector3D position, Vector3D north, Vector3D east) {
  private static final double RADIUS = 6378137;
  private static final double ECCENTRICITY_SQUARED = 0.00669438002290;

  /** Takes radians. */
  public static Spot at(double latitude, double longitude) {
    double sine = sin(latitude);
    double normal = RADIUS / sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
    double x = cos(longitude);
    double y = sin(longitude);
    return new Spot(
        latitude,
        longitude,
        new Vector3D(
            normal * cos(latitude) * x,
            normal * cos(latitude) * y,
            normal * (1 - ECCENTRICITY_SQUARED) * sine),
        new Vector3D(-sine * x, -sine * y, cos(latitude)),
        new Vector3D(-y, x, 0));
  }

  /** Amid some places, wherever the date line runs. */
  static Spot amid(List<Spot> spots) {
    Vector3D sum = spots.stream().map(Spot::position).reduce(Vector3D.ZERO, Vector3D::add);
    return at(
        atan2(sum.getZ(), (1 - ECCENTRICITY_SQUARED) * hypot(sum.getX(), sum.getY())),
        sum.getAlpha());
  }

  /** The chord, in metres. */
  public double distance(Spot other) {
    return position.distance(other.position);
  }
}
