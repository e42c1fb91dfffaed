package org.plumbline.method.testing;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.method.Condition;
import org.plumbline.method.Goal;
import org.plumbline.method.Method;
import org.plumbline.method.Noise;
import org.plumbline.method.Parameter;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.SetModel;
import org.plumbline.method.Sheet;
import org.plumbline.method.Site;
import org.plumbline.method.Solution;
import org.plumbline.method.Vector;

/** Checks a method on a simulated set. A check that fails throws {@link AssertionError}. */
public final class MethodCheck {
  private static final double STEP = 1e-6;
  private static final double TOLERANCE = 0.001 * ARCSECOND;

  /** Closed formulas are approximate, but none of use is this far off. */
  private static final double CLASSICAL_TOLERANCE = 5 * ARCSECOND;

  private final Method method;
  private final SetData set;

  /**
   * Takes a set with approximate readings, such as {@link Method#propose} gives. Its site and clock
   * correction count as the truth.
   */
  public MethodCheck(Method method, SetData set) {
    this.method = method;
    this.set =
        new SetData(
            set.site(),
            Pointing.perCondition(set.pointings(), method.conditions()),
            set.settings(),
            set.clockCorrection());
  }

  /**
   * Runs every check that needs no readings of yours.
   *
   * @since 1.2
   */
  public void all() {
    derivatives();
    recoversTruth();
  }

  /** Compares every derivative that the method states with a central difference. */
  public void derivatives() {
    SetModel model = method.setUp(set);
    double[] values = starts(model);
    for (Pointing pointing : set.pointings()) {
      Vector star = pointing.isMark() ? Vector.ZERO : set.direction(pointing);
      Condition stated = model.condition(pointing, star, i -> values[i]);
      for (int k = 0; k < values.length; k++) {
        int index = k;
        compare(
            model.parameters().get(k).name(),
            pointing,
            stated.byParameter(k),
            step ->
                model
                    .condition(pointing, star, i -> values[i] + (i == index ? step : 0))
                    .misclosure());
      }
      if (!pointing.isMark()) {
        for (Vector way :
            List.of(
                new Vector(-star.up(), 0, star.north()), new Vector(0, -star.up(), star.east()))) {
          compare(
              "the star's direction",
              pointing,
              stated.byStar().dot(way),
              step ->
                  model
                      .condition(pointing, star.plus(way.times(step)), i -> values[i])
                      .misclosure());
        }
      }
    }
  }

  private static void compare(
      String name, Pointing pointing, double stated, DoubleUnaryOperator misclosure) {
    double numerical =
        (misclosure.applyAsDouble(STEP) - misclosure.applyAsDouble(-STEP)) / (2 * STEP);
    if (!(abs(stated - numerical) <= 1e-5 * Math.max(1, abs(numerical)))) {
      throw new AssertionError(
          "The derivative by "
              + name
              + " at "
              + pointing.target()
              + " is "
              + numerical
              + ", not "
              + stated);
    }
  }

  /** The set with faultless readings, by the method's own condition at its starting values. */
  public SetData simulate() {
    SetModel model = method.setUp(set);
    double[] values = starts(model);
    var exact = new ArrayList<Pointing>();
    for (Pointing planned : set.pointings()) {
      // A row's later conditions begin with the readings that its earlier ones have found.
      Pointing start =
          planned.condition() == 0
              ? planned
              : exact.get(exact.size() - 1).with(Column.CONDITION, planned.condition());
      exact.add(
          Readings.solve(
              start,
              method.reading(planned),
              pointing ->
                  misclosure(model, pointing, set.site(), set.clockCorrection(), i -> values[i]),
              0));
    }
    return new SetData(set.site(), exact, set.settings(), set.clockCorrection());
  }

  /**
   * Solves {@link #simulate()} from a start that is 1′ off, and expects the truth within 1 mas, a
   * positive noise, numbers throughout the sheet, and classical results within 5″.
   */
  public void recoversTruth() {
    recoversTruth(simulate().pointings());
  }

