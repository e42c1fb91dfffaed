package org.plumbline.analysis;

import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.plumbline.core.fault.Refusal;
import org.plumbline.method.Angles;
import org.plumbline.method.Parameter;
import org.plumbline.reduction.Reducer;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Vectors;
import org.plumbline.reduction.clock.NightSky;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.set.NoisyReadings;

/** Reduces a night many times with random errors added to its readings and star places. */
public final class MonteCarlo {
  /** A result of a set or night, with the scatter of the runs beside its analytic mean error. */
  public record Spread(String id, Estimate estimate, double sigma, int runs) {}

  private MonteCarlo() {}

  /** A result by its night or set, and by its key. */
  private record Name(String id, String key) {}

  /** The same seed gives the same figures, on any number of threads. */
  public static List<Spread> run(
      Reducer reducer, Results results, NightResult night, int runs, long seed) {
    if (!night.isSolved() || runs == 0) {
      return List.of();
    }
    List<Map<Name, Estimate>> outcomes =
        IntStream.range(0, runs)
            .parallel()
            .mapToObj(run -> once(reducer, results, night, NoisyReadings.mix(seed, run)))
            .toList();
    var spreads = new ArrayList<Spread>();
    estimates(night)
        .forEach(
            (name, estimate) -> {
              double[] errors =
                  outcomes.stream()
                      .map(outcome -> outcome.get(name))
                      .filter(Objects::nonNull)
                      .mapToDouble(other -> Angles.signed(other.value() - estimate.value()))
                      .toArray();
              spreads.add(
                  new Spread(
                      name.id(),
                      estimate,
                      sqrt(Vectors.dot(errors, errors) / errors.length),
                      errors.length));
            });
    return spreads;
  }

  private static Map<Name, Estimate> once(
      Reducer reducer, Results results, NightResult night, long seed) {
    StationResult station = results.stationOf(night);
    NightInput input = night.input();
    double correction =
        Estimate.find(night.estimates(), Estimate.CLOCK_CORRECTION)
            .map(found -> found.value() / SECOND)
            .orElse(input.clock().correctionOrZero());
    NightSky sky =
        NightSky.of(
            input,
            station.input().at(station.latitude(), station.longitude()),
            correction,
            results.stars());
    var truth =
        new NoisyReadings.Truth(
            sky.site(), reading -> input.clock().kind().time(correction, 0), Parameter::value);
    try {
      List<RowInput> rows =
          new NoisyReadings(seed, seed, 1, true)
              .rows(
                  input,
                  sky,
                  set -> truth,
                  row -> row.isUsed() && night.sets().get(row.set()).isSolved());
      return estimates(reducer.reduce(input.withRows(rows), results));
    } catch (Refusal e) {
      // The count of runs shows that this one is missing.
      return Map.of();
    }
  }

  private static Map<Name, Estimate> estimates(NightResult night) {
    Map<Name, Estimate> all = new LinkedHashMap<>();
    night.estimates().stream()
        .filter(estimate -> night.budgets().containsKey(estimate.key()))
        .forEach(estimate -> all.put(new Name(night.input().name(), estimate.key()), estimate));
    night
        .sets()
        .forEach(
            set ->
                set.estimates().stream()
                    .filter(estimate -> !estimate.isClassical())
                    .forEach(estimate -> all.put(new Name(set.id(), estimate.key()), estimate)));
    return all;
  }
}
