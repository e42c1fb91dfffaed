package org.plumbline.method;

/**
 * A star's geocentric apparent place, for the true equator and equinox of date.
 *
 * @param star the star's name; equal names are one star
 * @param aberrationIncluded whether the place holds diurnal aberration already
 * @param magnitude visual magnitude, NaN if not known
 */
public record Place(
    String star,
    double rightAscension,
    double declination,
    boolean aberrationIncluded,
    double magnitude) {
  public Place(String star, double rightAscension, double declination) {
    this(star, rightAscension, declination, false, Double.NaN);
  }
}
