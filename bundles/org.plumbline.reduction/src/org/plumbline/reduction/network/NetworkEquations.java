package org.plumbline.reduction.network;

import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.method.Angles;
import org.plumbline.reduction.adjust.Budget;
import org.plumbline.reduction.adjust.Errors;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Measurement;
import org.plumbline.reduction.adjust.Source;
import org.plumbline.reduction.adjust.Terms;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.night.ClockModel;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.night.Sources;
import org.plumbline.reduction.station.NightValue;
import org.plumbline.reduction.station.StationNights;

/** The unknowns of a network, and a measurement for each tie and for each clock behind a signal. */
final class NetworkEquations {
  /** Half a beat: a signal, a difference or a clock that is so far off was misread. */
  private static final double GROSS = 0.5 * SECOND;

  /** A telegraph line takes some 0.01 s, and no line or radio link much more than 0.1 s. */
  private static final double USUAL_TRANSMISSION = 0.02 * SECOND;

  private static final double LONGEST_TRANSMISSION = 0.1 * SECOND;

  /** Eye-and-ear observers have differed by a second, and never by more. */
  private static final double LARGEST_PERSONAL_EQUATION = SECOND;

  /** A clock's error as unknowns: at the epoch where it is known best, and in its rate. */
  private record Clock(double epoch, Terms time, Terms rate) {}

  private final List<StationNights> stations;
  private final Options options;
  private final NetworkGraph graph;
  private final Map<Integer, Terms> longitudes = new LinkedHashMap<>();
  private final Map<Link, Terms> transmissions = new HashMap<>();
  private final Map<String, Integer> observers = new LinkedHashMap<>();
  private final Map<String, Clock> clocks = new HashMap<>();
  private final List<NightResult> timedNights = new ArrayList<>();
  private final List<Measurement> ofClocks = new ArrayList<>();
  private final List<Measurement> priors = new ArrayList<>();
  private final List<Measurement> measurements = new ArrayList<>();
  private int size;

  /** Longitudes come before personal equations, so that they take what the data cannot separate. */
  NetworkEquations(
      List<StationNights> stations, List<Tie> ties, NetworkGraph graph, Options options) {
    this.stations = stations;
    this.graph = graph;
    this.options = options;
    Set<Integer> held =
        graph.floating().stream().map(part -> part.get(0)).collect(Collectors.toSet());
    for (int station : graph.stations()) {
      longitudes.put(
          station,
          stations.get(station).station().fixed() || held.contains(station)
              ? Terms.NONE
              : Terms.of(size++));
    }
    Tie.byLink(ties).forEach(this::addTransmission);
    ties.stream()
        .filter(Tie::isSignal)
        .flatMap(tie -> Stream.of(tie.from(), tie.to()))
        .forEach(end -> clocks.computeIfAbsent(end.night().input().name(), any -> addClock(end)));
    ties.stream()
        .flatMap(tie -> Stream.of(tie.from().observer(), tie.to().observer()))
        .filter(observer -> !observer.isEmpty())
        .forEach(observer -> observers.computeIfAbsent(observer, any -> size++));
    observers
        .values()
        .forEach(index -> priors.add(plausible(Terms.of(index), LARGEST_PERSONAL_EQUATION)));
    ties.forEach(tie -> measurements.add(measurement(tie)));
    measurements.addAll(ofClocks);
    measurements.addAll(priors);
  }

  /** In how many directions the signals went that count among these ties. */
  static long directions(List<Tie> ties) {
    return ties.stream()
        .filter(tie -> tie.isSignal() && !tie.excluded())
        .map(tie -> tie.from().station())
        .distinct()
        .count();
  }

  private static Measurement plausible(Terms terms, double sigma) {
    return Measurement.zero(
        terms, new Measurement.Known(Errors.NONE, sigma * sigma, 0), Measurement.Role.PLAUSIBLE);
  }

  private void addTransmission(Link link, List<Tie> ties) {
    if (directions(ties) == 2) {
      transmissions.put(link, Terms.of(size++));
      priors.add(plausible(transmissions.get(link), LONGEST_TRANSMISSION));
    }
  }

