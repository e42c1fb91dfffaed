package org.plumbline.reduction.station;

import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.plumbline.method.Angles;
import org.plumbline.reduction.adjust.Adjustment;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Fit;
import org.plumbline.reduction.adjust.Terms;
import org.plumbline.reduction.adjust.Variances;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.set.SetResult;

/** One quantity of a station by each method, by the method's id, and how well they agree. */
public record Comparison(Map<String, Estimate> byMethod, Fit agreement) {
  /** Methods disagree if they would differ so much by chance less often than this. */
  private static final double DISAGREEMENT = 0.01;

  /**
   * Empty unless several methods determine the quantity.
   *
   * @param nightError in that quantity
   */
  public static Optional<Comparison> of(
      String key, List<NightResult> nights, double nightError, Options options) {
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
            means.put(
                method, methodMean(sets, apart / sqrt(nightsOf.get(method).size()), options)));
    return Optional.of(new Comparison(means, adjust(List.copyOf(means.values())).fit()));
  }

  /** Small residuals never make the test sharper than the error model does. */
  private static Estimate methodMean(List<Estimate> sets, double nightShare, Options options) {
    Adjustment mean = adjust(sets);
    double variance =
        mean.covariance(Terms.of(0), Terms.of(0))
            * Math.max(1, Variances.factor(mean.fit(), options));
    double setShare = Math.pow(options.get(Option.LEVEL_ERROR_ARCSEC) * ARCSECOND, 2) / sets.size();
    Estimate first = sets.get(0);
    return Estimate.of(
            first.quantity(),
            first.unit(),
            first.value() + mean.value(Terms.of(0)),
            sqrt(variance + setShare + nightShare * nightShare))
        .ofMark(first.mark());
  }

  /** Angles may lie either side of 0°, so they are adjusted as departures from the first. */
  private static Adjustment adjust(List<Estimate> estimates) {
    return Adjustment.mean(
        estimates.stream()
            .mapToDouble(estimate -> Angles.signed(estimate.value() - estimates.get(0).value()))
            .toArray(),
        estimates.stream().mapToDouble(Estimate::sigma).toArray());
  }

  public boolean disagrees() {
    return agreement.probability() < DISAGREEMENT;
  }
}
