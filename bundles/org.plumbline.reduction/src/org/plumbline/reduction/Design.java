package org.plumbline.reduction;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.plumbline.method.Column;
import org.plumbline.method.Condition;
import org.plumbline.method.Noise;
import org.plumbline.method.Pointing;
import org.plumbline.method.Site;
import org.plumbline.method.Solution;
import org.plumbline.method.UnsolvableException;
import org.plumbline.method.Vector;

/**
 * A set's conditions, linearised at one state. The error of a star's place is common to its
 * pointings, so the weight matrix P has a block for each star; Woodbury's identity applies it in
 * linear time.
 */
final class Design {
  private final SetProblem problem;
  private final int columns;

  /** A row for each pointing: the derivatives, then minus the misclosure. */
  private final double[][] rows;

  /** The same rows times P. */
  private final double[][] weighted;

  /** For each pointing, its misclosure for an error of m* east and north. */
  private final double[][] byPlace;

  private final double[] diagonal;
  private final Noise[] noise;
  private final Vector[] directions;
  private double logDeterminant;

  Design(SetProblem problem, double[] state) {
    this.problem = problem;
    columns = problem.columns();
    int count = problem.data().pointings().size();
    rows = new double[count][];
    weighted = new double[count][];
    byPlace = new double[count][];
    diagonal = new double[count];
    noise = new Noise[count];
    directions = new Vector[count];
    problem.guarded(() -> fill(problem.solution(state)));
    weigh();
  }

  private Design fill(Solution solution) {
    Site site = solution.site();
    Vector pole = site.pole();
    double starError = problem.data().settings().get(Column.STAR_ERROR);
    IntToDoubleFunction parameters = solution::parameter;
    for (int i = 0; i < rows.length; i++) {
      Pointing pointing = problem.data().pointings().get(i);
      Vector star = pointing.isMark() ? Vector.ZERO : solution.direction(pointing);
      Condition condition = problem.model().condition(pointing, star, parameters);
      Vector gradient = condition.byStar();
      double[] row = new double[columns + 1];
      row[SetProblem.TIME] = gradient.dot(site.motion(star));
      row[SetProblem.LATITUDE] = gradient.up() * star.north() - gradient.north() * star.up();
      row[SetProblem.RATE] =
          pointing.isMark() ? 0 : row[SetProblem.TIME] * (pointing.time() - problem.epoch());
      double sum = row[SetProblem.TIME] + row[SetProblem.LATITUDE] + condition.misclosure();
      for (int column = SetProblem.PARAMETERS; column < columns; column++) {
        row[column] = condition.byParameter(column - SetProblem.PARAMETERS);
        sum += row[column];
      }
      row[columns] = -condition.misclosure();
      noise[i] = problem.model().noise(pointing, star, abs(row[SetProblem.TIME]));
      if (!Double.isFinite(sum + 1 / noise[i].variance() + noise[i].variance())) {
        throw new UnsolvableException(
            "The method "
                + problem.method().id()
                + " gave a value that is not a number, or no error at all, for "
                + pointing.target()
                + ". Check its row and the instrument's errors; if they are right, tell the method's author.");
      }
      double sine = star.dot(pole);
      double scale = starError / sqrt(Math.max(1 - sine * sine, 1e-20));
      byPlace[i] =
          new double[] {
            -row[SetProblem.TIME] * scale, (gradient.dot(pole) - sine * gradient.dot(star)) * scale
          };
      rows[i] = row;
      directions[i] = star;
    }
    return this;
  }

  /** P = W − W G (I + GᵀW G)⁻¹ GᵀW, with G the columns {@link #byPlace}. */
  private void weigh() {
    int stars = problem.stars().size();
    double[][] inner = new double[stars][3];
    double[][] east = new double[stars][columns + 1];
    double[][] north = new double[stars][columns + 1];
    for (int i = 0; i < rows.length; i++) {
      int star = problem.starOf(i);
      double weight = 1 / noise[i].variance();
      if (star >= 0) {
        double[] g = byPlace[i];
        inner[star][0] += weight * g[0] * g[0];
        inner[star][1] += weight * g[0] * g[1];
        inner[star][2] += weight * g[1] * g[1];
        for (int column = 0; column <= columns; column++) {
          east[star][column] += weight * g[0] * rows[i][column];
          north[star][column] += weight * g[1] * rows[i][column];
        }
      }
    }
    for (double[] sums : inner) {
      double determinant = (1 + sums[0]) * (1 + sums[2]) - sums[1] * sums[1];
      double first = sums[0];
      sums[0] = (1 + sums[2]) / determinant;
      sums[1] /= -determinant;
      sums[2] = (1 + first) / determinant;
      logDeterminant += Math.log(determinant);
    }
    for (int i = 0; i < rows.length; i++) {
      int star = problem.starOf(i);
      double weight = 1 / noise[i].variance();
      double[] g = byPlace[i];
      double a = star < 0 ? 0 : g[0] * inner[star][0] + g[1] * inner[star][1];
      double b = star < 0 ? 0 : g[0] * inner[star][1] + g[1] * inner[star][2];
      diagonal[i] = weight * (1 - weight * (a * g[0] + b * g[1]));
      weighted[i] = new double[columns + 1];
      for (int column = 0; column <= columns; column++) {
        weighted[i][column] =
            weight
                * (rows[i][column]
                    - (star < 0 ? 0 : a * east[star][column] + b * north[star][column]));
      }
    }
  }

  Normals normals() {
    var normals = new Normals(columns);
    for (int first = 0; first <= columns; first++) {
      for (int second = first; second <= columns; second++) {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
          sum += rows[i][first] * weighted[i][second];
        }
        normals.add(first, second, sum);
        normals.add(second, first, first == second ? 0 : sum);
      }
    }
    return normals;
  }

  SetProblem problem() {
    return problem;
  }

  int count() {
    return rows.length;
  }

  double[] row(int pointing) {
    return rows[pointing];
  }

  double[] weighted(int pointing) {
    return weighted[pointing];
  }

  double[] byPlace(int pointing) {
    return byPlace[pointing];
  }

  /** The pointing's entry on the diagonal of P. */
  double weight(int pointing) {
    return diagonal[pointing];
  }

  Noise noise(int pointing) {
    return noise[pointing];
  }

  Vector direction(int pointing) {
    return directions[pointing];
  }

  /** Of the covariance matrix of the misclosures. */
  double logDeterminant() {
    return logDeterminant + Arrays.stream(noise).mapToDouble(one -> Math.log(one.variance())).sum();
  }

  static double dot(double[] factors, double[] row) {
    double sum = 0;
    for (int i = 0; i < factors.length; i++) {
      sum += factors[i] * row[i];
    }
    return sum;
  }
}
