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
 */
public record Sky(
    Site site, List<Place> stars, double from, double to, int transits, int polePointings) {
  public Sky {
    stars = List.copyOf(stars);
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
