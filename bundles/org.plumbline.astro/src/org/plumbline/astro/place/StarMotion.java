package org.plumbline.astro.place;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.plumbline.core.notation.Days;

/** A star's straight path through space, scaled to a distance of 1 at its catalogue epoch. */
public final class StarMotion {
  private static final double MILLIARCSECOND = Math.PI / 180 / 3600e3;

  /** One km/s in astronomical units a year. */
  private static final double KILOMETRE_PER_SECOND = Days.SECONDS * Days.PER_YEAR / 149597870.7;

  private static final double LIGHT_YEARS_PER_UNIT = 499.004783836 / Days.SECONDS / Days.PER_YEAR;

  private final Vector3D position;
  private final Vector3D velocity;
  private final double parallax;
  private final double epoch;

  public StarMotion(CatalogueStar star) {
    double alpha = toRadians(star.rightAscension());
    double delta = toRadians(star.declination());
    // A parallax that is not positive is noise: the star is far away.
    parallax = Math.max(0, star.parallax()) * MILLIARCSECOND;
    epoch = star.epoch() - 2000;
    position = new Vector3D(cos(alpha) * cos(delta), sin(alpha) * cos(delta), sin(delta));
    velocity =
        new Vector3D(
            star.motionInRightAscension() * MILLIARCSECOND,
                new Vector3D(-sin(alpha), cos(alpha), 0),
            star.motionInDeclination() * MILLIARCSECOND,
                new Vector3D(-cos(alpha) * sin(delta), -sin(alpha) * sin(delta), cos(delta)),
            star.radialVelocity() * KILOMETRE_PER_SECOND * parallax, position);
  }

  /** The direction at a time in days from J2000, seen from a barycentric position in au. */
  public Vector3D direction(double time, Vector3D observer) {
    double years = time / Days.PER_YEAR - epoch + LIGHT_YEARS_PER_UNIT * dot(position, observer);
    double x = position.getX() + years * velocity.getX() - parallax * observer.getX();
    double y = position.getY() + years * velocity.getY() - parallax * observer.getY();
    double z = position.getZ() + years * velocity.getZ() - parallax * observer.getZ();
    double length = sqrt(x * x + y * y + z * z);
    return new Vector3D(x / length, y / length, z / length);
  }

  /** The plain sum; Hipparchus's compensated one costs ten times as much. */
  static double dot(Vector3D a, Vector3D b) {
    return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
  }
}
