package org.plumbline.reduction.night;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.SECOND;

import java.util.List;
import java.util.Optional;
import org.plumbline.core.notation.Days;
import org.plumbline.method.Parameter;
import org.plumbline.reduction.adjust.Errors;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Source;
import org.plumbline.reduction.clock.SkyErrors;
import org.plumbline.reduction.input.ClockInput;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;

/** The errors of what a night is reduced with and does not estimate. */
final class HeldErrors {
  private final NightState state;
  private final NightInput night;
  private final Options options;
  private final SkyErrors sky;

  /** Earth orientation is smoothed over months, so the nights of a year share its error. */
  private final String season;

  HeldErrors(NightState state, Options options) {
    this.state = state;
    this.options = options;
    night = state.night();
    sky = state.sky().errors(options);
    season = String.valueOf(Days.date(night.day()).getYear());
  }

  /** The sidereal reading from which the rate counts: where the correction is known best. */
  double epoch() {
    if (state.solvesCorrection()) {
      return state.joint().epoch();
    }
    double given = state.sky().siderealReading(state.sky().epoch());
    return Double.isNaN(given) ? state.sky().siderealReading(state.sky().middle()) : given;
  }

  /** Of the corrected readings at the epoch, beside what the time sets find. */
  Errors reading() {
    ClockInput clock = night.clock();
    boolean given =
        !state.solvesCorrection()
            && (!Double.isNaN(clock.correction()) || options.isSet(Option.CLOCK_ERROR_S));
    return Errors.of(
            Source.of(Source.Kind.CLOCK, night.name()),
            given ? options.get(Option.CLOCK_ERROR_S) * SECOND : 0)
        .plus(Errors.of(new Source(Source.Kind.EARTH, "UT1 " + season, 0), sky.ut1()), 1)
        .plus(longitudeShift(), clock.kind().time(0, 1));
  }

  /** A universal clock that needs no correction has no rate either. */
  Errors rate() {
    ClockInput clock = night.clock();
    boolean steady =
        !Double.isNaN(clock.rate())
            || clock.kind().isUniversal() && Double.isNaN(clock.correction());
    boolean held =
        !state.joint().isEstimated(Estimate.CLOCK_RATE)
            && (!steady || options.isSet(Option.CLOCK_RATE_ERROR_S_PER_H));
    return Errors.of(
        Source.of(Source.Kind.RATE, night.name()),
        held ? options.get(Option.CLOCK_RATE_ERROR_S_PER_H) / 3600 : 0);
  }

  /** Of Δφ = x cos Λ − y sin Λ. */
  Errors latitudeShift() {
    return pole(cos(longitude()), -sin(longitude()));
  }

  /** Of ΔA = (x sin Λ + y cos Λ) sec φ. */
  Errors azimuthShift() {
    return pole(sin(longitude()), cos(longitude())).times(1 / cos(latitude()));
  }

  /** Of ΔΛ = ΔA sin φ. */
  Errors longitudeShift() {
    return azimuthShift().times(sin(latitude()));
  }

  private Errors pole(double byX, double byY) {
    return Errors.of(new Source(Source.Kind.EARTH, "pole " + season, 0), byX * sky.poleX())
        .plus(Errors.of(new Source(Source.Kind.EARTH, "pole " + season, 1), byY * sky.poleY()), 1);
  }

  double latitude() {
    return Double.isNaN(state.station().latitude()) ? 0 : state.station().latitude();
  }

  private double longitude() {
    return Double.isNaN(state.station().longitude()) ? 0 : state.station().longitude();
  }

  /** Of a parameter that the night holds. Nights of one instrument that hold one value share it. */
  Errors parameter(Parameter parameter) {
    Optional<SharedParameter> shared =
        state.joint().shared(parameter.name()).filter(SharedParameter::determined);
    if (shared.isPresent()) {
      return shared.get().estimate().errors();
    } else if (parameter.name().equals(Parameter.REFRACTION_SCALE)) {
      return Errors.of(Source.of(Source.Kind.REFRACTION, night.name()), sky.refraction());
    }
    Source source =
        Source.of(
            Source.Kind.CONSTANT,
            parameter.name()
                + " "
                + parameter.value()
                + " of "
                + SharedParameter.owner(parameter.scope(), night));
    if (parameter.role() != Parameter.Role.HELD) {
      return Errors.of(source, Double.isFinite(parameter.limit()) ? parameter.limit() : 0);
    }
    return Errors.of(
        source,
        List.of(Parameter.COLLIMATION, "flexure").contains(parameter.name())
            ? options.get(Option.COLLIMATION_ERROR_ARCSEC) * ARCSECOND
            : 0);
  }
}
