package org.plumbline.method;

import static org.plumbline.method.Angles.DEGREE;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A night to plan for.
 *
 * @param stars the stars bright enough, and the pole stars
 * @param from local sidereal time at which observing may begin
 * @param to the same for its end; greater than {@code from}
 * @param transits pointings wanted on each star
 * @param polePointings pointings wanted on the pole star
 * @param sun by day, when there are no stars, the Sun's place at {@code from} and at {@code to};
 *     else empty. Since 1.2
 */
public record Sky(
    Site site,
    List<Place> stars,
    double from,
    double to,
    int transits,
    int polePointings,
    List<Place> sun) {
  public Sky {
    stars = List.copyOf(stars);
    sun = List.copyOf(sun);
  }

  /** A night. */
  public Sky(
      Site site, List<Place> stars, double from, double to, int transits, int polePointings) {
    this(site, stars, from, to, transits, polePointings, List.of());
  }

  /**
   * The Sun at a sidereal time, good to 2″; empty unless the plan is for the day.
   *
   * @since 1.2
   */
  public Optional<Place> sunAt(double time) {
    if (sun.isEmpty()) {
      return Optional.empty();
    }
    Place first = sun.get(0);
    Place last = sun.get(1);
    double share = to > from ? (time - from) / (to - from) : 0;
    return Optional.of(
        new Place(
            first.star(),
            first.rightAscension()
                + share * Angles.signed(last.rightAscension() - first.rightAscension()),
            first.declination() + share * (last.declination() - first.declination()),
            false,
            first.magnitude(),
            first.parallax(),
            first.radius()));
  }

  /** The first sidereal time, not before {@code from}, at which a star has an hour angle. */
  public double timeAt(Place star, double hourAngle) {
    return from + Angles.positive(star.rightAscension() + hourAngle - from);
  }

  /** The brightest star within 3° of the pole that is above the horizon. */
  public Optional<Place> poleStar() {
    return stars.stream()
        .filter(star -> star.declination() * Math.signum(site.latitude()) > 87 * DEGREE)
        .min(Comparator.comparingDouble(Place::magnitude));
  }
}
