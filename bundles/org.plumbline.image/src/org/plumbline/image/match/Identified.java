package org.plumbline.image.match;

import static java.lang.Math.sqrt;

import java.util.List;

/**
 * An image whose stars are identified.
 *
 * @param matches those that fit the plate, the brightest listed star first
 */
public record Identified(Plate plate, List<Match> matches) {
  /** Observed minus computed, in pixels. */
  public Point residual(Match match) {
    return Point.of(match.centroid()).minus(plate.pixel(match.star().direction()));
  }

  /** The root mean square of the distances between image and listed place, in radians. */
  public double scatter() {
    return plate.pixel()
        * sqrt(
            matches.stream()
                .mapToDouble(match -> residual(match).squared())
                .average()
                .orElseThrow());
  }

  /**
   * The standard deviation of each coordinate of the image's centre, in radians, by the scatter.
   */
  public double centreError() {
    return scatter()
        * sqrt(
            plate.centreCofactor(matches)
                * matches.size()
                / (2 * matches.size() - plate.unknowns()));
  }
}
