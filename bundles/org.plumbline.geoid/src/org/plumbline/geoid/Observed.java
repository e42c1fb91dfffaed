package org.plumbline.geoid;

import java.util.List;
import org.plumbline.reduction.stochastic.Errors;

/**
 * Observations that are ready for many collocations.
 *
 * @param noise the lower triangle of their covariances
 */
record Observed(List<Datum> data, List<Functional> functionals, double[][] noise, Spot centre) {
  static Observed of(List<Datum> data) {
    return new Observed(
        data,
        data.stream().map(Datum::functional).toList(),
        Errors.covariances(data.stream().map(Datum::errors).toList()),
        Spot.amid(data.stream().map(Datum::spot).toList()));
  }

  /** The places of the deflections, one for each station. */
  List<Spot> deflected() {
    return data.stream().filter(datum -> !datum.isHeight()).map(Datum::spot).distinct().toList();
  }
}
