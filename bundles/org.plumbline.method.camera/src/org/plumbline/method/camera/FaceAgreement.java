package org.plumbline.method.camera;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.image.match.Match;
import org.plumbline.image.match.Point;
import org.plumbline.image.match.Similarity;
import org.plumbline.image.match.Tangent;
import org.plumbline.image.measure.Centroid;

/**
 * Compares the frames of each set of a night. A star's two images share the error of its place, so
 * their difference tells how good the centroids truly are, and which are spoilt.
 */
final class FaceAgreement {
  /** In standard deviations; a faultless star is farther off once in 450 times. */
  private static final double SPOILT = 3.5;

  /** Four unknowns tie two frames together. */
  private static final int FEWEST_COMMON = 5;

  /**
   * Before the data: a centroid's error is about 1.1 times its fit's, with 0.04 pixels from air and
   * sensor.
   */
  private static final double USUAL_FACTOR = 1.1;

  private static final double USUAL_FLOOR = 0.04;

  /** The spreads of their logarithms. */
  private static final double FACTOR_SPREAD = 0.3;

  private static final double FLOOR_SPREAD = 1;

  /** Student's distribution with so many degrees of freedom lets spoilt stars count little. */
  private static final double FREEDOM = 12;

  /** So many differences settle two numbers. */
  private static final int MOST_SAMPLES = 2000;

  /** The median of a squared distance, over the variance of one coordinate: 2 ln 2. */
  private static final double MEDIAN_SQUARE = 1.386;

  /** The true standard deviation for that of a fit, in pixels. */
  private record Scale(double factor, double floor) {
    double variance(double fitted) {
      return factor * factor * fitted * fitted + floor * floor;
    }

    Centroid apply(Centroid one) {
      return new Centroid(
          one.x(),
          one.y(),
          sqrt(variance(one.errorX())),
          sqrt(variance(one.errorY())),
          one.flux(),
          one.blended());
    }
  }

  /**
   * One star in two frames; the offset is in the first one's pixels, and made up for what the fit
   * has absorbed.
   */
  private record Difference(Match first, Match second, Point offset) {
    double varianceX(Scale scale) {
      return scale.variance(first.centroid().errorX()) + scale.variance(second.centroid().errorX());
    }

    double varianceY(Scale scale) {
      return scale.variance(first.centroid().errorY()) + scale.variance(second.centroid().errorY());
    }

    double squared(Scale scale) {
      return offset.x() * offset.x() / varianceX(scale)
          + offset.y() * offset.y() / varianceY(scale);
    }
  }

  private FaceAgreement() {}

  /** The frames of a night with true errors, and without spoilt stars. */
  static List<Frame> screen(List<Frame> frames) {
    var differences = new ArrayList<Difference>();
    Map<List<String>, Frame> before = new HashMap<>();
    for (Frame frame : frames) {
      Frame partner = before.put(frame.set(), frame);
      if (partner != null) {
        differences.addAll(differences(partner, frame));
      }
    }
    Scale scale = mostLikely(differences);
    Set<Match> spoilt = Collections.newSetFromMap(new IdentityHashMap<>());
    differences.stream()
        .filter(one -> one.squared(scale) > SPOILT * SPOILT)
        .forEach(one -> spoilt.addAll(List.of(one.first(), one.second())));
    return frames.stream()
        .map(
            frame ->
                withoutMisplaced(
                    frame.with(
                        enough(
                                frame,
                                frame.matches().stream()
                                    .filter(match -> !spoilt.contains(match))
                                    .toList())
                            .stream()
                            .map(match -> new Match(match.star(), scale.apply(match.centroid())))
                            .toList())))
        .toList();
  }

  /** A frame that would lose nearly all keeps them, for the adjustment to judge. */
  private static List<Match> enough(Frame frame, List<Match> kept) {
    return kept.size() < FEWEST_COMMON ? frame.matches() : kept;
  }

