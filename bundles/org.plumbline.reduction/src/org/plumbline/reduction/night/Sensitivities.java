package org.plumbline.reduction.night;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.plumbline.method.Parameter;
import org.plumbline.reduction.adjust.Budget;
import org.plumbline.reduction.set.Influence;
import org.plumbline.reduction.set.SetFit;
import org.plumbline.reduction.set.SetProblem;

/** How one result of a night follows errors in what its sets are reduced with. */
final class Sensitivities {
  /** To an error of the time at the epoch, of the rate, and of the latitude. */
  static final class Group {
    double time;
    double rate;
    double latitude;
  }

  /** For an error in all sets, as that of the clock's readings or of the pole. */
  final Group all = new Group();

  /** For an error in the sets that hold the quantity. */
  final Group held = new Group();

  /** To an error in all azimuths. */
  double azimuth;

  /** The parameters that the night holds, by name, and the sensitivity to each. */
  final Map<String, Parameter> parameters = new TreeMap<>();

  final Map<String, Budget.Sensitivity> byName = new TreeMap<>();

  /** Adds a set's sensitivities by column; the rate counts from the epoch. */
  void add(SetFit fit, double[] byColumn, double epoch, JointSolution joint) {
    SetProblem problem = fit.problem();
    double rate = byColumn[SetProblem.RATE] + byColumn[SetProblem.TIME] * (problem.epoch() - epoch);
    for (Group group :
        fit.use(SetProblem.TIME) == SetFit.Use.HELD ? List.of(all, held) : List.of(all)) {
      group.time += byColumn[SetProblem.TIME];
      group.rate += rate;
    }
    all.latitude += byColumn[SetProblem.LATITUDE];
    held.latitude +=
        fit.use(SetProblem.LATITUDE) == SetFit.Use.HELD ? byColumn[SetProblem.LATITUDE] : 0;
    IntPredicate isHeld =
        column ->
            fit.use(column) == SetFit.Use.HELD
                || fit.use(column) == SetFit.Use.SHARED
                    && !joint.normals().isSwept(joint.index(problem.key(column)));
    Influence.addHeld(byName, problem, byColumn, isHeld);
    for (int column = SetProblem.PARAMETERS; column < byColumn.length; column++) {
      azimuth += fit.use(column) == SetFit.Use.GOAL ? byColumn[column] : 0;
      if (isHeld.test(column)) {
        parameters.putIfAbsent(problem.key(column), problem.parameter(column));
      }
    }
  }
}
