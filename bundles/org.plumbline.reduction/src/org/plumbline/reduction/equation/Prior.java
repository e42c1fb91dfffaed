package org.plumbline.reduction.equation;

import static java.lang.Math.cos;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.SECOND;

import java.util.List;
import java.util.Optional;
import org.plumbline.method.Parameter;
import org.plumbline.reduction.input.ClockInput;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.stochastic.Errors;
import org.plumbline.reduction.stochastic.Source;
import org.plumbline.reduction.testing.Family;

/**
 * The pseudo-observation of a quantity that is given, assumed, or known from other nights.
 *
 * @param limit it is dropped if the observations determine the quantity better than this; 0 if it
 *     always stays
 * @param family of the hypothesis that it is wrong
 */
public record Prior(double value, double sigma, double limit, Family family, Source source) {
  /** A variance of 0 would give an infinite weight; 0.1 mas changes no result. */
  public static final double LEAST_SIGMA = 1e-4 * ARCSECOND;

  /** A position from a map, or a clock that is set by ear, is good to 10′ on the sky. */
  public static final double APPROXIMATE = 600 * ARCSECOND;

  /** Chronometers have rates of up to about 1 s/h, so a poorer estimate of a rate tells nothing. */
  private static final double USUAL_RATE = 1.0 / 3600;

  /**
   * The starting value of a method's unknown is taken to be good to ten times the limit of its
   * estimate.
   */
  private static final double START_IN_LIMITS = 10;

  public static Prior given(double value, double sigma, Family family, Source source) {
    return new Prior(value, Math.max(sigma, LEAST_SIGMA), 0, family, source);
  }

  public static Prior approximate(double value, double sigma, Source source) {
    return new Prior(value, sigma, sigma, Family.STARTING_VALUE, source);
  }

  /** What may be estimated is given room in the tests. */
  public double sigmaInTests() {
    return Math.max(sigma, limit);
  }

  /** A universal clock that needs no correction has no rate either. */
  static boolean isSteady(ClockInput clock, Options options) {
    boolean given =
        !Double.isNaN(clock.rate())
            || clock.kind().isUniversal() && Double.isNaN(clock.correction());
    return given && !options.isSet(Option.CLOCK_RATE_ERROR_S_PER_H)
        || options.get(Option.CLOCK_RATE_ERROR_S_PER_H) == 0 && !Double.isNaN(clock.openRate());
  }

  /** The standard deviation of the book's clock correction, as an angle. */
  public static double clockError(ClockInput clock, Options options) {
    return Double.isNaN(clock.correction()) && !options.isSet(Option.CLOCK_ERROR_S)
        ? 0
        : options.get(Option.CLOCK_ERROR_S) * SECOND;
  }

  /** Of a local clock's correction. It only serves as a start if time sets were observed. */
  public static Prior ofCorrection(NightState state, boolean observed, Options options) {
    ClockInput clock = state.night().clock();
    double value = clock.kind().time(clock.correctionOrZero(), 0);
    Source source = Source.of(Source.Kind.CLOCK, state.night().name());
    return observed
        ? approximate(value, APPROXIMATE / cos(state.value(Quantity.LATITUDE)), source)
        : given(value, clockError(clock, options), Family.CLOCK, source);
  }

  /**
   * Of a rate or a method's parameter; empty if nothing is known of it.
   *
   * @param timed whether the night has time sets
   */
  public static Optional<Prior> of(
      Quantity quantity, NightState state, boolean timed, Options options) {
    NightInput night = state.night();
    Parameter parameter = quantity.parameter();
    if (quantity.kind() == Quantity.Kind.RATE) {
      boolean open = Double.isNaN(night.clock().openRate());
      return Optional.of(
          new Prior(
              night.clock().startingRate(),
              Math.max(options.get(Option.CLOCK_RATE_ERROR_S_PER_H) / 3600, LEAST_SIGMA),
              timed && open ? USUAL_RATE : 0,
              open ? Family.USUAL_VALUE : Family.TREND,
              Source.of(Source.Kind.RATE, night.name())));
    } else if (quantity.kind() == Quantity.Kind.ASSUMED
        && quantity.key().equals(Parameter.REFRACTION_SCALE)) {
      return Optional.of(
          given(
              parameter.value(),
              state.sky().errors(options).refraction(),
              Family.USUAL_VALUE,
              Source.of(Source.Kind.REFRACTION, night.name())));
    } else if (quantity.kind() != Quantity.Kind.ASSUMED
            && quantity.kind() != Quantity.Kind.PARAMETER
        || !Double.isFinite(parameter.limit())) {
      return Optional.empty();
    }
    boolean unknown = parameter.role() == Parameter.Role.UNKNOWN;
    return Optional.of(
        new Prior(
            parameter.value(),
            parameter.limit() * (unknown ? START_IN_LIMITS : 1),
            quantity.kind() == Quantity.Kind.ASSUMED ? 0 : parameter.limit(),
            unknown ? Family.STARTING_VALUE : Family.USUAL_VALUE,
            source(quantity, night)));
  }

  /** The nights of one instrument that take one value share its error. */
  private static Source source(Quantity quantity, NightInput night) {
    return Source.of(
        Source.Kind.CONSTANT,
        quantity.key() + " " + quantity.parameter().value() + " of " + quantity.owner(night));
  }

  /** The error of a considered parameter. */
  static Errors ofFixed(Quantity quantity, NightInput night, Options options) {
    return quantity.kind() == Quantity.Kind.CONSTANT
            && List.of(Parameter.COLLIMATION, "flexure").contains(quantity.key())
        ? Errors.of(
            source(quantity, night), options.get(Option.COLLIMATION_ERROR_ARCSEC) * ARCSECOND)
        : Errors.NONE;
  }
}
