package org.plumbline.api.internal;

import static org.plumbline.method.Angles.DEGREE;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.Refusal;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.Sky;
import org.plumbline.method.Values;
import org.plumbline.method.testing.MethodCheck;
import org.plumbline.planning.PlanRequest;
import org.plumbline.planning.Planner;
import org.plumbline.reduction.equation.NightState;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.sky.Clocks;

/**
 * The test kit's verdict on a method.
 *
 * @param sets how many were tried
 * @param failures each different one once
 */
public record MethodTrial(int sets, List<String> failures) {
  private static final int SETS_PER_SOURCE = 6;

  /** In degrees; a sign that is wrong in the south shows only there. */
  private static final List<Integer> LATITUDES = List.of(47, -33);

  private record Sample(String name, SetData set) {}

  /** On sets that the method proposes for either hemisphere, and on those of a book's results. */
  public static MethodTrial of(InstalledMethod method, SkyData data, Optional<Results> book) {
    var samples = new ArrayList<Sample>();
    Map<String, String> failures = new LinkedHashMap<>();
    try {
      LATITUDES.forEach(latitude -> samples.addAll(proposed(method, data, latitude)));
    } catch (Refusal e) {
      failures.put("propose", "Proposing sets: " + e.getMessage());
    }
    book.ifPresent(
        results -> results.nights().forEach(night -> booked(method, night, samples, failures)));
    for (Sample sample : samples) {
      String failure = check(method, sample.set());
      if (!failure.isEmpty()) {
        failures.putIfAbsent(failure.replaceAll(" (at|is) .*", ""), sample.name() + ": " + failure);
      }
    }
    return new MethodTrial(samples.size(), List.copyOf(failures.values()));
  }

  private static List<Sample> proposed(InstalledMethod method, SkyData data, int latitude) {
    var request =
        new PlanRequest(
            "",
            latitude * DEGREE,
            0,
            LocalDate.of(2020, 3, 20),
            Clocks.UTC,
            "",
            Values.EMPTY,
            List.of(method),
            5.5,
            10,
            4,
            0,
            -12 * DEGREE,
            Double.NaN,
            24,
            false);
    Sky sky = new Planner(request, new Stars(Map.of(), data)).sky();
    List<List<Pointing>> all =
        method.guard().call(() -> List.copyOf(method.service().propose(sky)));
    return IntStream.range(0, Math.min(SETS_PER_SOURCE, all.size()))
        .mapToObj(i -> all.get(i * all.size() / Math.min(SETS_PER_SOURCE, all.size())))
        .map(
            rows ->
                new Sample(
                    "A set proposed at latitude " + latitude + "°",
                    new SetData(sky.site(), rows, Values.EMPTY, 0)))
        .toList();
  }

  private static void booked(
      InstalledMethod method,
      NightResult night,
      List<Sample> samples,
      Map<String, String> failures) {
    for (SetResult set :
        night.sets().stream()
            .filter(one -> one.method().equals(method.id()))
            .limit(SETS_PER_SOURCE)
            .toList()) {
      if (!set.isSolved()) {
        failures.putIfAbsent(set.failure(), "The set " + set.id() + ": " + set.failure());
        continue;
      }
      NightState state = night.state();
      SetData data = state.data(set.usedRows().map(state::pointing).toList());
      samples.add(
          new Sample(
              "The set " + set.id(),
              new SetData(
                  data.site(),
                  data.pointings(),
                  method.view(data.settings()),
                  data.clockCorrection())));
    }
  }

  /** The empty string if it passes. */
  private static String check(InstalledMethod method, SetData set) {
    try {
      return method
          .guard()
          .call(
              () -> {
                try {
                  new MethodCheck(method.service(), set).all();
                  return "";
                } catch (AssertionError e) {
                  return e.getMessage() + ".";
                }
              });
    } catch (Refusal e) {
      return e.getMessage();
    }
  }
}
