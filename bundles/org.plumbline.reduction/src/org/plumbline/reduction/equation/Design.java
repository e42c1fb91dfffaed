package org.plumbline.reduction.equation;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;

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
import org.plumbline.reduction.solver.Normals;

/** A set's conditions, linearised at one state. */
public final class Design {
  /** Too small to matter, 0.2 µas; it keeps the sensitivity to places whose m* is given as 0. */
  public static final double LEAST_STAR_ERROR = 1e-12;

  /** Over 4″, the terms of second order in a condition stay below 0.1 mas. */
  private static final double LINEAR = 4 * ARCSECOND;

  /** In radians; see {@link #unwrapped}. */
  private static final double CUT = -2;

  /** Keeps the error in right ascension finite at the pole itself. */
  private static final double LEAST_COSINE_SQUARED = 1e-20;

  /** Behind a row's derivatives by the state: the other numbers of its pointing. */
  private static final int VALUE = 0;

  private static final int EAST = 1;
  private static final int NORTH = 2;
  private static final int TIMING = 3;
  private static final int SIGHTING = 4;
  private static final int DIRECTION = 5;
  private static final int FURTHER = 8;

  private final SetProblem problem;
  private final double[] state;
  private final int columns;
  private final int width;
  private final double[] rows;
  private final double starError;

  /** The largest derivative in each column. */
  private final double[] largest;

  /** Takes the state over. */
  public Design(SetProblem problem, double[] state) {
    this.problem = problem;
    this.state = state;
    columns = problem.columns();
    width = columns + FURTHER;
    rows = new double[problem.count() * width];
    largest = new double[columns];
    starError = Math.max(problem.data().settings().get(Column.STAR_ERROR), LEAST_STAR_ERROR);
    problem.guarded(() -> fill(problem.solution(state)));
  }

  private Design fill(Solution solution) {
    Site site = solution.site();

    IntToDoubleFunction parameters = solution::parameter;
    for (int i = 0, at = 0; i < problem.count(); i++, at += width) {
      Pointing pointing = problem.pointing(i);
      Vector star = Sightline.of(pointing, solution);
      Condition condition = problem.model().condition(pointing, star, parameters);
      Vector gradient = condition.byStar();
      double speed = gradient.dot(site.motion(star));
      rows[at + SetProblem.TIME] = speed;
      rows[at + SetProblem.LATITUDE] = gradient.up() * star.north() - gradient.north() * star.up();
      rows[at + SetProblem.RATE] =
          pointing.isMark() ? 0 : speed * (pointing.time() - problem.epoch());
      for (int column = SetProblem.PARAMETERS; column < columns; column++) {
        rows[at + column] = condition.byParameter(column - SetProblem.PARAMETERS);
      }
      Noise noise = problem.model().noise(pointing, star, abs(speed));
      double sine = star.dot(site.pole());
      double scale = starError(i) / sqrt(Math.max(1 - sine * sine, LEAST_COSINE_SQUARED));
      int more = at + columns;
      rows[more + VALUE] = -unwrapped(condition.misclosure());
      rows[more + EAST] = -speed * scale;
      rows[more + NORTH] = (gradient.dot(site.pole()) - sine * gradient.dot(star)) * scale;
      rows[more + TIMING] = noise.timing();
      rows[more + SIGHTING] = noise.pointing();
      rows[more + DIRECTION] = star.north();
      rows[more + DIRECTION + 1] = star.east();
      rows[more + DIRECTION + 2] = star.up();
      requireNumbers(i);
    }
    return this;
  }

  /**
   * Misclosures of half a turn all get one sign, as the cut lies at an angle that no slip gives.
   */
  private static double unwrapped(double misclosure) {
    return misclosure < CUT && misclosure >= -PI ? misclosure + 2 * PI : misclosure;
  }

