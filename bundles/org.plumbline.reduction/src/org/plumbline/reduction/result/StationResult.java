package org.plumbline.reduction.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.reduction.adjust.Budget;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.station.Comparison;

/**
 * A station.
 *
 * @param budgets by {@link Estimate#key}
 * @param comparisons for each quantity that several methods determined
 */
public record StationResult(
    StationInput input,
    List<Estimate> estimates,
    Map<String, Budget> budgets,
    List<Comparison> comparisons,
    List<NightResult> nights) {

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
}
