package org.plumbline.reduction.set;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.function.IntToDoubleFunction;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.method.Column;
import org.plumbline.method.Condition;
import org.plumbline.method.Noise;
import org.plumbline.method.Pointing;
import org.plumbline.method.Site;
import org.plumbline.method.Solution;
import org.plumbline.method.Vector;
import org.plumbline.reduction.adjust.Normals;

/**
 * A set's conditions, linearised at one state. The error of a star's place is common to its
 * pointings, so the weight matrix P has a block for each star; Woodbury's identity applies it in
 * linear time.
 */
public final class Design {
  /** Too small to matter, 0.2 µas; it keeps the sensitivity to places whose m* is given as 0. */
  public static final double LEAST_STAR_ERROR = 1e-12;

  /** Keeps the error in right ascension finite at the pole itself. */
  private static final double LEAST_COSINE_SQUARED = 1e-20;

  private final SetProblem problem;
  private final int columns;

  /** A row for each pointing: the derivatives, then minus the misclosure. */
  private final double[][] rows;

  /** The same rows times P. */
  private final double[][] weighted;

  /** The diagonal of P. */
  private final double[] ownWeights;

  /** For each pointing, its misclosure for an error east and north: m* with the catalogue's own. */
  private final double[] east;

  private final double[] north;

  /** For each star, then one for the marks, whose places have no error. */
  private final StarBlock[] blocks;

  /** The state's parameters less their starting values. */
  private final double[] departures;

  /**
   * The parts of each pointing's {@link Noise}. Like the shifts they are plain numbers, which the
   * collector copies quickly.
   */
  private final double[] timing;

  private final double[] sighting;
  private final Vector[] directions;

  public Design(SetProblem problem, double[] state) {
    this.problem = problem;
    columns = problem.columns();
    int count = problem.data().pointings().size();
    rows = new double[count][];
    weighted = new double[count][];
    ownWeights = new double[count];
    east = new double[count];
    north = new double[count];
    blocks = new StarBlock[problem.stars().size() + 1];
    timing = new double[count];
    sighting = new double[count];
    departures = new double[columns];
    for (int column = SetProblem.PARAMETERS; column < columns; column++) {
      departures[column] = state[column] - problem.parameter(column).value();
    }
    directions = new Vector[count];
    problem.guarded(() -> fill(problem.solution(state)));
    weigh();
  }

  private Design fill(Solution solution) {
    Site site = solution.site();
    Vector pole = site.pole();
    double starError = Math.max(problem.data().settings().get(Column.STAR_ERROR), LEAST_STAR_ERROR);
    IntToDoubleFunction parameters = solution::parameter;
    for (int i = 0; i < rows.length; i++) {
      Pointing pointing = problem.data().pointings().get(i);
      Vector star = Sightline.of(pointing, solution);
      Condition condition = problem.model().condition(pointing, star, parameters);
      rows[i] =
          row(condition, site, star, problem.starOf(i) < 0 ? 0 : pointing.time() - problem.epoch());
      Noise noise = problem.model().noise(pointing, star, abs(rows[i][SetProblem.TIME]));
      requireNumbers(pointing, rows[i], noise);
      timing[i] = noise.timing();
      sighting[i] = noise.pointing();
      double sine = star.dot(pole);
      double own = pointing.isMark() ? 0 : pointing.place().error();
      double scale =
          sqrt(
              (starError * starError + own * own)
                  / Math.max(1 - sine * sine, LEAST_COSINE_SQUARED));
      Vector gradient = condition.byStar();
      east[i] = -rows[i][SetProblem.TIME] * scale;
      north[i] = (gradient.dot(pole) - sine * gradient.dot(star)) * scale;
      directions[i] = star;
    }
    return this;
  }

  private double[] row(Condition condition, Site site, Vector star, double sinceEpoch) {
    Vector gradient = condition.byStar();
    double[] row = new double[columns + 1];
    row[SetProblem.TIME] = gradient.dot(site.motion(star));
    row[SetProblem.LATITUDE] = gradient.up() * star.north() - gradient.north() * star.up();
    row[SetProblem.RATE] = row[SetProblem.TIME] * sinceEpoch;
    for (int column = SetProblem.PARAMETERS; column < columns; column++) {
      row[column] = condition.byParameter(column - SetProblem.PARAMETERS);
    }
    row[columns] = -condition.misclosure();
    return row;
  }

