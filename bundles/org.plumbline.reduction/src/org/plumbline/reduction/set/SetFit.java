package org.plumbline.reduction.set;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.DEGREE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.method.Goal;
import org.plumbline.method.Parameter;
import org.plumbline.method.Pointing;
import org.plumbline.method.Solution;
import org.plumbline.reduction.adjust.Fit;
import org.plumbline.reduction.adjust.Normals;

/** A set on its way to a solution: it finds its own results for whatever the night holds. */
public final class SetFit {
  /** What a column of the state is to the set. */
  public enum Use {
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

  /** A set that can be solved at all takes fewer than ten. */
  private static final int MOST_STEPS = 25;

  /** A result with a larger mean error counts as not determined. */
  private static final double WEAKEST_GOAL = 0.5 * DEGREE;

  /**
   * Refraction lifts a star by 0.6° at the horizon, so one that was seen stands higher than this.
   */
  private static final double LOWEST_STAR = -DEGREE;

  private final SetProblem problem;
  private final Use[] uses;
  private final int[] goals;
  private final double[] state;
  private double[] base;
  private Normals raw;
  private Normals reduced;
  private Normals solved;
  private double weights;

  /** The last linearisation, until it is taken. */
  private Design design;

  private SetFit(SetProblem problem, double rate) {
    this.problem = problem;
    state = problem.start(rate);
    uses = new Use[state.length];
    int[] found = new int[state.length];
    int count = 0;
    for (int column = 0; column < uses.length; column++) {
      uses[column] = use(problem, column);
      if (uses[column] == Use.GOAL) {
        found[count++] = column;
      }
    }
    goals = Arrays.copyOf(found, count);
  }

  /**
   * Solves a set alone, with the night's parameters at their starting values.
   *
   * @throws Refusal if that cannot be done
   */
  public static SetFit solve(SetProblem problem, double rate) {
    var fit = new SetFit(problem, rate);
    if (fit.goals.length == 0) {
      throw new Refusal(
          FaultCode.METHOD_FAILED,
          "The method " + problem.method().id() + " determines nothing. Tell its author.");
    }
    fit.solve();
    return fit;
  }

  private static Use use(SetProblem problem, int column) {
    Set<Goal> goals = problem.method().goals();
    return switch (column) {
      case SetProblem.TIME -> goals.contains(Goal.TIME) ? Use.GOAL : Use.HELD;
      case SetProblem.LATITUDE -> goals.contains(Goal.LATITUDE) ? Use.GOAL : Use.HELD;
      case SetProblem.RATE -> goals.contains(Goal.TIME) ? Use.SHARED : Use.HELD;
      default -> use(problem.parameter(column));
    };
  }

  private static Use use(Parameter parameter) {
    if (parameter.role() == Parameter.Role.HELD) {
      return Use.HELD;
    }
    return switch (parameter.scope()) {
      case SET -> Use.LOCAL;
      case MARK -> Use.GOAL;
      case NIGHT, INSTRUMENT, OBSERVER -> Use.SHARED;
    };
  }

  /** Brings goals and local parameters up to date with the other columns. */
  public void solve() {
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
    throw new Refusal(
        FaultCode.SET_NO_SOLUTION,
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
    base = state();
    design = new Design(problem, base);
    raw = design.normals();
    weights = 0;
    for (int i = 0; i < design.count(); i++) {
      weights += design.weight(i, i);
    }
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
        throw new Refusal(
            FaultCode.SET_UNDETERMINED,
            "Its pointings do not determine the "
                + problem.key(column).replace('_', ' ')
                + ". A star may be misidentified; else add pointings on a star in another direction.");
      }
    }
  }

  /** The weight below which a column's pivot is rounding noise. */
  public double noise(int column) {
    return Normals.SINGULAR * raw.get(column, column);
  }

  private void holdWhatCannotBeEstimated() {
    Normals trial = null;
    for (int column = SetProblem.PARAMETERS; column < uses.length; column++) {
      if (isOptional(column)) {
        trial = trial == null ? withoutNeeded() : trial;
        if (!trial.sweep(
            column, Math.max(noise(column), Math.pow(problem.parameter(column).limit(), -2)))) {
          uses[column] = Use.HELD;
        }
      }
    }
  }

