package org.plumbline.method;

/**
 * A star's geocentric apparent place, for the true equator and equinox of date.
 *
 * @param star the star's name; equal names are one star
 * @param aberrationIncluded whether the place holds diurnal aberration already
 * @param magnitude visual magnitude, NaN if not known
 * @param parallax a near body's equatorial horizontal parallax, which {@link Site#direction}
 *     applies for sea level; 0 for a star. Since 1.2
 * @param radius its geocentric semi-diameter; 0 for a star. Since 1.2
 * @param error the standard deviation that its catalogue states for each coordinate at the date;
 *     the engine adds it to m*. Since 1.2
 */
public record Place(
    String star,
    double rightAscension,
    double declination,
    boolean aberrationIncluded,
    double magnitude,
    double parallax,
    double radius,
    double error) {
  /**
   * A near body.
   *
   * @since 1.2
   */
  public Place(
      String star,
      double rightAscension,
      double declination,
      boolean aberrationIncluded,
      double magnitude,
      double parallax,
      double radius) {
    this(star, rightAscension, declination, aberrationIncluded, magnitude, parallax, radius, 0);
  }

  public Place(
      String star,
      double rightAscension,
      double declination,
      boolean aberrationIncluded,
      double magnitude) {
    this(star, rightAscension, declination, aberrationIncluded, magnitude, 0, 0, 0);
  }

  public Place(String star, double rightAscension, double declination) {
    this(star, rightAscension, declination, false, Double.NaN);
  }
}
