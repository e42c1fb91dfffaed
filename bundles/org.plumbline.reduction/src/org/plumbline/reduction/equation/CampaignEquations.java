package org.plumbline.reduction.equation;

import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.method.Angles;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.solver.Stage;
import org.plumbline.reduction.solver.Terms;
import org.plumbline.reduction.stochastic.Errors;
import org.plumbline.reduction.stochastic.Source;
import org.plumbline.reduction.testing.Family;
import org.plumbline.reduction.testing.Hypothesis;
import org.plumbline.reduction.testing.Subject;

/** The one model of a campaign, with each night's sets eliminated. */
public final class CampaignEquations {
  /** A telegraph line takes some 0.01 s, and no line or radio link much more than 0.1 s. */
  private static final double USUAL_TRANSMISSION = 0.02 * SECOND;

  private static final double LONGEST_TRANSMISSION = 0.1 * SECOND;

  /**
   * A signal or a difference in the model.
   *
   * @param geometry what it would observe with faultless clocks
   */
  public record TieTerms(Tie tie, int observation, Linear geometry) {}

  private final CampaignModel model = new CampaignModel();
  private final Ties ties;
  private final NetworkGraph graph;
  private final CommonUnknowns common;
  private final Map<ReducedNight, NightTerms> byNight = new IdentityHashMap<>();
  private final List<NightTerms> nights = new ArrayList<>();
  private final List<TieTerms> links = new ArrayList<>();
  private final Map<Link, Linear> transmissions = new HashMap<>();
  private final Map<List<Integer>, Linear> directions = new HashMap<>();
  private final Map<ReducedNight, Double> epochs = new IdentityHashMap<>();
  private final Map<String, Terms> results = new LinkedHashMap<>();

  public CampaignEquations(Snapshot snapshot, List<ReducedNight> reduced) {
    ties = new Ties(snapshot, reduced);
    graph =
        new NetworkGraph(
            snapshot.stations(), ties.all().stream().filter(tie -> !tie.excluded()).toList());
    common = new CommonUnknowns(model, snapshot, graph, reduced);
    // An excluded tie keeps its residual and its link, where the others still join its ends.
    List<Tie> used =
        ties.all().stream()
            .filter(tie -> !tie.isNight() && (!tie.excluded() || graph.spans(tie)))
            .toList();
    used.stream()
        .filter(Tie::isSignal)
        .flatMap(tie -> Stream.of(tie.from(), tie.to()))
        .forEach(
            end ->
                epochs.putIfAbsent(
                    end.night(),
                    Double.isNaN(end.night().state().epoch())
                        ? end.reading()
                        : end.night().state().epoch()));
    Set<List<Object>> timedBy =
        ties.all().stream()
            .filter(tie -> tie.isNight() && !tie.excluded())
            .map(tie -> List.<Object>of(tie.to().station(), tie.to().observer()))
            .collect(Collectors.toSet());
    for (ReducedNight night : reduced) {
      int station = ties.station(night);
      // A night without time sets shares its observer's error only with the longitude that this
      // observer has found.
      boolean personal =
          night.input().clock().kind().isUniversal()
              && timedBy.contains(List.<Object>of(station, ties.observer(night)));
      var terms =
          new NightTerms(
              night,
              model,
              common,
              station,
              common.personal(personal ? ties.observer(night) : ""),
              epochs.containsKey(night),
              snapshot.options());
      nights.add(terms);
      byNight.put(night, terms);
      addResults(terms);
    }
    Tie.byLink(used).forEach(this::addLink);
    used.forEach(this::addTie);
  }

  private void addResults(NightTerms terms) {
    ReducedNight night = terms.night();
    terms
        .results()
        .forEach(
            (key, result) -> {
              if (result.effect() >= 0 && night.counts()) {
                results.putIfAbsent(
                    (key.equals(Quantity.TIME)
                            ? Surroundings.LONGITUDE
                            : key.replaceFirst("^azimuth", "azimuth of"))
                        + " at "
                        + night.input().station(),
                    result.common().terms());
              } else if (night.counts()) {
                results.put("clock correction of " + night.input().name(), result.own().terms());
              }
            });
  }

