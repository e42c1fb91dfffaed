package org.plumbline.geoid;

import static java.lang.Math.sqrt;

import java.util.List;
import org.plumbline.reduction.stochastic.Errors;
import org.plumbline.reduction.stochastic.Source;

/**
 * An observation that fails its test, and what the policy decides about it.
 *
 * @param candidates the observation, and then its rivals, which explain the misfit about as well
 */
record Outlier(List<Misfit> candidates, boolean isGross, boolean isLeftOut) {
  Misfit best() {
    return candidates.get(0);
  }

  boolean concerns(Datum datum) {
    return candidates.stream().anyMatch(one -> one.datum().observesSame(datum));
  }

  /**
   * The root mean square of the error that it leaves in an observation. Each of k candidates is the
   * wrong one with a probability of 1 / k.
   */
  double errorIn(Datum datum) {
    return candidates.stream()
            .filter(one -> one.datum().observesSame(datum))
            .mapToDouble(Misfit::residual)
            .sum()
        / sqrt(candidates.size());
  }

  /** The observations, with the squares of some outliers' errors added to their variances. */
  static List<Datum> widened(List<Datum> data, List<Outlier> outliers) {
    return data.stream().map(datum -> widened(datum, outliers)).toList();
  }

  private static Datum widened(Datum datum, List<Outlier> outliers) {
    double variance = outliers.stream().mapToDouble(one -> Math.pow(one.errorIn(datum), 2)).sum();
    var source = new Source(Source.Kind.FLAGGED, datum.quantity(), datum.station());
    return datum.with(datum.value(), datum.errors().plus(Errors.of(source, sqrt(variance)), 1));
  }
}
