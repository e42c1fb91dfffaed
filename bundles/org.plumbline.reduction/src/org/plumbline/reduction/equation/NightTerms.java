package org.plumbline.reduction.equation;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.core.notation.Days;
import org.plumbline.method.Angles;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.sky.SkyErrors;
import org.plumbline.reduction.solver.Stage;
import org.plumbline.reduction.solver.Terms;
import org.plumbline.reduction.stochastic.ObservationGroup;
import org.plumbline.reduction.stochastic.Source;
import org.plumbline.reduction.testing.Family;
import org.plumbline.reduction.testing.Subject;

/** A night's place in the model of its campaign. */
public final class NightTerms {
  /** A parameter that may be estimated; its pseudo-observation is −1 if it has none. */
  public record Estimable(Quantity quantity, Linear value, int prior, double limit) {}

  /**
   * A result of the night: the station's value, plus a random effect that has a pseudo-observation.
   */
  public record Result(Linear common, Linear own, int effect) {}

  private final ReducedNight night;
  private final CampaignModel model;
  private final Options options;
  private final Map<String, Linear> observed = new HashMap<>();
  private final Map<String, Result> results = new LinkedHashMap<>();
  private final List<Estimable> parameters = new ArrayList<>();
  private final List<Integer> rows = new ArrayList<>();
  private final List<Integer> priors = new ArrayList<>();
  private Linear correction = Linear.ZERO;
  private Linear bias = Linear.ZERO;
  private int clockTest = -1;

  /**
   * Adds a night's block and its priors.
   *
   * @param personal its observer's personal equation, as far as that enters the longitude
   * @param signalled whether signals are read on its clock
   */
  NightTerms(
      ReducedNight night,
      CampaignModel model,
      CommonUnknowns common,
      int station,
      Linear personal,
      boolean signalled,
      Options options) {
    this.night = night;
    this.model = model;
    this.options = options;
    List<Linear> all =
        night.block().quantities().stream()
            .map(
                quantity ->
                    switch (quantity.kind()) {
                      case TIME ->
                          night.input().clock().kind().isUniversal()
                              ? universalTime(common.longitude(station).plus(personal, -1))
                              : localTime(common, station, signalled);
                      case LATITUDE ->
                          result(Quantity.LATITUDE, common.latitude(station), Quantity.LATITUDE)
                              .plus(pole(cos(longitude()), -sin(longitude())), 1);
                      case AZIMUTH ->
                          result(quantity.key(), common.azimuth(station, quantity), quantity.key())
                              .plus(azimuthShift(), 1);
                      case RATE, PARAMETER, ASSUMED -> parameter(quantity, common);
                      default ->
                          Linear.of(
                              model.fixed(Prior.ofFixed(quantity, night.input(), options)),
                              quantity.value());
                    })
            .toList();
    for (int i = 0; i < all.size(); i++) {
      Quantity quantity = night.block().quantities().get(i);
      if (!quantity.kind().isFixed() || quantity.kind() == Quantity.Kind.TREND) {
        observed.put(quantity.key(), all.get(i));
      }
    }
    addBlock(all);
  }

  private void addBlock(List<Linear> all) {
    night.block().stated().forEach(row -> rows.add(add(row, all, false)));
    night
        .block()
        .tested()
        .ifPresent(
            tested -> {
              var free = new ArrayList<>(all);
              night
                  .block()
                  .freed()
                  .forEach(
                      index ->
                          free.set(
                              index,
                              Linear.of(model.unknown(Stage.NIGHT), all.get(index).constant())));
              rows.forEach(model::leaveUntested);
              tested.forEach(row -> add(row, free, true));
            });
  }

  private int add(NightBlock.Row row, List<Linear> all, boolean onlyInTests) {
    Terms terms = Terms.NONE;
    double value = row.value();
    for (int i = 0; i < row.terms().size(); i++) {
      Quantity quantity = night.block().quantities().get(row.terms().index(i));
      Linear own = all.get(row.terms().index(i));
      double offset = own.constant() - quantity.value();
      terms = terms.plus(own.terms(), row.terms().factor(i));
      value -=
          row.terms().factor(i)
              * (quantity.kind() == Quantity.Kind.TIME || quantity.kind() == Quantity.Kind.AZIMUTH
                  ? Angles.signed(offset)
                  : offset);
    }
    int index =
        model.add(new Observation(terms, value, 1, null, onlyInTests ? 0 : 1, any -> row.errors()));
    if (!night.counts()) {
      model.exclude(index);
    }
    return index;
  }

  /** The station's value, with the night's random effect if the night determines it. */
  private Linear result(String goal, Linear common, String name) {
    if (!night.goals().contains(goal)) {
      return common;
    }
    int unknown = model.unknown(Stage.NIGHT_EFFECT);
    Linear own = common.plus(Linear.of(unknown, 0), 1);
    results.put(goal, new Result(common, own, addEffect(unknown, goal, Family.NIGHT, name)));
    return own;
  }

  /**
   * What is common to a night in one of its results: anomalous refraction, or the observer's form.
   */
  private int addEffect(int unknown, String goal, Family family, String name) {
    double sigma =
        Math.max(options.get(Option.NIGHT_ERROR_ARCSEC) * ARCSECOND, Prior.LEAST_SIGMA)
            / (goal.equals(Quantity.TIME) ? cos(latitude()) : 1);
    return model.add(
        Observation.of(
            Terms.of(unknown),
            0,
            sigma,
            group(goal, options),
            Source.of(Source.Kind.NIGHT, goal + " of " + night.input().name())),
        family,
        Subject.ofRow(night.input().source(), name));
  }

