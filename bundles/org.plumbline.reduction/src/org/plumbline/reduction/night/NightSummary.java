package org.plumbline.reduction.night;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.method.Unit;
import org.plumbline.reduction.adjust.Budget;
import org.plumbline.reduction.adjust.Covariance;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Fit;
import org.plumbline.reduction.adjust.Normals;
import org.plumbline.reduction.adjust.TestLevels;
import org.plumbline.reduction.input.ClockInput;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.set.Influence;
import org.plumbline.reduction.set.SetProblem;
import org.plumbline.reduction.set.SetResult;
import org.plumbline.reduction.set.SetWork;

/** Turns an adjusted night into its immutable result. */
final class NightSummary {
  private final NightState state;
  private final JointSolution joint;
  private final Options options;
  private final Map<String, Influence> influences = new LinkedHashMap<>();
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
    joint.unknowns().stream()
        .filter(JointSolution.Unknown::goal)
        .forEach(goal -> influences.put(goal.key(), new Influence()));
  }

  /** Empty if a set failed on the way, so that the night must be adjusted anew. */
  Optional<NightResult> summarise(List<Fault> earlier) {
    List<SetResult> sets =
        state.sets().stream().map(this::summarise).flatMap(Optional::stream).toList();
    if (sets.size() < state.sets().size()) {
      return Optional.empty();
    }
    Normals normals = joint.normals();
    int[] estimated = IntStream.range(0, normals.size()).filter(normals::isSwept).toArray();
    fit = fit.plus(new Fit(0, -estimated.length));
    List<Estimate> estimates = Arrays.stream(estimated).mapToObj(this::estimate).toList();
    if (Screening.refuseUndetermined(state.sets(), budgets.values())) {
      return Optional.empty();
    }
    faults.addAll(state.sky().faults());
    faults.addAll(earlier);
    faults.addAll(Assumptions.of(state, budgets.values()));
    return Optional.of(
        new NightResult(
            state.night(),
            joint.has(Budget.TIME) ? state.seconds(joint.epoch()) : Double.NaN,
            estimates,
            Collections.unmodifiableMap(budgets),
            covariance(estimated, estimates),
            sets,
            fit,
            deviance + fit.squares() + normals.logDeterminant(),
            clock(estimates),
            suspects.blunders(TestLevels.of(options)),
            state.sky().isPoleApplied(),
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
      SetResult result = new SetSummary(state, work, statistics).summarise(id);
      problem
          .guarded(() -> List.copyOf(problem.model().warnings()))
          .forEach(
              warning ->
                  faults.add(
                      Fault.warning(FaultCode.METHOD_WARNS, warning).at(work.input().source())));
      for (int goal : work.fit().goals()) {
        scatters.merge(problem.key(goal), statistics.scatter(goal), Fit::plus);
      }
      influences.forEach((key, influence) -> statistics.addTo(influence, joint.index(key)));
      fit = fit.plus(statistics.share());
      deviance += statistics.logDeterminant();
      suspects.add(statistics, result);
      return Optional.of(result);
    } catch (Refusal e) {
      work.fail(e.fault());
      return Optional.empty();
    }
  }

  private Estimate estimate(int index) {
    JointSolution.Unknown unknown = joint.unknowns().get(index);
    double value = joint.value(unknown.key());
    double variance = joint.normals().covariance(index, index);
    if (!unknown.goal()) {
      Fit scatter = unknown.parameter() == null ? scatters.get(Budget.TIME) : fit;
      Unit unit = unknown.parameter() == null ? Unit.SECONDS_PER_HOUR : unknown.parameter().unit();
      return Estimate.of(unknown.key(), unit, value, sqrt(variance))
          .scaled(scatter.scale(), scatter.ratio());
    }
    // Sets may agree, or stand alone, while their pointings refute the error model.
    double gross = fit.isPoor() ? fit.scale() : 1;
    Budget budget = influences.get(unknown.key()).budget(1);
    Fit scatter = scatters.get(unknown.key());
    double ratio =
        gross > 1 && !(scatter.ratio() > gross)
            ? gross
            : sqrt(variance / budget.variance()) * scatter.ratio();
    Estimate estimate =
        state
            .estimate(unknown.key(), value, sqrt(budget.variance()))
            .scaled(Math.max(scatter.scale(), gross), ratio);
    budgets.put(estimate.key(), budget);
    return estimate;
  }

  private Covariance covariance(int[] estimated, List<Estimate> estimates) {
    Normals normals = joint.normals();
    double[] scales = new double[estimated.length];
    Arrays.setAll(
        scales,
        i ->
            estimates.get(i).sigma()
                / estimates.get(i).unit().size()
                / sqrt(normals.covariance(estimated[i], estimated[i])));
    double[][] matrix = new double[estimated.length][estimated.length];
    for (int i = 0; i < estimated.length; i++) {
      for (int j = 0; j < estimated.length; j++) {
        matrix[i][j] = normals.covariance(estimated[i], estimated[j]) * scales[i] * scales[j];
      }
    }
    return Covariance.of(estimates.stream().map(Estimate::key).toList(), matrix);
  }

  /** Null if the correction is not known: not given, or in doubt because the time sets failed. */
  private ClockModel clock(List<Estimate> estimates) {
    if (!joint.has(Budget.TIME)) {
      ClockInput clock = state.night().clock();
      boolean unknown =
          clock.kind().isUniversal()
              || !clock.isKnown()
              || state.sets().stream()
                  .anyMatch(work -> work.determinesTime() && !work.used().isEmpty());
      return unknown ? null : new ClockModel(state.sky(), state.correction(), null);
    }
    Normals normals = joint.normals();
    int time = joint.index(Budget.TIME);
    int rate = joint.index(Estimate.CLOCK_RATE);
    double scale =
        estimates.stream()
                .filter(estimate -> estimate.goal().equals(Budget.TIME))
                .findFirst()
                .orElseThrow()
                .sigma()
            / sqrt(normals.covariance(time, time));
    double best =
        normals.isSwept(rate)
            ? -normals.covariance(time, rate) / normals.covariance(rate, rate)
            : 0;
    var errors =
        new ClockModel.Errors(
            joint.epoch() + joint.value(Budget.TIME) + best,
            scale * sqrt(normals.covariance(time, time) + best * normals.covariance(time, rate)),
            scale * sqrt(normals.covariance(rate, rate)));
    return new ClockModel(state.sky(), state.correction(), errors);
  }
}
