package org.plumbline.analysis;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.method.Vector;
import org.plumbline.reduction.Reducer;
import org.plumbline.reduction.result.Budget;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.PointingResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.snapshot.NightInput;
import org.plumbline.reduction.snapshot.RowInput;

/**
 * Baarda's data snooping for one night: the worst pointing or set is set aside and the night
 * adjusted again, until all pass. Nothing is changed in the campaign.
 */
public final class Snooping {
  private static final int MOST_BLUNDERS = 50;

  /**
   * Test values are scaled down if their spread shows the error model to be this much too small.
   */
  private static final double TOO_HOPEFUL = 1.5;

  /** The blunders of a night, and the night without them. */
  public record Outcome(NightResult night, List<Blunder> blunders, NightResult cleaned) {}

  private final Reducer reducer;
  private final Results results;
  private final TestLevels levels;

  public Snooping(Reducer reducer, Results results) {
    this.reducer = reducer;
    this.results = results;
    levels = TestLevels.of(results.snapshot());
  }

  public List<Outcome> all() {
    return results.nights().parallelStream().map(this::of).toList();
  }

  public Outcome of(NightResult night) {
    var blunders = new ArrayList<Blunder>();
    NightResult current = night;
    while (blunders.size() < MOST_BLUNDERS) {
      NightResult next = setAsideWorst(night, current, blunders);
      if (next == null) {
        break;
      }
      current = next;
    }
    return new Outcome(night, List.copyOf(blunders), current);
  }

  /** Null if everything passes. */
  private NightResult setAsideWorst(
      NightResult original, NightResult night, List<Blunder> blunders) {
    Optional<SetResult> broken =
        night.sets().stream().filter(set -> set.suspect() != null).findFirst();
    if (broken.isPresent()) {
      return setAside(
          original,
          night,
          new PointingResult(
              broken.get().suspect(),
              "",
              Double.NaN,
              Vector.ZERO,
              Double.NaN,
              Double.NaN,
              Double.NaN,
              Double.NaN,
              Double.NaN),
          blunders);
    }
    List<PointingResult> tested =
        night
            .pointings()
            .filter(pointing -> Double.isFinite(pointing.test()))
            .sorted(Comparator.comparingDouble(pointing -> abs(pointing.test())))
            .toList();
    if (tested.isEmpty()) {
      return null;
    }
    // 1.4826 times the median size is the mean error of a normal distribution.
    double spread = 1.4826 * abs(tested.get(tested.size() / 2).test());
    double critical =
        levels.critical() * (spread > TOO_HOPEFUL && tested.size() >= 10 ? spread : 1);
    PointingResult worst = tested.get(tested.size() - 1);
    SetResult odd = null;
    SetResult.Offset offset =
        new SetResult.Offset("", Math.max(critical, 1.01 * abs(worst.test())), 1);
    for (SetResult set : night.sets()) {
      for (SetResult.Offset own : set.offsets()) {
        if (abs(own.test()) > abs(offset.test())) {
          odd = set;
          offset = own;
        }
      }
    }
    if (odd != null) {
      List<RowInput> rows =
          odd.pointings().stream().filter(PointingResult::isUsed).map(PointingResult::row).toList();
      blunders.add(
          new Blunder(
              odd.id(),
              rows,
              true,
              offset.value(),
              offset.test(),
              offset.goal().equals(Budget.TIME)
                  ? wholeSeconds(-offset.value() / SECOND, offset.sigma() / SECOND)
                  : ""));
      return reduce(original, without(night.input(), rows, List.of()));
    }
    return abs(worst.test()) > critical ? setAside(original, night, worst, blunders) : null;
  }

  private static String wholeSeconds(double seconds, double sigma) {
    boolean fits =
        sigma < 0.15 && abs(seconds) > 0.5 && abs(seconds - Math.rint(seconds)) < 3.5 * sigma;
    return fits ? Slips.clock(Math.rint(seconds)) : "";
  }

  private NightResult setAside(
      NightResult original, NightResult night, PointingResult pointing, List<Blunder> blunders) {
    RowInput row = pointing.row();
    NightInput input = night.input();
    NightResult cleaned = reduce(original, without(input, List.of(row), List.of()));
    PointingResult alone =
        cleaned
            .pointings()
            .filter(other -> other.row().source() == row.source())
            .findFirst()
            .orElse(null);
    String slip;
    double size = pointing.blunder();
    if (alone == null) {
      // Its set cannot do without it, so only the size of the blunder tells.
      slip =
          wholeSeconds(
              size / pointing.speed() / SECOND,
              abs(pointing.blunderSigma() / pointing.speed() / SECOND));
    } else {
      size = Double.isNaN(size) ? alone.residual() : size;
      double tolerance =
          Double.isNaN(pointing.blunderSigma()) ? 5 * ARCSECOND : 3.5 * pointing.blunderSigma();
      var slips =
          new Slips(
              input,
              row,
              size,
              alone.residual() / alone.speed() / SECOND,
              () ->
                  input.rows().stream()
                      .filter(other -> !other.mark())
                      .map(RowInput::target)
                      .distinct());
      // A blunder that is barely flagged would fit every slip that changes little.
      slip =
          abs(alone.residual()) > 1.5 * tolerance
              ? slips.fitting(
                  reduce(original, without(input, List.of(row), slips.rows())), tolerance)
              : "";
    }
    blunders.add(
        new Blunder(
            input.name() + "/" + input.sets().get(row.set()).name(),
            List.of(row),
            false,
            size,
            pointing.test(),
            slip));
    return cleaned;
  }

  /** Variants go right behind their row, since the row before settles a reading's day. */
  private static NightInput without(
      NightInput night, List<RowInput> rows, List<RowInput> variants) {
    Set<RowInput> out = Collections.newSetFromMap(new IdentityHashMap<>());
    out.addAll(rows);
    return night.withRows(
        night.rows().stream()
            .flatMap(
                row ->
                    out.contains(row)
                        ? Stream.concat(
                            Stream.of(row.in(RowInput.State.EXCLUDED)), variants.stream())
                        : Stream.of(row))
            .toList());
  }

  private NightResult reduce(NightResult original, NightInput variant) {
    return reducer.reduce(variant, results.stationOf(original), results.snapshot());
  }
}
