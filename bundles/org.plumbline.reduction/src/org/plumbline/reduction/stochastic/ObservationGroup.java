package org.plumbline.reduction.stochastic;

import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;

/**
 * Observations that share a variance component.
 *
 * @param priorFreedom the degrees of freedom that their a priori variance is worth
 */
public record ObservationGroup(String name, double priorFreedom) {
  public static ObservationGroup of(String name, Options options) {
    return new ObservationGroup(name, options.get(Option.PRIOR_FREEDOM));
  }

  /**
   * The mean of the a priori factor 1 and of an observed one, each weighted by its degrees of
   * freedom.
   */
  public double factor(double observed, double redundancy) {
    return redundancy > 0
        ? (priorFreedom + redundancy * observed) / (priorFreedom + redundancy)
        : 1;
  }
}
