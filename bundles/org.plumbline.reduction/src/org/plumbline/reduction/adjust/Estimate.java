package org.plumbline.reduction.adjust;

import java.util.List;
import java.util.Optional;
import org.plumbline.method.Unit;

/**
 * One result.
 *
 * @param quantity its name in the results table
 * @param mark the mark of an azimuth, else the empty string
 * @param sigma the mean error stated; NaN if there is none
 * @param apriori the mean error by the error model
 * @param aposteriori the mean error from the scatter; NaN without redundancy
 */
public record Estimate(
    String quantity,
    String mark,
    Unit unit,
    double value,
    double sigma,
    double apriori,
    double aposteriori) {
  public static final String CLOCK_CORRECTION = "clock_correction";
  public static final String CLOCK_RATE = "clock_rate";
  public static final String LATITUDE = "latitude";
  public static final String LONGITUDE = "longitude";
  public static final String AZIMUTH = "azimuth";
  public static final String XI = "xi";
  public static final String ETA = "eta";
  public static final String CLASSICAL = "_classical";

  public static Estimate of(String quantity, Unit unit, double value, double sigma) {
    return new Estimate(quantity, "", unit, value, sigma, sigma, Double.NaN);
  }

  /** With the stated and the a posteriori error as multiples of the a priori one. */
  public Estimate scaled(double stated, double scatter) {
    return new Estimate(quantity, mark, unit, value, apriori * stated, apriori, apriori * scatter);
  }

  public Estimate asClassical() {
    return new Estimate(quantity + CLASSICAL, mark, unit, value, sigma, apriori, aposteriori);
  }

  /** The name under which an adjustment solves for it. */
  public String goal() {
    return quantity.equals(CLOCK_CORRECTION) || quantity.equals(LONGITUDE) ? Budget.TIME : key();
  }

  /** Tells it from the other estimates of its set, night or station. */
  public String key() {
    return mark.isEmpty() ? quantity : quantity + " " + mark;
  }

  public boolean isClassical() {
    return quantity.endsWith(CLASSICAL);
  }

  public static Optional<Estimate> find(List<Estimate> estimates, String key) {
    return estimates.stream().filter(estimate -> estimate.key().equals(key)).findFirst();
  }
}
