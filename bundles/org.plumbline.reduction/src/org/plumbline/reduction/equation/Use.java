package org.plumbline.reduction.equation;

import java.util.Arrays;
import org.plumbline.method.Goal;
import org.plumbline.method.Parameter;
import org.plumbline.reduction.solver.Normals;

/** What a column of a set's state is to the adjustment. */
public enum Use {
  /** A result of the set, and of its night. */
  GOAL,
  /** An unknown of the set alone. */
  LOCAL,
  /** An unknown of the night, the station or the instrument. */
  SHARED,
  /** A parameter of the set that it cannot estimate. The night's sets share its error. */
  ASSUMED,
  /** A considered parameter, which is never estimated. */
  FIXED;

  /** By the method's declarations, and by what the set's geometry allows. */
  static Use[] of(Design design, Normals normals) {
    SetProblem problem = design.problem();
    Use[] uses = new Use[problem.columns()];
    Arrays.setAll(uses, column -> declared(problem, column));
    Normals trial = null;
    for (int column = SetProblem.PARAMETERS; column < uses.length; column++) {
      if (isOptional(problem, uses, column)) {
        trial = trial == null ? withoutNeeded(problem, uses, normals) : trial;
        double least =
            Math.max(
                Normals.SINGULAR * normals.get(column, column),
                Math.pow(problem.parameter(column).limit(), -2));
        uses[column] = trial.sweep(column, least) ? LOCAL : ASSUMED;
      }
    }
    return uses;
  }

  private static Use declared(SetProblem problem, int column) {
    if (column < SetProblem.PARAMETERS) {
      return column != SetProblem.RATE
              && problem
                  .method()
                  .goals()
                  .contains(column == SetProblem.TIME ? Goal.TIME : Goal.LATITUDE)
          ? GOAL
          : SHARED;
    }
    Parameter parameter = problem.parameter(column);
    if (parameter.role() == Parameter.Role.HELD || parameter.limit() == 0) {
      return FIXED;
    }
    return switch (parameter.scope()) {
      case SET -> LOCAL;
      case MARK -> GOAL;
      case NIGHT, INSTRUMENT, OBSERVER -> SHARED;
    };
  }

  private static boolean isOptional(SetProblem problem, Use[] uses, int column) {
    return uses[column] == LOCAL
        && problem.parameter(column).role() != Parameter.Role.UNKNOWN
        && problem.priorWeight(column) == 0;
  }

  private static Normals withoutNeeded(SetProblem problem, Use[] uses, Normals normals) {
    Normals trial = normals.copy();
    for (int column = 0; column < uses.length; column++) {
      if ((uses[column] == LOCAL || uses[column] == GOAL) && !isOptional(problem, uses, column)) {
        trial.sweep(column, Normals.SINGULAR * normals.get(column, column));
      }
    }
    return trial;
  }
}
