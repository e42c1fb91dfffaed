package org.plumbline.reduction.equation;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.core.fault.Refusal;
import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.method.Parameter;
import org.plumbline.method.Pointing;
import org.plumbline.method.Solution;
import org.plumbline.method.Unit;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.solver.Adjustment;
import org.plumbline.reduction.solver.Equations;
import org.plumbline.reduction.solver.Stage;
import org.plumbline.reduction.solver.Terms;

/**
 * A set's place in the model of its night.
 *
 * @param unknowns for each column of its state
 * @param observations for each pointing
 * @param places for each target, the first of the two pseudo-observations of its place; −1 for a
 *     mark
 * @param effects for each goal, the pseudo-observation of its random effect
 */
public record SetEquations(
    LinearisedSet linearised, int[] unknowns, int[] observations, int[] places, int[] effects) {
  /** A finite difference in a column, in its unit. */
  private static final double STEP = 1e-3;

  /** An unknown with its coefficient in each pointing. */
  private record Term(int unknown, double[] coefficients) {}

  static SetEquations add(LinearisedSet set, NightEquations night, boolean withScales) {
    SetProblem problem = set.problem();
    int[] goals = set.fit().goals();
    var added =
        new SetEquations(
            set,
            new int[problem.columns()],
            new int[problem.count()],
            new int[problem.targets().length],
            new int[goals.length]);
    var terms = new ArrayList<Term>();
    for (int column = 0; column < problem.columns(); column++) {
      added.unknowns[column] =
          set.fit().use(column) == Use.LOCAL
              ? local(set, column, night)
              : night.unknown(set, column);
      terms.add(
          new Term(
              added.unknowns[column], coefficients(set.design(), column, night.state().epoch())));
    }
    for (int goal = 0; goal < goals.length; goal++) {
      int effect = night.builder().unknown(Stage.SET_EFFECT);
      added.effects[goal] = night.addEffect(effect, problem.key(goals[goal]));
      terms.add(new Term(effect, terms.get(goals[goal]).coefficients()));
    }
    for (Column column : withScales ? problem.method().columns() : List.<Column>of()) {
      if (column.table() == Column.Table.OBSERVATIONS
          && column.unit() != Unit.DEGREES
          && column.unit() != Unit.HOURS) {
        terms.add(new Term(night.scale(column), byScale(set.design(), column)));
      }
    }
    for (int target = 0; target < added.places.length; target++) {
      added.addTarget(target, terms, night);
    }
    return added;
  }

  /** For each pointing, the part of its value that an adjustment puts into its star's place. */
  public double[] inPlaces(Adjustment adjustment) {
    double[] parts = new double[observations.length];
    for (int target = 0; target < places.length; target++) {
      for (int part = 0; part < 2 && places[target] >= 0; part++) {
        double shift = -adjustment.residual(places[target] + part);
        for (int pointing : problem().targets()[target]) {
          parts[pointing] += shift * linearised.design().byStar(pointing, part);
        }
      }
    }
    return parts;
  }

  private static int local(LinearisedSet set, int column, NightEquations night) {
    int unknown = night.builder().unknown(Stage.SET);
    if (set.problem().priorWeight(column) > 0) {
      Parameter parameter = set.problem().parameter(column);
      night.addRandom(
          Equations.of(
              Terms.of(unknown),
              parameter.value() - set.design().state()[column],
              parameter.limit()));
    }
    return unknown;
  }

  /** The night's rate counts from the night's epoch. */
  private static double[] coefficients(Design design, int column, double epoch) {
    double[] coefficients = new double[design.problem().count()];
    double lead = column == SetProblem.RATE ? design.problem().epoch() - epoch : 0;
    for (int i = 0; i < coefficients.length; i++) {
      coefficients[i] = design.derivative(i, column) + lead * design.derivative(i, SetProblem.TIME);
    }
    return coefficients;
  }

  /** Each cell of a column times the condition's derivative by it. */
  private static double[] byScale(Design design, Column column) {
    SetProblem problem = design.problem();
    Solution solution = problem.solution(design.state());
    double step = STEP * column.unit().size();
    try {
      return problem.guarded(
          () ->
              IntStream.range(0, problem.count())
                  .mapToDouble(
                      i -> {
                        Pointing pointing = problem.pointing(i);
                        double change =
                            !pointing.has(column)
                                ? 0
                                : Angles.signed(
                                    design.value(i)
                                        + problem
                                            .model()
                                            .condition(
                                                pointing.with(column, pointing.get(column) + step),
                                                design.direction(i),
                                                solution::parameter)
                                            .misclosure());
                        return change == 0 || !Double.isFinite(change)
                            ? 0
                            : pointing.get(column) * change / step;
                      })
                  .toArray());
    } catch (Refusal e) {
      // A method may refuse a cell that is not one of its choices; such a column has no scale.
      return new double[problem.count()];
    }
  }

  private void addTarget(int target, List<Term> ofSet, NightEquations night) {
    Design design = linearised.design();
    int[] pointings = design.problem().targets()[target];
    var terms = new ArrayList<Term>(ofSet.size());
    for (Term term : ofSet) {
      if (isUsed(term.coefficients(), pointings)) {
        terms.add(term);
      }
    }
    int parts = design.problem().pointing(pointings[0]).isMark() ? 0 : 2;
    int[] columns = new int[terms.size() + parts];
    double[] rows = new double[pointings.length * (columns.length + 1)];
    double[] sigmas = new double[pointings.length];
    places[target] = -1;
    for (int column = 0; column < columns.length; column++) {
      int part = column - terms.size();
      columns[column] =
          part < 0 ? terms.get(column).unknown() : night.builder().unknown(Stage.STAR);
      double[] coefficients = part < 0 ? terms.get(column).coefficients() : new double[0];
      for (int i = 0; i < pointings.length; i++) {
        rows[i * (columns.length + 1) + column] =
            part < 0 ? coefficients[pointings[i]] : design.byStar(pointings[i], part);
      }
      if (part >= 0) {
        places[target] = night.add(Equations.of(Terms.of(columns[column]), 0, 1), null) - part;
      }
    }
    for (int i = 0; i < pointings.length; i++) {
      rows[i * (columns.length + 1) + columns.length] = design.value(pointings[i]);
      sigmas[i] = sqrt(design.variance(pointings[i]));
    }
    int first = night.add(new Equations(columns, rows, sigmas), night.pointings());
    for (int i = 0; i < pointings.length; i++) {
      observations[pointings[i]] = first + i;
    }
  }

  private static boolean isUsed(double[] coefficients, int[] pointings) {
    for (int pointing : pointings) {
      if (coefficients[pointing] != 0) {
        return true;
      }
    }
    return false;
  }

  public SetProblem problem() {
    return linearised.problem();
  }

  public RowInput row(int pointing, NightInput night) {
    return night.rows().get(linearised.set().used().get(pointing));
  }
}
