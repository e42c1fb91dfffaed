package org.plumbline.reduction.adjust;

import java.util.List;
import java.util.Optional;
import org.plumbline.method.Angles;
import org.plumbline.method.Unit;

/**
 * One result.
 *
 * @param quantity its name in the results table
 * @param mark the mark of an azimuth, else the empty string
 * @param sigma the mean error stated; NaN if there is none
 * @param apriori the mean error by the error model
 * @param aposteriori the mean error from the scatter; NaN without redundancy
 * @param errors what the stated error is made of; none for a set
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
    return of(quantity, unit, value, Double.NaN).stating(errors);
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

  public Estimate stating(Errors actual) {
    return new Estimate(quantity, mark, unit, value, actual.sigma(), apriori, aposteriori, actual);
  }

  /** With its a priori error, and the a posteriori one as a multiple of that. */
  public Estimate besides(double model, double ratio) {
    return new Estimate(quantity, mark, unit, value, sigma, model, model * ratio, errors);
  }

  public Estimate asClassical() {
    return new Estimate(
        quantity + CLASSICAL, mark, unit, value, sigma, apriori, aposteriori, errors);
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
    for (Estimate estimate : estimates) {
      if (estimate.key().equals(key)) {
        return Optional.of(estimate);
      }
    }
    return Optional.empty();
  }
}
