package org.plumbline.planning;

import static java.lang.Math.sqrt;

import java.util.LinkedHashMap;
import java.util.Map;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.reduction.equation.SetFit;
import org.plumbline.reduction.equation.SetProblem;
import org.plumbline.reduction.input.InstalledMethod;

/** The standard deviations that a set would have, from its geometry alone. */
public final class SetForecast {
  private SetForecast() {}

  /**
   * By goal: "time", "latitude", or "azimuth" and the mark.
   *
   * @throws Refusal if the set would give no result
   */
  public static Map<String, Double> errors(InstalledMethod method, SetData data) {
    var problem =
        new SetProblem(
            method,
            data,
            new SetData(
                data.site(),
                Pointing.perCondition(data.pointings(), method.conditions()),
                data.settings(),
                data.clockCorrection()));
    var fit = SetFit.solve(problem, problem.start());
    Map<String, Double> errors = new LinkedHashMap<>();
    for (int goal : fit.goals()) {
      errors.put(fit.problem().key(goal), sqrt(fit.covariance(goal, goal)));
    }
    return errors;
  }
}
