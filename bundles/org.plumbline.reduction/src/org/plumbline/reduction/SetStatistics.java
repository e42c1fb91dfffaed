package org.plumbline.reduction;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import org.plumbline.method.Condition;
import org.plumbline.method.Pointing;
import org.plumbline.method.Solution;
import org.plumbline.method.Vector;
import org.plumbline.reduction.result.Fit;
import org.plumbline.reduction.result.PointingResult;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.snapshot.RowInput;

/** A solved set within its night's adjustment: the covariance of its columns, and its residuals. */
final class SetStatistics {
  /** A pointing with less of its error showing than this is not checked by anything. */
  private static final double LEAST_REDUNDANCY = 1e-4;

  /** A smaller residual, 2 µas, has no sign worth printing. */
  private static final double ROUNDING = 1e-11;

  private final SetFit fit;
  private final JointSolution joint;
  private final Design design;

  /** The night's solution for the set's columns, and that less the set's own. */
  private final double[] atNight;

  private final double[] departure;

  /** The derivatives of the set's columns by the night's unknowns. */
  private final double[][] byNight;

  private final double[][] covariance;

  SetStatistics(SetFit fit, JointSolution joint) {
    this.fit = fit;
    this.joint = joint;
    design = new Design(fit.problem(), fit.state());
    int columns = fit.problem().columns();
    double[] shifts = joint.shifts(fit);
    double[] own = fit.shifts();
    Normals reduced = fit.reduced();
    departure = new double[columns];
    Arrays.setAll(
        departure,
        column ->
            (reduced.isSwept(column) ? reduced.solve(column, shifts) : shifts[column])
                - own[column]);
    atNight = new double[columns];
    Arrays.setAll(atNight, column -> fit.value(column) + departure[column]);
    byNight = joint.map(fit);
    for (int local = 0; local < columns; local++) {
      for (int column = 0; reduced.isSwept(local) && column < columns; column++) {
        for (int index = 0; !reduced.isSwept(column) && index < byNight[column].length; index++) {
          byNight[local][index] -= reduced.get(local, column) * byNight[column][index];
        }
      }
    }
    covariance = new double[columns][columns];
    for (int first = 0; first < columns; first++) {
      for (int second = 0; second <= first; second++) {
        covariance[first][second] =
            reduced.covariance(first, second) + joint.covariance(byNight[first], byNight[second]);
        covariance[second][first] = covariance[first][second];
      }
    }
  }

  /** The variance of the set's own goal, with what the night's estimates add to it. */
  double variance(int goal) {
    return covariance[goal][goal] + joint.departureVariance(fit, goal);
  }

  /** The set's share in the scatter of the sets about the night's value. */
  Fit scatter(int goal) {
    double own = fit.solved().covariance(goal, goal);
    return new Fit(
        departure[goal] * departure[goal] / own, joint.departureVariance(fit, goal) / own);
  }

  /** How far the set's goal is from what the other sets make of it; NaN if there are none. */
  SetResult.Offset offset(int goal) {
    double own = fit.solved().covariance(goal, goal);
    double redundancy = joint.departureVariance(fit, goal) / own;
    double share = redundancy > 0.01 ? redundancy : Double.NaN;
    return new SetResult.Offset(
        fit.problem().key(goal), -departure[goal] / share, sqrt(own / share));
  }

  /** The set's share in the night's fit, before the night's unknowns are counted. */
  Fit share() {
    double squares = 0;
    for (int i = 0; i < design.count(); i++) {
      squares += residual(design.row(i)) * residual(design.weighted(i));
    }
    return new Fit(squares, fit.fit().freedom() + fit.goals().length);
  }

  double logDeterminant() {
    return design.logDeterminant() + fit.reduced().logDeterminant();
  }

  /** Adds the set to the budget of one of the night's unknowns. */
  void addTo(Influence influence, int unknown) {
    double[] unit = new double[joint.unknowns().size()];
    unit[unknown] = 1;
    double[] row = new double[byNight.length];
    Arrays.setAll(row, column -> joint.covariance(unit, byNight[column]));
    influence.add(
        design,
        row,
        column ->
            fit.use(column) == SetFit.Use.HELD
                || fit.use(column) == SetFit.Use.SHARED
                    && !joint.normals().isSwept(joint.index(fit.problem().key(column))));
  }

  private double residual(double[] row) {
    return Design.dot(departure, row) - row[departure.length];
  }

  PointingResult pointing(int i, RowInput row, double seconds) {
    double[] weighted = design.weighted(i);
    double explained = 0;
    double absorbed = 0;
    for (int column = 0; column < covariance.length; column++) {
      double spread = Design.dot(covariance[column], weighted);
      explained += spread * weighted[column];
      absorbed += spread * design.row(i)[column];
    }
    double weight = design.weight(i) - explained;
    double residual = residual(design.row(i));
    boolean checked = weight > LEAST_REDUNDANCY * design.weight(i);
    return new PointingResult(
        row,
        fit.problem().data().pointings().get(i).target(),
        seconds,
        design.direction(i),
        design.row(i)[SetProblem.TIME],
        abs(residual) < ROUNDING ? 0 : residual,
        checked ? 1 - absorbed : 0,
        checked ? residual(weighted) / weight : Double.NaN,
        checked ? 1 / sqrt(weight) : Double.NaN);
  }

  /** The residual of a pointing that takes no part. */
  PointingResult excluded(Pointing pointing, RowInput row, double seconds) {
    Solution solution = fit.problem().solution(atNight);
    Vector star = pointing.isMark() ? Vector.ZERO : solution.direction(pointing);
    Condition condition =
        fit.problem()
            .guarded(() -> fit.problem().model().condition(pointing, star, solution::parameter));
    return new PointingResult(
        row,
        pointing.target(),
        seconds,
        star,
        condition.byStar().dot(solution.site().motion(star)),
        condition.misclosure(),
        Double.NaN,
        Double.NaN,
        Double.NaN);
  }
}
