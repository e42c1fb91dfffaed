package org.plumbline.geoid;

import static java.lang.Math.sqrt;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The geoid's covariance about its plane, (θ L)² (1 + r² / L²)^(−1/2), with r the chord; and a
 * second of that form for what is too short for the stations to resolve.
 *
 * @param length L, in metres
 * @param slope θ, the rms of each component of the deflection, in radians
 * @param localLength L of the second: half the stations' spacing
 * @param local its θ, such as the pull of a near hill
 */
public record Kernel(double length, double slope, double localLength, double local) {
  double between(Functional first, Functional second) {
    return between(first, second, length, slope) + between(first, second, localLength, local);
  }

  private static double between(Functional first, Functional second, double length, double slope) {
    Vector3D from = first.spot().position();
    Vector3D to = second.spot().position();
    double x = (from.getX() - to.getX()) / length;
    double y = (from.getY() - to.getY()) / length;
    double z = (from.getZ() - to.getZ()) / length;
    double share = 1 / (1 + x * x + y * y + z * z);
    double common = slope * slope * sqrt(share);
    if (first.isHeight()) {
      return common * length * (second.isHeight() ? length : share * dot(second.along(), x, y, z));
    } else if (second.isHeight()) {
      return -common * length * share * dot(first.along(), x, y, z);
    }
    Vector3D along = second.along();
    return common
        * share
        * (dot(first.along(), along.getX(), along.getY(), along.getZ())
            - 3 * share * dot(first.along(), x, y, z) * dot(along, x, y, z));
  }

  /** Plain, since the library's own guards against cancellation and is slow. */
  private static double dot(Vector3D vector, double x, double y, double z) {
    return vector.getX() * x + vector.getY() * y + vector.getZ() * z;
  }
}
