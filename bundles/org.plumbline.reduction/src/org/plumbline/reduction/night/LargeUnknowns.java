package org.plumbline.reduction.night;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.method.Parameter;
import org.plumbline.reduction.set.SetFit;
import org.plumbline.reduction.set.SetProblem;
import org.plumbline.reduction.set.SetWork;

/** Parameters that may be far from their starting values. */
final class LargeUnknowns {
  /** A result hangs on a parameter if it moves by this share of it. */
  private static final double HANGS = 0.2;

  private LargeUnknowns() {}

  /** Unknown wires or an unknown screw leave a set's own solution far off until they are found. */
  static List<String> of(SetFit fit) {
    var keys = new ArrayList<String>(0);
    for (int column = SetProblem.PARAMETERS; column < fit.problem().columns(); column++) {
      Parameter parameter = fit.problem().parameter(column);
      if (fit.use(column) == SetFit.Use.SHARED
          && (parameter.limit() > Screening.GROSS || parameter.role() == Parameter.Role.UNKNOWN)) {
        keys.add(fit.problem().key(column));
      }
    }
    return keys;
  }

  /**
   * Fails the sets whose results hang on one of several wires that could only be taken as 0, and
   * says whether there were any. A single wire is like the collimation, and gets a warning.
   */
  static boolean refuseUndetermined(List<SetWork> sets, ToDoubleFunction<String> effect) {
    boolean any = false;
    for (SetWork work : sets) {
      SetFit fit = work.fit();
      List<String> large = fit == null ? List.of() : of(fit);
      Optional<String> held =
          large.size() < 2
              ? Optional.empty()
              : large.stream().filter(key -> effect.applyAsDouble(key) > HANGS).findFirst();
      if (held.isPresent()) {
        work.fail(
            FaultCode.PARAMETER_UNDETERMINED,
            "Its result hangs on the "
                + held.get().replace('_', ' ')
                + ", which the night cannot determine. Give the wire distances, or observe the same wires in both faces.");
        any = true;
      }
    }
    return any;
  }
}
