package org.plumbline.reduction.result;

import java.util.List;
import java.util.Optional;
import org.plumbline.reduction.input.StationInput;

/**
 * A station.
 *
 * @param comparisons for each quantity that several methods determined
 * @param tests of its nights
 */
public record StationResult(
    StationInput input,
    List<Estimate> estimates,
    List<Comparison> comparisons,
    List<NightResult> nights,
    List<TestedRow> tests) {

  public String name() {
    return input.name();
  }

  public Optional<Estimate> find(String key) {
    return Estimate.find(estimates, key);
  }

  /** As determined, else as the book gives it; NaN if neither. */
  public double latitude() {
    return find(Estimate.LATITUDE)
        .map(Estimate::value)
        .orElse(Double.isNaN(input.latitude()) ? input.geodeticLatitude() : input.latitude());
  }

  public double longitude() {
    return find(Estimate.LONGITUDE)
        .map(Estimate::value)
        .orElse(Double.isNaN(input.longitude()) ? input.geodeticLongitude() : input.longitude());
  }

  /** The keys of the results that its own nights give. */
  public List<String> observed() {
    return estimates.stream()
        .map(Estimate::key)
        .filter(key -> nights.stream().anyMatch(night -> night.budgets().containsKey(key)))
        .toList();
  }

  public Covariance covariance() {
    return Covariance.of(estimates);
  }
}
