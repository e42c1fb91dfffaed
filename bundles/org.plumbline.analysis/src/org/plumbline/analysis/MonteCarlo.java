package org.plumbline.analysis;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.plumbline.core.fault.Refusal;
import org.plumbline.method.Angles;
import org.plumbline.method.Parameter;
import org.plumbline.planning.NoisyReadings;
import org.plumbline.reduction.adjustment.Engine;
import org.plumbline.reduction.equation.NightState;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Progress;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.solver.Vectors;
import org.plumbline.reduction.testing.Policy;

/** Reduces a night many times with random errors added to its readings and star places. */
public final class MonteCarlo {
  /**
   * A result of a set or night, with the scatter of the runs beside the a priori standard deviation
   * from the same errors.
   */
  public record Spread(String id, Estimate estimate, double analytic, double sigma, int runs) {}

  private MonteCarlo() {}

  /** A result by its night or set, and by its key. */
  private record Name(String id, String key) {}

  /** The same seed gives the same figures, on any number of threads. */
  public static List<Spread> run(
      Results results, NightResult night, int runs, long seed, Progress progress) {
    // With a gross error that cannot be left out, the runs would only show which rival each one
    // picks.
    if (!night.isSolved()
        || runs == 0
        || night.review().decisions().stream()
            .anyMatch(one -> one.test() > Policy.GROSS && !one.isLeftOut())) {
      return List.of();
    }
    List<Map<Name, Estimate>> outcomes =
        IntStream.range(0, runs)
            .parallel()
            .mapToObj(
                run -> {
                  progress.reached(run, runs);
                  return once(results, night, NoisyReadings.mix(seed, run));
                })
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
                      name.id().equals(night.input().name())
                          ? sqrt(night.budgets().get(name.key()).variance())
                          : estimate.sigma(),
                      sqrt(Vectors.dot(errors, errors) / errors.length),
                      errors.length));
            });
    return spreads;
  }

  private static Map<Name, Estimate> once(Results results, NightResult night, long seed) {
    NightInput input = night.input();
    NightState state = night.state();
    var truth =
        new NoisyReadings.Truth(
            state.sky().site().withLatitude(state.value(Quantity.LATITUDE)),
            state::time,
            Parameter::value);
    try {
      List<RowInput> rows =
          new NoisyReadings(seed, seed, 1, true)
              .rows(
                  input,
                  state.sky().copy(),
                  set -> truth,
                  row -> row.isUsed() && night.sets().get(row.set()).counts());
      return estimates(Engine.adjust(input.withRows(rows), results));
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
    night.sets().stream()
        .filter(SetResult::counts)
        .forEach(
            set ->
                set.estimates().stream()
                    .filter(estimate -> !estimate.isClassical())
                    .forEach(estimate -> all.put(new Name(set.id(), estimate.key()), estimate)));
    return all;
  }
}
