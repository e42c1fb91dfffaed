package org.plumbline.reduction.adjustment;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.Refusal;
import org.plumbline.method.Angles;
import org.plumbline.method.Goal;
import org.plumbline.reduction.approximation.StartingValues;
import org.plumbline.reduction.equation.LinearisedSet;
import org.plumbline.reduction.equation.NightEquations;
import org.plumbline.reduction.equation.NightHypotheses;
import org.plumbline.reduction.equation.NightState;
import org.plumbline.reduction.equation.ObservedSet;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.equation.SetProblem;
import org.plumbline.reduction.equation.Surroundings;
import org.plumbline.reduction.input.ClockInput;
import org.plumbline.reduction.input.ClockKind;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Setup;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.sky.NightSky;
import org.plumbline.reduction.solver.Adjustment;
import org.plumbline.reduction.stochastic.VarianceComponents;
import org.plumbline.reduction.testing.Family;
import org.plumbline.reduction.testing.Screening;
import org.plumbline.reduction.testing.TestLevels;

/**
 * Iterates one night to its solution. At each linearisation the suspects are found anew, and the
 * next point is the solution without them, so that a gross error never bends the result.
 */
final class NightSolver {
  /** A night that can be solved at all takes a few steps; unknown wires take five. */
  private static final int MOST_STEPS = 12;

  /**
   * If the suspects change from step to step, a solution counts while its linearisation holds to
   * 0.2″.
   */
  private static final double LAST_MARGIN = 4 / 300.0;

  /**
   * The Moon's place settles by a factor of 25 in a round, and each set that fails takes a round.
   */
  private static final int MOST_ROUNDS = 12;

  /**
   * Polar motion for a longitude this far off is wrong by 2 mas, and for such a latitude by 0.1
   * mas.
   */
  private static final double EASTWARD = 0.25 * DEGREE;

  private static final double NORTHWARD = 60 * ARCSECOND;

  /** The level of the global tests that decide whether the costly hypotheses are tried. */
  private static final double DOUBT = 0.05;

  private final NightInput night;
  private final Surroundings surroundings;
  private final Setup setup;
  private final TestLevels levels;
  private final List<ObservedSet> sets;
  private final Map<ObservedSet, SetOutcome> failed = new HashMap<>();
  private final Map<ObservedSet, SetProblem> problems = new HashMap<>();
  private NightState state;
  private double correction;

  NightSolver(NightInput night, Surroundings surroundings, Setup setup) {
    this.night = night;
    this.surroundings = surroundings;
    this.setup = setup;
    levels = TestLevels.of(setup.options());
    sets = ObservedSet.of(night);
  }

  /** Refuses a night that cannot be reduced as a whole. */
  NightAdjustment solve() {
    start();
    for (int round = 1; ; round++) {
      ScreenedNight screened = converge(living());
      if (placeSky() && round < MOST_ROUNDS) {
        continue;
      }
      Map<ObservedSet, Fault> misfits = new LinkedHashMap<>();
      Map<ObservedSet, SetOutcome> solved =
          new SetSummaries(screened, state, surroundings, misfits::put).all();
      misfits.forEach(this::fail);
      if (round >= MOST_ROUNDS && !misfits.isEmpty()) {
        living().forEach(set -> fail(set, Preconditions.NO_SOLUTION));
      } else if (misfits.isEmpty()) {
        Preconditions.requireEpoch(night.clock(), isTimed(living()));
        return NightAdjustment.of(
            screened,
            state,
            surroundings,
            sets.stream().map(set -> solved.getOrDefault(set, failed.get(set))).toList());
      }
    }
  }

  private void start() {
    ClockInput clock = night.clock();
    correction = clock.correctionOrZero();
    StationInput station = surroundings.best();
    state =
        new NightState(
            night,
            station,
            NightSky.of(night, station, correction, setup.stars()),
            Double.NaN,
            Map.of(
                Quantity.TIME,
                clock.kind().time(correction, 0),
                Quantity.LATITUDE,
                station.latitude(),
                Quantity.RATE,
                clock.startingRate()));
    for (ObservedSet set : sets) {
      Preconditions.skipped(set, state.sky())
          .ifPresentOrElse(
              cause -> failed.put(set, SetOutcome.skipped(set, cause)),
              () -> Preconditions.obstacle(set, state.sky()).ifPresent(fault -> fail(set, fault)));
    }
    state = state.at(epoch(List.of()));
    Map<String, Double> known = new HashMap<>();
    surroundings.known().forEach((key, prior) -> known.put(key, prior.value()));
    known.remove(Surroundings.LONGITUDE);
    List<ObservedSet> sample = StartingValues.sample(living());
    state = StartingValues.of(state.with(known), sample);
    placeSky();
    if (sample.size() < living().size()) {
      // The sample's solution spares the other sets a second linearisation. Its failures are found
      // again.
      Map<ObservedSet, SetOutcome> before = Map.copyOf(failed);
      converge(sample);
      failed.keySet().retainAll(before.keySet());
      placeSky();
    }
  }

  private List<ObservedSet> living() {
    return sets.stream().filter(set -> !failed.containsKey(set)).toList();
  }

  private static boolean isTimed(List<ObservedSet> sets) {
    return sets.stream().anyMatch(set -> set.determines(Goal.TIME));
  }

