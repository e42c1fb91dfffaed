package org.plumbline.astro.place;

import java.util.List;

/**
 * A star in the ICRS, in the units of the field book's stars table.
 *
 * @param names its usual designation first
 * @param motionInRightAscension mas a year, times cos δ
 * @param epoch Julian year of the position
 * @param magnitude NaN if not known
 * @param fit false if the place is known to be off by more than 0.2″
 * @param source the catalogue, for the user
 */
public record CatalogueStar(
    List<String> names,
    double rightAscension,
    double declination,
    double motionInRightAscension,
    double motionInDeclination,
    double parallax,
    double radialVelocity,
    double epoch,
    double magnitude,
    boolean fit,
    String source) {
  public String name() {
    return names.get(0);
  }
}
