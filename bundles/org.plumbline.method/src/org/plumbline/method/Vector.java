package org.plumbline.method;

import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

/** A vector in the horizon system of the station's plumb line. */
public record Vector(double north, double east, double up) {
  public static final Vector ZERO = new Vector(0, 0, 0);

  /** The unit vector at an azimuth (from north through east) and an altitude. */
  public static Vector toward(double azimuth, double altitude) {
    double level = cos(altitude);
    return new Vector(level * cos(azimuth), level * sin(azimuth), sin(altitude));
  }

  public double dot(Vector other) {
    return north * other.north + east * other.east + up * other.up;
  }

  public Vector times(double factor) {
    return new Vector(north * factor, east * factor, up * factor);
  }

  public Vector plus(Vector other) {
    return new Vector(north + other.north, east + other.east, up + other.up);
  }

  /** From north through east, −π to π. */
  public double azimuth() {
    return atan2(east, north);
  }

  public double zenithDistance() {
    return atan2(sqrt(north * north + east * east), up);
  }
}
