package org.plumbline.reduction.night;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.method.Unit;
import org.plumbline.reduction.adjust.Budget;
import org.plumbline.reduction.adjust.Errors;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Fit;
import org.plumbline.reduction.input.ClockInput;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.set.SetProblem;
import org.plumbline.reduction.set.SetResult;
import org.plumbline.reduction.set.SetWork;

/** Turns an adjusted night into its immutable result. */
final class NightSummary {
  private final NightState state;
  private final JointSolution joint;
  private final Options options;
  private final NightErrors errors;
  private final Map<String, Fit> scatters = new HashMap<>();
  private final Map<String, Budget> budgets = new LinkedHashMap<>();
  private final NightSuspects suspects = new NightSuspects();
  private final List<Fault> faults = new ArrayList<>();
  private Fit fit = Fit.NONE;
  private double deviance;

  NightSummary(NightState state, Options options) {
    this.state = state;
    this.options = options;
    joint = state.joint();
    errors = new NightErrors(state, options);
  }

  /** Empty if a set failed on the way, so that the night must be adjusted anew. */
  Optional<NightResult> summarise(List<Fault> earlier) {
    List<SetResult> sets =
        state.sets().stream().map(this::summarise).flatMap(Optional::stream).toList();
    if (sets.size() < state.sets().size()) {
      return Optional.empty();
    }
    List<JointSolution.Unknown> unknowns = errors.unknowns();
    fit = fit.plus(new Fit(0, -unknowns.size()));
    NightVariances variances = NightVariances.of(suspects, fit, errors::noiseShare, options);
    List<Errors> actual = errors.errors(variances, suspects);
    var estimates = new ArrayList<Estimate>();
    for (int i = 0; i < unknowns.size(); i++) {
      estimates.add(estimate(unknowns.get(i), errors.budget(i), actual.get(i)));
    }
    joint
        .unknowns()
        .forEach(
            unknown ->
                joint
                    .shared(unknown.key())
                    .filter(SharedParameter::determined)
                    .ifPresent(shared -> estimates.add(shared.estimate())));
    ToDoubleFunction<String> effect =
        key -> joint.isEstimated(key) ? 0 : Assumptions.effect(key, budgets.values());
    if (LargeUnknowns.refuseUndetermined(state.sets(), effect)) {
      return Optional.empty();
    }
    faults.addAll(state.sky().faults());
    faults.addAll(earlier);
    faults.addAll(Assumptions.of(state, effect));
    return Optional.of(
        new NightResult(
            state.night(),
            joint.has(Budget.TIME) ? state.seconds(joint.epoch()) : Double.NaN,
            state.sky().span(state.station().longitude()),
            List.copyOf(estimates),
            Collections.unmodifiableMap(budgets),
            sets,
            fit,
            deviance + fit.squares() + joint.normals().logDeterminant(),
            clock(actual),
            variances.blunders(),
            Collections.unmodifiableMap(new TreeMap<>(state.sky().catalogues())),
            List.copyOf(state.sky().sources()),
            List.copyOf(faults)));
  }

  /** Empty if its method fails now. */
  private Optional<SetResult> summarise(SetWork work) {
    String id = state.night().name() + "/" + work.input().name();
    if (work.fit() == null) {
      work.fault().ifPresent(faults::add);
      return Optional.of(work.unsolved(id));
    }
    try {
      SetProblem problem = work.fit().problem();
      var statistics = new SetStatistics(work.fit(), joint);
      SetResult result = new SetSummary(state, work, statistics).summarise(id, faults::add);
      problem
          .guarded(() -> List.copyOf(problem.model().warnings()))
          .forEach(
              warning ->
                  faults.add(
                      Fault.warning(FaultCode.METHOD_WARNS, warning).at(work.input().source())));
      for (int goal : work.fit().goals()) {
        scatters.merge(problem.key(goal), statistics.scatter(goal), Fit::plus);
      }
      errors.add(statistics);
      fit = fit.plus(statistics.share());
      deviance += statistics.logDeterminant();
      suspects.add(statistics, result);
      return Optional.of(result);
    } catch (Refusal e) {
      work.fail(e.fault());
      return Optional.empty();
    }
  }

  private Estimate estimate(JointSolution.Unknown unknown, Budget budget, Errors actual) {
    double value = joint.value(unknown.key());
    double apriori = sqrt(budget.variance());
    if (!unknown.goal()) {
      Fit scatter = unknown.parameter() == null ? scatters.get(Budget.TIME) : fit;
      Unit unit = unknown.parameter() == null ? Unit.SECONDS_PER_HOUR : unknown.parameter().unit();
      return Estimate.of(unknown.key(), unit, value, actual).besides(apriori, scatter.ratio());
    }
    Estimate estimate = state.estimate(unknown.key(), value, apriori);
    budgets.put(estimate.key(), budget);
    // A lone set has no scatter, but its pointings have.
    double scatter = scatters.get(unknown.key()).ratio();
    return estimate
        .stating(actual.times(estimate.apriori() / apriori))
        .besides(estimate.apriori(), Double.isNaN(scatter) ? fit.ratio() : scatter);
  }

  /** Null if the correction is not known: not given, or in doubt because the time sets failed. */
  private ClockModel clock(List<Errors> actual) {
    ClockInput clock = state.night().clock();
    boolean given =
        !clock.kind().isUniversal()
            && clock.isKnown()
            && state.sets().stream()
                .noneMatch(work -> work.determinesTime() && !work.used().isEmpty());
    return joint.has(Budget.TIME) || given
        ? new ClockModel(state.sky(), state.correction(), errors.drift(actual))
        : null;
  }
}
