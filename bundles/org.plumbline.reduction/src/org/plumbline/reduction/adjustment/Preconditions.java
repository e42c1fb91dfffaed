package org.plumbline.reduction.adjustment;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.SECOND;

import java.util.Optional;
import java.util.Set;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Words;
import org.plumbline.method.Goal;
import org.plumbline.method.Parameter;
import org.plumbline.reduction.equation.ObservedSet;
import org.plumbline.reduction.equation.Prior;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.equation.SetFit;
import org.plumbline.reduction.equation.SetProblem;
import org.plumbline.reduction.input.ClockInput;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.SetInput;
import org.plumbline.reduction.sky.NightSky;

/** What a night or a set must have before it can be adjusted. */
final class Preconditions {
  /** Pointings that scatter by more than a field of view cannot all have been on their star. */
  private static final double FIELD_OF_VIEW = 600 * ARCSECOND;

  /**
   * A lone set that does not check itself must lie within three standard deviations of the book's
   * value.
   */
  private static final double FAR = 3 * Prior.APPROXIMATE;

  /** For a clock whose correction the book does not give, that is ten minutes. */
  private static final double UNKNOWN_CLOCK = 600 * SECOND;

  private static final String REMEDY =
      " A star may be misidentified: check the names, places and readings.";

  static final Fault NO_SOLUTION =
      Fault.error(
          FaultCode.NIGHT_NO_SOLUTION,
          "The night's sets reach no common solution. Check the faces, wires and stars, or give the collimation and the wire distances.");

  private Preconditions() {}

  /** Why a set is left out without an error of its own. */
  static Optional<String> skipped(ObservedSet set, NightSky sky) {
    if (set.input().faulty()) {
      return Optional.of("A cell of its rows is faulty.");
    } else if (set.used().isEmpty()) {
      return Optional.of(
          set.waiting().isEmpty() ? "It has no rows that count." : "It waits for its readings.");
    }
    return set.input().method() == null || set.used().stream().allMatch(sky::isTimed)
        ? Optional.empty()
        : Optional.of("A time of its rows is faulty.");
  }

  static Optional<Fault> obstacle(ObservedSet set, NightSky sky) {
    SetInput input = set.input();
    if (input.method() != null) {
      return sky.missingUt1()
          .filter(any -> set.determines(Goal.TIME))
          .map(cause -> Fault.error(FaultCode.UT1_MISSING, "The longitude is refused. " + cause));
    }
    return Optional.of(
        (input.methodName().isEmpty()
                ? Fault.error(
                    FaultCode.CELL_BLANK,
                    "The set has no method. Give one; “plumbline methods” lists them.")
                : Fault.error(
                    FaultCode.METHOD_MISSING,
                    "The method “"
                        + Words.shorten(input.methodName())
                        + "” is not installed. Its data are kept. Install its plug-in, or correct the name; “plumbline methods” lists those installed."))
            .at(input.source(), ColumnNames.METHOD));
  }

  /** For a night without time sets. */
  static Optional<Fault> clock(ClockInput clock) {
    return clock.isKnown()
        ? Optional.empty()
        : Optional.of(
            Fault.error(
                FaultCode.CLOCK_UNKNOWN,
                "The clock's correction is not known. Give the night's clock_correction_s (0 if the clock is right), or add a time set."));
  }

  static void requireEpoch(ClockInput clock, boolean timed) {
    if (clock.drifts() && clock.epoch() == null && (clock.kind().isUniversal() || !timed)) {
      throw new Refusal(
          FaultCode.CLOCK_EPOCH_MISSING,
          "The clock has a rate but no clock_epoch. Give the reading at which its correction holds.");
    }
  }

  static void requireParameters(SetProblem problem, Set<String> undetermined) {
    for (int column = SetProblem.PARAMETERS; column < problem.columns(); column++) {
      String name = problem.key(column).replace('_', ' ');
      if (undetermined.contains(problem.key(column))) {
        throw new Refusal(
            FaultCode.PARAMETER_UNDETERMINED,
            problem.parameter(column).role() == Parameter.Role.UNKNOWN
                ? "The sets do not determine the " + name + ". Give its value, or add sets."
                : "Its result depends on the "
                    + name
                    + ", which the night cannot determine. Give the wire distances, or observe the same wires in both faces.");
      }
    }
  }

  static SetFit requireAgreement(SetFit fit) {
    if (fit.scatter() > FIELD_OF_VIEW) {
      boolean sun =
          fit.problem().data().pointings().stream()
              .anyMatch(pointing -> !pointing.isMark() && pointing.place().radius() > 0);
      throw new Refusal(
          FaultCode.SET_SCATTERS,
          "Its pointings contradict one another by "
              + Print.size(fit.scatter() / ARCSECOND)
              + "."
              + (sun
                  ? " Check the limbs: a blank one is the centre, and an inverting telescope shows the opposite one."
                  : REMEDY));
    }
    return fit;
  }

  /** For a set that alone gives a time or a latitude, so far from the book's value. */
  static void requireConfirmation(SetFit fit, String key, double offset, ClockInput clock) {
    boolean time = key.equals(Quantity.TIME);
    // Beyond 60° of latitude, what counts is the distance on the sky.
    double onTheSky = time ? Math.min(1, 2 * Math.cos(fit.state()[SetProblem.LATITUDE])) : 1;
    if (abs(offset) * onTheSky > (time && !clock.isKnown() ? UNKNOWN_CLOCK : FAR)
        && !fit.fit().isSelfChecking()) {
      throw new Refusal(
          FaultCode.SET_UNCONFIRMED,
          "Its "
              + key
              + " is "
              + (time
                  ? Print.decimal(abs(offset) / SECOND, 1) + " s"
                  : Print.size(offset / ARCSECOND))
              + " from what the book expects, and no other set confirms it."
              + REMEDY
              + " If it is right, give a nearer value of "
              + (time
                  ? "the night's clock_correction_s or the station's longitude."
                  : "the station's latitude."));
    }
  }
}