  private void requireNumbers(int pointing) {
    double sum = 1 / variance(pointing) + variance(pointing) + value(pointing);
    for (int column = 0; column < columns; column++) {
      double size = abs(rows[pointing * width + column]);
      largest[column] = size > largest[column] ? size : largest[column];
      sum += size;
    }
    if (!Double.isFinite(sum)) {
      throw new Refusal(
          FaultCode.METHOD_FAILED,
          "The method "
              + problem.method().id()
              + " gave a value that is not a number, or no error at all, for "
              + problem.pointing(pointing).target()
              + ". Check its row and the instrument's errors; if they are right, tell the method's author.");
    }
  }

  /**
   * The normal equations for all columns of the state, with the errors of the stars' places
   * eliminated.
   */
  public Normals normals() {
    return normals(this::variance);
  }

  /** The same for other variances of the pointings. */
  Normals normals(IntToDoubleFunction variance) {
    var normals = new Normals(columns);
    int size = columns + 1 + NORTH;
    for (int[] target : problem.targets()) {
      // The unknowns east and north have the pseudo-observation 0, with a weight of 1.
      double[] sums = new double[size * size];
      for (int i : target) {
        addProducts(i * width, size, 1 / variance.applyAsDouble(i), sums);
      }
      for (int pivot = size - 1; pivot > columns; pivot--) {
        double weight = sums[pivot * size + pivot] + 1;
        for (int first = 0; first < pivot; first++) {
          double factor = sums[pivot * size + first] / weight;
          for (int second = 0; second <= first; second++) {
            sums[first * size + second] -= factor * sums[pivot * size + second];
          }
        }
      }
      for (int first = 0; first <= columns; first++) {
        for (int second = 0; second <= first; second++) {
          normals.addMirrored(first, second, sums[first * size + second]);
        }
      }
    }
    addPriors(normals);
    return normals;
  }

  private void addProducts(int from, int size, double weight, double[] sums) {
    double[] all = rows;
    for (int first = 0; first < size; first++) {
      double factor = weight * all[from + first];
      for (int second = from, at = first * size, end = from + first;
          factor != 0 && second <= end;
          second++) {
        sums[at++] += factor * all[second];
      }
    }
  }

  /** The pseudo-observations of the method's random parameters. */
  void addPriors(Normals normals) {
    for (int column = SetProblem.PARAMETERS; column < columns; column++) {
      double weight = problem.priorWeight(column);
      double value = problem.parameter(column).value() - state[column];
      if (weight > 0) {
        normals.addMirrored(column, column, weight);
        normals.addMirrored(columns, column, weight * value);
        normals.addMirrored(columns, columns, weight * value * value);
      }
    }
  }

  /**
   * The change of one column over which the linearisation holds. Near a pole, a small step to the
   * east is a large turn.
   */
  public double reach(int column) {
    return LINEAR / (column == SetProblem.TIME ? sqrt(largest[column]) : largest[column]);
  }

  public boolean isLinear(int column, double change) {
    return abs(change) <= reach(column);
  }

  public SetProblem problem() {
    return problem;
  }

  /** The caller must not change it. */
  public double[] state() {
    return state;
  }

  public double derivative(int pointing, int column) {
    return rows[pointing * width + column];
  }

  /** Minus the misclosure. */
  public double value(int pointing) {
    return rows[pointing * width + columns + VALUE];
  }

  /**
   * The misclosure for an error of m* in the star's place: part 0 is to the east, and part 1 to the
   * north.
   */
  public double byStar(int pointing, int part) {
    return rows[pointing * width + columns + EAST + part];
  }

  public double timing(int pointing) {
    return rows[pointing * width + columns + TIMING];
  }

  public double sighting(int pointing) {
    return rows[pointing * width + columns + SIGHTING];
  }

  public double variance(int pointing) {
    return timing(pointing) * timing(pointing) + sighting(pointing) * sighting(pointing);
  }

  public Vector direction(int pointing) {
    int at = pointing * width + columns + DIRECTION;
    return new Vector(rows[at], rows[at + 1], rows[at + 2]);
  }

  /** m*, with the error that the star's catalogue states. */
  double starError(int pointing) {
    double own =
        problem.pointing(pointing).isMark() ? 0 : problem.pointing(pointing).place().error();
    return sqrt(starError * starError + own * own);
  }
}
