package org.plumbline.reduction.result;

import java.util.List;
import java.util.Optional;
import org.plumbline.method.Angles;
import org.plumbline.method.Unit;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.stochastic.Errors;

/**
 * One result.
 *
 * @param quantity its name in the results table
 * @param mark the mark of an azimuth, else the empty string
 * @param sigma the standard deviation that is stated; NaN if there is none
 * @param apriori that from the observations alone, with their a priori variances
 * @param aposteriori the same with the estimated variance components; NaN for a set
 * @param errors what the stated standard deviation is made of; none for a set
 */
public record Estimate(
    String quantity,
    String mark,
    Unit unit,
    double value,
    double sigma,
    double apriori,
    double aposteriori,
    Errors errors) {
  public static final String CLOCK_CORRECTION = "clock_correction";
  public static final String CLOCK_RATE = "clock_rate";
  public static final String LATITUDE = "latitude";
  public static final String LONGITUDE = "longitude";
  public static final String AZIMUTH = "azimuth";
  public static final String XI = "xi";
  public static final String ETA = "eta";
  public static final String GEOID_HEIGHT = "geoid_height";
  public static final String CLASSICAL = "_classical";

  public static Estimate of(String quantity, Unit unit, double value, double sigma) {
    return new Estimate(quantity, "", unit, value, sigma, sigma, Double.NaN, Errors.NONE);
  }

  /** One that is derived from others, and has their errors alone. */
  public static Estimate of(String quantity, Unit unit, double value, Errors errors) {
    return new Estimate(quantity, "", unit, value, errors.sigma(), Double.NaN, Double.NaN, errors);
  }

  /** As the azimuth of a mark, from 0 to 360°, or as another quantity of it. */
  public Estimate ofMark(String name) {
    return new Estimate(
        quantity,
        name,
        unit,
        unit == Unit.DEGREES && !name.isEmpty() ? Angles.positive(value) : value,
        sigma,
        apriori,
        aposteriori,
        errors);
  }

  /** A result of the adjustment. */
  public static Estimate adjusted(String quantity, Unit unit, double value, Errors errors) {
    return new Estimate(
        quantity, "", unit, value, errors.sigma(), errors.apriori(), errors.aposteriori(), errors);
  }

  public Estimate asClassical() {
    return new Estimate(
        quantity + CLASSICAL, mark, unit, value, sigma, apriori, aposteriori, errors);
  }

  /** The name under which an adjustment solves for it. */
  public String goal() {
    return quantity.equals(CLOCK_CORRECTION) || quantity.equals(LONGITUDE) ? Quantity.TIME : key();
  }

  /** Tells it from the other estimates of its set, night or station. */
  public String key() {
    return mark.isEmpty() ? quantity : quantity + " " + mark;
  }

  public boolean isClassical() {
    return quantity.endsWith(CLASSICAL);
  }

  public static Optional<Estimate> find(List<Estimate> estimates, String key) {
    for (Estimate estimate : estimates) {
      if (estimate.key().equals(key)) {
        return Optional.of(estimate);
      }
    }
    return Optional.empty();
  }
}
