package org.plumbline.image.match;

import static java.lang.Math.PI;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.plumbline.image.measure.Centroid;

/** Grows a guess into a plate with all its stars, and tests that against chance. */
record Refinement(Field field, List<KnownStar> stars, CentroidGrid grid) {
  /** No fewer stars identify a frame. */
  static final int FEWEST = 6;

  /**
   * Of frames that show another field, at most this share would be accepted if stars lay at random.
   */
  private static final double CHANCE = 1e-6;

  /**
   * The first rounds take all within the tolerance, so that the plate can bend; the later ones
   * reject.
   */
  private static final int GROWING = 3;

  private static final int MOST_ROUNDS = 8;

  /** In standard deviations; a true match is farther off once in 25,000 times. */
  private static final double WRONG = 4.5;

  /** The median of a squared distance, over the variance of one coordinate: 2 ln 2. */
  private static final double MEDIAN_SQUARE = 1.386;

  /** No place is taken to be better than this, in pixels. */
  private static final double FINEST = 0.05;

  /** A listed star so many magnitudes fainter does not move its neighbour's image. */
  private static final double NEGLIGIBLE = 3;

  /** Empty unless it is beyond chance, after so many guesses. */
  Optional<Identified> of(Similarity guess, double guesses) {
    var now = new Identified(new Plate(field, Tangent.UP, guess), List.of());
    for (int round = 0; round < MOST_ROUNDS; round++) {
      var near = new Identified(now.plate(), matches(now.plate()));
      if (near.matches().size() < (round == 0 ? FEWEST - 1 : FEWEST)) {
        return Optional.empty();
      }
      double common = commonVariance(near);
      boolean growing = round < GROWING;
      ToDoubleFunction<Match> variance = match -> common + match.centroid().variance();
      List<Match> kept =
          near.matches().stream()
              .filter(
                  match ->
                      growing
                          || near.residual(match).squared()
                              < WRONG * WRONG * variance.applyAsDouble(match))
              .toList();
      // Cauchy's weights keep a wrong match from pulling the plate before it is rejected.
      Optional<Plate> next =
          now.plate()
              .refitted(
                  kept,
                  kept.stream()
                      .mapToDouble(
                          match ->
                              1
                                  / (variance.applyAsDouble(match)
                                      + near.residual(match).squared() / (WRONG * WRONG)))
                      .toArray());
      if (next.isEmpty()) {
        return Optional.empty();
      }
      boolean settled = !growing && kept.equals(now.matches());
      now = new Identified(next.get(), kept);
      if (settled) {
        break;
      }
    }
    return Optional.of(now)
        .filter(found -> logChance(found) + Math.log(guesses) < Math.log(CHANCE));
  }

  private List<KnownStar> inImage(Plate plate) {
    // A list that goes far deeper than the image would offer a star for every blemish.
    return stars.stream()
        .filter(star -> plate.faces(star.direction()) && field.holds(plate.pixel(star.direction())))
        .limit(Double.isNaN(stars.get(0).magnitude()) ? Long.MAX_VALUE : 2L * grid.size())
        .toList();
  }

  /** An image that two listed stars claim goes to neither, unless one is much the fainter. */
  private List<Match> matches(Plate plate) {
    Map<Centroid, KnownStar> claims = new LinkedHashMap<>();
    Set<Centroid> disputed = new HashSet<>();
    for (KnownStar star : inImage(plate)) {
      Centroid centroid = grid.nearest(plate.pixel(star.direction()));
      KnownStar first = centroid == null ? null : claims.putIfAbsent(centroid, star);
      if (first != null && !(star.magnitude() > first.magnitude() + NEGLIGIBLE)) {
        disputed.add(centroid);
      }
    }
    claims.keySet().removeAll(disputed);
    return claims.entrySet().stream()
        .map(claim -> new Match(claim.getValue(), claim.getKey()))
        .toList();
  }

  /** What places, air and optics add to a centroid's variance, in square pixels. */
  private static double commonVariance(Identified near) {
    double[] squares =
        near.matches().stream()
            .mapToDouble(match -> near.residual(match).squared())
            .sorted()
            .toArray();
    double freedom = Math.max(1, 2 * squares.length - near.plate().unknowns());
    return FINEST * FINEST
        + squares[squares.length / 2] / MEDIAN_SQUARE * 2 * squares.length / freedom;
  }

  /**
   * The logarithm of the chance that k of the m listed stars in the image have a centroid as near
   * as the k-th best has, for the most telling k. The stars that the plate's terms use up do not
   * count.
   */
  private double logChance(Identified found) {
    double[] squares =
        found.matches().stream()
            .mapToDouble(match -> found.residual(match).squared())
            .sorted()
            .toArray();
    int free = (found.plate().unknowns() + 1) / 2;
    int listed = Math.max(squares.length, inImage(found.plate()).size());
    double density = PI * grid.size() / field.width() / field.height();
    double ways = Math.log(listed);
    double least = 0;
    for (int count = free + 1; count <= squares.length; count++) {
      ways += Math.log((listed - count + 1.0) / (count - free));
      double chance =
          ways
              + (count - free)
                  * Math.log(density * Math.max(squares[count - 1], 4 * FINEST * FINEST));
      least = count >= FEWEST ? Math.min(least, chance) : least;
    }
    return least;
  }
}
