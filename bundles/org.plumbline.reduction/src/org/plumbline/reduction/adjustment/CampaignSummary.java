package org.plumbline.reduction.adjustment;

import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.fault.RowReference;
import org.plumbline.method.Unit;
import org.plumbline.reduction.equation.CommonUnknowns;
import org.plumbline.reduction.equation.NightTerms;
import org.plumbline.reduction.equation.Prior;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.equation.StationPriors;
import org.plumbline.reduction.equation.Ties;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.result.Comparison;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.NetworkResult;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.result.SharedParameter;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.result.StationSummary;
import org.plumbline.reduction.result.TestedRow;
import org.plumbline.reduction.testing.Decision;
import org.plumbline.reduction.testing.Residual;
import org.plumbline.reduction.testing.Status;

/** States the results of an adjusted campaign. */
final class CampaignSummary {
  private final Snapshot snapshot;
  private final CampaignAdjustment campaign;
  private final NetworkResult network;
  private final Map<String, Double> nightErrors = new LinkedHashMap<>();

  private CampaignSummary(Snapshot snapshot, CampaignAdjustment campaign) {
    this.snapshot = snapshot;
    this.campaign = campaign;
    network = NetworkSummary.of(snapshot.stations(), campaign);
    for (String quantity : List.of(Estimate.LATITUDE, Estimate.LONGITUDE, Estimate.AZIMUTH)) {
      double factor =
          campaign.varianceFactor(
              NightTerms.group(
                  quantity.equals(Estimate.LONGITUDE) ? Quantity.TIME : quantity,
                  snapshot.options()));
      nightErrors.put(
          quantity,
          Math.max(snapshot.option(Option.NIGHT_ERROR_ARCSEC) * ARCSECOND, Prior.LEAST_SIGMA)
              * sqrt(factor));
    }
  }

  /** The own solutions are by the nights' inputs; a night that could not be reduced has none. */
  static Results of(
      Snapshot snapshot,
      Stars stars,
      CampaignAdjustment campaign,
      List<NightAdjustment> adjusted,
      Map<NightInput, OwnNight> own) {
    var summary = new CampaignSummary(snapshot, campaign);
    List<NightResult> nights =
        adjusted.parallelStream()
            .map(
                night ->
                    own.containsKey(night.night())
                        ? own.get(night.night()).result(night)
                        : unsolved(night))
            .toList();
    Map<String, List<NightResult>> byStation =
        nights.stream().collect(Collectors.groupingBy(night -> night.input().station()));
    List<StationResult> stations =
        IntStream.range(0, snapshot.stations().size())
            .parallel()
            .mapToObj(
                index ->
                    summary.station(
                        index,
                        byStation.getOrDefault(snapshot.stations().get(index).name(), List.of()),
                        own))
            .toList();
    List<SharedParameter> parameters = sharedParameters(campaign);
    List<Decision> log =
        Stream.concat(
                campaign.decisions().stream(),
                nights.stream()
                    .filter(night -> !snapshot.isExcluded(night.input().source()))
                    .flatMap(night -> night.review().decisions().stream()))
            .toList();
    return new Results(
        snapshot,
        stars,
        stations,
        nights,
        summary.network,
        parameters,
        summary.nightErrors,
        Optional.empty(),
        log,
        Stream.concat(snapshot.faults().stream(), campaign.equations().ties().faults().stream())
            .toList());
  }

  private static List<SharedParameter> sharedParameters(CampaignAdjustment campaign) {
    return campaign.equations().common().constants().entrySet().stream()
        .filter(
            entry ->
                entry.getValue().nights().size() > 1
                    && campaign.isEstimated(entry.getValue().value(), entry.getValue().prior()))
        .map(
            entry ->
                new SharedParameter(
                    entry.getKey().scope(),
                    entry.getKey().owner().isEmpty() ? Ties.UNNAMED : entry.getKey().owner(),
                    Estimate.adjusted(
                        entry.getKey().key(),
                        entry.getValue().parameter().unit(),
                        entry.getValue().value().value(campaign.solution()),
                        campaign.errors(entry.getValue().value().terms()))))
        .toList();
  }

