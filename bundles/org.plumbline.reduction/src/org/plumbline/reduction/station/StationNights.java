package org.plumbline.reduction.station;

import static java.lang.Math.cos;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.night.NightResult;

/** A station's nights, with their values of each quantity that nights are combined in. */
public final class StationNights {
  public static final List<String> COMBINED =
      List.of(Estimate.LATITUDE, Estimate.LONGITUDE, Estimate.AZIMUTH);

  private final StationInput station;
  private final List<NightResult> nights;
  private final Map<String, List<NightMeans.Value>> values = new TreeMap<>();

  public StationNights(StationInput station, List<NightResult> nights) {
    this.station = station;
    this.nights = nights;
    for (NightResult night : nights) {
      night.estimates().stream()
          .filter(
              estimate ->
                  night.budgets().containsKey(estimate.key())
                      && COMBINED.contains(estimate.quantity()))
          .forEach(
              estimate ->
                  values
                      .computeIfAbsent(estimate.key(), any -> new ArrayList<>())
                      .add(
                          new NightMeans.Value(
                              night,
                              estimate,
                              estimate.quantity().equals(Estimate.LONGITUDE)
                                  ? 1 / cos(station.latitude())
                                  : 1)));
    }
  }

  public StationInput station() {
    return station;
  }

  public List<NightResult> nights() {
    return nights;
  }

  /**
   * The nights' values of a quantity, in groups that share a true value: longitudes by observer.
   */
  public Collection<List<NightMeans.Value>> groups(String quantity) {
    return values.values().stream()
        .flatMap(List::stream)
        .filter(value -> value.estimate().quantity().equals(quantity))
        .collect(
            Collectors.groupingBy(
                value ->
                    quantity.equals(Estimate.LONGITUDE)
                        ? value.night().input().observer()
                        : value.estimate().mark(),
                TreeMap::new,
                Collectors.toList()))
        .values();
  }

  /** By {@link Estimate#key}, given the night error of each quantity. */
  public Map<String, NightMeans.Mean> means(Map<String, Double> nightErrors) {
    Map<String, NightMeans.Mean> means = new TreeMap<>();
    values.forEach(
        (key, own) ->
            means.put(
                key, NightMeans.mean(own, nightErrors.get(own.get(0).estimate().quantity()))));
    return means;
  }

  public List<Comparison> comparisons(Map<String, Double> nightErrors) {
    return values.entrySet().stream()
        .flatMap(
            entry -> {
              NightMeans.Value first = entry.getValue().get(0);
              return Comparison.of(
                  entry.getKey(),
                  nights,
                  nightErrors.get(first.estimate().quantity()) * first.scale())
                  .stream();
            })
        .toList();
  }
}
