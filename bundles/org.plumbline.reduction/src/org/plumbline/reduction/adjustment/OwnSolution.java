package org.plumbline.reduction.adjustment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.plumbline.method.Parameter;
import org.plumbline.method.Sheet;
import org.plumbline.method.Unit;
import org.plumbline.reduction.equation.Design;
import org.plumbline.reduction.equation.NightState;
import org.plumbline.reduction.equation.SetFit;
import org.plumbline.reduction.equation.SetProblem;
import org.plumbline.reduction.equation.Use;
import org.plumbline.reduction.input.ClockKind;
import org.plumbline.reduction.result.Budget;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.SetResult;

/**
 * A set's own solution, with what its result needs beside the night's values.
 *
 * @param sigmas a priori, for each column of its state
 * @param classical for time and for latitude, the closed formulas' result less the exact one; NaN
 *     if there is none
 */
record OwnSolution(SetFit fit, double[] sigmas, double[] classical) {
  /** A parameter of such a name is told from the set's results by a prefix. */
  private static final Set<String> RESULTS =
      Set.of(Estimate.CLOCK_CORRECTION, Estimate.LATITUDE, Estimate.LONGITUDE, Estimate.AZIMUTH);

  /** The step by which a variance is changed, to find its share in a result's. */
  private static final double STEP = 1e-5;

  static Sheet sheet(SetProblem problem, double[] state, double[] sigmas) {
    return problem.guarded(
        () -> problem.model().sheet(problem.solution(state, column -> sigmas[column])));
  }

  /**
   * The sheet and the budgets are made when they are asked for, since a million of them would not
   * fit.
   */
  SetResult result(SetOutcome outcome, String id, NightScale scale) {
    SetProblem problem = fit.problem();
    double[] state = fit.state(scale.state().stateOf(problem));
    var estimates = new ArrayList<Estimate>(2);
    var parameters = new ArrayList<Estimate>(1);
    for (int column = 0; column < state.length; column++) {
      if (fit.use(column) == Use.GOAL) {
        estimates.add(scale.ofSet(problem.key(column), state[column], sigmas[column]));
        if (column < classical.length && Double.isFinite(classical[column])) {
          estimates.add(
              scale
                  .ofSet(problem.key(column), state[column] + classical[column], sigmas[column])
                  .asClassical());
        }
      } else if (fit.use(column) == Use.LOCAL && problem.priorWeight(column) == 0) {
        Parameter parameter = problem.parameter(column);
        parameters.add(
            Estimate.of(
                (RESULTS.contains(parameter.name().replace(Estimate.CLASSICAL, ""))
                        ? "parameter_"
                        : "")
                    + parameter.name(),
                parameter.unit(),
                state[column],
                sigmas[column]));
      }
    }
    return new SetResult(
        outcome.set().input(),
        id,
        scale.seconds(problem.epoch()),
        List.copyOf(estimates),
        List.copyOf(parameters),
        outcome.pointings(),
        outcome.counts(),
        fit.fit(),
        "",
        () ->
            Stream.concat(conversion(scale.state()), sheet(problem, state, sigmas).lines().stream())
                .toList(),
        () -> budgets(state, scale),
        outcome.misclosure());
  }

  /** Methods work in sidereal time; this line tells the reader of another clock's sheet so. */
  private static Stream<Sheet.Line> conversion(NightState night) {
    ClockKind kind = night.night().clock().kind();
    String meaning =
        "turns the readings into sidereal time" + (kind.isUniversal() ? "; Λ = Λ₀ + u" : "");
    return kind.followsCalendar()
        ? Stream.of(new Sheet.Line("Λ₀", meaning, night.station().longitude(), Unit.DEGREES))
        : Stream.empty();
  }

  /** A source's share in a least-squares variance is that variance's derivative by the source's. */
  private Map<String, Budget> budgets(double[] state, NightScale scale) {
    var design = new Design(fit.problem(), state);
    SetFit plain = fit.reweighted(design, design::variance);
    double usual = design.variance(0);
    List<SetFit> changed =
        Stream.<IntToDoubleFunction>of(
                i -> Math.pow(design.timing(i), 2),
                i -> Math.pow(design.sighting(i), 2),
                i -> usual * Math.pow(design.derivative(i, SetProblem.TIME), 2),
                i -> usual)
            .map(
                added ->
                    fit.reweighted(design, i -> design.variance(i) + STEP * added.applyAsDouble(i)))
            .toList();
    Map<String, Budget> budgets = new LinkedHashMap<>();
    for (int goal : fit.goals()) {
      double[] shares =
          changed.stream()
              .mapToDouble(
                  other ->
                      Math.max(0, other.covariance(goal, goal) - plain.covariance(goal, goal))
                          / STEP)
              .toArray();
      Map<String, Double> sensitivities = new TreeMap<>();
      for (int column = 0; column < state.length; column++) {
        if (column != SetProblem.RATE
            && fit.use(column) != Use.GOAL
            && fit.use(column) != Use.LOCAL) {
          sensitivities.put(fit.problem().key(column), plain.sensitivity(goal, column));
        }
      }
      budgets.put(
          scale.ofSet(fit.problem().key(goal), 0, 0).key(),
          new Budget(
              shares[0],
              shares[1],
              Math.max(0, fit.covariance(goal, goal) - shares[0] - shares[1]),
              shares[2] / usual,
              shares[3] / usual,
              sensitivities));
    }
    return budgets;
  }
}
