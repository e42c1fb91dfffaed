package org.plumbline.reduction.adjustment;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.SECOND;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.method.Angles;
import org.plumbline.method.Unit;
import org.plumbline.reduction.equation.CampaignEquations;
import org.plumbline.reduction.equation.Linear;
import org.plumbline.reduction.equation.Link;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.equation.Tie;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.NetworkResult;
import org.plumbline.reduction.solver.Vectors;

/** States the results of a campaign's longitude network. */
final class NetworkSummary {
  /**
   * What only the weak priors of the personal equations determine has a variance far above this,
   * and all else far below.
   */
  private static final double DETERMINED = Math.pow(3 * SECOND, 2);

  private final List<StationInput> stations;
  private final CampaignAdjustment campaign;
  private final CampaignEquations equations;
  private final Map<String, Linear> observers;

  private NetworkSummary(List<StationInput> stations, CampaignAdjustment campaign) {
    this.stations = stations;
    this.campaign = campaign;
    equations = campaign.equations();
    observers = equations.common().observers();
  }

  static NetworkResult of(List<StationInput> stations, CampaignAdjustment campaign) {
    return new NetworkSummary(stations, campaign).result();
  }

  private NetworkResult result() {
    Map<Integer, Linear> functions = equations.common().inDatum();
    Map<String, Estimate> longitudes = new LinkedHashMap<>();
    List<Estimate> found =
        List.copyOf(functions.values()).parallelStream()
            .map(function -> campaign.estimate(Estimate.LONGITUDE, Unit.DEGREES, function))
            .toList();
    functions
        .keySet()
        .forEach(station -> longitudes.put(name(station), found.get(longitudes.size())));

    IntStream ofNights =
        equations.nights().stream()
            .filter(night -> night.night().counts())
            .mapToInt(
                night ->
                    night.night().givesLongitude()
                        ? night.results().get(Quantity.TIME).effect()
                        : night.clockTest())
            .filter(observation -> observation >= 0);
    return new NetworkResult(
        longitudes,
        equations.graph().floating().stream()
            .map(part -> part.stream().sorted().map(this::name).toList())
            .toList(),
        List.copyOf(
                Tie.byLink(equations.links().stream().map(CampaignEquations.TieTerms::tie).toList())
                    .entrySet())
            .parallelStream()
            .map(entry -> difference(entry.getKey(), entry.getValue()))
            .toList(),
        personalEquations(),
        inseparable(functions.values()),
        equations.links().stream()
            .map(
                one ->
                    campaign.test(
                        one.observation(),
                        one.tie().source(),
                        one.tie().label(),
                        one.tie().value(),
                        one.tie().excluded()))
            .toList(),
        equations.graph().loops(excess()),
        campaign.fit(
            IntStream.concat(
                equations.links().stream().mapToInt(CampaignEquations.TieTerms::observation),
                ofNights)));
  }

  private Map<String, Estimate> personalEquations() {
    Map<String, Estimate> personal = new LinkedHashMap<>();
    observers.forEach(
        (observer, function) -> {
          if (isDetermined(function)
              || observers.values().stream()
                  .anyMatch(other -> other != function && isDetermined(function.plus(other, -1)))) {
            personal.put(observer, campaign.estimate("personal_equation", Unit.SECONDS, function));
          }
        });
    return personal;
  }

  private String name(int station) {
    return stations.get(station).name();
  }

  private boolean isDetermined(Linear function) {
    return Math.pow(campaign.solution().sigma(function.terms()), 2) < DETERMINED;
  }

  /** Those whose departure from the observers' mean is open, and moves a longitude. */
  private List<String> inseparable(Collection<Linear> longitudes) {
    Linear mean =
        observers.values().stream()
            .reduce(Linear.ZERO, (sum, one) -> sum.plus(one, 1.0 / observers.size()));
    return observers.keySet().stream()
        .filter(
            observer -> {
              double[] covariances =
                  campaign.solution().covariances(observers.get(observer).plus(mean, -1).terms());
              return longitudes.stream()
                      .anyMatch(longitude -> abs(longitude.terms().at(covariances)) > DETERMINED)
                  || equations.links().stream()
                      .anyMatch(
                          one ->
                              abs(difference(one.tie().link()).terms().at(covariances))
                                  > DETERMINED);
            })
        .toList();
  }

  private Linear difference(Link link) {
    return equations
        .common()
        .longitude(link.second())
        .plus(equations.common().longitude(link.first()), -1);
  }

  private NetworkResult.Difference difference(Link link, List<Tie> ties) {
    Estimate difference = campaign.estimate("longitude_difference", Unit.SECONDS, difference(link));
    return new NetworkResult.Difference(
        name(link.first()),
        name(link.second()),
        Stream.concat(
                Stream.of(
                    Estimate.adjusted(
                        difference.quantity(),
                        Unit.SECONDS,
                        difference.value(),
                        difference.errors().summary(link.toString()))),
                equations
                    .transmission(link)
                    .map(time -> campaign.estimate("transmission_time", Unit.SECONDS, time))
                    .stream())
            .toList(),
        ties.stream()
            .filter(tie -> tie.isSignal() && Tie.directions(ties) == 1)
            .findFirst()
            .map(Tie::source));
  }

  /** For each link, the weighted mean of its residuals with the clocks' errors left in. */
  private Map<Link, Double> excess() {
    Map<Link, double[]> sums = new TreeMap<>();
    for (CampaignEquations.TieTerms one : equations.links()) {
      Tie tie = one.tie();
      double weight = Math.pow(tie.sigma(), -2);
      double misfit =
          Integer.signum(tie.to().station() - tie.from().station())
              * Angles.signed(tie.value() - one.geometry().value(campaign.solution()));
      if (!tie.excluded()) {
        Vectors.add(
            sums.computeIfAbsent(tie.link(), any -> new double[2]),
            weight,
            new double[] {misfit, 1});
      }
    }
    Map<Link, Double> excess = new TreeMap<>();
    sums.forEach((link, sum) -> excess.put(link, sum[0] / sum[1]));
    return excess;
  }
}