  private Clock addClock(Tie.End end) {
    ClockModel.Drift drift = end.night().clock().drift();
    double rateVariance = drift.rate().variance();
    double best = rateVariance > 0 ? -drift.time().covariance(drift.rate()) / rateVariance : 0;
    // The error less its unknown is 0, so that error is this measurement's own.
    Measurement.Known known = Measurement.Known.of(drift.time().plus(drift.rate(), best));
    var share =
        drift.observed()
            ? new Measurement.Share(
                NightValue.level(Estimate.LONGITUDE, options),
                Math.pow(stations.get(end.station()).onTheSky(Estimate.LONGITUDE), 2),
                Sources.ofNight(end.night().input(), Budget.TIME))
            : Measurement.Share.NONE;
    Terms time = known.variance() > 0 ? Terms.of(size++) : Terms.NONE;
    if (known.variance() > 0) {
      timedNights.add(end.night());
      ofClocks.add(
          new Measurement(
              Terms.NONE.plus(time, -1),
              0,
              known,
              share,
              Measurement.Role.OBSERVED,
              new Measurement.Limits(GROSS, Double.NaN)));
    }
    Terms rate = rateVariance > 0 ? Terms.of(size++) : Terms.NONE;
    if (rateVariance > 0) {
      priors.add(
          Measurement.zero(
              Terms.NONE.plus(rate, -1),
              Measurement.Known.of(drift.rate()),
              Measurement.Role.ASSUMED));
    }
    return new Clock(
        Double.isNaN(drift.epoch()) ? end.siderealTime() : drift.epoch() + best, time, rate);
  }

  /** What a tie would observe with faultless clocks. */
  Terms withoutClocks(Tie tie) {
    return longitude(tie.to().station())
        .plus(longitude(tie.from().station()), -1)
        .plus(personal(tie.to().observer()), -1)
        .plus(personal(tie.from().observer()), 1)
        .plus(tie.isSignal() ? transmission(tie.link()).orElse(Terms.NONE) : Terms.NONE, 1);
  }

  private Terms clockError(Tie.End end) {
    Clock clock = end.night() == null ? null : clocks.get(end.night().input().name());
    return clock == null
        ? Terms.NONE
        : clock.time().plus(clock.rate(), end.siderealTime() - clock.epoch());
  }

  /** Observed less rough. */
  private Measurement measurement(Tie tie) {
    int from = tie.from().station();
    int to = tie.to().station();
    double rough = graph.rough(to) - graph.rough(from);
    Errors errors = tie.known().errors().plus(datumError(to), -1).plus(datumError(from), 1);
    if (tie.isSignal() && transmission(tie.link()).isEmpty()) {
      errors =
          errors.plus(
              Errors.of(
                  Source.of(Source.Kind.TRANSMISSION, tie.link().toString()), USUAL_TRANSMISSION),
              1);
    }
    double gross =
        tie.isNight() ? NightValue.gross(stations.get(to).onTheSky(Estimate.LONGITUDE)) : GROSS;
    return new Measurement(
        withoutClocks(tie).plus(clockError(tie.to()), 1).plus(clockError(tie.from()), -1),
        Angles.signed(tie.value() - rough),
        new Measurement.Known(errors, tie.known().variance(), tie.known().apriori()),
        tie.share(),
        tie.excluded() ? Measurement.Role.EXCLUDED : Measurement.Role.OBSERVED,
        new Measurement.Limits(gross, byBook(to) - byBook(from) - rough));
  }

  private double byBook(int station) {
    return station == Tie.GREENWICH ? 0 : stations.get(station).station().orGeodetic().longitude();
  }

  /** A fixed longitude defines the datum, and has an error only if the book gives it one. */
  Errors datumError(int station) {
    if (station == Tie.GREENWICH || !stations.get(station).station().fixed()) {
      return Errors.NONE;
    }
    StationInput input = stations.get(station).station();
    double set =
        options.isSet(Option.POSITION_ERROR_ARCSEC)
            ? options.get(Option.POSITION_ERROR_ARCSEC) * ARCSECOND
            : 0;
    return Errors.of(
        Source.of(Source.Kind.DATUM, input.name()),
        (Double.isNaN(input.positionError()) ? set : input.positionError())
            * stations.get(station).onTheSky(Estimate.LONGITUDE));
  }

  /** Less its rough value. */
  Terms longitude(int station) {
    return longitudes.getOrDefault(station, Terms.NONE);
  }

  Optional<Terms> transmission(Link link) {
    return Optional.ofNullable(transmissions.get(link));
  }

  Terms personal(String observer) {
    return observer.isEmpty() ? Terms.NONE : Terms.of(observers.get(observer));
  }

  /** The index of each observer's personal equation. */
  Map<String, Integer> observers() {
    return observers;
  }

  int size() {
    return size;
  }

  /** The nights whose clocks are tested. */
  List<NightResult> timedNights() {
    return timedNights;
  }

  /**
   * Those of the ties, then those of the timed nights, each in their order; then the assumptions.
   */
  List<Measurement> measurements() {
    return measurements;
  }
}
