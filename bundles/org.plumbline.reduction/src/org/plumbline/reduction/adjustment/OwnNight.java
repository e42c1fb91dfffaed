package org.plumbline.reduction.adjustment;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.method.Goal;
import org.plumbline.method.Parameter;
import org.plumbline.method.Unit;
import org.plumbline.reduction.equation.CampaignModel;
import org.plumbline.reduction.equation.Linear;
import org.plumbline.reduction.equation.NightBlock;
import org.plumbline.reduction.equation.NightState;
import org.plumbline.reduction.equation.NightTerms;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.result.Budget;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.solver.Adjustment;
import org.plumbline.reduction.solver.Equations;
import org.plumbline.reduction.solver.Model;
import org.plumbline.reduction.solver.Stage;
import org.plumbline.reduction.solver.Terms;
import org.plumbline.reduction.stochastic.Errors;
import org.plumbline.reduction.stochastic.Propagation;
import org.plumbline.reduction.stochastic.Source;

/**
 * A night's own results: the solution of its block without the pseudo-observations of its random
 * effects, for the campaign's values of all that nights share.
 */
final class OwnNight {
  /** A smaller sensitivity is the rounding of none. */
  private static final double ROUNDING = 1e-9;

  /** A result depends on a parameter if it moves by this share of it. */
  private static final double DEPENDS = 0.2;

  /**
   * A parameter that may be larger than this, as the distance of a wire is, cannot be taken as 0
   * twice.
   */
  private static final double LARGE = 30 * ARCSECOND;

  /** A coordinate counts as given while the book's value has this share in its variance. */
  private static final double GIVEN = 0.1;

  private final CampaignAdjustment campaign;
  private final NightTerms night;

  /** The campaign's unknowns that the night has, in their order. */
  private final int[] unknowns;

  private final Adjustment adjustment;
  private final Propagation propagation;
  private final Map<String, Estimate> estimates = new LinkedHashMap<>();
  private final Map<String, Budget> budgets = new LinkedHashMap<>();
  private final List<Quantity> assumed = new ArrayList<>();
  private final NightScale scale;

  OwnNight(CampaignAdjustment campaign, NightTerms night) {
    this.campaign = campaign;
    this.night = night;
    CampaignModel model = campaign.equations().model();
    List<Integer> observations =
        Stream.concat(night.rows().stream(), night.priors().stream()).toList();
    unknowns = unknownsOf(night, observations, model);
    var builder = new Model.Builder();
    Map<Integer, Errors> considered = new LinkedHashMap<>();
    for (int unknown : unknowns) {
      int own = builder.unknown(isOuter(unknown) ? Stage.FIXED : model.stage(unknown));
      Optional.ofNullable(model.fixed().get(unknown))
          .ifPresent(errors -> considered.put(own, errors));
    }
    observations.stream()
        .map(model::observation)
        .forEach(
            one ->
                builder.add(
                    Equations.of(
                        local(one.terms()), one.value() - outer(one.terms()), one.sigma())));
    adjustment =
        new Adjustment(
            builder.build(),
            IntStream.range(0, observations.size())
                .mapToDouble(
                    i -> i < night.rows().size() ? 1 : campaign.weight(observations.get(i)))
                .toArray(),
            Set.of());
    propagation =
        new Propagation(
            adjustment,
            observations.stream().map(campaign::errorsOfObservation).toList(),
            considered,
            List.of());
    Map<String, Double> values = new HashMap<>();
    night.observed().forEach((key, function) -> values.put(key, value(function)));
    NightTerms.Result time = night.results().get(Quantity.TIME);
    scale =
        NightScale.of(
            night.night().state().with(values),
            time == null || time.effect() >= 0 ? 0 : values.get(Quantity.TIME) - value(time.own()));
    night.results().forEach(this::addResult);
    night.parameters().forEach(this::addParameter);
  }

  private static int[] unknownsOf(
      NightTerms night, List<Integer> observations, CampaignModel model) {
    return Stream.concat(
            observations.stream().map(i -> model.observation(i).terms()),
            night.observed().values().stream().map(Linear::terms))
        .flatMapToInt(terms -> IntStream.range(0, terms.size()).map(terms::index))
        .distinct()
        .sorted()
        .toArray();
  }

  private boolean isOuter(int unknown) {
    return campaign.equations().model().stage(unknown).compareTo(Stage.COMMON) >= 0;
  }

  private Terms local(Terms terms) {
    return terms.renumbered(unknown -> Arrays.binarySearch(unknowns, unknown));
  }

  private double outer(Terms terms) {
    return campaign.solution().value(terms.scaled(unknown -> isOuter(unknown) ? 1 : 0));
  }

  double value(Linear function) {
    return function.constant()
        + outer(function.terms())
        + adjustment.value(local(function.terms()));
  }

  private Errors errors(Propagation.Result own) {
    Errors errors = own.errors();
    for (int i = 0; i < unknowns.length; i++) {
      if (campaign.equations().model().stage(unknowns[i]) == Stage.COMMON
          && abs(own.sensitivities()[i]) > ROUNDING) {
        errors = errors.plusShared(campaign.errorsOfUnknown(unknowns[i]), own.sensitivities()[i]);
      }
    }
    return errors;
  }

