package org.plumbline.planning;

import static org.plumbline.method.Angles.ARCSECOND;

import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;

/**
 * The truth behind a simulated field book. Angles are radians.
 *
 * @param latitude of the first station; NaN for the programme's own
 * @param clockCorrection seconds, at the first planned reading of each night
 * @param clockRate a pure ratio
 * @param noise multiplies the errors of the instrument's model; 0 gives exact readings
 * @param nightError on the sky, common to a night; NaN for the programme's setting times the noise
 * @param setError the same for a set
 * @param nights how often each night of the programme is observed, on successive dates
 * @param stations how many copies of each station there are, 0.1° apart to the east, one after
 *     another
 */
public record Scenario(
    long seed,
    double latitude,
    double longitude,
    double clockCorrection,
    double clockRate,
    double collimation,
    double noise,
    double nightError,
    double setError,
    int nights,
    int stations) {
  /** The programme observed once as it stands, with a true clock. */
  public static Scenario of(long seed, double noise) {
    return new Scenario(seed, Double.NaN, Double.NaN, 0, 0, 0, noise, Double.NaN, Double.NaN, 1, 1);
  }

  /** With the errors that a reduction by these settings expects, where it names none. */
  Scenario under(Options options) {
    double night =
        Double.isNaN(nightError)
            ? noise * options.get(Option.NIGHT_ERROR_ARCSEC) * ARCSECOND
            : nightError;
    double set =
        Double.isNaN(setError)
            ? noise * options.get(Option.LEVEL_ERROR_ARCSEC) * ARCSECOND
            : setError;
    return new Scenario(
        seed,
        latitude,
        longitude,
        clockCorrection,
        clockRate,
        collimation,
        noise,
        night,
        set,
        nights,
        stations);
  }
}
