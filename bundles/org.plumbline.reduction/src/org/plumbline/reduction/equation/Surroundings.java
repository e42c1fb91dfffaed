package org.plumbline.reduction.equation;

import static java.lang.Math.hypot;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.method.Angles;
import org.plumbline.reduction.input.ClockInput;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.stochastic.Source;
import org.plumbline.reduction.testing.Family;

/**
 * What a night is told of the rest of the campaign. It serves the night's linearisation and tests,
 * and does not enter its block of equations.
 *
 * @param station as the book has it; null if the night has none
 * @param known by the keys of {@link Quantity}. It always has the latitude and, under {@link
 *     #LONGITUDE}, the longitude
 * @param undetermined parameters that the campaign cannot determine, so that the sets which need
 *     them fail
 */
public record Surroundings(
    StationInput station, Map<String, Prior> known, Set<String> undetermined) {
  public static final String LONGITUDE = "longitude";

  /** Finer than a night's own results are. */
  private static final double FINEST = 0.5 * ARCSECOND;

  public static Surroundings of(StationInput station, List<NightInput> nights, Options options) {
    return new Surroundings(
        station,
        station == null
            ? Map.of()
            : Map.of(
                Quantity.LATITUDE,
                StationPriors.of(station, true, nights, options),
                LONGITUDE,
                StationPriors.of(station, false, nights, options)),
        Set.of());
  }

  /**
   * With a value from other nights. It is rounded, so that a small edit elsewhere leaves the
   * night's work valid.
   */
  public Surroundings knowing(String key, double value, double sigma) {
    double rounded = Math.scalb(FINEST, Math.max(0, Math.getExponent(sigma / FINEST) + 1));
    Map<String, Prior> all = new HashMap<>(known);
    all.put(
        key,
        Prior.given(
            rounded / 2 * Math.rint(2 * value / rounded),
            rounded,
            Family.COORDINATE,
            Source.of(Source.Kind.CONSTANT, key)));
    return new Surroundings(station, Map.copyOf(all), undetermined);
  }

  public Surroundings lacking(Set<String> keys) {
    return new Surroundings(
        station,
        known,
        Stream.concat(undetermined.stream(), keys.stream())
            .collect(Collectors.toUnmodifiableSet()));
  }

  /** As if the book had other coordinates. */
  public Surroundings at(double latitude, double longitude) {
    Map<String, Prior> all = new HashMap<>(known);
    Map.of(
            Quantity.LATITUDE,
            latitude - station.latitude(),
            LONGITUDE,
            longitude - station.longitude())
        .forEach(
            (key, change) -> {
              Prior old = known.get(key);
              if (change != 0) {
                all.put(
                    key,
                    new Prior(
                        key.equals(LONGITUDE) ? longitude : latitude,
                        old.sigma(),
                        old.limit(),
                        old.family(),
                        old.source()));
              }
            });
    return new Surroundings(station.at(latitude, longitude), all, undetermined);
  }

  /** The station at the best coordinates known. */
  public StationInput best() {
    return station.at(known.get(Quantity.LATITUDE).value(), known.get(LONGITUDE).value());
  }

  /** The pseudo-observation of a night's quantity in its own adjustment. */
  Optional<Prior> prior(Quantity quantity, NightState state, boolean timed, Options options) {
    ClockInput clock = state.night().clock();
    if (quantity.kind() == Quantity.Kind.TIME && clock.kind().isUniversal()) {
      Prior longitude = known.get(LONGITUDE);
      return Optional.of(
          new Prior(
              Angles.signed(longitude.value() - state.station().longitude()),
              hypot(longitude.sigma(), Prior.clockError(clock, options)),
              longitude.limit(),
              longitude.family(),
              longitude.source()));
    }
    return Optional.ofNullable(known.get(quantity.key()))
        .or(
            () ->
                quantity.kind() == Quantity.Kind.TIME
                    ? Optional.of(Prior.ofCorrection(state, timed, options))
                    : Prior.of(quantity, state, timed, options));
  }

  /** How far a night's time or latitude is from what the book expects. */
  public double offset(String key, NightState state) {
    ClockInput clock = state.night().clock();
    if (key.equals(Quantity.LATITUDE)) {
      return state.value(key) - station.latitude();
    }
    return Angles.signed(
        state.absoluteTime()
            - (clock.kind().isUniversal()
                ? station.longitude()
                : clock.kind().time(clock.correctionOrZero(), 0)));
  }

  /** A night at the time and the latitude that the book expects. */
  public NightState expected(NightState state) {
    return state.with(
        Stream.of(Quantity.TIME, Quantity.LATITUDE)
            .collect(Collectors.toMap(key -> key, key -> state.value(key) - offset(key, state))));
  }
}
