package org.plumbline.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.SECOND;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.fixtures.Books;
import org.plumbline.model.Campaign;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;

/** The results of a simulated campaign equal a dense solution of its whole model. */
class DenseCampaignTest {
  /** In arcseconds: the terms of second order that the engine's linearisation may leave. */
  private static final double LINEARISATION = 1e-4;

  /** Derivatives that are taken up to 4″ apart differ by less than this share. */
  private static final double RELATIVE = 1e-4;

  /** A result of the engine, with its true value in radians. */
  private record Result(Estimate estimate, double truth) {}

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void utcClocksAndDifferences(long seed) throws IOException {
    var campaign = new AltitudeCampaign(seed, true, true);
    Results results = reduce(campaign, true);
    assertAgrees(new DenseModel(campaign.equations(), any -> 1), coordinates(results));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void siderealClocksAndSignals(long seed) throws IOException {
    var campaign = new AltitudeCampaign(seed, false, true);
    Results results = reduce(campaign, true);
    Map<String, Result> found = coordinates(results);
    found.remove("longitude of West");
    assertAgrees(new DenseModel(campaign.equations(), any -> 1), found);
  }

  /** The dense solution takes the variance factors that the engine states. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void estimatedVariances(long seed) throws IOException {
    var campaign = new AltitudeCampaign(seed, true, false);
    Results results = reduce(campaign, false);
    Map<String, Double> factors = factors(results);
    assertAgrees(new DenseModel(campaign.equations(), factors::get), coordinates(results));
  }

  /** A night's own results leave out the other nights, and the error that is common to it. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void eachNightByItself(boolean universal) throws IOException {
    var campaign = new AltitudeCampaign(1, universal, true);
    Results results = reduce(campaign, false);
    Map<String, Double> factors = factors(results);
    for (AltitudeCampaign.Night night : campaign.nights()) {
      String time = universal ? Estimate.LONGITUDE : Estimate.CLOCK_CORRECTION;
      assertAgrees(
          new DenseModel(night.rows(), factors::get),
          Map.of(
              "latitude of " + night.station().name(),
              new Result(
                  Books.find(results, "night", night.name(), Estimate.LATITUDE).orElseThrow(),
                  night.station().latitude()),
              campaign.time(night),
              new Result(
                  Books.find(results, "night", night.name(), time).orElseThrow(),
                  universal ? night.station().longitude() : night.correction() * SECOND)));
    }
  }

  private Results reduce(AltitudeCampaign campaign, boolean apriori) throws IOException {
    Campaign book = Books.read(campaign.write(folder)).campaign();
    if (apriori) {
      Books.set(book, "prior_freedom", 1_000_000_000);
    }
    Results results = Books.reduce(book);
    assertEquals(List.of(), results.faults().stream().filter(one -> one.isError()).toList());
    assertEquals(List.of(), results.decisions());
    return results;
  }

  private static Map<String, Double> factors(Results results) {
    Map<String, Double> factors = new HashMap<>(Map.of("", 1.0));
    for (NightResult night : results.nights()) {
      night
          .review()
          .varianceFactors()
          .forEach(
              (group, factor) -> factors.put(night.input().name() + " " + group.name(), factor));
    }
    Map.of("latitude", Estimate.LATITUDE, "time", Estimate.LONGITUDE)
        .forEach(
            (goal, quantity) -> {
              double sigma = results.nightErrors().get(quantity) / ARCSECOND;
              factors.put("nights in " + goal, Math.pow(sigma / AltitudeCampaign.NIGHT_ERROR, 2));
            });
    return factors;
  }

  /** By the unknowns of the dense solution. */
  private static Map<String, Result> coordinates(Results results) {
    Map<String, Result> found = new LinkedHashMap<>();
    for (AltitudeCampaign.Station station : AltitudeCampaign.STATIONS) {
      Map.of(Estimate.LATITUDE, station.latitude(), Estimate.LONGITUDE, station.longitude())
          .forEach(
              (quantity, truth) ->
                  found.put(
                      quantity + " of " + station.name(),
                      new Result(
                          results.station(station.name()).find(quantity).orElseThrow(), truth)));
    }
    return found;
  }

  private static void assertAgrees(DenseModel dense, Map<String, Result> found) {
    found.forEach(
        (name, result) -> {
          Estimate estimate = result.estimate();
          double sigma = Math.sqrt(dense.covariance(name, name));
          assertEquals(
              dense.value(name),
              (estimate.value() - result.truth()) / ARCSECOND,
              LINEARISATION,
              name);
          assertEquals(
              dense.apriori(name),
              estimate.apriori() / ARCSECOND,
              RELATIVE * sigma,
              "a priori, " + name);
          assertEquals(sigma, estimate.sigma() / ARCSECOND, RELATIVE * sigma, "stated, " + name);
          found.forEach(
              (other, second) ->
                  assertEquals(
                      dense.covariance(name, other),
                      estimate.errors().covariance(second.estimate().errors())
                          / (ARCSECOND * ARCSECOND),
                      RELATIVE * sigma * Math.sqrt(dense.covariance(other, other)),
                      name + " with " + other));
        });
  }
}
