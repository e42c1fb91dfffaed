package org.plumbline.reduction.result;

import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.plumbline.method.Angles;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.stochastic.Fit;
import org.plumbline.reduction.stochastic.ObservationGroup;

/** One quantity of a station by each method, by the method's id, and how well they agree. */
public record Comparison(Map<String, Estimate> byMethod, Fit agreement) {
  /** Methods disagree if they would differ so much by chance less often than this. */
  private static final double DISAGREEMENT = 0.01;

  private record Mean(double value, double variance, Fit fit) {
    /** Angles may lie either side of 0°, so they are taken as departures from the first. */
    static Mean of(List<Estimate> all) {
      double origin = all.get(0).value();
      double weight = all.stream().mapToDouble(one -> Math.pow(one.sigma(), -2)).sum();
      double mean =
          origin
              + all.stream()
                      .mapToDouble(
                          one -> Angles.signed(one.value() - origin) * Math.pow(one.sigma(), -2))
                      .sum()
                  / weight;
      return new Mean(
          mean,
          1 / weight,
          new Fit(
              all.stream()
                  .mapToDouble(one -> Math.pow(Angles.signed(one.value() - mean) / one.sigma(), 2))
                  .sum(),
              all.size() - 1));
    }
  }

  /**
   * For those of some quantities that several methods determine.
   *
   * @param nightError the standard deviation that is common to a night, in these quantities
   */
  public static Stream<Comparison> of(
      List<String> keys, List<NightResult> nights, double nightError, Options options) {
    Map<String, Map<String, List<Estimate>>> byKey = new TreeMap<>();
    keys.forEach(key -> byKey.put(key, new TreeMap<>()));
    Map<String, Set<String>> nightsOf = new HashMap<>();
    for (NightResult night : keys.isEmpty() ? List.<NightResult>of() : nights) {
      for (SetResult set : night.sets()) {
        for (Estimate estimate : set.estimates()) {
          if (set.counts() && byKey.containsKey(estimate.key())) {
            byKey
                .get(estimate.key())
                .computeIfAbsent(set.method(), any -> new ArrayList<>())
                .add(estimate);
            nightsOf
                .computeIfAbsent(set.method(), any -> new HashSet<>())
                .add(night.input().name());
          }
        }
      }
    }
    // Where the methods share all their nights, what is common to a night drops out.
    double apart = Set.copyOf(nightsOf.values()).size() == 1 ? 0 : nightError;
    return byKey.values().stream()
        .filter(byMethod -> byMethod.size() > 1)
        .map(
            byMethod -> {
              Map<String, Estimate> means = new TreeMap<>();
              byMethod.forEach(
                  (method, sets) ->
                      means.put(
                          method,
                          methodMean(sets, apart / sqrt(nightsOf.get(method).size()), options)));
              return new Comparison(means, Mean.of(List.copyOf(means.values())).fit());
            });
  }

  /** Small residuals never make the test sharper than the error model does. */
  private static Estimate methodMean(List<Estimate> sets, double nightShare, Options options) {
    Mean mean = Mean.of(sets);
    double factor =
        ObservationGroup.of("sets", options)
            .factor(mean.fit().squares() / mean.fit().freedom(), mean.fit().freedom());
    double setShare = Math.pow(options.get(Option.LEVEL_ERROR_ARCSEC) * ARCSECOND, 2) / sets.size();
    Estimate first = sets.get(0);
    return Estimate.of(
            first.quantity(),
            first.unit(),
            mean.value(),
            sqrt(mean.variance() * Math.max(1, factor) + setShare + nightShare * nightShare))
        .ofMark(first.mark());
  }

  public boolean disagrees() {
    return agreement.probability() < DISAGREEMENT;
  }
}
