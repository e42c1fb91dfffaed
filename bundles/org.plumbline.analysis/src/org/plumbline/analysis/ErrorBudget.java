package org.plumbline.analysis;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.plumbline.method.Column;
import org.plumbline.method.Parameter;
import org.plumbline.reduction.equation.Design;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.equation.StationPriors;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.result.Budget;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.stochastic.Source;

/** Splits the error of a result by its sources. */
public final class ErrorBudget {
  /** A share that changes the standard deviation by less than a millionth is not listed. */
  private static final double LEAST_SHARE = 1e-6;

  /**
   * One source.
   *
   * @param sensitivity the result's error over the source's, both as angles; NaN for a source of
   *     many parts
   * @param stated whether the result's standard deviation holds it
   */
  public record Term(String source, double sensitivity, double contribution, boolean stated) {}

  private ErrorBudget() {}

  /** The shares of a stated standard deviation, for any result above the set. */
  public static List<Term> of(Estimate estimate) {
    return shares(estimate, kind -> Double.NaN);
  }

  /** The same with the sensitivities that a night knows. */
  public static List<Term> ofNight(Results results, NightResult night, Estimate estimate) {
    Budget budget = night.budgets().get(estimate.key());
    return budget == null
        ? List.of()
        : shares(estimate, kind -> sensitivity(kind, budget, night, results.stars()));
  }

  private static List<Term> shares(Estimate estimate, ToDoubleFunction<Source.Kind> sensitivity) {
    double least = LEAST_SHARE * estimate.sigma() * estimate.sigma();
    return estimate.errors().shares().entrySet().stream()
        .filter(share -> share.getValue() > least)
        .map(
            share ->
                new Term(
                    share.getKey().title(),
                    sensitivity.applyAsDouble(share.getKey()),
                    sqrt(share.getValue()),
                    true))
        .toList();
  }

  private static double sensitivity(
      Source.Kind kind, Budget budget, NightResult night, Stars stars) {
    Predicate<String> statesError =
        name -> stars.find(name).filter(found -> found.star().errorAt(2000) > 0).isPresent();
    ToDoubleFunction<String> given =
        name -> abs(budget.sensitivities().getOrDefault(name, Double.NaN));
    return switch (kind) {
      case TIMING -> sqrt(budget.timingGain());
      case POINTING -> sqrt(budget.pointingGain());
      // Stars whose catalogues state errors have no one error to divide by.
      case STAR ->
          night.catalogues().keySet().stream().anyMatch(statesError)
              ? Double.NaN
              : sqrt(budget.stars())
                  / Math.max(
                      night.input().settings().get(Column.STAR_ERROR), Design.LEAST_STAR_ERROR);
      case LATITUDE -> given.applyAsDouble(Quantity.LATITUDE);
      case LONGITUDE -> given.applyAsDouble(Quantity.TIME);
      default -> Double.NaN;
    };
  }

  /** A set's standard deviation is a priori; what it holds is listed beside that. */
  public static List<Term> ofSet(
      Results results, NightResult night, SetResult set, Estimate estimate) {
    Budget budget = set.budgets().get().get(estimate.key());
    if (budget == null) {
      return List.of();
    }
    var terms = new ArrayList<Term>();
    Map.of(
            Source.Kind.TIMING,
            budget.timing(),
            Source.Kind.POINTING,
            budget.pointing(),
            Source.Kind.STAR,
            budget.stars())
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(
            share ->
                terms.add(
                    new Term(
                        share.getKey().title(),
                        sensitivity(share.getKey(), budget, night, results.stars()),
                        sqrt(share.getValue()),
                        true)));
    double rest = estimate.sigma() * estimate.sigma() - budget.variance();
    if (rest > budget.variance() / 100) {
      terms.add(new Term("estimated constants", Double.NaN, sqrt(rest), true));
    }
    budget
        .sensitivities()
        .forEach(
            (name, by) -> {
              double error = givenError(name, night, results);
              if (!Double.isNaN(error)) {
                terms.add(
                    new Term(
                        name.equals(Quantity.LATITUDE) || name.equals(Quantity.TIME)
                            ? "given " + name
                            : name,
                        abs(by),
                        abs(by) * error,
                        false));
              }
            });
    return terms;
  }

  /**
   * What the night estimated is in the stated error already. NaN for what has no error of its own.
   */
  private static double givenError(String name, NightResult night, Results results) {
    Options options = results.snapshot().options();
    return switch (name) {
      case Quantity.LATITUDE -> coordinateError(results, night, Estimate.LATITUDE);
      case Quantity.TIME -> timeError(results, night);
      case Parameter.LEVEL -> options.get(Option.LEVEL_ERROR_ARCSEC) * ARCSECOND;
      case Parameter.COLLIMATION ->
          Estimate.find(night.estimates(), name).isPresent()
              ? 0
              : options.get(Option.COLLIMATION_ERROR_ARCSEC) * ARCSECOND;
      default -> Double.NaN;
    };
  }

  private static double timeError(Results results, NightResult night) {
    Optional<Estimate> own =
        night.goals().stream()
            .filter(estimate -> estimate.goal().equals(Quantity.TIME))
            .findFirst();
    if (own.isPresent()) {
      return own.get().sigma();
    }
    return night.input().clock().kind().isUniversal()
        ? coordinateError(results, night, Estimate.LONGITUDE)
        : results.snapshot().option(Option.CLOCK_ERROR_S) * SECOND;
  }

  private static double coordinateError(Results results, NightResult night, String quantity) {
    StationResult station = results.stationOf(night);
    return station
        .find(quantity)
        .map(Estimate::sigma)
        .filter(sigma -> sigma > 0)
        .orElseGet(
            () ->
                StationPriors.sigma(
                    station.input(),
                    quantity.equals(Estimate.LATITUDE),
                    results.snapshot().options()));
  }

  /** The root sum of squares. */
  public static double total(List<Term> terms) {
    return sqrt(
        terms.stream().mapToDouble(term -> term.contribution() * term.contribution()).sum());
  }
}
