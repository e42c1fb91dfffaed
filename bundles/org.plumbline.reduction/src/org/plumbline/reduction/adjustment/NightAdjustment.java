package org.plumbline.reduction.adjustment;

import static java.lang.Math.sqrt;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.reduction.equation.NightBlock;
import org.plumbline.reduction.equation.NightEquations;
import org.plumbline.reduction.equation.NightState;
import org.plumbline.reduction.equation.ObservedSet;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.equation.SetEquations;
import org.plumbline.reduction.equation.Surroundings;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Setup;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.ReadingDecision;
import org.plumbline.reduction.sky.NightSky;
import org.plumbline.reduction.testing.Family;
import org.plumbline.reduction.testing.ObservationTests;
import org.plumbline.reduction.testing.Screening;

/**
 * One night, adjusted and tested by itself. It is a pure function of the night, its surroundings
 * and the set-up.
 *
 * @param sigmas the standard deviation of each of its results by the tests' variances, by key
 * @param cost −2 ln of the posterior probability of the night as it is read, up to a constant
 * @param reach for each quantity, the change over which the linearisation holds well enough
 */
public record NightAdjustment(
    NightInput night,
    Surroundings surroundings,
    NightBlock block,
    List<SetOutcome> sets,
    Map<String, Double> sigmas,
    NightResult.Review review,
    double cost,
    Map<String, Double> reach,
    List<ReadingDecision> readings) {
  /** A set with less of its error showing than this is not checked by the others. */
  private static final double LEAST_REDUNDANCY = 0.01;

  /**
   * Below this the check is poor, which matters where a parameter comes out far from its usual
   * value.
   */
  private static final double POOR_REDUNDANCY = 0.1;

  /** The faults of sets that another reading of the night might remove. */
  private static final Set<FaultCode> MISFITS =
      Set.of(
          FaultCode.SET_NO_SOLUTION,
          FaultCode.SET_SCATTERS,
          FaultCode.SET_UNCONFIRMED,
          FaultCode.SET_UNDETERMINED,
          FaultCode.STAR_BELOW_HORIZON,
          FaultCode.METHOD_REFUSED,
          FaultCode.NIGHT_NO_SOLUTION);

  public static NightAdjustment of(NightInput night, Surroundings surroundings, Setup setup) {
    if (night.faulty() || surroundings.station() == null || surroundings.station().faulty()) {
      return refused(
          night, surroundings, "A cell of its night, station or instrument is faulty.", List.of());
    }
    try {
      return new NightSolver(night, surroundings, setup).solve();
    } catch (Refusal e) {
      return refused(night, surroundings, e.getMessage(), List.of(e.fault().at(night.source())));
    }
  }

  private static NightAdjustment refused(
      NightInput night, Surroundings surroundings, String cause, List<Fault> faults) {
    return new NightAdjustment(
        night,
        surroundings,
        null,
        ObservedSet.of(night).stream().map(set -> SetOutcome.skipped(set, cause)).toList(),
        Map.of(),
        NightResult.Review.refused(faults),
        Double.POSITIVE_INFINITY,
        Map.of(),
        List.of());
  }

  static NightAdjustment of(
      ScreenedNight screened, NightState state, Surroundings surroundings, List<SetOutcome> sets) {
    NightEquations equations = screened.equations();
    Screening screening = screened.screening();

    NightSky sky = state.sky();
    var review =
        new NightResult.Review(
            state,
            surroundings,
            sky.span(state.station().longitude()),
            screened.fit(),
            screened.misfit(),
            Math.max(screened.suspectShare(), misfitShare(sets)),
            screening.variances().factors(),
            unchecked(screened),
            NightLog.of(screened, state, sets),
            Collections.unmodifiableMap(new TreeMap<>(sky.catalogues())),
            List.copyOf(sky.sources()),
            Stream.concat(
                    sets.stream().flatMap(set -> set.faults().stream()), sky.faults().stream())
                .toList());
    double lost =
        sets.stream()
            .filter(NightAdjustment::isMisfit)
            .mapToDouble(set -> Screening.costOfFailure(set.set().used().size()))
            .sum();
    return new NightAdjustment(
        state.night(),
        surroundings,
        NightBlock.of(
            equations,
            screened.policy(),
            screening.variances(),
            screened.determined(),
            sets.stream()
                .filter(set -> !set.counts())
                .map(SetOutcome::set)
                .collect(Collectors.toSet())),
        sets,
        sigmas(equations, screening, sets),
        review,
        screening.cost() + lost,
        equations.reach(),
        List.of());
  }

  private static Map<String, Double> sigmas(
      NightEquations equations, Screening screening, List<SetOutcome> sets) {
    Map<String, Double> sigmas = new LinkedHashMap<>();
    for (SetOutcome set : sets) {
      for (int goal : set.counts() ? set.own().fit().goals() : new int[0]) {
        sigmas.computeIfAbsent(
            set.own().fit().problem().key(goal),
            key ->
                sqrt(
                    screening
                        .tests()
                        .adjustment()
                        .cofactor(equations.unknownOf(key), equations.unknownOf(key))));
      }
    }
    return sigmas;
  }

  private static Set<String> unchecked(ScreenedNight screened) {
    NightEquations equations = screened.equations();

    boolean unusual =
        screened.screening().suspects().stream()
            .anyMatch(one -> one.hypothesis().family() == Family.USUAL_VALUE);
    Set<String> unchecked = new TreeSet<>(equations.setsByGoal().keySet());
    // Each estimated parameter takes up the difference of one set at most.
    int most = screened.estimated().size() + 2;
    unchecked.removeIf(
        key -> equations.setsByGoal().get(key) < 2 || equations.setsByGoal().get(key) > most);
    if (unchecked.isEmpty()) {
      return unchecked;
    }
    ObservationTests tests = screened.withoutNeedlessPriors();
    for (SetEquations set : equations.sets()) {
      for (int goal = 0; goal < set.effects().length && !unchecked.isEmpty(); goal++) {
        if (tests.of(set.effects()[goal], 1).redundancy()
            > (unusual ? POOR_REDUNDANCY : LEAST_REDUNDANCY)) {
          unchecked.remove(set.problem().key(set.linearised().fit().goals()[goal]));
        }
      }
    }
    return unchecked;
  }

  private static boolean isMisfit(SetOutcome set) {
    return set.own() == null && set.faults().stream().anyMatch(fault -> isMisfit(fault.code()));
  }

  /** Whether a set that fails with this code may have a wrong star, or be read in a wrong way. */
  public static boolean isMisfit(FaultCode code) {
    return MISFITS.contains(code);
  }

  public NightState state() {
    return review.state();
  }

  private static double misfitShare(List<SetOutcome> sets) {
    return sets.stream().filter(NightAdjustment::isMisfit).count()
        / (double) Math.max(1, sets.stream().filter(set -> !set.set().used().isEmpty()).count());
  }

  public boolean determines(String key) {
    return sigmas.containsKey(key);
  }

  /** A result's value; the time of a universal clock is the longitude. */
  public double value(String key) {
    return key.equals(Quantity.TIME) ? state().absoluteTime() : state().value(key);
  }

  NightAdjustment with(NightBlock otherBlock, List<ReadingDecision> found) {
    return new NightAdjustment(
        night, surroundings, otherBlock, sets, sigmas, review, cost, reach, found);
  }
}
