package org.plumbline.planning;

/**
 * The truth behind a simulated field book. Angles are radians.
 *
 * @param latitude of the first station; NaN for the programme's own
 * @param clockCorrection seconds, at the first planned reading of each night
 * @param clockRate a pure ratio
 * @param noise multiplies the errors of the instrument's model; 0 gives exact readings
 * @param nightError on the sky, common to a night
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
    int nights,
    int stations) {}
