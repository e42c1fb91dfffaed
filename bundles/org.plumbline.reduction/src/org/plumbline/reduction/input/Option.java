package org.plumbline.reduction.input;

import java.util.Locale;

/** The settings of a campaign, as the rows of its settings table name them. */
public enum Option {
  SIGNIFICANCE(0.001, 1e-9, 0.5, "Chance that a test flags a good observation"),
  POWER(0.8, 0.5, 0.9999, "Chance of flagging the smallest detectable error"),
  PRIOR_FREEDOM(
      4,
      0.1,
      1e9,
      "Degrees of freedom that a prior standard deviation is worth beside the residuals"),
  NIGHT_ERROR_ARCSEC(0.15, 0, 60, "Prior standard deviation common to a night, on the sky"),
  LEVEL_ERROR_ARCSEC(
      0.1, 0, 60, "Prior standard deviation common to a set, on the sky; mostly that of its tilt"),
  SIGNAL_ERROR_S(0.005, 1e-5, 10, "Prior standard deviation of one time signal, in seconds"),
  CLOCK_ERROR_S(
      0.02, 0, 10, "Standard deviation of a clock correction that the book gives, in seconds"),
  CLOCK_RATE_ERROR_S_PER_H(
      0.2,
      0,
      60,
      "Standard deviation of a clock rate that is neither given nor estimated; if set, of a given one too"),
  COLLIMATION_ERROR_ARCSEC(
      0.5, 0, 60, "Standard deviation of a collimation or flexure that the book gives"),
  POLE_ERROR_ARCSEC(
      0.01, 0, 1, "Standard deviation of a pole coordinate; if blank, what its data file states"),
  UT1_ERROR_S(0.0002, 0, 1, "Standard deviation of UT1 − UTC; if blank, what its data file states"),
  POSITION_ERROR_ARCSEC(
      1,
      0,
      3600,
      "Standard deviation of a latitude or longitude that is given, on the sky; if set, of a fixed longitude too"),
  GEODETIC_POSITION_ERROR_ARCSEC(
      10,
      0,
      3600,
      "The same where the given coordinate is the geodetic one: the deflection to expect"),
  GEOID_LENGTH_KM(
      Double.NaN,
      0.01,
      20_000,
      "Length L of the geoid's covariance; if blank, it is chosen from the data");

  private final double fallback;
  private final double least;
  private final double most;
  private final String description;

  Option(double fallback, double least, double most, String description) {
    this.fallback = fallback;
    this.least = least;
    this.most = most;
    this.description = description;
  }

  public String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  public double fallback() {
    return fallback;
  }

  public double least() {
    return least;
  }

  public double most() {
    return most;
  }

  public String description() {
    return description;
  }
}
