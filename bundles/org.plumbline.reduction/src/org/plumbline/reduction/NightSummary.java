package org.plumbline.reduction;

import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.astro.notation.ClockReading;
import org.plumbline.method.Angles;
import org.plumbline.method.Goal;
import org.plumbline.method.Sheet;
import org.plumbline.method.Unit;
import org.plumbline.method.UnsolvableException;
import org.plumbline.model.book.Fault;
import org.plumbline.reduction.result.Budget;
import org.plumbline.reduction.result.ClockModel;
import org.plumbline.reduction.result.Covariance;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Fit;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.PointingResult;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.snapshot.ClockKind;
import org.plumbline.reduction.snapshot.NightInput;
import org.plumbline.reduction.snapshot.RowInput;

/** Turns an adjusted night into its immutable result. */
final class NightSummary {
  private final NightAdjustment adjustment;
  private final NightInput night;
  private final NightSky sky;
  private final JointSolution joint;
  private final List<SetWork> sets;
  private final Map<String, Influence> influences = new LinkedHashMap<>();
  private final Map<String, Fit> scatters = new HashMap<>();
  private final List<Fault> faults = new ArrayList<>();
  private Fit fit = Fit.NONE;
  private double deviance;

  NightSummary(NightAdjustment adjustment, NightSky sky, JointSolution joint, List<SetWork> sets) {
    this.adjustment = adjustment;
    this.night = adjustment.night();
    this.sky = sky;
    this.joint = joint;
    this.sets = sets;
    joint.unknowns().stream()
        .filter(JointSolution.Unknown::goal)
        .forEach(goal -> influences.put(goal.key(), new Influence()));
  }

  /**
   * Empty if a method failed on the way; its set has then failed, and the night must be adjusted
   * anew.
   */
  Optional<NightResult> result(List<Fault> earlier) {
    var results = new ArrayList<SetResult>();
    boolean failed = false;
    for (SetWork work : sets) {
      String id = night.name() + "/" + work.input().name();
      try {
        results.add(work.fit() == null ? work.unsolved(id) : solved(work, id));
      } catch (UnsolvableException e) {
        work.fail(e.getMessage());
        failed = true;
      }
      work.fault().ifPresent(faults::add);
    }
    if (failed) {
      return Optional.empty();
    }
    Normals normals = joint.normals();
    int[] estimated = IntStream.range(0, normals.size()).filter(normals::isSwept).toArray();
    fit = fit.plus(new Fit(0, -estimated.length));
    // Sets may agree, or stand alone, while their pointings refute the error model.
    double gross = fit.ratio() > NightRemarks.POOR_FIT ? fit.scale() : 1;
    var estimates = new ArrayList<Estimate>();
    Map<String, Budget> budgets = new LinkedHashMap<>();
    for (int index : estimated) {
      JointSolution.Unknown unknown = joint.unknowns().get(index);
      double value = joint.value(unknown.key());
      if (unknown.goal()) {
        Budget budget = influences.get(unknown.key()).budget(1);
        Fit scatter = scatters.get(unknown.key());
        Estimate estimate =
            goal(
                unknown.key(),
                "",
                value,
                sqrt(budget.variance()),
                Math.max(scatter.scale(), gross),
                gross > 1 && !(scatter.ratio() > gross)
                    ? gross
                    : sqrt(normals.covariance(index, index) / budget.variance()) * scatter.ratio());
        estimates.add(estimate);
        budgets.put(estimate.key(), budget);
      } else {
        double sigma = sqrt(normals.covariance(index, index));
        Fit scatter = unknown.parameter() == null ? scatters.get(Budget.TIME) : fit;
        estimates.add(
            new Estimate(
                unknown.key(),
                "",
                unknown.parameter() == null ? Unit.SECONDS_PER_HOUR : unknown.parameter().unit(),
                value,
                sigma * scatter.scale(),
                sigma,
                sigma * scatter.ratio()));
      }
    }
    if (Screening.refuseUndetermined(sets, budgets.values())) {
      return Optional.empty();
    }
    double[][] covariance = new double[estimated.length][estimated.length];
    for (int i = 0; i < estimated.length; i++) {
      for (int j = 0; j < estimated.length; j++) {
        double correlation =
            normals.covariance(estimated[i], estimated[j])
                / sqrt(
                    normals.covariance(estimated[i], estimated[i])
                        * normals.covariance(estimated[j], estimated[j]));
        covariance[i][j] =
            correlation
                * estimates.get(i).sigma()
                / estimates.get(i).unit().size()
                * estimates.get(j).sigma()
                / estimates.get(j).unit().size();
      }
    }
    faults.addAll(sky.faults());
    faults.addAll(earlier);
    faults.addAll(new NightRemarks(night, sets, joint).about(results, estimates, budgets, fit));
    return Optional.of(
        new NightResult(
            night,
            joint.has(Budget.TIME) ? seconds(joint.epoch()) : Double.NaN,
            List.copyOf(estimates),
            budgets,
            Covariance.of(estimates.stream().map(Estimate::key).toList(), covariance),
            List.copyOf(results),
            fit,
            deviance + fit.squares() + normals.logDeterminant(),
            clock(estimates),
            List.copyOf(sky.sources()),
            List.copyOf(faults)));
  }

