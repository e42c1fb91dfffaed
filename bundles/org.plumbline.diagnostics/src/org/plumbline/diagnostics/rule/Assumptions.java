package org.plumbline.diagnostics.rule;

import static java.lang.Math.abs;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Column;
import org.plumbline.method.Parameter;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.SetResult;

/** Says what was taken for what a night's book does not give. */
final class Assumptions implements Rule<NightResult> {
  /** An assumed parameter is worth a warning if a result moves by this share of it. */
  private static final double BEARS = 0.01;

  @Override
  public Stream<Fault> check(NightResult night) {
    NightInput input = night.input();
    Stream.Builder<Fault> faults = Stream.builder();
    if (night.state() != null
        && input.rows().stream().anyMatch(row -> row.state() == RowInput.State.PLANNED)) {
      faults.add(
          Fault.note(
              FaultCode.ROWS_PLANNED, "Planned rows wait for their readings, and take no part."));
    }
    if (night.isSolved()) {
      night
          .state()
          .sky()
          .missingUt1()
          .ifPresent(
              cause ->
                  faults.add(
                      Fault.warning(
                              FaultCode.UT1_MISSING,
                              "UT1 − UTC is taken as 0, which may move an azimuth by 0.3″ from the pole star, and a latitude or azimuth by up to 13″ from other stars. "
                                  + cause)
                          .at(input.source(), ColumnNames.DUT1)));
      defaults(night).ifPresent(faults::add);
      night.assumed().stream()
          .filter(
              one -> one.parameter() != null && one.parameter().role() == Parameter.Role.OPTIONAL)
          .flatMap(one -> assumed(one.key(), night).stream())
          .forEach(faults::add);
      if (Double.isNaN(input.clock().openRate())
          && Estimate.find(night.estimates(), Estimate.CLOCK_RATE).isEmpty()) {
        faults.add(
            Fault.note(
                FaultCode.RATE_ASSUMED,
                "The clock's rate is not given"
                    + (Double.isNaN(night.epoch()) ? "" : ", and the time sets do not determine it")
                    + ", so it is taken as 0."));
      }
    }
    return faults.build().map(fault -> fault.at(input.source()));
  }

  private static Optional<Fault> defaults(NightResult night) {
    Map<String, InstalledMethod> methods = new LinkedHashMap<>();
    night.sets().stream()
        .filter(SetResult::isSolved)
        .forEach(set -> methods.putIfAbsent(set.method(), set.input().method()));
    String used =
        methods.values().stream()
            .flatMap(
                method -> Stream.concat(method.columns().stream(), Stream.of(Column.STAR_ERROR)))
            .filter(
                column ->
                    column.table() != Column.Table.OBSERVATIONS
                        && !Double.isNaN(column.fallback())
                        && !night.input().settings().has(column))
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

  private static Optional<Fault> assumed(String key, NightResult night) {
    double effect =
        night.budgets().values().stream()
            .mapToDouble(budget -> abs(budget.sensitivities().getOrDefault(key, 0.0)))
            .max()
            .orElse(0);
    return effect <= BEARS
        ? Optional.empty()
        : Optional.of(
            Fault.warning(
                FaultCode.PARAMETER_ASSUMED,
                "The "
                    + key.replace('_', ' ')
                    + " is not given and cannot be estimated, so it is taken as 0. Each 1″ of it moves the result by "
                    + Print.decimal(effect, 2)
                    + "″ ("
                    + Print.decimal(effect / 15, 3)
                    + " s). Give it, or observe in both faces."));
  }
}
