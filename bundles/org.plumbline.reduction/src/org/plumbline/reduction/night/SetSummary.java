package org.plumbline.reduction.night;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.Words;
import org.plumbline.method.Goal;
import org.plumbline.method.Parameter;
import org.plumbline.method.Sheet;
import org.plumbline.method.Unit;
import org.plumbline.reduction.adjust.Budget;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Normals;
import org.plumbline.reduction.clock.NightSky;
import org.plumbline.reduction.input.ClockKind;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.set.Design;
import org.plumbline.reduction.set.Influence;
import org.plumbline.reduction.set.PointingResult;
import org.plumbline.reduction.set.SetFit;
import org.plumbline.reduction.set.SetProblem;
import org.plumbline.reduction.set.SetResult;
import org.plumbline.reduction.set.SetWork;

/** Turns a solved set into its immutable result. */
final class SetSummary {
  /** A parameter of such a name is told from the set's results by a prefix. */
  private static final Set<String> RESULTS =
      Set.of(Estimate.CLOCK_CORRECTION, Estimate.LATITUDE, Estimate.LONGITUDE, Estimate.AZIMUTH);

  private final NightState night;
  private final SetWork work;
  private final SetStatistics statistics;

  SetSummary(NightState night, SetWork work, SetStatistics statistics) {
    this.night = night;
    this.work = work;
    this.statistics = statistics;
  }

  /**
   * Sheet and budgets are made again when asked for, since a million of them would not fit.
   *
   * @throws Refusal if the method fails
   */
  SetResult summarise(String id, Consumer<Fault> faults) {
    SetFit fit = work.fit();
    SetProblem problem = fit.problem();
    double[] state = fit.state();
    Normals solved = fit.solved();
    double[] errors = new double[state.length];
    Arrays.setAll(
        errors, column -> column < SetProblem.PARAMETERS ? Double.NaN : statistics.error(column));
    Supplier<Sheet> sheet =
        () ->
            problem.guarded(
                () -> problem.model().sheet(problem.solution(state, column -> errors[column])));
    Sheet first = sheet.get();
    notANumber(first).ifPresent(faults);

    List<Estimate> parameters = parameters(errors);
    var estimates = new ArrayList<Estimate>();
    Map<String, Integer> goals = new LinkedHashMap<>();
    for (int column : fit.goals()) {
      double sigma = sqrt(statistics.variance(column));
      Estimate exact = night.estimate(problem.key(column), state[column], sigma);
      estimates.add(exact);
      goals.put(exact.key(), column);
      double closed = classical(first, column);
      if (Double.isFinite(closed)) {
        estimates.add(night.estimate(problem.key(column), closed, sigma).asClassical());
      }
    }
    List<Sheet.Line> conversion = conversion();
    List<PointingResult> pointings = pointings();
    List<SetResult.Offset> offsets = offsets();
    return new SetResult(
        work.input(),
        id,
        night.seconds(problem.epoch()),
        List.copyOf(estimates),
        parameters,
        pointings,
        offsets,
        pointings.size() + offsets.size(),
        "",
        null,
        () -> Stream.concat(conversion.stream(), sheet.get().lines().stream()).toList(),
        () -> budgets(problem, state, solved, goals));
  }

  private List<SetResult.Offset> offsets() {
    var offsets = new ArrayList<SetResult.Offset>(1);
    for (int goal : work.fit().goals()) {
      SetResult.Offset offset = statistics.offset(goal);
      if (Double.isFinite(offset.test())) {
        offsets.add(offset);
      }
    }
    return List.copyOf(offsets);
  }

  private Optional<Fault> notANumber(Sheet sheet) {
    var names = new ArrayList<String>(0);
    for (Sheet.Line line : sheet.lines()) {
      if (!Double.isFinite(line.value())) {
        names.add(line.symbol());
      }
    }
    sheet
        .classical()
        .forEach(
            (goal, value) -> {
              if (!Double.isFinite(value)) {
                names.add("the classical result");
              }
            });
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Fault.warning(
                    FaultCode.SHEET_NOT_A_NUMBER,
                    "The method "
                        + work.input().method().id()
                        + " gives no number for "
                        + Words.list(names)
                        + " in its sheet. The exact result does not rest on the sheet; tell the method's author.")
                .at(work.input().source()));
  }

  private List<Estimate> parameters(double[] errors) {
    SetFit fit = work.fit();
    var parameters = new ArrayList<Estimate>(1);
    for (int column = SetProblem.PARAMETERS; column < errors.length; column++) {
      if (fit.use(column) == SetFit.Use.LOCAL && fit.problem().priorWeight(column) == 0) {
        Parameter parameter = fit.problem().parameter(column);
        boolean taken = RESULTS.contains(parameter.name().replace(Estimate.CLASSICAL, ""));
        parameters.add(
            Estimate.of(
                (taken ? "parameter_" : "") + parameter.name(),
                parameter.unit(),
                fit.value(column),
                errors[column]));
      }
    }
    return parameters;
  }

  /** Methods work in sidereal time; this line tells the reader of another clock's sheet so. */
  private List<Sheet.Line> conversion() {
    ClockKind kind = night.night().clock().kind();
    String meaning =
        "turns the readings into sidereal time" + (kind.isUniversal() ? "; Λ = Λ₀ + u" : "");
    return kind.followsCalendar()
        ? List.of(new Sheet.Line("Λ₀", meaning, night.station().longitude(), Unit.DEGREES))
        : List.of();
  }

  /** Those that count, in the order of the design; then the excluded ones. */
  private List<PointingResult> pointings() {
    NightSky sky = night.sky();
    List<RowInput> rows = night.night().rows();
    var pointings = new ArrayList<PointingResult>();
    for (int index : work.used()) {
      pointings.add(
          statistics.pointing(
              pointings.size(), rows.get(index), sky.clock().shown(sky.seconds(index))));
    }
    for (int index : work.excluded()) {
      try {
        if (sky.isTimed(index)) {
          pointings.add(
              statistics.excluded(
                  sky.pointing(rows.get(index), sky.seconds(index)),
                  rows.get(index),
                  sky.clock().shown(sky.seconds(index))));
        }
      } catch (Refusal e) {
        // An excluded row need not make sense; it just has no residual.
      }
    }
    return List.copyOf(pointings);
  }

  private static Map<String, Budget> budgets(
      SetProblem problem, double[] state, Normals solved, Map<String, Integer> goals) {
    var design = new Design(problem, state);
    Map<String, Budget> budgets = new LinkedHashMap<>();
    goals.forEach(
        (key, goal) -> {
          var influence = new Influence(1);
          double[] covariance =
              IntStream.range(0, state.length)
                  .mapToDouble(column -> solved.covariance(goal, column))
                  .toArray();
          Map<String, Budget.Sensitivity> held = new TreeMap<>();
          Influence.addHeld(
              held,
              problem,
              influence.add(design, new double[][] {covariance}).sensitivities()[0],
              column -> !solved.isSwept(column));
          budgets.put(key, influence.budget(0, held));
        });
    return budgets;
  }

  private static double classical(Sheet sheet, int column) {
    return column < SetProblem.PARAMETERS
        ? sheet
            .classical()
            .getOrDefault(column == SetProblem.TIME ? Goal.TIME : Goal.LATITUDE, Double.NaN)
        : Double.NaN;
  }
}