  private static List<Difference> differences(Frame first, Frame second) {
    Similarity plate = first.plate();
    Similarity other = second.plate();
    Map<String, Match> partners =
        second.matches().stream()
            .collect(
                Collectors.toMap(match -> match.star().name(), match -> match, (one, any) -> one));
    List<Match> common =
        first.matches().stream()
            .filter(match -> partners.containsKey(match.star().name()))
            .toList();
    if (common.size() < FEWEST_COMMON) {
      return List.of();
    }
    List<Point> seen = common.stream().map(match -> Point.of(match.centroid())).toList();
    // Where the first frame would show each star, were its place as the second has it.
    List<Point> expected =
        common.stream()
            .map(
                match ->
                    plate.apply(
                        Tangent.UP
                            .project(match.star().direction())
                            .minus(other.back(miss(other, partners.get(match.star().name()))))))
            .toList();
    double[] weights =
        common.stream()
            .mapToDouble(
                match ->
                    1
                        / (match.centroid().variance()
                            + partners.get(match.star().name()).centroid().variance()
                            + 2 * USUAL_FLOOR * USUAL_FLOOR))
            .toArray();
    Similarity tie = Similarity.fit(expected, seen, weights, false);
    double absorbed = sqrt(common.size() / (common.size() - 2.0));
    return IntStream.range(0, common.size())
        .mapToObj(
            i -> {
              Point offset = seen.get(i).minus(tie.apply(expected.get(i)));
              return new Difference(
                  common.get(i),
                  partners.get(common.get(i).star().name()),
                  new Point(absorbed * offset.x(), absorbed * offset.y()));
            })
        .toList();
  }

  /** Computed minus observed, in pixels. */
  private static Point miss(Similarity plate, Match match) {
    return plate
        .apply(Tangent.UP.project(match.star().direction()))
        .minus(Point.of(match.centroid()));
  }

  private static Scale mostLikely(List<Difference> all) {
    int step = all.size() / MOST_SAMPLES + 1;
    List<Difference> sample =
        IntStream.range(0, all.size() / step).mapToObj(i -> all.get(i * step)).toList();
    var best = new Scale(USUAL_FACTOR, USUAL_FLOOR);
    double least = cost(best, sample);
    // A pattern search in the logarithms.
    for (double stride = 1; stride > 0.01; ) {
      Scale from = best;
      for (int way = 0; way < 9; way++) {
        var trial =
            new Scale(
                from.factor() * Math.exp(stride * (way / 3 - 1)),
                from.floor() * Math.exp(stride * (way % 3 - 1)));
        double cost = cost(trial, sample);
        if (cost < least) {
          least = cost;
          best = trial;
        }
      }
      stride /= best == from ? 2 : 1;
    }
    // Student's scale is narrower than the normal scatter that it is fitted to.
    double wider = sample.isEmpty() ? 1 : sqrt(1 + 1.8 / FREEDOM);
    return new Scale(wider * best.factor(), wider * best.floor());
  }

  /** Minus twice the logarithm of the posterior density. */
  private static double cost(Scale scale, List<Difference> sample) {
    double sum =
        Math.pow(Math.log(scale.factor() / USUAL_FACTOR) / FACTOR_SPREAD, 2)
            + Math.pow(Math.log(scale.floor() / USUAL_FLOOR) / FLOOR_SPREAD, 2);
    for (Difference one : sample) {
      sum +=
          Math.log(one.varianceX(scale) * one.varianceY(scale))
              + (FREEDOM + 2) * Math.log1p(one.squared(scale) / FREEDOM);
    }
    return sum;
  }

  /** Without stars whose listed place is wrong, or that have a hidden companion. */
  private static Frame withoutMisplaced(Frame frame) {
    Similarity plate = frame.plate();
    ToDoubleFunction<Match> squared =
        match ->
            miss(plate, match).squared()
                / (Math.pow(Math.max(match.centroid().errorX(), match.centroid().errorY()), 2)
                    + frame.placeVariance(match));
    double usual =
        Math.max(
            1,
            frame.matches().stream()
                    .mapToDouble(squared)
                    .sorted()
                    .toArray()[frame.matches().size() / 2]
                / MEDIAN_SQUARE);
    return frame.with(
        enough(
            frame,
            frame.matches().stream()
                .filter(match -> squared.applyAsDouble(match) < SPOILT * SPOILT * usual)
                .toList()));
  }
}