  private void fail(ObservedSet set, Fault fault) {
    failed.put(set, SetOutcome.failed(set, fault));
  }

  /** Computes the sky anew if the solution has moved too far from it, and says whether it did. */
  private boolean placeSky() {
    ClockKind kind = night.clock().kind();
    double found = kind.correction(state.value(Quantity.TIME), night.clock().correctionOrZero());
    double latitude = state.value(Quantity.LATITUDE);
    double eastward =
        kind.isUniversal() && abs(state.value(Quantity.TIME)) > EASTWARD
            ? state.value(Quantity.TIME)
            : 0;
    if (!(abs(found - correction) > state.sky().placesHold()
        || eastward != 0
        || abs(latitude - state.station().latitude()) > NORTHWARD * cos(latitude))) {
      return false;
    }
    correction = found;
    StationInput station =
        state
            .station()
            .at(
                latitude,
                eastward == 0
                    ? state.station().longitude()
                    : Angles.signed(state.station().longitude() + eastward));
    state =
        new NightState(
                night,
                station,
                NightSky.of(night, station, correction, setup.stars()),
                state.epoch(),
                state.values())
            .with(Map.of(Quantity.TIME, state.value(Quantity.TIME) - eastward));
    if (kind.isUniversal()) {
      state = new NightState(night, station, state.sky(), epoch(List.of()), state.values());
    }
    problems.clear();
    return true;
  }

  /**
   * The book's epoch; else the middle of the time sets. A watch without a correction is taken to be
   * right at first.
   */
  private double epoch(List<SetProblem> all) {
    NightSky sky = state.sky();
    ClockInput clock = night.clock();
    double given = sky.siderealReading(sky.epoch());
    double unstated =
        sky.siderealReading(
            clock.kind().isUniversal() && Double.isNaN(clock.correction())
                ? sky.first()
                : sky.middle());
    return !Double.isNaN(given)
        ? given
        : all.stream()
            .filter(
                problem ->
                    !clock.kind().isUniversal() && problem.method().goals().contains(Goal.TIME))
            .mapToDouble(SetProblem::epoch)
            .average()
            .orElse(unstated);
  }

  private ScreenedNight converge(List<ObservedSet> wanted) {
    for (int step = 1; ; step++) {
      List<LinearisedSet> linearised = linearise(wanted);
      ScreenedNight screened = screen(linearised, false);
      if (isDoubtful(screened)) {
        screened = screen(linearised, true);
      }
      Adjustment clean = screened.screening().tests().adjustment();
      NightState adjusted = screened.equations().adjusted(clean, false);
      if (NightEquations.isLinear(linearised, adjusted, step < MOST_STEPS ? 1 : LAST_MARGIN)) {
        state = adjusted;
        return screened;
      }
      NightState next = screened.equations().adjusted(clean, true);
      if (step < MOST_STEPS && abs(next.value(Quantity.LATITUDE)) <= PI / 2) {
        state = next;
      } else {
        linearised.forEach(set -> fail(set.set(), Preconditions.NO_SOLUTION));
      }
    }
  }

  private List<LinearisedSet> linearise(List<ObservedSet> wanted) {
    List<ObservedSet> ready =
        each(
            wanted,
            set -> {
              Preconditions.requireParameters(
                  problems.computeIfAbsent(
                      set, any -> state.problem(set.input(), state.pointings(set.used()))),
                  surroundings.undetermined());
              return set;
            });
    List<SetProblem> all = ready.stream().map(problems::get).toList();
    state = StartingValues.withMarks(state.at(epoch(all)), all);
    List<LinearisedSet> linearised =
        each(
            ready,
            set -> LinearisedSet.of(set, problems.get(set), state.stateOf(problems.get(set))));
    Optional<Fault> clock =
        isTimed(living()) ? Optional.empty() : Preconditions.clock(night.clock());
    clock.ifPresent(fault -> living().forEach(set -> fail(set, fault)));
    return clock.isPresent() ? List.of() : linearised;
  }

  /** A set for which the work is refused fails. */
  private <T> List<T> each(List<ObservedSet> wanted, Function<ObservedSet, T> work) {
    var done = new ArrayList<T>(wanted.size());
    for (ObservedSet set : wanted) {
      try {
        if (!failed.containsKey(set)) {
          done.add(work.apply(set));
        }
      } catch (Refusal e) {
        fail(set, e.fault());
      }
    }
    return done;
  }

  private ScreenedNight screen(List<LinearisedSet> linearised, boolean withScales) {
    var equations =
        new NightEquations(state, linearised, surroundings, setup.options(), withScales);
    return new ScreenedNight(
        equations,
        Screening.of(equations.model(), new NightHypotheses(equations, levels), levels),
        levels);
  }

  private static boolean isDoubtful(ScreenedNight screened) {
    Screening screening = screened.screening();
    int count = screened.equations().model().model().observations();
    return screening.suspects().stream()
            .anyMatch(
                one ->
                    one.hypothesis().family().nature() != Family.Nature.ASSUMPTION
                        && one.best().score() > -2 * Math.log(DOUBT / count))
        || VarianceComponents.sums(screened.equations().model(), screening.apriori().adjustment())
            .values()
            .stream()
            .anyMatch(sums -> sums.fit().probability() < DOUBT);
  }
}
