package org.plumbline.reduction.equation;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.DEGREE;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.method.Angles;
import org.plumbline.reduction.solver.Normals;
import org.plumbline.reduction.stochastic.Fit;

/** A set's own solution: its goals and its own unknowns, for given values of all else. */
public final class SetFit {
  /** A set that can be solved at all takes fewer than ten steps. */
  private static final int MOST_STEPS = 25;

  /** A result with a larger standard deviation on the sky counts as not determined. */
  private static final double WEAKEST_GOAL = 0.5 * DEGREE;

  /**
   * Refraction lifts a star by 0.6° at the horizon, so one that was seen stands higher than this.
   */
  private static final double LOWEST_STAR = -DEGREE;

  private final SetProblem problem;
  private final Use[] uses;
  private final double[] base;
  private final Normals solved;
  private final double weights;

  /** The values of the other columns, for which {@link #state()} and {@link #fit()} hold. */
  private final double[] given;

  private SetFit(Design design, Use[] uses, Normals normals) {
    problem = design.problem();
    this.uses = uses;
    base = design.state();
    given = base;
    solved = normals.copy();
    double sum = 0;
    for (int i = 0; i < problem.count(); i++) {
      sum += 1 / design.variance(i);
    }
    weights = sum;
    sweep(Use.LOCAL, normals);
    sweep(Use.GOAL, normals);
    if (goals().length == 0) {
      throw new Refusal(
          FaultCode.METHOD_FAILED,
          "The method " + problem.method().id() + " determines nothing. Tell its author.");
    }
  }

  private SetFit(SetFit other, double[] given) {
    problem = other.problem;
    uses = other.uses;
    base = other.base;
    solved = other.solved;
    weights = other.weights;
    this.given = given;
  }

  /** The solution of one linearisation. It refuses a set that does not determine its unknowns. */
  public static SetFit linear(Design design) {
    Normals normals = design.normals();
    return new SetFit(design, Use.of(design, normals), normals);
  }

  /** Iterates from a state. */
  public static SetFit solve(SetProblem problem, double[] start) {
    var design = new Design(problem, start);
    return linear(design).iterated(design, start);
  }

  /**
   * Iterates from this linearisation, which is that of the design, for the given values in a state.
   */
  public SetFit iterated(Design first, double[] given) {
    SetFit fit = this;
    Design design = first;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] next = fit.state(given);
      if (isLinear(design, next)) {
        return new SetFit(fit, given).requirePossible(design);
      }
      if (uses[SetProblem.TIME] == Use.GOAL && uses[SetProblem.LATITUDE] == Use.GOAL) {
        double[] from = fit.base;
        var moved =
            Displacement.from(
                from[SetProblem.LATITUDE],
                next[SetProblem.LATITUDE] - from[SetProblem.LATITUDE],
                next[SetProblem.TIME] - from[SetProblem.TIME]);
        next[SetProblem.LATITUDE] = moved.latitude();
        next[SetProblem.TIME] = from[SetProblem.TIME] + moved.eastward();
      }
      design = new Design(problem, next);
      fit = new SetFit(design, uses, design.normals());
    }
    throw new Refusal(
        FaultCode.SET_NO_SOLUTION,
        "Its pointings fit no solution. A star may be misidentified, or a reading is far off: check them.");
  }

  private static boolean isLinear(Design design, double[] state) {
    for (int column = 0; column < state.length; column++) {
      if (!design.isLinear(column, state[column] - design.state()[column])) {
        return false;
      }
    }
    return true;
  }

  private SetFit requirePossible(Design design) {
    // The same zenith distances fit a station beyond the pole, with a clock 12 hours off.
    if (abs(base[SetProblem.LATITUDE]) > PI / 2) {
      throw new Refusal(
          FaultCode.SET_NO_SOLUTION,
          "Its latitude comes out beyond the pole. Check the stars, the date and the clock.");
    }
    for (int[] target : problem.targets()) {
      if (design.direction(target[0]).up() < LOWEST_STAR) {
        throw new Refusal(
            FaultCode.STAR_BELOW_HORIZON,
            problem.pointing(target[0]).target()
                + " would be below the horizon. It may be misidentified: check the names, the date and the clock.");
      }
    }
    return this;
  }

  private void sweep(Use use, Normals raw) {
    for (int column = 0; column < uses.length; column++) {
      double scale =
          use != Use.GOAL
              ? 0
              : column == SetProblem.TIME
                  ? cos(base[SetProblem.LATITUDE]) / WEAKEST_GOAL
                  : 1 / WEAKEST_GOAL;
      if (uses[column] == use
          && !solved.sweep(
              column, Math.max(Normals.SINGULAR * raw.get(column, column), scale * scale))) {
        throw new Refusal(
            FaultCode.SET_UNDETERMINED,
            "Its pointings do not determine the "
                + problem.key(column).replace('_', ' ')
                + ". A star may be misidentified; else add pointings on a star in another direction.");
      }
    }
  }

  /** The solution for the values that a state has in the other columns. */
  public double[] state(double[] given) {
    double[] shifts = shifts(given);
    double[] state = new double[base.length];
    for (int column = 0; column < state.length; column++) {
      state[column] =
          base[column] + (solved.isSwept(column) ? solved.solve(column, shifts) : shifts[column]);
    }
    return state;
  }

  public double[] state() {
    return state(given);
  }

  private double[] shifts(double[] given) {
    double[] shifts = new double[base.length];
    for (int column = 0; column < shifts.length; column++) {
      shifts[column] =
          column == SetProblem.TIME
              ? Angles.signed(given[column] - base[column])
              : given[column] - base[column];
    }
    return shifts;
  }

  public SetProblem problem() {
    return problem;
  }

  public Use use(int column) {
    return uses[column];
  }

  /** The columns of its goals. */
  public int[] goals() {
    int[] goals = new int[uses.length];
    int count = 0;
    for (int column = 0; column < uses.length; column++) {
      if (uses[column] == Use.GOAL) {
        goals[count++] = column;
      }
    }
    return Arrays.copyOf(goals, count);
  }

  /** The a priori covariance of two of its unknowns. */
  public double covariance(int first, int second) {
    return solved.covariance(first, second);
  }

  /** How an unknown follows a column that is given. */
  public double sensitivity(int unknown, int given) {
    return solved.isSwept(given) ? 0 : -solved.get(unknown, given);
  }

  /** How well the set's pointings fit its own solution. */
  public Fit fit() {
    // A random parameter brings its pseudo-observation with it.
    int unknowns = 0;
    for (int column = 0; column < uses.length; column++) {
      unknowns += solved.isSwept(column) && problem.priorWeight(column) == 0 ? 1 : 0;
    }
    return new Fit(solved.squares(shifts(given)), problem.count() - unknowns);
  }

  /** The root mean square of those residuals, as an angle. */
  public double scatter() {
    return sqrt(fit().squares() / weights);
  }

  /** The solution of a linearisation with other variances of the pointings. */
  public SetFit reweighted(Design design, IntToDoubleFunction variance) {
    return new SetFit(design, uses, design.normals(variance));
  }
}
