package org.plumbline.reduction;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.astro.notation.Print;
import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.method.Unit;
import org.plumbline.model.book.Fault;
import org.plumbline.reduction.result.Budget;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Fit;
import org.plumbline.reduction.result.NetworkResult;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.snapshot.RowInput;
import org.plumbline.reduction.snapshot.StationInput;

/** Turns a station's nights, and its longitude from the network, into its result. */
final class StationSummary {
  private static final Set<String> COMBINED =
      Set.of(Estimate.LATITUDE, Estimate.LONGITUDE, Estimate.AZIMUTH);
  private static final double LARGEST_DEFLECTION = 120 * ARCSECOND;
  private static final double DISAGREEMENT = 0.01;

  private final StationInput station;
  private final List<NightResult> nights;
  private final Map<String, List<NightMeans.Value>> values = new TreeMap<>();

  StationSummary(StationInput station, List<NightResult> nights) {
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
                      .add(new NightMeans.Value(night, estimate, scale(estimate))));
    }
  }

  private double scale(Estimate estimate) {
    return estimate.quantity().equals(Estimate.LONGITUDE) ? 1 / cos(station.latitude()) : 1;
  }

  StationInput station() {
    return station;
  }

  /**
   * The nights' values of a quantity, in groups that share a true value: longitudes by observer.
   */
  Collection<List<NightMeans.Value>> groups(String quantity) {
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

  StationResult result(Map<String, Double> nightErrors, NetworkResult network, List<Fault> faults) {
    Map<String, Estimate> estimates = new LinkedHashMap<>();
    Map<String, Budget> budgets = new LinkedHashMap<>();
    Stream.concat(Stream.of(Estimate.LATITUDE, Estimate.LONGITUDE), values.keySet().stream())
        .distinct()
        .forEach(
            key -> {
              if (values.containsKey(key)) {
                NightMeans.Mean mean =
                    NightMeans.mean(
                        values.get(key),
                        nightErrors.get(values.get(key).get(0).estimate().quantity()));
                estimates.put(key, mean.estimate());
                budgets.put(key, mean.budget());
                checkNights(values.get(key), faults);
              }
              if (key.equals(Estimate.LONGITUDE)
                  && network.longitudes().containsKey(station.name())) {
                estimates.put(key, network.longitudes().get(station.name()));
              }
            });
    Estimate latitude = estimates.get(Estimate.LATITUDE);
    double phi =
        latitude == null
            ? Double.isNaN(station.latitude()) ? station.geodeticLatitude() : station.latitude()
            : latitude.value();
    Estimate longitude =
        network.floating().contains(station.name()) ? null : estimates.get(Estimate.LONGITUDE);
    Optional<Estimate> xi =
        deflection(Estimate.XI, latitude, station.geodeticLatitude(), 1, faults);
    Optional<Estimate> eta =
        deflection(Estimate.ETA, longitude, station.geodeticLongitude(), cos(phi), faults);
    var all = new ArrayList<Estimate>();
    estimates.values().stream().filter(estimate -> estimate.mark().isEmpty()).forEach(all::add);
    xi.ifPresent(all::add);
    eta.ifPresent(all::add);
    estimates.values().stream()
        .filter(estimate -> !estimate.mark().isEmpty())
        .forEach(
            azimuth -> {
              all.add(azimuth);
              eta.ifPresent(east -> all.addAll(laplace(azimuth, phi, xi, east, faults)));
            });
    return new StationResult(
        station, List.copyOf(all), budgets, comparisons(nightErrors, faults), nights);
  }

  private static void checkNights(List<NightMeans.Value> group, List<Fault> faults) {
    double origin = group.get(0).estimate().value();
    double median =
        group.stream()
                .mapToDouble(value -> Angles.signed(value.estimate().value() - origin))
                .sorted()
                .toArray()[group.size() / 2]
            + origin;
    for (NightMeans.Value value : group) {
      double off = abs(Angles.signed(value.estimate().value() - median));
      if (off > Math.max(5 * ARCSECOND * value.scale(), 10 * value.estimate().sigma())) {
        faults.add(
            Fault.warning(
                value.night().input().source(),
                "",
                "Its "
                    + value.estimate().key()
                    + " is "
                    + Print.decimal(off / ARCSECOND, 1)
                    + "″ from that of the station's other nights, and it is in the mean. Check its date, clock and stars."));
      }
    }
  }

  private Optional<Estimate> deflection(
      String quantity, Estimate astronomical, double geodetic, double factor, List<Fault> faults) {
    if (astronomical == null || Double.isNaN(geodetic + factor)) {
      return Optional.empty();
    }
    double value = Angles.signed(astronomical.value() - geodetic) * factor;
    if (abs(value) > LARGEST_DEFLECTION) {
      faults.add(
          Fault.warning(
              station.source(),
              "geodetic_" + astronomical.quantity(),
              "The deflection of the vertical comes out above 2′, more than any on Earth. Check the geodetic coordinates and the clock."));
    }
    return Optional.of(
        new Estimate(
            quantity,
            "",
            Unit.ARCSECONDS,
            value,
            astronomical.sigma() * factor,
            astronomical.apriori() * factor,
            astronomical.aposteriori() * factor));
  }

  /** Geodetic azimuth = A − η tan φ − (ξ sin A − η cos A) cot z. */
  private List<Estimate> laplace(
      Estimate azimuth, double latitude, Optional<Estimate> xi, Estimate eta, List<Fault> faults) {
    double z =
        nights.stream()
            .flatMap(night -> night.input().rows().stream())
            .filter(
                row ->
                    row.mark()
                        && row.state() == RowInput.State.USED
                        && row.target().equals(azimuth.mark())
                        && row.values().has(Column.ZENITH))
            .mapToDouble(row -> abs(Angles.signed(row.values().get(Column.ZENITH))))
            .average()
            .orElse(PI / 2);
    double byXi = -sin(azimuth.value()) / tan(z);
    double byEta = -tan(latitude) + cos(azimuth.value()) / tan(z);
    if (xi.isEmpty() && abs(byXi) > 0.001) {
      faults.add(
          Fault.warning(
              station.source(),
              "",
              "The Laplace correction to "
                  + azimuth.mark()
                  + " lacks ξ; each 10″ of it is worth "
                  + Print.decimal(10 * abs(byXi), 2)
                  + "″. Observe the latitude, and give the geodetic one."));
    }
    double correction = byEta * eta.value() + xi.map(north -> byXi * north.value()).orElse(0.0);
    double sigma = hypot(byEta * eta.sigma(), xi.map(north -> byXi * north.sigma()).orElse(0.0));
    return List.of(
        new Estimate(
            "laplace_correction",
            azimuth.mark(),
            Unit.ARCSECONDS,
            correction,
            sigma,
            Double.NaN,
            Double.NaN),
        new Estimate(
            "geodetic_azimuth",
            azimuth.mark(),
            Unit.DEGREES,
            Angles.positive(azimuth.value() + correction),
            hypot(sigma, azimuth.sigma()),
            Double.NaN,
            Double.NaN));
  }

  private List<StationResult.Comparison> comparisons(
      Map<String, Double> nightErrors, List<Fault> faults) {
    var comparisons = new ArrayList<StationResult.Comparison>();
    for (String key : values.keySet()) {
      Map<String, List<Estimate>> byMethod = new TreeMap<>();
      Map<String, Set<String>> nightsOf = new HashMap<>();
      nights.forEach(
          night ->
              night
                  .sets()
                  .forEach(
                      set ->
                          Estimate.find(set.estimates(), key)
                              .ifPresent(
                                  estimate -> {
                                    byMethod
                                        .computeIfAbsent(set.method(), any -> new ArrayList<>())
                                        .add(estimate);
                                    nightsOf
                                        .computeIfAbsent(set.method(), any -> new HashSet<>())
                                        .add(night.input().name());
                                  })));
      if (byMethod.size() > 1) {
        // Where the methods share all their nights, what is common to a night drops out.
        boolean sameNights = Set.copyOf(nightsOf.values()).size() == 1;
        Map<String, Estimate> means = new TreeMap<>();
        byMethod.forEach(
            (method, sets) ->
                means.put(
                    method,
                    methodMean(
                        sets,
                        sameNights
                            ? 0
                            : nightErrors.get(sets.get(0).quantity())
                                * scale(sets.get(0))
                                / sqrt(nightsOf.get(method).size()))));
        Fit agreement =
            NightMeans.scatter(
                List.copyOf(means.values()),
                means.values().stream().mapToDouble(Estimate::sigma).toArray());
        comparisons.add(new StationResult.Comparison(means, agreement));
        if (agreement.probability() < DISAGREEMENT) {
          faults.add(
              Fault.warning(
                  station.source(),
                  "",
                  "The methods "
                      + String.join(" and ", means.keySet())
                      + " disagree on the "
                      + key
                      + ", by "
                      + Print.decimal(agreement.ratio(), 1)
                      + " times their errors. Look for a systematic error in one."));
        }
      }
    }
    return comparisons;
  }

  private static Estimate methodMean(List<Estimate> sets, double nightShare) {
    double[] errors = sets.stream().mapToDouble(Estimate::sigma).toArray();
    double apriori = 1 / sqrt(Arrays.stream(errors).map(error -> 1 / (error * error)).sum());
    Fit scatter = NightMeans.scatter(sets, errors);
    Estimate first = sets.get(0);
    return new Estimate(
        first.quantity(),
        first.mark(),
        first.unit(),
        NightMeans.average(sets, NightMeans.shares(errors)),
        hypot(apriori * scatter.scale(), nightShare),
        apriori,
        apriori * scatter.ratio());
  }
}
