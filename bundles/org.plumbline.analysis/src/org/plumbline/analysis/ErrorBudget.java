package org.plumbline.analysis;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.method.Column;
import org.plumbline.method.Parameter;
import org.plumbline.reduction.adjust.Budget;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.set.SetResult;

/** Splits the error of a set's, night's or station's result by its sources. */
public final class ErrorBudget {
  /** The pole's usual distance from its reference, per coordinate: the error of not applying it. */
  private static final double POLE_WANDER = 0.2 * ARCSECOND;

  /**
   * One source.
   *
   * @param sensitivity the result's error over the source's, both as angles
   * @param stated whether the result's mean error holds it
   */
  public record Term(String source, double sensitivity, double contribution, boolean stated) {}

  private final Results results;
  private final StationResult station;

  public ErrorBudget(Results results, StationResult station) {
    this.results = results;
    this.station = station;
  }

  public List<Term> ofSet(NightResult night, SetResult set, Estimate estimate) {
    return terms(estimate, set.budgets().get().get(estimate.key()), List.of(night));
  }

  public List<Term> ofNight(NightResult night, Estimate estimate) {
    return terms(estimate, night.budgets().get(estimate.key()), List.of(night));
  }

  public List<Term> ofStation(Estimate estimate) {
    return terms(
        estimate,
        station.budgets().get(estimate.key()),
        station.nights().stream()
            .filter(night -> night.budgets().containsKey(estimate.key()))
            .toList());
  }

  /** The root sum of squares. */
  public static double total(List<Term> terms) {
    return sqrt(
        terms.stream().mapToDouble(term -> term.contribution() * term.contribution()).sum());
  }

  private List<Term> terms(Estimate estimate, Budget budget, List<NightResult> nights) {
    if (budget == null) {
      return List.of();
    }
    NightResult first = nights.get(0);
    var terms = new ArrayList<Term>();
    terms.add(new Term("timing", sqrt(budget.timingGain()), sqrt(budget.timing()), true));
    terms.add(new Term("pointing", sqrt(budget.pointingGain()), sqrt(budget.pointing()), true));
    terms.add(
        new Term(
            "star place",
            sqrt(budget.starVariance()) / first.input().settings().get(Column.STAR_ERROR),
            sqrt(budget.starVariance()),
            true));
    double rest = estimate.sigma() * estimate.sigma() - budget.variance();
    if (rest > 0.01 * budget.variance()) {
      terms.add(
          new Term(
              Double.isNaN(estimate.aposteriori()) && estimate.sigma() == estimate.apriori()
                  ? "the night's estimated parameters"
                  : "scatter beyond the model",
              Double.NaN,
              sqrt(rest),
              true));
    }
    String own =
        estimate.quantity().equals(Estimate.LATITUDE)
            ? Budget.LATITUDE
            : estimate.mark().isEmpty() ? Budget.TIME : "";
    budget
        .held()
        .forEach(
            (name, by) ->
                held(name, by, nights).filter(any -> !name.equals(own)).ifPresent(terms::add));
    terms.add(orientation(estimate, budget, first));
    return terms;
  }

  private Optional<Term> held(String name, Budget.Sensitivity by, List<NightResult> nights) {
    NightResult night = nights.get(0);
    double position = option(Option.POSITION_ERROR_ARCSEC) * ARCSECOND;
    if (name.equals(Budget.LATITUDE)) {
      return term(
          "latitude held",
          by.common(),
          station.find(Estimate.LATITUDE).map(Estimate::sigma).orElse(position));
    } else if (name.equals(Budget.TIME) && night.input().clock().kind().isUniversal()) {
      return term(
          "longitude held",
          by.common(),
          Estimate.find(night.estimates(), Estimate.LONGITUDE)
              .or(() -> station.find(Estimate.LONGITUDE))
              .map(Estimate::sigma)
              .orElse(position));
    } else if (name.equals(Budget.TIME)) {
      return term(
          "clock",
          by.independent(),
          Estimate.find(night.estimates(), Estimate.CLOCK_CORRECTION)
              .map(Estimate::sigma)
              .orElse(option(Option.CLOCK_ERROR_S) * SECOND));
    } else if (name.equals(Parameter.LEVEL)) {
      return term(name, by.independent(), option(Option.LEVEL_ERROR_ARCSEC) * ARCSECOND);
    }
    // What the night estimated is in the stated error already; only the sensitivity is news.
    boolean estimated = Estimate.find(night.estimates(), name).isPresent();
    if (name.equals(Parameter.COLLIMATION)) {
      return term(
          name + (estimated ? " (estimated)" : ""),
          by.independent(),
          estimated ? 0 : option(Option.COLLIMATION_ERROR_ARCSEC) * ARCSECOND);
    }
    return Optional.empty();
  }

  private static Optional<Term> term(String source, double sensitivity, double error) {
    return Optional.of(new Term(source, abs(sensitivity), abs(sensitivity) * error, false));
  }

  private Term orientation(Estimate estimate, Budget budget, NightResult night) {
    double latitude = station.latitude();
    double sensitivity =
        estimate.quantity().equals(Estimate.LATITUDE)
            ? 1
            : estimate.mark().isEmpty() ? abs(tan(latitude)) : 1 / cos(latitude);
    if (estimate.quantity().equals(Estimate.CLOCK_CORRECTION)) {
      // It refers to the meridian of date, so the pole enters through the latitude alone.
      sensitivity =
          abs(budget.held().getOrDefault(Budget.LATITUDE, new Budget.Sensitivity(0, 0)).common());
    }
    boolean applied = night.poleApplied();
    double pole = applied ? option(Option.POLE_ERROR_ARCSEC) * ARCSECOND : POLE_WANDER;
    return new Term(
        "Earth orientation",
        sensitivity,
        hypot(
            sensitivity * pole,
            estimate.quantity().equals(Estimate.LONGITUDE)
                ? option(Option.UT1_ERROR_S) * SECOND
                : 0),
        false);
  }

  private double option(Option option) {
    return results.snapshot().option(option);
  }
}