  private void requireNumbers(Pointing pointing, double[] row, Noise own) {
    double sum = 1 / own.variance() + own.variance();
    for (double entry : row) {
      sum += entry;
    }
    if (!Double.isFinite(sum)) {
      throw new Refusal(
          FaultCode.METHOD_FAILED,
          "The method "
              + problem.method().id()
              + " gave a value that is not a number, or no error at all, for "
              + pointing.target()
              + ". Check its row and the instrument's errors; if they are right, tell the method's author.");
    }
  }

  private void weigh() {
    for (int star = 0; star < blocks.length; star++) {
      blocks[star] = new StarBlock(columns + 1);
    }
    for (int i = 0; i < rows.length; i++) {
      block(i).add(east[i], north[i], 1 / variance(i), rows[i]);
    }
    for (int i = 0; i < rows.length; i++) {
      StarBlock block = block(i);
      Shift share = block.solve(east[i], north[i]);
      double variance = variance(i);
      weighted[i] = block.weigh(share, 1 / variance, rows[i]);
      ownWeights[i] = (1 - share.dot(east[i], north[i]) / variance) / variance;
    }
  }

  private StarBlock block(int pointing) {
    return blocks[problem.starOf(pointing) < 0 ? blocks.length - 1 : problem.starOf(pointing)];
  }

  public Normals normals() {
    var normals = new Normals(columns);
    double[] sums = new double[columns + 1];
    for (int first = 0; first <= columns; first++) {
      for (int i = 0; i < rows.length; i++) {
        double factor = rows[i][first];
        double[] other = weighted[i];
        for (int second = first; factor != 0 && second < sums.length; second++) {
          sums[second] += factor * other[second];
        }
      }
      for (int second = first; second <= columns; second++) {
        normals.add(first, second, sums[second]);
        normals.add(second, first, first == second ? 0 : sums[second]);
        sums[second] = 0;
      }
    }
    for (int column = SetProblem.PARAMETERS; column < columns; column++) {
      double weight = problem.priorWeight(column);
      if (weight > 0) {
        normals.add(column, column, weight);
        normals.add(column, columns, -weight * departures[column]);
        normals.add(columns, column, -weight * departures[column]);
        normals.add(columns, columns, weight * departures[column] * departures[column]);
      }
    }
    return normals;
  }

  /** What the priors of random parameters add to the sum of squares, after a shift of the state. */
  public double priorSquares(double[] shifts) {
    double sum = 0;
    for (int column = SetProblem.PARAMETERS; column < columns; column++) {
      sum += problem.priorWeight(column) * Math.pow(departures[column] + shifts[column], 2);
    }
    return sum;
  }

  public SetProblem problem() {
    return problem;
  }

  public int count() {
    return rows.length;
  }

  public double[] row(int pointing) {
    return rows[pointing];
  }

  public double[] weighted(int pointing) {
    return weighted[pointing];
  }

  double east(int pointing) {
    return east[pointing];
  }

  double north(int pointing) {
    return north[pointing];
  }

  /** The entry of P for two pointings. */
  public double weight(int first, int second) {
    if (first == second) {
      return ownWeights[first];
    }
    double shared =
        block(first) == block(second)
            ? block(first).solve(east[first], north[first]).dot(east[second], north[second])
                / variance(second)
            : 0;
    return -shared / variance(first);
  }

  double timing(int pointing) {
    return timing[pointing];
  }

  double sighting(int pointing) {
    return sighting[pointing];
  }

  double variance(int pointing) {
    return timing[pointing] * timing[pointing] + sighting[pointing] * sighting[pointing];
  }

  public Vector direction(int pointing) {
    return directions[pointing];
  }

  /** Of the covariance matrix of the misclosures. */
  public double logDeterminant() {
    double sum = 0;
    for (StarBlock block : blocks) {
      sum += Math.log(block.determinant());
    }
    for (int i = 0; i < rows.length; i++) {
      sum += Math.log(variance(i));
    }
    for (int column = SetProblem.PARAMETERS; column < columns; column++) {
      sum -= problem.priorWeight(column) > 0 ? Math.log(problem.priorWeight(column)) : 0;
    }
    return sum;
  }
}
