package org.plumbline.reduction.night;

import java.util.List;
import org.plumbline.reduction.adjust.Normals;
import org.plumbline.reduction.set.SetFit;

/**
 * A parameter of the instrument could take up a blunder in one set, and so spoil the others. It is
 * refined only if no one set explains as much.
 */
final class OneSet {
  /** As χ²: a blunder of less than five mean errors does little harm if it is taken up. */
  private static final double SIGNIFICANT = 25;

  /** Odds of seven to one must speak for the parameters. */
  private static final double CLEARLY = 4;

  private OneSet() {}

  /** The solution holds those parameters. */
  static boolean explainsAsWell(JointSolution joint, List<SetFit> fits) {
    Normals freed = joint.normals().copy();
    double gain = 0;
    for (int index = 0; index < freed.size(); index++) {
      double squares = Math.pow(freed.get(index, freed.size()), 2) / freed.get(index, index);
      if (SharedParameter.isRefined(joint.unknowns().get(index).parameter())
          && freed.sweep(index, joint.noise(index))) {
        gain += squares;
      }
    }
    double needed = gain - CLEARLY;
    return gain > SIGNIFICANT && fits.stream().anyMatch(fit -> gainWithout(fit, joint) > needed);
  }

  private static double gainWithout(SetFit fit, JointSolution joint) {
    double[] shifts = joint.shifts(fit);
    double gain = 0;
    for (int goal : fit.goals()) {
      double variance = joint.departureVariance(fit, goal);
      boolean checked =
          variance > JointSolution.LEAST_SET_REDUNDANCY * fit.solved().covariance(goal, goal);
      gain += checked ? Math.pow(fit.solved().solve(goal, shifts) - shifts[goal], 2) / variance : 0;
    }
    return gain;
  }
}
