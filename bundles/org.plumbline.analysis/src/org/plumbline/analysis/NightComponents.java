package org.plumbline.analysis;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.fault.RowReference;
import org.plumbline.method.Column;
import org.plumbline.method.Values;
import org.plumbline.reduction.equation.LinearisedSet;
import org.plumbline.reduction.equation.NightEquations;
import org.plumbline.reduction.equation.NightState;
import org.plumbline.reduction.equation.ObservedSet;
import org.plumbline.reduction.equation.SetProblem;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.solver.Adjustment;
import org.plumbline.reduction.solver.Vectors;
import org.plumbline.reduction.stochastic.OverlappingComponents;
import org.plumbline.reduction.stochastic.StochasticModel;
import org.plumbline.reduction.testing.Hypothesis;
import org.plumbline.reduction.testing.Status;

/**
 * A night's equations without its suspects, with the share of each error constant in each
 * observation's variance.
 */
final class NightComponents {
  /** So small a change of a variance leaves the same parameters estimated. */
  private static final double STEP = 1e-6;

  private final StochasticModel model;

  /**
   * For each observation, its variance without any constant, and then its derivative by the square
   * of each.
   */
  private final double[] rest;

  private final double[][] shares;
  private int pointings;

  NightComponents(NightResult night, List<Column> columns, Options options, int most) {
    Set<RowReference> suspects =
        night
            .pointings()
            .filter(pointing -> pointing.status() != Status.USED)
            .map(pointing -> pointing.row().source())
            .collect(Collectors.toSet());
    NightInput clean = night.input().without(suspects, List.of());
    var sets = new ArrayList<ObservedSet>();
    for (ObservedSet set : ObservedSet.of(clean)) {
      if (pointings < most
          && !set.used().isEmpty()
          && night.sets().get(clean.rows().get(set.used().get(0)).set()).counts()) {
        sets.add(set);
        pointings += set.used().size();
      }
    }
    Values usual =
        columns.stream()
            .reduce(
                clean.settings(),
                (settings, column) -> settings.with(column, Values.EMPTY.get(column)),
                (first, second) -> second);
    NightEquations base = equations(night, clean.with(usual, clean.rows()), sets, options);
    model =
        Hypothesis.accepted(base.model(), base.assumptions(night.review().decisions()))
            .with(
                night.review().varianceFactors().entrySet().stream()
                    .filter(entry -> !entry.getKey().equals(base.pointings()))
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    rest = Arrays.stream(model.fullWeights()).map(weight -> 1 / weight).toArray();
    shares = new double[columns.size()][];
    for (int k = 0; k < shares.length; k++) {
      // Variances are linear in the squares of the constants, so one change gives each derivative.
      double value = Values.EMPTY.get(columns.get(k));
      double[] ratios =
          base.varianceRatios(
              equations(
                  night,
                  clean.with(usual.with(columns.get(k), sqrt(1 + STEP) * value), clean.rows()),
                  sets,
                  options));
      shares[k] =
          Arrays.stream(ratios).map(ratio -> (ratio - 1) / (STEP * value * value)).toArray();
      Vectors.add(rest, -value * value, shares[k]);
    }
  }

  private static NightEquations equations(
      NightResult night, NightInput variant, List<ObservedSet> sets, Options options) {
    NightState own = night.review().state();
    var state = new NightState(variant, own.station(), own.sky(), own.epoch(), own.values());
    var linearised = new ArrayList<LinearisedSet>();
    for (ObservedSet set : sets) {
      try {
        SetProblem problem = state.problem(set.input(), state.pointings(set.used()));
        linearised.add(LinearisedSet.of(set, problem, state.stateOf(problem)));
      } catch (Refusal e) {
        // A set that needs its suspects takes no part.
      }
    }
    return new NightEquations(state, linearised, night.review().surroundings(), options, false);
  }

  int pointings() {
    return pointings;
  }

  /** Helmert's equations for these squares of the constants. */
  OverlappingComponents.Equations equations(double[] squares) {
    double[] weights = model.weights();
    for (int i = 0; i < weights.length; i++) {
      double variance = Math.max(0, rest[i]);
      for (int k = 0; k < squares.length; k++) {
        variance += squares[k] * shares[k][i];
      }
      weights[i] = weights[i] > 0 ? 1 / variance : 0;
    }
    return OverlappingComponents.Equations.of(
        new Adjustment(model.model(), weights, model.free()), shares);
  }
}
