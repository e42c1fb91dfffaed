package org.plumbline.reduction.result;

import static java.lang.Math.cos;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.plumbline.method.Angles;
import org.plumbline.method.Unit;
import org.plumbline.reduction.adjust.Budget;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.network.NetworkResult;
import org.plumbline.reduction.station.StationNights;

/** Turns a station's nights, and its longitude from the network, into its result. */
public final class StationSummary {
  private StationSummary() {}

  public static StationResult of(
      StationNights nights, Map<String, Double> nightErrors, NetworkResult network) {
    StationInput station = nights.station();
    Map<String, Estimate> found = new TreeMap<>();
    Map<String, Budget> budgets = new LinkedHashMap<>();
    nights
        .means(nightErrors)
        .forEach(
            (key, mean) -> {
              found.put(key, mean.estimate());
              budgets.put(key, mean.budget());
            });
    Optional.ofNullable(network.longitudes().get(station.name()))
        .ifPresent(longitude -> found.put(Estimate.LONGITUDE, longitude));
    Optional<Estimate> latitude = Optional.ofNullable(found.remove(Estimate.LATITUDE));
    Optional<Estimate> longitude = Optional.ofNullable(found.remove(Estimate.LONGITUDE));
    double phi =
        latitude
            .map(Estimate::value)
            .orElse(
                Double.isNaN(station.latitude()) ? station.geodeticLatitude() : station.latitude());
    Optional<Estimate> xi =
        latitude.flatMap(own -> deflection(Estimate.XI, own, station.geodeticLatitude(), 1));
    Optional<Estimate> eta =
        longitude
            .filter(any -> !network.floating().contains(station.name()))
            .flatMap(own -> deflection(Estimate.ETA, own, station.geodeticLongitude(), cos(phi)));
    var all = new ArrayList<Estimate>();
    Stream.of(latitude, longitude, xi, eta).flatMap(Optional::stream).forEach(all::add);
    for (Estimate azimuth : found.values()) {
      all.add(azimuth);
      eta.ifPresent(
          east -> all.addAll(Laplace.of(azimuth, phi, nights.nights()).estimates(xi, east)));
    }
    return new StationResult(
        station, List.copyOf(all), budgets, nights.comparisons(nightErrors), nights.nights());
  }

  private static Optional<Estimate> deflection(
      String quantity, Estimate astronomical, double geodetic, double factor) {
    double value = Angles.signed(astronomical.value() - geodetic) * factor;
    return Double.isNaN(value)
        ? Optional.empty()
        : Optional.of(
            new Estimate(
                quantity,
                "",
                Unit.ARCSECONDS,
                value,
                astronomical.sigma() * factor,
                astronomical.apriori() * factor,
                astronomical.aposteriori() * factor));
  }
}
