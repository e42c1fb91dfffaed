package org.plumbline.reduction.input;

import java.util.Locale;

/** The settings of a campaign, as the rows of its settings table name them. */
public enum Option {
  SIGNIFICANCE(0.001, 1e-9, 0.5, "Chance that a test flags a good pointing or night"),
  POWER(0.8, 0.5, 0.9999, "Chance of flagging the smallest detectable error"),
  NIGHT_ERROR_ARCSEC(
      Double.NaN,
      0,
      60,
      "Mean error common to a night, on the sky; estimated from the nights if blank"),
  SIGNAL_ERROR_S(0.005, 1e-5, 10, "Mean error of one time signal, in seconds"),
  CLOCK_ERROR_S(0.02, 0, 10, "Mean error of a clock correction that the book gives, in seconds"),
  LEVEL_ERROR_ARCSEC(0.2, 0, 60, "Mean error of a set's tilt, for the error budget"),
  COLLIMATION_ERROR_ARCSEC(
      0.5, 0, 60, "Mean error of a collimation that is held, for the error budget"),
  POLE_ERROR_ARCSEC(0.01, 0, 1, "Mean error of a pole coordinate, for the error budget"),
  UT1_ERROR_S(0.0002, 0, 1, "Mean error of UT1 − UTC, for the error budget"),
  POSITION_ERROR_ARCSEC(
      1, 0, 3600, "Mean error of a latitude or longitude that is held, for the error budget");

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