  private boolean isOptional(int column) {
    return uses[column] == Use.LOCAL
        && problem.parameter(column).role() != Parameter.Role.UNKNOWN
        && problem.priorWeight(column) == 0;
  }

  private Normals withoutNeeded() {
    Normals trial = raw.copy();
    for (int column = 0; column < uses.length; column++) {
      if ((uses[column] == Use.LOCAL || uses[column] == Use.GOAL) && !isOptional(column)) {
        trial.sweep(column, noise(column));
      }
    }
    return trial;
  }

  /**
   * Its conditions at the point of linearisation. They are large, so they are kept for one call
   * only.
   */
  public Design takeDesign() {
    Design taken = design == null ? new Design(problem, base) : design;
    dropDesign();
    return taken;
  }

  public void dropDesign() {
    design = null;
  }

  /** The state less the point of linearisation. */
  public double[] shifts() {
    double[] shifts = new double[state.length];
    for (int column = 0; column < shifts.length; column++) {
      shifts[column] = state[column] - base[column];
    }
    return shifts;
  }

  public SetProblem problem() {
    return problem;
  }

  public Use use(int column) {
    return uses[column];
  }

  /** The caller must not change them. */
  public int[] goals() {
    return goals;
  }

  public double value(int column) {
    return state[column];
  }

  public double[] state() {
    double[] copy = new double[state.length];
    System.arraycopy(state, 0, copy, 0, state.length);
    return copy;
  }

  /** Sets a shared or held column; {@link #solve} must follow. */
  public void hold(int column, double value) {
    state[column] = value;
  }

  /** The normal equations of all columns. */
  public Normals raw() {
    return raw;
  }

  /** The normal equations without the local parameters. */
  public Normals reduced() {
    return reduced;
  }

  /** The same with the goals solved for too. */
  public Normals solved() {
    return solved;
  }

  /** How well the set's pointings fit its own solution. */
  public Fit fit() {
    // A random parameter brings its prior as an observation.
    int unknowns = 0;
    for (int column = 0; column < uses.length; column++) {
      unknowns +=
          (uses[column] == Use.GOAL || uses[column] == Use.LOCAL)
                  && problem.priorWeight(column) == 0
              ? 1
              : 0;
    }
    return new Fit(solved.squares(shifts()), problem.data().pointings().size() - unknowns);
  }

  /** The root mean square of those residuals, as an angle. */
  public double scatter() {
    return sqrt(fit().squares() / weights);
  }

  /** A star that stands below the horizon by this solution, if one does. */
  public Optional<String> starBelowHorizon() {
    Solution solution = problem.solution(state());
    List<Pointing> pointings = problem.data().pointings();
    // The stars are numbered as they first appear.
    for (int i = 0, next = 0; i < pointings.size(); i++) {
      if (problem.starOf(i) == next) {
        next++;
        if (solution.direction(pointings.get(i)).up() < LOWEST_STAR) {
          return Optional.of(pointings.get(i).target());
        }
      }
    }
    return Optional.empty();
  }

  /** The most that a result moves with a column that the set holds; 0 for any other column. */
  public double sensitivity(int column) {
    double largest = 0;
    for (int goal : goals) {
      largest = Math.max(largest, uses[column] == Use.HELD ? abs(solved.get(goal, column)) : 0);
    }
    return largest;
  }

  /** With six degrees of freedom, and residuals within four times the model's. */
  public boolean checksItself() {
    return fit().freedom() >= 6 && fit().ratio() < 4;
  }

  public boolean sightsSun() {
    return problem().data().pointings().stream()
        .anyMatch(pointing -> !pointing.isMark() && pointing.place().radius() > 0);
  }

  /** Five stars that agree are not misidentified, and the Sun never is. */
  public boolean knowsItsTargets() {
    return checksItself() && (problem().stars().size() >= 5 || sightsSun());
  }
}