  /** The seconds of a sidereal reading. */
  private double seconds(double reading) {
    int first =
        sets.stream()
            .filter(work -> work.fit() != null)
            .flatMap(work -> work.used().stream())
            .filter(row -> !Double.isNaN(sky.seconds(row)))
            .findFirst()
            .orElse(-1);
    return first < 0
        ? Double.NaN
        : sky.seconds(first)
            + (reading - sky.siderealReading(sky.seconds(first))) / adjustment.timeUnit();
  }

  /**
   * A goal in the terms of the results table. The a posteriori error is a multiple of the a priori
   * one.
   */
  private Estimate goal(
      String key, String suffix, double value, double sigma, double scale, double ratio) {
    boolean time = key.equals(Budget.TIME);
    boolean longitude = time && night.clock().kind() == ClockKind.UTC;
    double factor = time && !longitude ? SECOND / adjustment.timeUnit() : 1;
    double apriori = sigma * factor;
    if (!time && !key.equals(Budget.LATITUDE)) {
      return new Estimate(
          Estimate.AZIMUTH,
          key.substring(Estimate.AZIMUTH.length() + 1),
          Unit.DEGREES,
          Angles.positive(value),
          apriori * scale,
          apriori,
          apriori * ratio);
    }
    String quantity =
        longitude ? Estimate.LONGITUDE : time ? Estimate.CLOCK_CORRECTION : Estimate.LATITUDE;
    return new Estimate(
        quantity + suffix,
        "",
        time && !longitude ? Unit.SECONDS : Unit.DEGREES,
        Angles.signed(value + (longitude ? adjustment.station().longitude() : 0)) * factor,
        apriori * scale,
        apriori,
        apriori * ratio);
  }

  private SetResult solved(SetWork work, String id) {
    SetFit set = work.fit();
    SetProblem problem = set.problem();
    var statistics = new SetStatistics(set, joint);
    double[] state = set.state();
    Supplier<Sheet> sheet =
        () -> problem.guarded(() -> problem.model().sheet(problem.solution(state)));
    Map<Goal, Double> classical = sheet.get().classical();
    var estimates = new ArrayList<Estimate>();
    Map<String, Integer> goals = new LinkedHashMap<>();
    for (int column : set.goals()) {
      String key = problem.key(column);
      Estimate exact =
          goal(key, "", state[column], sqrt(statistics.variance(column)), 1, Double.NaN);
      estimates.add(exact);
      goals.put(exact.key(), column);
      Double closed =
          column == SetProblem.TIME
              ? classical.get(Goal.TIME)
              : column == SetProblem.LATITUDE ? classical.get(Goal.LATITUDE) : null;
      if (closed != null && Double.isFinite(closed)) {
        estimates.add(
            goal(
                key, Estimate.CLASSICAL, closed, sqrt(statistics.variance(column)), 1, Double.NaN));
      }
      scatters.merge(key, statistics.scatter(column), Fit::plus);
    }
    influences.forEach((key, influence) -> statistics.addTo(influence, joint.index(key)));
    fit = fit.plus(statistics.share());
    deviance += statistics.logDeterminant();
    problem
        .guarded(() -> List.copyOf(problem.model().warnings()))
        .forEach(warning -> faults.add(Fault.warning(work.input().source(), "", warning)));
    Normals solved = set.solved();
    return new SetResult(
        work.input(),
        id,
        seconds(problem.epoch()),
        List.copyOf(estimates),
        pointings(work, statistics),
        Arrays.stream(set.goals())
            .mapToObj(statistics::offset)
            .filter(offset -> Double.isFinite(offset.test()))
            .toList(),
        "",
        null,
        () -> Stream.concat(conversion(), sheet.get().lines().stream()).toList(),
        () -> budgets(problem, state, solved, goals));
  }

