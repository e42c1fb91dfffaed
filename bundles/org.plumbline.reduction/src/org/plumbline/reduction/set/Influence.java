package org.plumbline.reduction.set;

import static java.lang.Math.abs;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.plumbline.method.Noise;
import org.plumbline.method.Parameter;
import org.plumbline.reduction.adjust.Budget;
import org.plumbline.reduction.adjust.Vectors;

/** Adds up how the pointings of one or more sets bear on one result. */
public final class Influence {
  private double timing;
  private double pointing;
  private double timingGain;
  private double pointingGain;
  private final Map<String, Budget.Shift> stars = new TreeMap<>();
  private final Map<String, Budget.Sensitivity> held = new TreeMap<>();

  /**
   * Adds a set.
   *
   * @param covariance of the result with each column of the set
   * @param isHeld the columns that were not estimated with the result
   */
  public void add(Design design, double[] covariance, IntPredicate isHeld) {
    SetProblem problem = design.problem();
    var shifts = new Budget.Shift[problem.stars().size()];
    Arrays.fill(shifts, new Budget.Shift(0, 0));
    double[] sensitivities = new double[covariance.length];
    for (int i = 0; i < design.count(); i++) {
      double share = -Vectors.dot(covariance, design.weighted(i));
      Noise noise = design.noise(i);
      timing += share * share * noise.timing() * noise.timing();
      pointing += share * share * noise.pointing() * noise.pointing();
      timingGain += Math.pow(share * design.row(i)[SetProblem.TIME], 2);
      pointingGain += share * share;
      if (problem.starOf(i) >= 0) {
        shifts[problem.starOf(i)] = shifts[problem.starOf(i)].plus(design.byPlace(i).times(share));
      }
      Vectors.add(sensitivities, share, design.row(i));
    }
    for (int star = 0; star < shifts.length; star++) {
      stars.merge(problem.stars().get(star), shifts[star], Budget.Shift::plus);
    }
    for (int column = 0; column < sensitivities.length; column++) {
      if (column != SetProblem.RATE && isHeld.test(column)) {
        boolean ofSet =
            column >= SetProblem.PARAMETERS
                && problem.parameter(column).scope() == Parameter.Scope.SET;
        held.merge(
            problem.key(column),
            new Budget.Sensitivity(sensitivities[column], abs(sensitivities[column])),
            ofSet ? Budget.Sensitivity::plus : Influence::sameError);
      }
    }
  }

  private static Budget.Sensitivity sameError(Budget.Sensitivity first, Budget.Sensitivity second) {
    return new Budget.Sensitivity(
        first.common() + second.common(), abs(first.common() + second.common()));
  }

  /** The budget of the result times a factor. */
  public Budget budget(double factor) {
    return Budget.mean(
        List.of(new Budget(timing, pointing, timingGain, pointingGain, stars, held)),
        new double[] {factor});
  }
}
