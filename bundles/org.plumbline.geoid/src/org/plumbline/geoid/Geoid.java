package org.plumbline.geoid;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.reduction.result.Estimate;

/**
 * A campaign's geoid. Heights are metres above the ellipsoid.
 *
 * @param model a global model that was removed before the collocation, and is restored
 * @param misfits of the observations that are in the surface
 * @param leftOut those that do not fit, against the surface without them
 */
public record Geoid(Surface surface, GeoidModel model, List<Misfit> misfits, List<Misfit> leftOut) {
  /** Real fields are rougher in places than any one covariance, so the usual 3.3 would cry wolf. */
  public static final double CRITICAL = 5;

  /**
   * A blunder roughens the covariance that it is tested with, so this much earns a test without it.
   */
  private static final double SUSPECT = 2.5;

  /** Fewer stations do not tell which of them is wrong. */
  public static final int LEAST_TESTED = 6;

  /** A blunder shows in so many neighbours too. */
  private static final int NEIGHBOURS = 12;

  private static final int MOST_ROUNDS = 6;

  /**
   * Takes at least one deflection and one height.
   *
   * @param length of the covariance in metres, or NaN
   */
  public static Geoid of(List<Datum> observed, GeoidModel model, double length) {
    var surface =
        new Surface(
            observed.stream()
                .map(datum -> datum.with(datum.value() - model.of(datum.quantity(), datum.spot())))
                .toList(),
            length);
    List<Misfit> misfits = surface.misfits();
    var leftOut = new ArrayList<Datum>();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Datum> suspects = suspects(surface, misfits);
      if (suspects.isEmpty()) {
        break;
      }
      var without =
          new Surface(
              surface.data().stream().filter(datum -> !suspects.contains(datum)).toList(), length);
      if (suspects.stream().noneMatch(datum -> abs(without.misfit(datum).test()) > CRITICAL)) {
        break;
      }
      leftOut.addAll(suspects);
      surface = without;
      misfits = surface.misfits();
    }
    // What only seemed wrong beside a blunder, or under a covariance that has changed since, comes
    // back.
    Surface tested = surface;
    List<Datum> cleared =
        leftOut.stream().filter(datum -> !(abs(tested.misfit(datum).test()) > CRITICAL)).toList();
    if (!cleared.isEmpty()) {
      leftOut.removeAll(cleared);
      surface =
          new Surface(Stream.concat(cleared.stream(), surface.data().stream()).toList(), length);
      misfits = surface.misfits();
    }
    return new Geoid(surface, model, misfits, leftOut.stream().map(tested::misfit).toList());
  }

  /** The worst of a few stations; of many, each that is the worst in its neighbourhood. */
  private static List<Datum> suspects(Surface surface, List<Misfit> misfits) {
    Layout layout = surface.layout();
    boolean few = layout.spots().size() <= KernelSearch.FEW;
    long heights = surface.data().stream().filter(Datum::isHeight).count();
    List<Datum> worst =
        misfits.stream()
            .filter(
                one ->
                    abs(one.test()) > (few ? SUSPECT : CRITICAL)
                        && (one.datum().isHeight()
                            ? heights > 2
                            : layout.spots().size() >= LEAST_TESTED))
            .sorted(Comparator.comparingDouble(one -> -abs(one.test())))
            .limit(few ? 1 : Long.MAX_VALUE)
            .map(Misfit::datum)
            .toList();
    var suspects = new ArrayList<Datum>();
    Set<Spot> shaded = new HashSet<>();
    for (Datum datum : worst) {
      if (!shaded.contains(datum.spot())
          && !(datum.isHeight() && suspects.stream().anyMatch(Datum::isHeight))) {
        suspects.add(datum);
      }
      shaded.addAll(layout.around(datum.spot(), NEIGHBOURS));
    }
    return suspects;
  }

  public double height(Spot spot) {
    return model.of(Estimate.GEOID_HEIGHT, spot) + surface.value(Functional.height(spot));
  }

  public double error(Spot spot) {
    return surface.sigma(Functional.height(spot));
  }
}