  /** Methods work in sidereal time; this line tells the reader of another clock's sheet so. */
  private Stream<Sheet.Line> conversion() {
    ClockKind kind = night.clock().kind();
    return kind == ClockKind.SIDEREAL
        ? Stream.empty()
        : Stream.of(
            new Sheet.Line(
                "Λ₀",
                "turns the readings into sidereal time"
                    + (kind == ClockKind.UTC ? "; Λ = Λ₀ + u" : ""),
                adjustment.station().longitude(),
                Unit.DEGREES));
  }

  private List<PointingResult> pointings(SetWork work, SetStatistics statistics) {
    var pointings = new ArrayList<PointingResult>();
    for (int index : work.used()) {
      pointings.add(
          statistics.pointing(pointings.size(), night.rows().get(index), sky.seconds(index)));
    }
    for (int index : work.excluded()) {
      RowInput row = night.rows().get(index);
      try {
        if (row.mark() || !Double.isNaN(sky.seconds(index))) {
          pointings.add(
              statistics.excluded(sky.pointing(row, sky.seconds(index)), row, sky.seconds(index)));
        }
      } catch (UnsolvableException e) {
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
          var influence = new Influence();
          influence.add(
              design,
              IntStream.range(0, state.length)
                  .mapToDouble(column -> solved.covariance(goal, column))
                  .toArray(),
              column -> !solved.isSwept(column));
          budgets.put(key, influence.budget(1));
        });
    return budgets;
  }

  private ClockModel clock(List<Estimate> estimates) {
    boolean observed = joint.has(Budget.TIME);
    if (!observed
        && (night.clock().kind() == ClockKind.UTC
            || Double.isNaN(night.clock().correction())
            || sets.stream().anyMatch(work -> work.determinesTime() && !work.used().isEmpty()))) {
      return null;
    }
    int time = observed ? joint.index(Budget.TIME) : -1;
    int rate = observed ? joint.index(Estimate.CLOCK_RATE) : -1;
    Normals normals = joint.normals();
    double scale =
        observed
            ? Math.pow(
                    estimates.stream()
                        .filter(
                            estimate ->
                                estimate.quantity().equals(Estimate.CLOCK_CORRECTION)
                                    || estimate.quantity().equals(Estimate.LONGITUDE))
                        .findFirst()
                        .orElseThrow()
                        .sigma(),
                    2)
                / normals.covariance(time, time)
            : 0;
    return new ClockModel() {
      @Override
      public double siderealTime(ClockReading reading) {
        synchronized (sky) {
          double uncorrected = sky.siderealReading(sky.seconds(reading));
          return uncorrected
              - sky.site().longitudeShift()
              + (observed ? joint.time(uncorrected) : adjustment.time(uncorrected));
        }
      }

      @Override
      public double covariance(double first, double second) {
        if (!observed) {
          return Double.NaN;
        }
        double a = first - joint.value(Budget.TIME) - joint.epoch();
        double b = second - joint.value(Budget.TIME) - joint.epoch();
        return scale
            * (normals.covariance(time, time)
                + (a + b) * normals.covariance(time, rate)
                + a * b * normals.covariance(rate, rate));
      }
    };
  }
}
