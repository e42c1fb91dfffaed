package org.plumbline.reduction.night;

import java.util.Optional;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.method.Parameter;
import org.plumbline.reduction.clock.NightSky;
import org.plumbline.reduction.input.ClockInput;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.set.SetFit;
import org.plumbline.reduction.set.SetProblem;

/** What a night may lack to be reduced, in the user's words. */
final class Obstacles {
  static final Fault CLOCK_UNKNOWN =
      Fault.error(
          FaultCode.CLOCK_UNKNOWN,
          "The clock's correction is not known. Give the night's clock_correction_s (0 if the clock is right), or add a time set.");
  static final Fault NO_SOLUTION =
      Fault.error(
          FaultCode.NIGHT_NO_SOLUTION,
          "The night's sets reach no common solution. Check the faces, wires and stars, or give the collimation and the wire distances.");

  private Obstacles() {}

  static Optional<Fault> toLongitude(NightSky sky) {
    return sky.missingUt1()
        .map(cause -> Fault.error(FaultCode.UT1_MISSING, "The longitude is refused. " + cause));
  }

  /** Other results than the longitude go on without UT1. */
  static Optional<Fault> assumedUt1(NightInput night, NightSky sky) {
    return sky.missingUt1()
        .map(
            cause ->
                Fault.warning(
                        FaultCode.UT1_MISSING,
                        "UT1 − UTC is taken as 0, which may move an azimuth by 0.3″ from the pole star, and a latitude or azimuth by up to 13″ from other stars. "
                            + cause)
                    .at(night.source(), ColumnNames.DUT1));
  }

  static void requireEpoch(ClockInput clock, boolean hasTime) {
    if (clock.drifts() && clock.epoch() == null && (clock.kind().isUniversal() || !hasTime)) {
      throw new Refusal(
          FaultCode.CLOCK_EPOCH_MISSING,
          "The clock has a rate but no clock_epoch. Give the reading at which its correction holds.");
    }
  }

  /** An error if a set needs a parameter that nothing determines. */
  static Optional<Fault> lack(SetFit fit, JointSolution joint) {
    for (int column = SetProblem.PARAMETERS; column < fit.problem().columns(); column++) {
      String key = fit.problem().key(column);
      if (fit.use(column) == SetFit.Use.SHARED
          && joint.unknowns().get(joint.index(key)).parameter().role() == Parameter.Role.UNKNOWN
          && !joint.isEstimated(key)) {
        return Optional.of(
            Fault.error(
                FaultCode.PARAMETER_UNDETERMINED,
                "The sets do not determine the "
                    + key.replace('_', ' ')
                    + ". Give its value, or add sets."));
      }
    }
    return Optional.empty();
  }
}
