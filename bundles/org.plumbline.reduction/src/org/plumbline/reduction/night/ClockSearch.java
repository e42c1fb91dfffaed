package org.plumbline.reduction.night;

import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.HOUR;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.plumbline.method.Angles;
import org.plumbline.reduction.set.SetFit;
import org.plumbline.reduction.set.SetProblem;
import org.plumbline.reduction.set.SetSolver;
import org.plumbline.reduction.set.SetWork;

/** Finds a clock that is hours off, by starting a few time sets from every side of the dial. */
final class ClockSearch {
  /** Every method finds its solution from a start within an hour of it. */
  private static final double STEP = 2 * HOUR;

  /** So many sets outvote one with a wrong star. */
  private static final int SAMPLE = 3;

  /** A set that scatters less fits; it costs no more than the most if it fails. */
  private static final double FITS = 20 * ARCSECOND;

  private static final double MOST_COST = 600 * ARCSECOND;

  private ClockSearch() {}

  /** A start from which the sets fit clearly better than they have; the nearest to the guess. */
  static OptionalDouble better(List<SetWork> sets, SetSolver solver, double guess) {
    List<SetWork> timed =
        sets.stream()
            .filter(work -> work.determinesTime() && (work.fit() != null || work.isPuzzling()))
            .toList();
    if (timed.stream().allMatch(work -> cost(work.fit()) <= FITS)) {
      return OptionalDouble.empty();
    }
    List<SetWork> sample =
        IntStream.range(0, Math.min(SAMPLE, timed.size()))
            .mapToObj(i -> timed.get(i * timed.size() / Math.min(SAMPLE, timed.size())))
            .toList();
    double least = sample.stream().mapToDouble(work -> cost(work.fit())).sum();
    OptionalDouble best = OptionalDouble.empty();
    for (int step = 1; step < Angles.TURN / STEP; step++) {
      double start = guess + STEP * (step % 2 == 0 ? -step / 2 : (step + 1) / 2);
      List<SetFit> fits = sample.stream().map(work -> solver.trial(work, start)).toList();
      double cost = fits.stream().mapToDouble(ClockSearch::cost).sum();
      if (cost < least - FITS) {
        least = cost;
        best =
            fits.stream()
                .filter(Objects::nonNull)
                .min(Comparator.comparingDouble(SetFit::scatter))
                .stream()
                .mapToDouble(fit -> Angles.signed(fit.value(SetProblem.TIME)))
                .findFirst();
      }
    }
    return best;
  }

  private static double cost(SetFit fit) {
    return fit == null ? MOST_COST : Math.min(MOST_COST, Math.max(FITS, fit.scatter()));
  }
}
