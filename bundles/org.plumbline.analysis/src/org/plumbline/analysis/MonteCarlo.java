package org.plumbline.analysis;

import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.plumbline.method.Angles;
import org.plumbline.method.Parameter;
import org.plumbline.method.UnsolvableException;
import org.plumbline.reduction.NightSky;
import org.plumbline.reduction.NoisyReadings;
import org.plumbline.reduction.Reducer;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.snapshot.ClockKind;
import org.plumbline.reduction.snapshot.NightInput;
import org.plumbline.reduction.snapshot.RowInput;

/** Reduces a night many times with random errors added to its readings and star places. */
public final class MonteCarlo {
  /** A result of a set or night, with the scatter of the runs beside its analytic mean error. */
  public record Spread(String id, Estimate estimate, double sigma, int runs) {}

  private MonteCarlo() {}

  /** The same seed gives the same figures, on any number of threads. */
  public static List<Spread> run(
      Reducer reducer, Results results, NightResult night, int runs, long seed) {
    if (!night.isSolved() || runs == 0) {
      return List.of();
    }
    StationResult station = results.stationOf(night);
    NightInput input = night.input();
    boolean utc = input.clock().kind() == ClockKind.UTC;
    double given = Double.isNaN(input.clock().correction()) ? 0 : input.clock().correction();
    double correction =
        Estimate.find(night.estimates(), Estimate.CLOCK_CORRECTION)
            .map(found -> found.value() / SECOND)
            .orElse(given);
    Map<String, Estimate> actual = estimates(night);
    List<Map<String, Estimate>> outcomes =
        IntStream.range(0, runs)
            .parallel()
            .mapToObj(
                run -> {
                  var sky =
                      new NightSky(
                          input,
                          station.input().at(station.latitude(), station.longitude()),
                          correction,
                          reducer.stars(results.snapshot()),
                          reducer.data());
                  var truth =
                      new NoisyReadings.Truth(
                          sky.site(),
                          reading -> utc ? 0 : correction * input.clock().kind().second(),
                          Parameter::value);
                  long own = NoisyReadings.mix(seed, run);
                  try {
                    List<RowInput> rows =
                        new NoisyReadings(own, own, 1, true)
                            .rows(
                                input,
                                sky,
                                truth,
                                row ->
                                    row.state() == RowInput.State.USED
                                        && night.sets().get(row.set()).isSolved());
                    return estimates(
                        reducer.reduce(input.withRows(rows), station, results.snapshot()));
                  } catch (UnsolvableException e) {
                    // The count of runs shows that this one is missing.
                    return Map.<String, Estimate>of();
                  }
                })
            .toList();
    var spreads = new ArrayList<Spread>();
    actual.forEach(
        (key, estimate) -> {
          double[] errors =
              outcomes.stream()
                  .map(outcome -> outcome.get(key))
                  .filter(Objects::nonNull)
                  .mapToDouble(other -> Angles.signed(other.value() - estimate.value()))
                  .toArray();
          spreads.add(
              new Spread(
                  key.substring(0, key.indexOf('\0')),
                  estimate,
                  sqrt(Arrays.stream(errors).map(error -> error * error).sum() / errors.length),
                  errors.length));
        });
    return spreads;
  }

  private static Map<String, Estimate> estimates(NightResult night) {
    Map<String, Estimate> all = new LinkedHashMap<>();
    night.estimates().stream()
        .filter(estimate -> night.budgets().containsKey(estimate.key()))
        .forEach(estimate -> all.put(night.input().name() + "\0" + estimate.key(), estimate));
    night
        .sets()
        .forEach(
            set ->
                set.estimates().stream()
                    .filter(estimate -> !estimate.isClassical())
                    .forEach(estimate -> all.put(set.id() + "\0" + estimate.key(), estimate)));
    return all;
  }
}
