package org.plumbline.method;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static org.plumbline.method.Angles.ARCSECOND;

/** A station on one night: it turns a star's place into a direction above the horizon. */
public final class Site {
  /** The speed of a point on the equator over that of light. */
  private static final double EQUATOR_ABERRATION = 0.32000 * ARCSECOND;

  private static final double ECCENTRICITY_SQUARED = 0.00669438;

  private record Parallel(double declination, double sine, double cosine) {}

  /**
   * The last one asked for, which the next pointing often shares. Any thread may replace it, and
   * each checks what it reads.
   */
  private Parallel parallel;

  private final double latitude;
  private final double sine;
  private final double cosine;
  private final Vector northPole;
  private final double aberration;
  private final double poleNorth;
  private final double poleWest;
  private final double longitudeShift;
  private final double refractionA;
  private final double refractionB;

  /** A station without polar motion or air. */
  public Site(double latitude) {
    this(latitude, 0, 0, 0, 0, 0);
  }

  private Site(
      double latitude,
      double poleNorth,
      double poleWest,
      double longitudeShift,
      double refractionA,
      double refractionB) {
    this.latitude = latitude;
    this.poleNorth = poleNorth;
    this.poleWest = poleWest;
    this.longitudeShift = longitudeShift;
    this.refractionA = refractionA;
    this.refractionB = refractionB;
    sine = sin(latitude);
    cosine = cos(latitude);
    northPole = new Vector(cosine, 0, sine);
    aberration = EQUATOR_ABERRATION * cosine / sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
  }

  public Site withLatitude(double other) {
    return other == latitude
        ? this
        : new Site(other, poleNorth, poleWest, longitudeShift, refractionA, refractionB);
  }

  /** Adds polar motion: the IERS pole coordinates x and y, seen from a longitude. */
  public Site withPole(double x, double y, double longitude) {
    double west = x * sin(longitude) + y * cos(longitude);
    return new Site(
        latitude,
        x * cos(longitude) - y * sin(longitude),
        west,
        west * sine / cosine,
        refractionA,
        refractionB);
  }

  /** Adds the refraction A tan z + B tan³ z. */
  public Site withRefraction(double a, double b) {
    return new Site(latitude, poleNorth, poleWest, longitudeShift, a, b);
  }

  /** Refers to the IERS reference pole. */
  public double latitude() {
    return latitude;
  }

  /** Polar motion in latitude, observed minus reference. */
  public double latitudeShift() {
    return poleNorth;
  }

  /** Polar motion in longitude, observed minus reference. */
  public double longitudeShift() {
    return longitudeShift;
  }

  /** True minus observed zenith distance, for an observed one below 80°. */
  public double refraction(double zenithDistance) {
    double tangent = tan(zenithDistance);
    return tangent * (refractionA + refractionB * tangent * tangent);
  }

  /**
   * The star's unit vector, with diurnal aberration, parallax and polar motion, without refraction.
   *
   * @param siderealTime local apparent, as observed: for the meridian through the pole of date
   */
  public Vector direction(Place place, double siderealTime) {
    double hourAngle = siderealTime - longitudeShift - place.rightAscension();
    Parallel known = parallel;
    if (known == null || known.declination() != place.declination()) {
      known = new Parallel(place.declination(), sin(place.declination()), cos(place.declination()));
      parallel = known;
    }
    double radius = known.cosine();
    double x = radius * cos(hourAngle);
    double y = -radius * sin(hourAngle);
    double z = known.sine();
    double meridian = x + poleNorth * z;
    double pole = z - poleNorth * x + poleWest * y;
    double east = y - poleWest * z + (place.aberrationIncluded() ? 0 : aberration);
    if (place.parallax() != 0) {
      // Less the station's own place on the ellipsoid, in units of the body's distance.
      double normal = sin(place.parallax()) / sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
      meridian -= normal * cosine;
      pole -= normal * (1 - ECCENTRICITY_SQUARED) * sine;
    }
    double scale = 1 / sqrt(meridian * meridian + east * east + pole * pole);
    return new Vector(
        scale * (cosine * pole - sine * meridian),
        scale * east,
        scale * (cosine * meridian + sine * pole));
  }

  /** The derivative of a star's unit vector by sidereal time. */
  public Vector motion(Vector star) {
    return new Vector(
        -sine * star.east(), sine * star.north() - cosine * star.up(), cosine * star.east());
  }

  /** The unit vector to the north celestial pole. */
  public Vector pole() {
    return northPole;
  }
}
