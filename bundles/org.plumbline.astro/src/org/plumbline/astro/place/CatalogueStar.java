package org.plumbline.astro.place;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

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
    String source,
    Accuracy accuracy) {
  /**
   * The standard deviations that a catalogue states for each coordinate: mas, and mas a year.
   *
   * @param epoch the Julian year in which the place is that good
   */
  public record Accuracy(double place, double motion, double epoch) {
    public static final Accuracy UNSTATED = new Accuracy(0, 0, 2000);
  }

  /** In mas, carried to a Julian year. */
  public double errorAt(double year) {
    double drift = accuracy.motion() * (year - accuracy.epoch());
    return Math.sqrt(accuracy.place() * accuracy.place() + drift * drift);
  }

  public String name() {
    return names.get(0);
  }

  /** Whether its place at its own epoch is within a radius of another; all in degrees. */
  public boolean isWithin(double otherRightAscension, double otherDeclination, double radius) {
    if (abs(declination - otherDeclination) > radius) {
      return false;
    }
    double own = toRadians(declination);
    double other = toRadians(otherDeclination);
    return sin(own) * sin(other)
            + cos(own) * cos(other) * cos(toRadians(rightAscension - otherRightAscension))
        >= cos(toRadians(radius));
  }
}