  private static NightResult unsolved(NightAdjustment night) {
    return new NightResult(
        night.night(),
        null,
        Double.NaN,
        List.of(),
        Map.of(),
        List.of(),
        night.sets().stream().map(set -> set.result(night.night().name(), null)).toList(),
        night.review(),
        List.of());
  }

  private StationResult station(
      int index, List<NightResult> nights, Map<NightInput, OwnNight> own) {
    StationInput input = snapshot.stations().get(index);
    CommonUnknowns common = campaign.equations().common();
    List<NightResult> counting =
        nights.stream().filter(night -> !snapshot.isExcluded(night.input().source())).toList();
    Map<String, Estimate> observed = new TreeMap<>();
    counting.forEach(
        night -> night.goals().forEach(estimate -> observed.put(estimate.key(), estimate)));
    List<Estimate> azimuths =
        common.azimuths(index).entrySet().stream()
            .filter(entry -> observed.containsKey(entry.getKey()))
            .map(
                entry ->
                    campaign
                        .estimate(Estimate.AZIMUTH, Unit.DEGREES, entry.getValue())
                        .ofMark(observed.get(entry.getKey()).mark()))
            .toList();
    List<Estimate> estimates =
        new StationSummary(
                input,
                nights,
                observed.containsKey(Estimate.LATITUDE)
                    ? Optional.of(
                        campaign.estimate(Estimate.LATITUDE, Unit.DEGREES, common.latitude(index)))
                    : Optional.empty(),
                Optional.ofNullable(network.longitudes().get(input.name())),
                network.floating().stream().noneMatch(part -> part.contains(input.name())))
            .estimates(azimuths);
    List<Comparison> comparisons = comparisons(input, counting, observed);
    return new StationResult(
        input,
        estimates,
        comparisons,
        nights,
        nights.stream()
            .map(night -> own.get(night.input()))
            .filter(Objects::nonNull)
            .flatMap(this::tests)
            .toList());
  }

  /** Of the methods with one another; none if there is only one. */
  private List<Comparison> comparisons(
      StationInput input, List<NightResult> counting, Map<String, Estimate> observed) {
    boolean several =
        counting.stream()
                .flatMap(night -> night.sets().stream())
                .map(SetResult::method)
                .distinct()
                .count()
            > 1;
    return nightErrors.keySet().stream()
        .filter(any -> several)
        .flatMap(
            quantity ->
                Comparison.of(
                    observed.values().stream()
                        .filter(one -> one.quantity().equals(quantity))
                        .map(Estimate::key)
                        .toList(),
                    counting,
                    nightErrors.get(quantity)
                        * (quantity.equals(Estimate.LONGITUDE) ? StationPriors.onTheSky(input) : 1),
                    snapshot.options()))
        .toList();
  }

  /** A night that the book excludes has only its departure from the others. */
  private Stream<TestedRow> tests(OwnNight night) {
    NightTerms terms = night.terms();
    RowReference source = terms.night().input().source();
    boolean excluded = !terms.night().counts();
    Stream<TestedRow> ofResults =
        terms.results().entrySet().stream()
            .filter(entry -> entry.getValue().effect() >= 0)
            .map(
                entry -> {
                  Estimate own = night.estimates().get(entry.getKey());
                  return excluded
                      ? new TestedRow(
                          source,
                          own.key(),
                          own.value(),
                          own.sigma(),
                          new Residual(
                              night.value(entry.getValue().own())
                                  - night.value(entry.getValue().common()),
                              Double.NaN,
                              Double.NaN,
                              Double.NaN),
                          Status.EXCLUDED)
                      : campaign.test(
                          entry.getValue().effect(), source, own.key(), own.value(), false);
                });
    return Stream.concat(
        ofResults,
        IntStream.of(terms.clockTest())
            .filter(test -> test >= 0)
            .mapToObj(
                test ->
                    campaign.test(test, source, "clock behind its signals", Double.NaN, excluded)));
  }
}