  private void addLink(Link link, List<Tie> own) {
    long count = Tie.directions(own);
    if (count == 2) {
      int unknown = model.unknown(Stage.COMMON);
      model.add(Observation.plausible(unknown, LONGEST_TRANSMISSION));
      transmissions.put(link, Linear.of(unknown, 0));
      own.stream()
          .filter(tie -> tie.isSignal() && !tie.excluded())
          .collect(
              Collectors.groupingBy(tie -> tie.from().station(), TreeMap::new, Collectors.toList()))
          .forEach(
              (station, signals) -> {
                if (signals.size() > 1) {
                  int shift = model.fixed(Errors.NONE);
                  directions.put(
                      List.of(station, signals.get(0).to().station()), Linear.of(shift, 0));
                  model.doubt(
                      Hypothesis.ofParameter(
                          Family.SIGNAL_DIRECTION,
                          Subject.ofValue(signals.get(0).source(), signals.get(0).label()),
                          shift));
                }
              });
    }
  }

  private void addTie(Tie tie) {
    Linear difference = difference(tie);
    Linear geometry = difference;
    Linear computed = difference;
    double observed = tie.value();
    if (tie.isSignal()) {
      geometry =
          difference.plus(
              transmission(tie.link())
                  .orElseGet(
                      () ->
                          model.considered(
                              Source.of(Source.Kind.TRANSMISSION, tie.link().toString()),
                              USUAL_TRANSMISSION)),
              1);
      computed =
          geometry
              .plus(
                  directions.getOrDefault(
                      List.of(tie.from().station(), tie.to().station()), Linear.ZERO),
                  1)
              .plus(clock(tie.to()), -1)
              .plus(clock(tie.from()), 1);
      observed = tie.to().reading() - tie.from().reading();
    }
    int index =
        model.add(
            Observation.of(
                computed.terms(),
                Angles.signed(observed - computed.constant()),
                tie.sigma(),
                tie.group(),
                new Source(
                    tie.isSignal() ? Source.Kind.SIGNAL : Source.Kind.DIFFERENCE,
                    "",
                    links.size())),
            tie.kind(),
            Subject.ofRow(tie.source(), tie.label()));
    if (tie.excluded()) {
      model.exclude(index);
    } else {
      results.putIfAbsent(
          "longitude difference " + graph.name(tie.link()),
          Terms.NONE.plus(
              difference.terms(), Integer.signum(tie.to().station() - tie.from().station())));
    }
    links.add(new TieTerms(tie, index, geometry));
  }

  /** Of the longitudes at its ends, as its observers find them. */
  private Linear difference(Tie tie) {
    return common
        .longitude(tie.to().station())
        .plus(common.longitude(tie.from().station()), -1)
        .plus(common.personal(tie.to().observer()), -1)
        .plus(common.personal(tie.from().observer()), 1);
  }

  /** The time of a universal clock has the personal equation in it already. */
  private Linear clock(Tie.End end) {
    return byNight.get(end.night()).toSiderealTime(end.reading() - epochs.get(end.night()));
  }

  /** Empty unless signals went both ways. */
  public Optional<Linear> transmission(Link link) {
    return Optional.ofNullable(transmissions.get(link));
  }

  public CampaignModel model() {
    return model;
  }

  public CommonUnknowns common() {
    return common;
  }

  public NetworkGraph graph() {
    return graph;
  }

  public Ties ties() {
    return ties;
  }

  public List<NightTerms> nights() {
    return nights;
  }

  public List<TieTerms> links() {
    return links;
  }

  /**
   * The functions whose values the user wants, as far as the observations determine them, by their
   * names.
   */
  public Map<String, Terms> results() {
    return results;
  }
}
