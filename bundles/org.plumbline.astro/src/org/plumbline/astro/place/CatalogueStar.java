package org.plumbline.astro.place;

import static java.lang.Math.hypot;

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
  /** The mean errors that a catalogue states for each coordinate: mas, and mas a year. */
  public record Accuracy(double place, double motion) {
    public static final Accuracy UNSTATED = new Accuracy(0, 0);
  }

  /** In mas, carried to a Julian year. */
  public double errorAt(double year) {
    return hypot(accuracy.place(), accuracy.motion() * (year - epoch));
  }

  public String name() {
    return names.get(0);
  }
}
