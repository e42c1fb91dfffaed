package org.plumbline.image.match;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plumbline.image.measure.Centroid;

/**
 * Finds the listed stars in an image at any turn, mirrored or not. Two centroids and two stars of a
 * like distance make a guess; one that puts the centre near enough, and further stars on centroids,
 * is refined and tested.
 */
public final class Identification {
  /** No fewer stars identify a frame. */
  public static final int FEWEST = Refinement.FEWEST;

  /** The brightest listed stars that make guesses. */
  private static final int MOST_ANCHORS = 80;

  /** Anchors times centroids; its square bounds the time that a frame of another field takes. */
  private static final int EFFORT = 12_000;

  private static final int MOST_REFINEMENTS = 300;

  /** A guess is tried on so many anchors in the image. */
  private static final int WITNESSES = 12;

  /** It is refined if chance would give that many hits less often than this. */
  private static final double PROMISING = 2e-4;

  /** A shorter pair, as a share of the image's radius, gives too poor a turn. */
  private static final double SHORTEST = 0.25;

  /**
   * How far a guess may miss, for distortion and the pair's errors: pixels, and a share of the
   * radius.
   */
  private static final double LEAST_TOLERANCE = 2;

  private static final double TOLERANCE = 0.004;

  /** Guesses are counted as no fewer, so that an early one is not judged more mildly. */
  private static final double FEWEST_GUESSES = 1e4;

  private record Pair(Point first, Point second, double length) {}

  private final Field field;
  private final Point[] anchors;
  private final List<Pair> pairs = new ArrayList<>();
  private final double[] lengths;
  private final List<Centroid> centroids;
  private final Refinement refinement;
  private final double hitChance;
  private final int witnesses;
  private long guesses;
  private int refinements;

  private Identification(Field field, List<Centroid> found, List<KnownStar> stars) {
    this.field = field;
    // Without magnitudes, most of them may be too faint to show.
    witnesses =
        Double.isNaN(stars.get(Math.min(stars.size(), WITNESSES) - 1).magnitude())
            ? MOST_ANCHORS
            : WITNESSES;
    anchors =
        stars.stream()
            .limit(MOST_ANCHORS)
            .map(star -> Tangent.UP.project(star.direction()))
            .toArray(Point[]::new);
    for (int i = 0; i < anchors.length; i++) {
      for (int j = 0; j < i; j++) {
        pairs.add(new Pair(anchors[i], anchors[j], sqrt(anchors[i].minus(anchors[j]).squared())));
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::length));
    lengths = pairs.stream().mapToDouble(Pair::length).toArray();
    centroids =
        found.subList(
            0, Math.min(found.size(), Math.max(2 * stars.size(), 3 * EFFORT / anchors.length)));
    // A wide lens distorts more, and so does a projection about a point off the centre.
    double share = TOLERANCE + (field.slack() + 0.2) * field.radius() * field.pixel() / 5;
    double tolerance = Math.max(LEAST_TOLERANCE, share * field.radius());
    refinement = new Refinement(field, stars, new CentroidGrid(centroids, field, tolerance));
    hitChance =
        -Math.expm1(
            -PI * tolerance * tolerance * centroids.size() / field.width() / field.height());
  }

  /**
   * The centroids come brightest first, and must be in the image. Empty if the image shows another
   * field, or too few of the stars.
   */
  public static Optional<Identified> of(
      Field field, List<Centroid> centroids, List<KnownStar> listed) {
    List<KnownStar> stars =
        listed.stream()
            .filter(star -> star.direction().zenithDistance() < field.reach())
            .sorted(
                Comparator.comparingDouble(KnownStar::magnitude)
                    .thenComparingDouble(star -> -star.direction().up()))
            .toList();
    return stars.size() < FEWEST || centroids.size() < FEWEST
        ? Optional.empty()
        : new Identification(field, centroids, stars).search();
  }

  private Optional<Identified> search() {
    int count = Math.min(centroids.size(), EFFORT / anchors.length);
    for (int second = 1; second < count; second++) {
      for (int first = 0; first < second && refinements < MOST_REFINEMENTS; first++) {
        Optional<Identified> found =
            guess(Point.of(centroids.get(first)), Point.of(centroids.get(second)));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Identified> guess(Point first, Point second) {
    Point span = second.minus(first);
    if (sqrt(span.squared()) < SHORTEST * field.radius()) {
      return Optional.empty();
    }
    double length = sqrt(span.squared()) * field.pixel();
    // The centre in units of the pair, along it and across it, is the same on the sky.
    Point centre = field.centre().minus(first);
    double along = (centre.x() * span.x() + centre.y() * span.y()) / span.squared();
    double across = (centre.y() * span.x() - centre.x() * span.y()) / span.squared();
    int at = Arrays.binarySearch(lengths, length * (1 - field.pixelDoubt()));
    for (at = at < 0 ? -at - 1 : at;
        at < lengths.length && lengths[at] < length * (1 + field.pixelDoubt());
        at++) {
      for (int way = 0; way < 4; way++) {
        Point start = way < 2 ? pairs.get(at).first() : pairs.get(at).second();
        Point end = way < 2 ? pairs.get(at).second() : pairs.get(at).first();
        boolean mirrored = way % 2 == 1;
        if (isNear(start, end, along, mirrored ? -across : across)) {
          Optional<Identified> found =
              tried(Similarity.through(start, end, first, second, mirrored), start, end);
          if (found.isPresent()) {
            return found;
          }
        }
      }
    }
    return Optional.empty();
  }

  private boolean isNear(Point start, Point end, double along, double across) {
    double x = start.x() + along * (end.x() - start.x()) - across * (end.y() - start.y());
    double y = start.y() + along * (end.y() - start.y()) + across * (end.x() - start.x());
    return x * x + y * y < field.slack() * field.slack();
  }

  private Optional<Identified> tried(Similarity guess, Point start, Point end) {
    guesses++;
    CentroidGrid grid = refinement.grid();
    int asked = 0;
    int hits = 0;
    // A frame of another field takes millions of guesses, so this is Similarity.apply without
    // objects.
    double hand = guess.mirrored() ? -1 : 1;
    for (int i = 0; i < anchors.length && asked < witnesses; i++) {
      Point anchor = anchors[i];
      double x = guess.origin().x() + guess.a() * anchor.x() - guess.b() * hand * anchor.y();
      double y = guess.origin().y() + guess.b() * anchor.x() + guess.a() * hand * anchor.y();
      if (field.holds(x, y) && anchor != start && anchor != end) {
        asked++;
        hits += grid.mayHit(x, y) && grid.nearest(new Point(x, y)) != null ? 1 : 0;
      }
    }
    double chance = 1;
    for (int hit = 0; hit < hits; hit++) {
      chance *= hitChance * (asked - hit) / (hit + 1);
    }
    // The more have been tried in vain, the more a guess must promise.
    if (hits < FEWEST - 3 || chance > PROMISING / (1 + refinements)) {
      return Optional.empty();
    }
    refinements++;
    return refinement.of(guess, Math.max(FEWEST_GUESSES, guesses));
  }
}
