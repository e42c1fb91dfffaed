package org.plumbline.reduction;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.DEGREE;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.method.Goal;
import org.plumbline.method.Parameter;
import org.plumbline.method.Pointing;
import org.plumbline.method.Solution;
import org.plumbline.method.UnsolvableException;
import org.plumbline.reduction.result.Fit;

/** A set on its way to a solution: it finds its own results for whatever the night holds. */
final class SetFit {
  /** What a column of the state is to the set. */
  enum Use {
    /** A result of the set, and of the night. */
    GOAL,
    /** Estimated in the set alone. */
    LOCAL,
    /** Estimated by the night. */
    SHARED,
    HELD
  }

  /** Within 1″ of its linearisation a set is linear to some µas. */
  private static final double LINEAR = 5e-6;

  private static final int MOST_STEPS = 25;
  private static final double WEAKEST_GOAL = 0.5 * DEGREE;

  private final SetProblem problem;
  private final Use[] uses;
  private final int[] goals;
  private final double[] state;
  private double[] base;
  private Normals raw;
  private Normals reduced;
  private Normals solved;
  private double weights;

  /**
   * Solves the set alone, with the night's parameters at their starting values.
   *
   * @throws UnsolvableException if that cannot be done
   */
  SetFit(SetProblem problem, double rate) {
    this.problem = problem;
    state = problem.start(rate);
    uses = new Use[state.length];
    boolean time = problem.method().goals().contains(Goal.TIME);
    uses[SetProblem.TIME] = time ? Use.GOAL : Use.HELD;
    uses[SetProblem.LATITUDE] =
        problem.method().goals().contains(Goal.LATITUDE) ? Use.GOAL : Use.HELD;
    uses[SetProblem.RATE] = time ? Use.SHARED : Use.HELD;
    for (int column = SetProblem.PARAMETERS; column < uses.length; column++) {
      Parameter parameter = problem.parameter(column);
      uses[column] =
          parameter.role() == Parameter.Role.HELD
              ? Use.HELD
              : parameter.scope() == Parameter.Scope.SET
                  ? Use.LOCAL
                  : parameter.scope() == Parameter.Scope.MARK ? Use.GOAL : Use.SHARED;
    }
    goals = IntStream.range(0, uses.length).filter(column -> uses[column] == Use.GOAL).toArray();
    if (goals.length == 0) {
      throw new UnsolvableException(
          "The method " + problem.method().id() + " determines nothing. Tell its author.");
    }
    solve();
  }

  /** Brings goals and local parameters up to date with the other columns. */
  void solve() {
    for (int step = 0; step < MOST_STEPS; step++) {
      if (base == null || !isLinear()) {
        linearise();
      }
      double[] shifts = shifts();
      for (int column = 0; column < state.length; column++) {
        if (solved.isSwept(column)) {
          state[column] = base[column] + solved.solve(column, shifts);
        }
      }
      if (isLinear()) {
        return;
      }
    }
    throw new UnsolvableException(
        "Its pointings fit no solution. A star may be misidentified, or a reading is far off: check them.");
  }

  private boolean isLinear() {
    for (int column = 0; column < state.length; column++) {
      if (!(abs(state[column] - base[column]) <= LINEAR)) {
        return false;
      }
    }
    return true;
  }

  private void linearise() {
    boolean first = base == null;
    base = state.clone();
    var design = new Design(problem, base);
    raw = design.normals();
    weights = IntStream.range(0, design.count()).mapToDouble(design::weight).sum();
    if (first) {
      holdWhatCannotBeEstimated();
    }
    reduced = raw.copy();
    sweep(reduced, Use.LOCAL);
    solved = reduced.copy();
    sweep(solved, Use.GOAL);
  }

  private void sweep(Normals normals, Use use) {
    for (int column = 0; column < uses.length; column++) {
      double least =
          Math.max(noise(column), use == Use.GOAL ? 1 / (WEAKEST_GOAL * WEAKEST_GOAL) : 0);
      if (uses[column] == use && !normals.sweep(column, least)) {
        throw new UnsolvableException(
            "Its pointings do not determine the "
                + problem.key(column).replace('_', ' ')
                + ". A star may be misidentified; else add pointings on a star in another direction.");
      }
    }
  }

  /** The weight below which a column's pivot is rounding noise. */
  double noise(int column) {
    return Normals.SINGULAR * raw.get(column, column);
  }

  private void holdWhatCannotBeEstimated() {
    Normals trial = raw.copy();
    IntPredicate optional =
        column ->
            uses[column] == Use.LOCAL && problem.parameter(column).role() != Parameter.Role.UNKNOWN;
    IntStream.range(0, uses.length)
        .filter(
            column ->
                (uses[column] == Use.LOCAL || uses[column] == Use.GOAL) && !optional.test(column))
        .forEach(column -> trial.sweep(column, noise(column)));
    for (int column = SetProblem.PARAMETERS; column < uses.length; column++) {
      if (optional.test(column)
          && !trial.sweep(
              column, Math.max(noise(column), Math.pow(problem.parameter(column).limit(), -2)))) {
        uses[column] = Use.HELD;
      }
    }
  }

  /** The state less the point of linearisation. */
  double[] shifts() {
    double[] shifts = new double[state.length];
    Arrays.setAll(shifts, column -> state[column] - base[column]);
    return shifts;
  }

  SetProblem problem() {
    return problem;
  }

  Use use(int column) {
    return uses[column];
  }

  /** The caller must not change them. */
  int[] goals() {
    return goals;
  }

  double value(int column) {
    return state[column];
  }

  double[] state() {
    return state.clone();
  }

  /** Sets a shared or held column; {@link #solve} must follow. */
  void hold(int column, double value) {
    state[column] = value;
  }

  /** The normal equations without the local parameters. */
  Normals reduced() {
    return reduced;
  }

  /** The same with the goals solved for too. */
  Normals solved() {
    return solved;
  }

  /** How well the set's pointings fit its own solution. */
  Fit fit() {
    long unknowns = Arrays.stream(uses).filter(use -> use == Use.GOAL || use == Use.LOCAL).count();
    return new Fit(solved.squares(shifts()), problem.data().pointings().size() - unknowns);
  }

  /** The root mean square of those residuals, as an angle. */
  double scatter() {
    return sqrt(fit().squares() / weights);
  }

  /** A star that stands below the horizon by this solution, if one does. */
  Optional<String> starBelowHorizon() {
    Solution solution = problem.solution(state());
    Set<String> seen = new HashSet<>();
    return problem.data().pointings().stream()
        .filter(
            pointing ->
                !pointing.isMark()
                    && seen.add(pointing.target())
                    && solution.direction(pointing).up() < -DEGREE)
        .map(Pointing::target)
        .findFirst();
  }
}
