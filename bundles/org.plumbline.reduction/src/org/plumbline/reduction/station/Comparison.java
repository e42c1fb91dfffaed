package org.plumbline.reduction.station;

import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Fit;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.set.SetResult;

/** One quantity of a station by each method, by the method's id, and how well they agree. */
public record Comparison(Map<String, Estimate> byMethod, Fit agreement) {
  /**
   * Empty unless several methods determine the quantity.
   *
   * @param nightError in that quantity
   */
  static Optional<Comparison> of(String key, List<NightResult> nights, double nightError) {
    Map<String, List<Estimate>> byMethod = new TreeMap<>();
    Map<String, Set<String>> nightsOf = new HashMap<>();
    for (NightResult night : nights) {
      for (SetResult set : night.sets()) {
        Estimate.find(set.estimates(), key)
            .ifPresent(
                estimate -> {
                  byMethod.computeIfAbsent(set.method(), any -> new ArrayList<>()).add(estimate);
                  nightsOf
                      .computeIfAbsent(set.method(), any -> new HashSet<>())
                      .add(night.input().name());
                });
      }
    }
    if (byMethod.size() < 2) {
      return Optional.empty();
    }
    // Where the methods share all their nights, what is common to a night drops out.
    double apart = Set.copyOf(nightsOf.values()).size() == 1 ? 0 : nightError;
    Map<String, Estimate> means = new TreeMap<>();
    byMethod.forEach(
        (method, sets) ->
            means.put(method, methodMean(sets, apart / sqrt(nightsOf.get(method).size()))));
    return Optional.of(
        new Comparison(
            means,
            NightMeans.scatter(
                List.copyOf(means.values()),
                means.values().stream().mapToDouble(Estimate::sigma).toArray())));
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
        NightMeans.average(sets, errors),
        hypot(apriori * scatter.scale(), nightShare),
        apriori,
        apriori * scatter.ratio());
  }

  public boolean disagrees() {
    return agreement.probability() < NightMeans.DISAGREEMENT;
  }
}