  private void addResult(String key, NightTerms.Result result) {
    Propagation.Result own = propagation.of(local(result.own().terms()));
    Estimate estimate = scale.ofNight(key, value(result.own()), errors(own));
    estimates.put(key, estimate);
    NightBlock block = night.night().block();
    double[] byQuantity = new double[block.quantities().size()];
    for (int row = 0; row < block.stated().size(); row++) {
      block.stated().get(row).terms().addTo(byQuantity, -own.gains()[row]);
    }
    Map<String, Double> sensitivities = new TreeMap<>();
    for (int i = 0; i < byQuantity.length; i++) {
      if (!night.results().containsKey(block.quantities().get(i).key())) {
        sensitivities.put(block.quantities().get(i).key(), byQuantity[i]);
      }
    }
    Errors errors = own.errors();
    budgets.put(
        estimate.key(),
        new Budget(
            errors.apriori(Source.Kind.TIMING),
            errors.apriori(Source.Kind.POINTING),
            errors.apriori(Source.Kind.STAR),
            quadraticForm(block.gains().get(0), own.gains()),
            quadraticForm(block.gains().get(1), own.gains()),
            sensitivities));
  }

  private static double quadraticForm(double[][] lower, double[] vector) {
    double sum = 0;
    for (int row = 0; row < lower.length; row++) {
      for (int column = 0; vector[row] != 0 && column <= row; column++) {
        sum += (column == row ? 1 : 2) * lower[row][column] * vector[row] * vector[column];
      }
    }
    return sum;
  }

  private void addParameter(NightTerms.Estimable parameter) {
    Quantity quantity = parameter.quantity();
    // An excluded night has no say in the campaign, and judges its own parameters by itself.
    boolean estimated =
        quantity.isCommon() || night.night().counts()
            ? campaign.isEstimated(parameter.value(), parameter.prior())
            : parameter.limit() > adjustment.sigma(local(parameter.value().terms())) * sqrt(2);
    if (!estimated) {
      assumed.add(quantity);
    } else if (quantity.kind() != Quantity.Kind.ASSUMED && !night.rows().isEmpty()) {
      estimates.put(
          quantity.key(),
          Estimate.adjusted(
              quantity.key(),
              quantity.parameter() == null ? Unit.SECONDS_PER_HOUR : quantity.parameter().unit(),
              value(parameter.value()),
              errors(propagation.of(local(parameter.value().terms())))));
    }
  }

  /**
   * The parameters for want of which the night's sets have no result. A single wire is like the
   * collimation.
   */
  Set<String> undetermined() {
    List<Quantity> large =
        night.parameters().stream()
            .map(NightTerms.Estimable::quantity)
            .filter(one -> one.kind() == Quantity.Kind.PARAMETER && one.parameter().limit() > LARGE)
            .toList();
    return assumed.stream()
        .filter(
            one ->
                one.kind() == Quantity.Kind.PARAMETER
                    && (one.parameter().role() == Parameter.Role.UNKNOWN
                        || large.size() > 1
                            && large.contains(one)
                            && budgets.values().stream()
                                .anyMatch(
                                    budget ->
                                        abs(budget.sensitivities().get(one.key())) > DEPENDS)))
        .map(Quantity::key)
        .collect(Collectors.toSet());
  }

  NightTerms terms() {
    return night;
  }

  NightState state() {
    return scale.state();
  }

  /** By the keys of its goals and parameters. */
  Map<String, Estimate> estimates() {
    return estimates;
  }

  /** A set's own result is the classical one, for the assumed and given values as they are. */
  private Map<String, Double> asGiven(NightAdjustment adjusted) {
    Map<String, Double> given = new HashMap<>();
    night.parameters().stream()
        .map(NightTerms.Estimable::quantity)
        .filter(
            one ->
                one.kind() == Quantity.Kind.ASSUMED
                    || one.parameter() != null && assumed.contains(one))
        .forEach(one -> given.put(one.key(), one.parameter().value()));
    NightState expected = adjusted.surroundings().expected(scale.state());
    Source.Kind ofTime =
        adjusted.night().clock().kind().isUniversal() ? Source.Kind.LONGITUDE : Source.Kind.CLOCK;
    Map.of(Quantity.TIME, ofTime, Quantity.LATITUDE, Source.Kind.LATITUDE)
        .forEach(
            (key, kind) -> {
              if (night.observed().containsKey(key) && !night.results().containsKey(key)) {
                Errors errors = campaign.errors(night.observed().get(key).terms());
                if (errors.shares().getOrDefault(kind, 0.0)
                    > GIVEN * errors.sigma() * errors.sigma()) {
                  given.put(key, expected.value(key));
                }
              }
            });
    return given;
  }

  NightResult result(NightAdjustment adjusted) {
    NightInput input = adjusted.night();
    double epoch =
        !night.night().isTimed()
            ? Double.NaN
            : !input.clock().kind().isUniversal()
                ? scale.shown()
                : scale.seconds(
                    adjusted.sets().stream()
                        .filter(set -> set.counts() && set.set().determines(Goal.TIME))
                        .mapToDouble(set -> set.own().fit().problem().epoch())
                        .average()
                        .orElseThrow());
    var ofSets =
        new NightScale(scale.state().with(asGiven(adjusted)), scale.byLongitude(), scale.shown());
    return new NightResult(
        input,
        scale.state(),
        epoch,
        List.copyOf(estimates.values()),
        Collections.unmodifiableMap(budgets),
        List.copyOf(assumed),
        adjusted.sets().stream().map(set -> set.result(input.name(), ofSets)).toList(),
        adjusted.review(),
        adjusted.readings());
  }
}
