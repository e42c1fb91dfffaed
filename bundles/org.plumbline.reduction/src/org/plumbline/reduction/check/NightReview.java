package org.plumbline.reduction.check;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.plumbline.core.fault.Fault;
import org.plumbline.reduction.adjust.Blunder;
import org.plumbline.reduction.adjust.ClockSlips;
import org.plumbline.reduction.adjust.Snooping;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.night.Doubts;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.set.PointingResult;
import org.plumbline.reduction.set.SetResult;

/**
 * What the tests and the rules find in one night. Nothing is changed in the campaign.
 *
 * @param blunders worst first, each with the slip that fits
 */
public record NightReview(List<Blunder> blunders, List<Fault> faults) {
  /** A blunder with a smaller test value would fit every slip that changes little. */
  private static final double TELLS_SLIP = 1.5 * ClockSlips.FITS;

  /** How well a slip must fit where the set gives no mean error to go by. */
  private static final double LOOSE_FIT = 5 * ARCSECOND;

  /**
   * A large blunder bends the linearisation and may have a name, so the night is reduced again
   * without it. The small ones that remain are taken from the adjustment's own tests.
   */
  public static NightReview of(NightResult night, Function<NightInput, NightResult> reducer) {
    if (Doubts.cause(night.faults()).isPresent() && night.fit().isPoor()) {
      // Its residuals come from that cause, and excluding rows would only hide it.
      return new NightReview(List.of(), List.of());
    }
    var blunders = new ArrayList<Blunder>();
    NightResult cleaned = night;
    for (Optional<Blunder> large = largest(cleaned);
        large.isPresent() && blunders.size() < Snooping.MOST_FINDINGS;
        large = largest(cleaned)) {
      NightResult before = cleaned;
      cleaned = reducer.apply(before.input().without(large.get().rows(), List.of()));
      blunders.add(
          large.get().kind() == Blunder.Kind.POINTING
              ? explain(large.get(), before, cleaned, reducer)
              : large.get());
    }
    blunders.addAll(cleaned.blunders());
    return new NightReview(List.copyOf(blunders), Rules.ofNight(night, cleaned));
  }

  /** Whether it can be reviewed without being reduced again. */
  public static boolean needsNoReduction(NightResult night) {
    return largest(night).isEmpty();
  }

  /** The row that makes a set fail, or else the worst blunder if it is large. */
  private static Optional<Blunder> largest(NightResult night) {
    return night.sets().stream()
        .map(SetResult::suspect)
        .filter(Objects::nonNull)
        .findFirst()
        .map(row -> Blunder.of(row, Double.NaN, Double.NaN))
        .or(
            () ->
                night.blunders().stream()
                    .findFirst()
                    .filter(worst -> abs(worst.test()) > TELLS_SLIP));
  }

  private static Blunder explain(
      Blunder blunder,
      NightResult before,
      NightResult cleaned,
      Function<NightInput, NightResult> reducer) {
    Optional<PointingResult> alone = find(cleaned, blunder);
    if (alone.isEmpty()) {
      // Its set cannot do without it, so only the size of the blunder tells.
      double speed = find(before, blunder).map(PointingResult::speed).orElse(Double.NaN);
      return blunder.withSlip(
          blunder.size(),
          ClockSlips.wholeSeconds(blunder.size() / speed, abs(blunder.sigma() / speed)));
    }
    PointingResult pointing = alone.get();
    double size = Double.isNaN(blunder.size()) ? pointing.residual() : blunder.size();
    double tolerance =
        Double.isNaN(blunder.sigma()) ? LOOSE_FIT : ClockSlips.FITS * blunder.sigma();
    var slips =
        new Slips(
            before.input(), pointing.row(), size, pointing.residual() / pointing.speed() / SECOND);
    return blunder.withSlip(
        size,
        slips.fitting(
            reducer.apply(before.input().without(blunder.rows(), slips.rows())), tolerance));
  }

  private static Optional<PointingResult> find(NightResult night, Blunder blunder) {
    return night
        .pointings()
        .filter(pointing -> pointing.row().source().equals(blunder.source()))
        .reduce(
            (first, other) ->
                abs(other.residual()) > abs(first.residual())
                        && other.row().condition() != first.row().condition()
                    ? other
                    : first);
  }
}