  public static ObservationGroup group(String goal, Options options) {
    return ObservationGroup.of("nights in " + Quantity.resultOf(goal), options);
  }

  private Linear universalTime(Linear longitude) {
    Linear own = result(Quantity.TIME, longitude, Surroundings.LONGITUDE);
    bias = own.plus(longitude, -1).plus(azimuthShift(), sin(latitude()));
    Linear time =
        own.plus(-longitude())
            .plus(azimuthShift(), sin(latitude()))
            .plus(model.considered(earth("UT1", 0), night.state().sky().errors(options).ut1()), 1);
    double error = Prior.clockError(night.input().clock(), options);
    if (error == 0) {
      return time;
    }
    int unknown = model.unknown(Stage.NIGHT_RESULT);
    Observation given =
        Observation.of(
            unknown,
            0,
            Prior.given(
                0, error, Family.CLOCK, Source.of(Source.Kind.CLOCK, night.input().name())));
    // Beside time sets, a wrong correction is the same hypothesis as a wrong night.
    priors.add(
        night.isTimed()
            ? model.add(given)
            : model.add(
                given, Family.CLOCK, Subject.ofValue(night.input().source(), Quantity.TIME)));
    return time.plus(Linear.of(unknown, 0), 1);
  }

  private Linear localTime(CommonUnknowns common, int station, boolean signalled) {
    int unknown = model.unknown(Stage.NIGHT_RESULT);
    correction = Linear.of(unknown, night.state().value(Quantity.TIME));
    bias = Linear.ZERO.plus(azimuthShift(), sin(latitude()));
    if (night.isTimed()) {
      results.put(Quantity.TIME, new Result(correction, correction, -1));
    } else {
      Prior prior = Prior.ofCorrection(night.state(), night.isMeantForTime(), options);
      Subject subject =
          signalled
              ? Subject.ofRow(night.input().source(), Quantity.TIME)
              : Subject.ofValue(night.input().source(), Quantity.TIME);
      priors.add(
          model.add(
              Observation.of(unknown, Angles.signed(prior.value() - correction.constant()), prior),
              prior.family(),
              subject));
      clockTest = signalled ? priors.get(priors.size() - 1) : -1;
    }
    if (signalled && night.isTimed()) {
      int effect = model.unknown(Stage.NIGHT_EFFECT);
      clockTest = addEffect(effect, Quantity.TIME, Family.CLOCK, Quantity.TIME);
      bias = bias.plus(Linear.of(effect, 0), 1);
    }
    double factor = night.input().clock().kind().byLongitude();
    if (factor == 0) {
      return correction;
    }
    Linear longitude = common.longitude(station);
    return correction.plus(
        new Linear(longitude.terms(), Angles.signed(longitude.constant() - longitude())), factor);
  }

  private Linear parameter(Quantity quantity, CommonUnknowns common) {
    if (quantity.isCommon()) {
      CommonUnknowns.Constant constant = common.constant(quantity, night);
      parameters.add(
          new Estimable(
              quantity, constant.value(), constant.prior(), quantity.parameter().limit()));
      return constant.value();
    }
    int unknown = model.unknown(Stage.NIGHT);
    Optional<Prior> prior = Prior.of(quantity, night.state(), night.isTimed(), options);
    int index =
        prior
            .map(
                own ->
                    model.add(
                        Observation.of(unknown, own.value() - quantity.value(), own),
                        own.family(),
                        Subject.ofValue(night.input().source(), quantity.key())))
            .orElse(-1);
    prior.ifPresent(any -> priors.add(index));
    parameters.add(
        new Estimable(
            quantity,
            Linear.of(unknown, quantity.value()),
            index,
            prior.map(Prior::limit).orElse(0.0)));
    return Linear.of(unknown, quantity.value());
  }

  /** Earth orientation is smoothed over months, so the nights of a year share its error. */
  private Source earth(String name, int part) {
    return new Source(
        Source.Kind.EARTH, name + " " + Days.date(night.input().day()).getYear(), part);
  }

  private Linear pole(double byX, double byY) {
    SkyErrors errors = night.state().sky().errors(options);
    return model
        .considered(earth("pole", 0), byX * errors.poleX())
        .plus(model.considered(earth("pole", 1), byY * errors.poleY()), 1);
  }

  /** The error of ΔA = (x sin Λ + y cos Λ) sec φ. That of the longitude is sin φ times as large. */
  private Linear azimuthShift() {
    return pole(sin(longitude()) / cos(latitude()), cos(longitude()) / cos(latitude()));
  }

  private double latitude() {
    double latitude = night.state().value(Quantity.LATITUDE);
    return Double.isNaN(latitude) ? 0 : latitude;
  }

  private double longitude() {
    double longitude = night.state().station().longitude();
    return Double.isNaN(longitude) ? 0 : longitude;
  }

  /** What turns a sidereal reading into true sidereal time, but for the personal equation. */
  Linear toSiderealTime(double sinceEpoch) {
    return observed.get(Quantity.TIME).plus(observed.get(Quantity.RATE), sinceEpoch).plus(bias, -1);
  }

  public ReducedNight night() {
    return night;
  }

  /** The night's quantities as its sets see them, by key. */
  public Map<String, Linear> observed() {
    return observed;
  }

  /** By the keys of its goals. */
  public Map<String, Result> results() {
    return results;
  }

  public List<Estimable> parameters() {
    return parameters;
  }

  /** The observations that are the stated equations of its block. */
  public List<Integer> rows() {
    return rows;
  }

  /** The pseudo-observations of its own unknowns, without those of its random effects. */
  public List<Integer> priors() {
    return priors;
  }

  /** The pseudo-observation by which signals test its clock; −1 if there is none. */
  public int clockTest() {
    return clockTest;
  }
}
