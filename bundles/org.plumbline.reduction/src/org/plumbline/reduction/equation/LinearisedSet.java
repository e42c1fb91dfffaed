package org.plumbline.reduction.equation;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.Arrays;
import org.plumbline.reduction.solver.Normals;

/** A set at its night's values, with its own unknowns near their solution. */
public record LinearisedSet(ObservedSet set, Design design, SetFit fit) {
  /** A smaller misclosure cannot bend the linearisation, and keeps its full weight. */
  private static final double HARMLESS = 60 * ARCSECOND;

  /** The weights shut a gross error out in a few steps; the adjustment finds the rest. */
  private static final int MOST_STEPS = 12;

  /**
   * Finds starting values for the set's own unknowns by reweighted least squares, so that a gross
   * error does not move them.
   *
   * @throws Refusal if the set does not determine its unknowns
   */
  public static LinearisedSet of(ObservedSet set, SetProblem problem, double[] start) {
    var design = new Design(problem, start);
    SetFit fit = SetFit.linear(design);
    Design settled = design;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] next = improved(settled, fit);
      if (next.length == 0) {
        break;
      }
      settled = new Design(problem, next);
    }
    return new LinearisedSet(set, settled, settled == design ? fit : SetFit.linear(settled));
  }

  /** Empty if the step is within the linearisation. */
  private static double[] improved(Design design, SetFit fit) {
    int count = design.problem().count();
    int columns = design.problem().columns();
    double scale = scale(design);
    var normals = new Normals(columns);
    for (int first = SetProblem.PARAMETERS; first < columns; first++) {
      for (int second = first; fit.use(first) == Use.LOCAL && second <= columns; second++) {
        double sum = 0;
        for (int i = 0; (second == columns || fit.use(second) == Use.LOCAL) && i < count; i++) {
          double ratio = design.value(i) / scale;
          sum +=
              design.derivative(i, first)
                  * (second == columns ? design.value(i) : design.derivative(i, second))
                  / (design.variance(i) * (1 + ratio * ratio));
        }
        normals.addMirrored(second, first, sum);
      }
    }
    design.addPriors(normals);
    for (int column = SetProblem.PARAMETERS; column < columns; column++) {
      normals.sweep(column, 0);
    }
    double[] next = new double[columns];
    boolean linear = true;
    for (int column = 0; column < columns; column++) {
      double step = normals.isSwept(column) ? normals.get(column, columns) : 0;
      next[column] = design.state()[column] + step;
      linear &= design.isLinear(column, step);
    }
    return linear ? new double[0] : next;
  }

  /** The scale of Cauchy's weight function: the median size of the misclosures. */
  private static double scale(Design design) {
    double[] sizes = new double[design.problem().count()];
    int large = 0;
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = abs(design.value(i));
      large += sizes[i] > HARMLESS ? 1 : 0;
    }
    if (2 * large <= sizes.length) {
      return HARMLESS;
    }
    Arrays.sort(sizes);
    return sizes[(sizes.length - 1) / 2];
  }

  public SetProblem problem() {
    return design.problem();
  }
}
