package org.plumbline.reduction.night;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import org.plumbline.method.Condition;
import org.plumbline.method.Pointing;
import org.plumbline.method.Solution;
import org.plumbline.method.Vector;
import org.plumbline.reduction.adjust.Fit;
import org.plumbline.reduction.adjust.Normals;
import org.plumbline.reduction.adjust.Tested;
import org.plumbline.reduction.adjust.Vectors;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.set.Design;
import org.plumbline.reduction.set.PointingResult;
import org.plumbline.reduction.set.SetFit;
import org.plumbline.reduction.set.SetProblem;
import org.plumbline.reduction.set.SetResult;
import org.plumbline.reduction.set.Sightline;

/** A solved set within its night's adjustment: the covariance of its columns, and its residuals. */
final class SetStatistics {

  /** A smaller residual, 2 µas, has no sign worth printing. */
  private static final double ROUNDING = 1e-11;

  private final SetFit fit;
  private final JointSolution joint;
  private final Design design;

  /** The night's solution for the set's columns, and that less the set's own. */
  private final double[] atNight;

  private final double[] departure;

  /** The night's solution less the point at which the design is linearised. */
  private final double[] fromDesign;

  /** The derivatives of the set's columns by the night's unknowns. */
  private final double[][] byNight;

  private final double[][] covariance;

  /** The columns that have a variance; the others are held. */
  private final int[] estimated;

  SetStatistics(SetFit fit, JointSolution joint) {
    this.fit = fit;
    this.joint = joint;
    design = fit.takeDesign();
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
    fromDesign = own;
    Vectors.add(fromDesign, 1, departure);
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
    covariance = Vectors.matrix(columns, columns);
    for (int first = 0; first < columns; first++) {
      for (int second = 0; second <= first; second++) {
        covariance[first][second] =
            reduced.covariance(first, second) + joint.covariance(byNight[first], byNight[second]);
        covariance[second][first] = covariance[first][second];
      }
    }
    int[] found = new int[columns];
    int count = 0;
    for (int column = 0; column < columns; column++) {
      if (covariance[column][column] != 0) {
        found[count++] = column;
      }
    }
    estimated = Arrays.copyOf(found, count);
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

  SetResult.Offset offset(int goal) {
    return joint.offset(fit, goal);
  }

  /** The set's share in the night's fit, before the night's unknowns are counted. */
  Fit share() {
    double squares = design.priorSquares(fromDesign);
    for (int i = 0; i < design.count(); i++) {
      squares += residual(design.row(i)) * residual(design.weighted(i));
    }
    return new Fit(squares, fit.fit().freedom() + fit.goals().length);
  }

  double logDeterminant() {
    return design.logDeterminant() + fit.reduced().logDeterminant();
  }

  /** The covariance of one of the night's unknowns with each of the set's columns. */
  double[] covarianceWith(int unknown) {
    double[] unit = new double[joint.unknowns().size()];
    unit[unknown] = 1;
    return response(unit, new double[0]);
  }

  SetFit fit() {
    return fit;
  }

  Design design() {
    return design;
  }

  /** A load on the set's normal equations, as a load on the night's. */
  double[] toNight(double[] load) {
    double[] onNight = new double[joint.unknowns().size()];
    for (int column = 0; column < byNight.length; column++) {
      Vectors.add(onNight, load[column], byNight[column]);
    }
    return onNight;
  }

  /** How the set's columns move under a load on the night's equations, and one on its own. */
  double[] response(double[] onNight, double[] own) {
    double[] ofNight = joint.response(onNight);
    double[] moved = new double[byNight.length];
    for (int column = 0; column < moved.length; column++) {
      moved[column] = Vectors.dot(ofNight, byNight[column]);
      for (int other = 0; other < own.length && other < moved.length; other++) {
        moved[column] += fit.reduced().covariance(column, other) * own[other];
      }
    }
    return moved;
  }

  private double residual(double[] row) {
    return Vectors.dot(fromDesign, row) - row[fromDesign.length];
  }

  PointingResult pointing(int i, RowInput row, double seconds) {
    double[] weighted = design.weighted(i);
    double explained = 0;
    double absorbed = 0;
    for (int column : estimated) {
      double[] ofColumn = covariance[column];
      double spread = 0;
      for (int other : estimated) {
        spread += ofColumn[other] * weighted[other];
      }
      explained += spread * weighted[column];
      absorbed += spread * design.row(i)[column];
    }
    double weight = design.weight(i, i) - explained;
    double residual = residual(design.row(i));
    boolean checked = weight > Tested.LEAST_REDUNDANCY * design.weight(i, i);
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
    Vector star = Sightline.of(pointing, solution);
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

  /** Of a parameter as the set has it; 0 if it is held. */
  double error(int column) {
    if (fit.use(column) == SetFit.Use.GOAL) {
      return sqrt(variance(column));
    } else if (fit.use(column) != SetFit.Use.LOCAL) {
      return sqrt(covariance[column][column]);
    }
    Normals solved = fit.solved();
    double variance = solved.covariance(column, column);
    for (int first = 0; first < covariance.length; first++) {
      for (int second = 0; !solved.isSwept(first) && second < covariance.length; second++) {
        variance +=
            solved.isSwept(second)
                ? 0
                : solved.get(column, first)
                    * covariance[first][second]
                    * solved.get(column, second);
      }
    }
    return sqrt(variance);
  }
}
