package org.plumbline.reduction.night;

import static java.lang.Math.abs;

import java.util.List;
import org.plumbline.core.fault.Refusal;
import org.plumbline.reduction.set.SetFit;
import org.plumbline.reduction.set.SetProblem;
import org.plumbline.reduction.set.SetWork;

/** Gives the sets of a night its joint values, and those that it holds. */
record Following(JointSolution joint, Correction correction, double latitude) {
  /** Returns how far that moved the results of the set that moved most. */
  double apply(List<SetWork> sets) {
    double change = 0;
    for (SetWork work : sets) {
      change = Math.max(change, work.fit() == null ? 0 : follow(work));
    }
    return change;
  }

  private double follow(SetWork work) {
    SetFit fit = work.fit();
    double[] before = fit.state();
    try {
      joint.share(fit);
      if (fit.use(SetProblem.TIME) == SetFit.Use.HELD) {
        fit.hold(SetProblem.TIME, correction.at(fit.problem().epoch()));
        fit.hold(SetProblem.RATE, correction.rate());
      }
      if (fit.use(SetProblem.LATITUDE) == SetFit.Use.HELD) {
        fit.hold(SetProblem.LATITUDE, latitude);
      }
      fit.solve();
    } catch (Refusal e) {
      work.failPuzzling(e.fault());
      return Double.POSITIVE_INFINITY;
    }
    double change = 0;
    for (int goal : fit.goals()) {
      change = Math.max(change, abs(fit.value(goal) - before[goal]));
    }
    return change;
  }
}
