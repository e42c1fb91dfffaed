package org.plumbline.reduction.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.plumbline.reduction.solver.Adjustment;
import org.plumbline.reduction.solver.Model;
import org.plumbline.reduction.stochastic.StochasticModel;

/**
 * Baarda's data snooping: the best hypothesis is accepted, and the rest is tested again until all
 * pass. Hypotheses that hardly affect one another are accepted in one round, so the time is linear.
 *
 * @param first the tests with all observations
 * @param last the tests with the suspects left out
 */
public record DataSnooping(List<Suspect> suspects, ObservationTests first, ObservationTests last) {
  /** A rival is ranked within this of the best hypothesis: odds of 30 to 1. */
  public static final double AS_LIKELY = 2 * Math.log(30);

  /** The share by which rounding can change a very large test statistic. */
  private static final double ROUNDING = 1e-10;

  /**
   * A coordinate further off than this is no rival: no star would have come into the field of view.
   */
  private static final double FARTHEST = Math.toRadians(2);

  /** Each round removes at least one error of each set; this only bounds the time. */
  private static final int MOST_ROUNDS = 50;

  static DataSnooping run(StochasticModel model, Hypotheses hypotheses, TestLevels levels) {
    var first = new ObservationTests(model.adjust());
    var suspects = new ArrayList<Suspect>();
    ObservationTests tests = first;
    double[] weights = model.weights();
    Set<Hypothesis> cleared = new HashSet<>();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      ObservationTests current = tests;
      List<TestStatistic> ranked =
          hypotheses.worthTesting(tests).stream()
              .map(hypothesis -> new TestStatistic(hypothesis, current.adjustment()))
              .filter(one -> levels.isSignificant(one) && one.isPossible(current.adjustment()))
              .sorted(Comparator.comparingDouble(one -> -one.rank()))
              .toList();
      List<Suspect> found =
          independent(ranked, current.adjustment(), suspects, first.fit(any -> true).freedom());
      suspects.addAll(found);
      // What only seemed wrong beside other errors is taken back, once. So is a group of rows, of
      // which one may be enough.
      boolean several = suspects.stream().filter(one -> removed(one.best()) > 0).count() > 1;
      if (found.isEmpty()
          && !suspects.removeIf(
              one ->
                  (fitsAfterAll(one.hypothesis(), current, weights, levels)
                          || several && one.best().freedom() > 2)
                      && cleared.add(one.hypothesis()))) {
        break;
      }
      tests =
          new ObservationTests(
              Hypothesis.accepted(model, suspects.stream().map(Suspect::hypothesis).toList())
                  .adjust());
    }
    return new DataSnooping(List.copyOf(suspects), first, tests);
  }

  private static boolean fitsAfterAll(
      Hypothesis hypothesis, ObservationTests without, double[] weights, TestLevels levels) {
    List<Integer> own = hypothesis.observations();
    return own.size() == 1
        && !levels.isSignificant(
            Math.pow(without.of(own.get(0), weights[own.get(0)]).test(), 2),
            1,
            hypothesis.family());
  }

  /**
   * Walks down the ranking, and takes from each test value what the better hypotheses explain. One
   * that keeps two thirds of it is accepted; the others wait for the next round. The majority is
   * taken to be right, so suspects use at most half of the redundancy.
   */
  private static List<Suspect> independent(
      List<TestStatistic> ranked, Adjustment adjustment, List<Suspect> earlier, double redundancy) {
    double[] explained = new double[adjustment.model().observations()];
    double[] absorbed = new double[adjustment.model().unknowns()];
    int used = earlier.stream().mapToInt(one -> removed(one.best())).sum();
    var accepted = new ArrayList<Suspect>();
    for (int i = 0; i < ranked.size(); i++) {
      TestStatistic next = ranked.get(i);
      if (used + removed(next) > Math.max(1, Math.round(redundancy) / 2)) {
        continue;
      }
      double changed = 0;
      double[] left = new double[next.freedom()];
      for (int j = 0; j < left.length; j++) {
        TestStatistic.Direction direction = next.directions().get(j);
        left[j] =
            direction.test() - direction.weighted().at(explained) + direction.root().at(absorbed);
        changed += Math.pow(direction.test() - left[j], 2);
      }
      for (int j = 0; j < left.length; j++) {
        next.directions().get(j).column().addTo(explained, left[j]);
        next.directions().get(j).root().addTo(absorbed, left[j]);
      }
      if (changed < next.value() / 9) {
        accepted.add(
            new Suspect(
                next,
                rivals(next, ranked.subList(i + 1, ranked.size()), adjustment.model()),
                adjustment));
        used += removed(next);
      }
    }
    return accepted;
  }

  private static int removed(TestStatistic statistic) {
    return statistic.hypothesis().family().nature() == Family.Nature.ASSUMPTION
        ? 0
        : statistic.freedom();
  }

  private static List<TestStatistic> rivals(
      TestStatistic best, List<TestStatistic> lower, Model model) {

    return removed(best) == 0
        ? List.of()
        : lower.stream()
            .takeWhile(other -> best.rank() - other.rank() < AS_LIKELY + ROUNDING * best.value())
            .filter(other -> removed(other) > 0 && isNear(other, model) && best.explains(other))
            .toList();
  }

  private static boolean isNear(TestStatistic statistic, Model model) {
    return statistic.hypothesis().family() != Family.COORDINATE
        || Math.abs(statistic.errors().factor(0))
                * model.sigma(statistic.hypothesis().observations().get(0))
            < FARTHEST;
  }

  List<Hypothesis> accepted() {
    return suspects.stream().map(Suspect::hypothesis).toList();
  }

  /** The degrees of freedom that the suspects take. */
  int removed() {
    return suspects.stream().mapToInt(one -> removed(one.best())).sum();
  }
}
