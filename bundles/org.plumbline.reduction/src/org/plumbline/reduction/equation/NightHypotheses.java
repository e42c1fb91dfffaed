package org.plumbline.reduction.equation;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.core.fault.RowReference;
import org.plumbline.method.Parameter;
import org.plumbline.method.Unit;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.testing.Family;
import org.plumbline.reduction.testing.Hypotheses;
import org.plumbline.reduction.testing.Hypothesis;
import org.plumbline.reduction.testing.ObservationTests;
import org.plumbline.reduction.testing.Subject;
import org.plumbline.reduction.testing.TestLevels;

/**
 * The hypotheses about a night, which follow from the structure of its book and from its methods'
 * columns.
 */
public final class NightHypotheses implements Hypotheses {
  /**
   * The test of a group's n rows takes time as n³. A larger group is tested by its shift and its
   * single rows.
   */
  private static final int MOST_ROWS = 100;

  private final NightEquations equations;
  private final NightInput night;

  /** Below this square of a test value, no hypothesis on one or two observations is significant. */
  private final double notable;

  private final List<Hypothesis> ofNight = new ArrayList<>();

  public NightHypotheses(NightEquations equations, TestLevels levels) {
    this.equations = equations;
    night = equations.state().night();
    notable = levels.critical() * levels.critical() / 2;
    equations
        .priors()
        .forEach(
            (observation, prior) -> {
              String key =
                  equations
                      .quantities()
                      .get(equations.model().model().onlyUnknown(observation))
                      .key();
              ofNight.add(
                  Hypothesis.ofObservations(
                      prior.family(),
                      Subject.ofValue(
                          prior.family() == Family.COORDINATE
                              ? equations.state().station().source()
                              : night.source(),
                          key),
                      List.of(observation)));
            });
    equations
        .quantities()
        .forEach(
            (unknown, quantity) -> {
              Family family =
                  quantity.kind() == Quantity.Kind.SCALE
                      ? Family.SCALE
                      : quantity.kind() == Quantity.Kind.TREND ? Family.TREND : Family.CONSTANT;
              // A constant of each set, such as its tilt, is tested by the shift of that set.
              if (quantity.kind().isFixed()
                  && (quantity.parameter() == null
                      || quantity.parameter().scope() != Parameter.Scope.SET)) {
                ofNight.add(
                    Hypothesis.ofParameter(
                        family,
                        new Subject(
                            night.source(),
                            List.of(),
                            quantity.key(),
                            quantity.parameter() == null
                                ? Unit.NUMBER
                                : quantity.parameter().unit()),
                        unknown));
              }
            });
  }

  @Override
  public List<Hypothesis> worthTesting(ObservationTests tests) {
    var all = new ArrayList<>(ofNight);
    for (SetEquations set : equations.sets()) {
      addPointings(set, tests, all);
      addTargets(set, tests, all);
      addSet(set, tests, all);
    }
    return all;
  }

  private void addPointings(SetEquations set, ObservationTests tests, List<Hypothesis> all) {
    int conditions = set.problem().method().conditions();
    for (int first = 0; first + conditions <= set.problem().count(); first += conditions) {
      double sum = 0;
      for (int i = first; i < first + conditions; i++) {
        sum += tests.statistic(set.observations()[i]);
      }
      if (sum > notable) {
        int[] own = IntStream.range(first, first + conditions).toArray();
        all.add(
            Hypothesis.ofObservations(
                Family.POINTING,
                subject(set, own, set.row(first, night).target().name()),
                observations(set, own)));
      }
    }
  }

  private void addTargets(SetEquations set, ObservationTests tests, List<Hypothesis> all) {
    int[][] targets = set.problem().targets();
    for (int target = 0; target < targets.length && targets.length > 1; target++) {
      int[] own = targets[target];
      int place = set.places()[target];
      boolean shifted = place >= 0 && tests.statistic(place) + tests.statistic(place + 1) > notable;
      boolean scattered = scatter(set, own, tests);
      if (own.length > set.problem().method().conditions() && (shifted || scattered)) {
        Subject subject = subject(set, own, set.row(own[0], night).target().name());
        if (shifted) {
          all.add(Hypothesis.ofObservations(Family.STAR, subject, List.of(place, place + 1)));
        }
        if (scattered) {
          all.add(Hypothesis.ofObservations(Family.STAR, subject, observations(set, own)));
        }
      }
    }
  }

  /** A set that alone gives a result is its night, and is tested as that. */
  private void addSet(SetEquations set, ObservationTests tests, List<Hypothesis> all) {
    double shift = 0;
    for (int effect : set.effects()) {
      shift += tests.statistic(effect);
    }
    int[] every = new int[set.problem().count()];
    for (int i = 0; i < every.length; i++) {
      every[i] = i;
    }
    boolean scattered = scatter(set, every, tests);
    if ((shift > notable || scattered)
        && Arrays.stream(set.linearised().fit().goals())
            .anyMatch(goal -> equations.setsByGoal().get(set.problem().key(goal)) > 1)) {
      var subject =
          new Subject(set.linearised().set().input().source(), subject(set, every, "").rows(), "");
      if (shift > notable) {
        all.add(
            Hypothesis.ofObservations(
                Family.SET, subject, Arrays.stream(set.effects()).boxed().toList()));
      }
      if (scattered) {
        all.add(Hypothesis.ofObservations(Family.SET, subject, observations(set, every)));
      }
    }
  }

  /**
   * Whether the squared test values of some pointings add up to three standard deviations more than
   * expected.
   */
  private static boolean scatter(SetEquations set, int[] pointings, ObservationTests tests) {
    double sum = 0;
    for (int pointing : pointings) {
      sum += tests.statistic(set.observations()[pointing]);
    }
    return pointings.length <= MOST_ROWS
        && sum > pointings.length + 3 * sqrt(2.0 * pointings.length);
  }

  private static List<Integer> observations(SetEquations set, int[] pointings) {
    return Arrays.stream(pointings).mapToObj(i -> set.observations()[i]).toList();
  }

  private Subject subject(SetEquations set, int[] pointings, String name) {
    List<RowReference> rows =
        Arrays.stream(pointings).mapToObj(i -> set.row(i, night).source()).distinct().toList();
    return new Subject(rows.get(0), rows, name);
  }
}