  /**
   * The same for readings computed without the method, which alone can show a wrong sign in its
   * condition. Parameters that are not {@link Parameter.Role#UNKNOWN} are held.
   */
  public void recoversTruth(List<Pointing> readings) {
    List<Pointing> pointings =
        readings.stream().anyMatch(row -> row.condition() > 0)
            ? readings
            : Pointing.perCondition(readings, method.conditions());
    double off = 60 * ARCSECOND;
    double time = set.clockCorrection() + (method.goals().contains(Goal.TIME) ? off : 0);
    double latitude = set.site().latitude() + (method.goals().contains(Goal.LATITUDE) ? off : 0);
    SetModel model =
        method.setUp(
            new SetData(set.site().withLatitude(latitude), pointings, set.settings(), time));
    int count = model.parameters().size();
    double[] state = Arrays.copyOf(starts(model), count + 2);
    state[count] = time;
    state[count + 1] = latitude;
    int[] free =
        IntStream.range(0, state.length)
            .filter(
                i ->
                    i < count
                        ? model.parameters().get(i).role() == Parameter.Role.UNKNOWN
                        : method.goals().contains(i == count ? Goal.TIME : Goal.LATITUDE))
            .toArray();
    GaussNewton.minimise(
        state,
        free,
        values ->
            pointings.stream()
                .mapToDouble(
                    pointing ->
                        misclosure(
                            model,
                            pointing,
                            set.site().withLatitude(values[count + 1]),
                            values[count],
                            i -> values[i]))
                .toArray());
    double error =
        hypot(state[count] - set.clockCorrection(), state[count + 1] - set.site().latitude());
    if (!(error < TOLERANCE)) {
      throw new AssertionError("The result is " + error / ARCSECOND + "″ from the truth");
    }
    Solution solution = solution(state);
    pointings.forEach(pointing -> checkNoise(model, pointing, solution));
    checkSheet(model.sheet(solution));
  }

  /** The state has the parameters, then time and latitude. */
  private Solution solution(double[] state) {
    return new Solution() {
      @Override
      public Site site() {
        return set.site().withLatitude(state[state.length - 1]);
      }

      @Override
      public double parameter(int index) {
        return state[index];
      }

      @Override
      public double parameterError(int index) {
        return 0;
      }

      @Override
      public double siderealTime(Pointing pointing) {
        return pointing.time() + state[state.length - 2];
      }
    };
  }

  private static void checkNoise(SetModel model, Pointing pointing, Solution solution) {
    Vector star = pointing.isMark() ? Vector.ZERO : solution.direction(pointing);
    double speed =
        model
            .condition(pointing, star, solution::parameter)
            .byStar()
            .dot(solution.site().motion(star));
    Noise noise = model.noise(pointing, star, abs(speed));
    if (!(noise.variance() > 0 && Double.isFinite(noise.variance()))) {
      throw new AssertionError(
          "The noise at " + pointing.target() + " is " + noise + ", not a positive number");
    }
  }

  private void checkSheet(Sheet sheet) {
    for (Sheet.Line line : sheet.lines()) {
      if (!Double.isFinite(line.value())) {
        throw new AssertionError("The sheet's line " + line.symbol() + " is " + line.value());
      }
    }
    sheet
        .classical()
        .forEach(
            (goal, value) -> {
              double off =
                  Angles.signed(
                      value - (goal == Goal.TIME ? set.clockCorrection() : set.site().latitude()));
              if (!(abs(off) < CLASSICAL_TOLERANCE)) {
                throw new AssertionError(
                    "The classical result for "
                        + goal
                        + " is "
                        + off / ARCSECOND
                        + "″ from the truth");
              }
            });
  }

  private static double misclosure(
      SetModel model, Pointing pointing, Site site, double correction, IntToDoubleFunction values) {
    Vector star =
        pointing.isMark()
            ? Vector.ZERO
            : site.direction(pointing.place(), pointing.time() + correction);
    return model.condition(pointing, star, values).misclosure();
  }

  private static double[] starts(SetModel model) {
    return model.parameters().stream().mapToDouble(Parameter::value).toArray();
  }
}
