package org.plumbline.reduction.night;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Column;
import org.plumbline.method.Parameter;
import org.plumbline.reduction.adjust.Budget;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.set.SetFit;
import org.plumbline.reduction.set.SetProblem;
import org.plumbline.reduction.set.SetWork;

/** Says what was taken for what a night's book does not give. */
final class Assumptions {
  /** A held parameter is worth a warning if the result moves by this share of it. */
  private static final double BEARS = 0.01;

  private Assumptions() {}

  /** Takes the effect on the night's results of each parameter that the night holds. */
  static List<Fault> of(NightState state, ToDoubleFunction<String> ofNight) {
    List<SetFit> fits = state.sets().stream().map(SetWork::fit).filter(Objects::nonNull).toList();
    var faults = new ArrayList<Fault>();
    if (state.sets().stream().anyMatch(SetWork::isWaiting)) {
      faults.add(
          Fault.note(
              FaultCode.ROWS_PLANNED, "Planned rows wait for their readings, and take no part."));
    }
    defaults(state.night(), fits).ifPresent(faults::add);
    effects(fits, ofNight)
        .forEach(
            (key, effect) -> {
              if (effect > BEARS) {
                faults.add(held(key, effect));
              }
            });
    JointSolution joint = state.joint();
    boolean timed = joint.has(Budget.TIME);
    if (!fits.isEmpty()
        && Double.isNaN(state.night().clock().openRate())
        && !joint.isEstimated(Estimate.CLOCK_RATE)) {
      faults.add(
          Fault.note(
              FaultCode.RATE_ASSUMED,
              "The clock's rate is not given"
                  + (timed ? ", and the time sets do not span enough time to fix it" : "")
                  + ", so it is taken as 0."));
    }
    return faults.stream().map(fault -> fault.at(state.night().source())).toList();
  }

  private static Optional<Fault> defaults(NightInput night, List<SetFit> fits) {
    String used =
        fits.stream()
            .map(fit -> fit.problem().method())
            .collect(
                Collectors.toMap(
                    InstalledMethod::id, method -> method, (one, any) -> one, LinkedHashMap::new))
            .values()
            .stream()
            .flatMap(
                method -> Stream.concat(method.columns().stream(), Stream.of(Column.STAR_ERROR)))
            .filter(
                column ->
                    column.table() != Column.Table.OBSERVATIONS
                        && !Double.isNaN(column.fallback())
                        && !night.settings().has(column))
            .distinct()
            .map(column -> column.name() + " " + Print.exact(column.fallback()))
            .distinct()
            .collect(Collectors.joining(", "));
    return used.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Fault.note(
                FaultCode.DEFAULTS_USED,
                "Defaults are used for what the book does not give: " + used + "."));
  }

  /** For each optional parameter that is held, the most that a result moves with it. */
  private static Map<String, Double> effects(List<SetFit> fits, ToDoubleFunction<String> ofNight) {
    Map<String, Double> effects = new LinkedHashMap<>();
    for (SetFit fit : fits) {
      for (int column = SetProblem.PARAMETERS; column < fit.problem().columns(); column++) {
        String key = fit.problem().key(column);
        if (fit.problem().parameter(column).role() == Parameter.Role.OPTIONAL) {
          effects.merge(
              key,
              fit.use(column) == SetFit.Use.SHARED
                  ? ofNight.applyAsDouble(key)
                  : fit.sensitivity(column),
              Math::max);
        }
      }
    }
    return effects;
  }

  /** The most that a night's result moves with a parameter that the night holds. */
  static double effect(String key, Collection<Budget> budgets) {
    return budgets.stream()
        .map(budget -> budget.held().get(key))
        .filter(Objects::nonNull)
        .mapToDouble(by -> abs(by.common()))
        .max()
        .orElse(0);
  }

  private static Fault held(String key, double effect) {
    return Fault.warning(
        FaultCode.PARAMETER_ASSUMED,
        "The "
            + key.replace('_', ' ')
            + " is not given and cannot be estimated, so it is taken as 0. Each 1″ of it moves the result by "
            + Print.decimal(effect, 2)
            + "″ ("
            + Print.decimal(effect / 15, 3)
            + " s). Give it, or observe in both faces.");
  }
}
