package org.plumbline.reduction.station;

import static java.lang.Math.cos;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plumbline.core.fault.RowReference;
import org.plumbline.reduction.adjust.Errors;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Source;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.night.NightResult;

/**
 * A station with its nights.
 *
 * @param excluded the rows that the book excludes
 */
public record StationNights(
    StationInput station, List<NightResult> nights, Set<RowReference> excluded) {
  /** With the errors of the coordinates that the nights hold. */
  public StationNights resolve(Map<Source, Errors> known) {
    return new StationNights(
        station, nights.stream().map(night -> night.resolve(known)).toList(), excluded);
  }

  /** The keys of the results that its nights give of one quantity: one, or one for each mark. */
  public List<String> keys(String quantity) {
    return nights.stream()
        .flatMap(night -> night.goals().stream())
        .filter(estimate -> estimate.quantity().equals(quantity))
        .map(Estimate::key)
        .distinct()
        .sorted()
        .toList();
  }

  public List<NightValue> values(String key) {
    return nights.stream()
        .flatMap(
            night ->
                Estimate.find(night.goals(), key)
                    .map(
                        estimate ->
                            new NightValue(
                                night, estimate, excluded.contains(night.input().source())))
                    .stream())
        .toList();
  }

  public List<NightResult> counting() {
    return nights.stream().filter(night -> !excluded.contains(night.input().source())).toList();
  }

  /** What an angle on the sky is in a quantity. */
  public double onTheSky(String quantity) {
    return onTheSky(station, quantity);
  }

  static double onTheSky(StationInput station, String quantity) {
    double latitude = station.orGeodetic().latitude();
    return quantity.equals(Estimate.LONGITUDE) && !Double.isNaN(latitude) ? 1 / cos(latitude) : 1;
  }

  /** As if its longitude were not fixed. */
  public StationNights setFree() {
    return new StationNights(station.setFree(), nights, excluded);
  }
}
