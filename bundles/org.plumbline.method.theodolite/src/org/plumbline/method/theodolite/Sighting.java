package org.plumbline.method.theodolite;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;

import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.method.Noise;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.Site;
import org.plumbline.method.Unit;
import org.plumbline.method.Vector;

/** The error model that the theodolite methods share: a reading error, and a₀ for the clock. */
final class Sighting {
  static final Column ZENITH_ERROR =
      error("zenith_error_arcsec", "Error of one zenith reading", 1.5);
  static final Column DIRECTION_ERROR =
      error("direction_error_arcsec", "Error of one direction reading", 1.5);
  static final Column MICROMETER_ERROR =
      error("micrometer_error_arcsec", "Error of one micrometer setting", 0.3);

  private Sighting() {}

  private static Column error(String name, String description, double arcseconds) {
    return new Column(name, Column.Table.INSTRUMENTS, Unit.ARCSECONDS, description, arcseconds);
  }

  static Noise noise(SetData set, Column readingError, double speed) {
    return new Noise(set.settings().get(Column.A0) * speed, set.settings().get(readingError));
  }

  /** The gradient of a unit vector's zenith distance. */
  static Vector zenithGradient(Vector star) {
    double sine = sqrt(star.north() * star.north() + star.east() * star.east());
    return new Vector(star.north() * star.up() / sine, star.east() * star.up() / sine, -sine);
  }

  /** The derivative of the refraction by the zenith distance. */
  static double refractionSlope(Site site, double zenithDistance) {
    return (site.refraction(zenithDistance + ARCSECOND)
            - site.refraction(zenithDistance - ARCSECOND))
        / (2 * ARCSECOND);
  }

  /** The zenith distance that a reading stands for; beyond 180° it was read in face II. */
  static double zenithDistance(Pointing pointing) {
    return abs(Angles.signed(pointing.get(Column.ZENITH)));
  }
}
