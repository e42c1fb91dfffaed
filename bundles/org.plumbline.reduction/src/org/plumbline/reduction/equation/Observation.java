package org.plumbline.reduction.equation;

import static java.lang.Math.sqrt;

import java.util.function.DoubleFunction;
import org.plumbline.reduction.solver.Terms;
import org.plumbline.reduction.stochastic.Errors;
import org.plumbline.reduction.stochastic.ObservationGroup;
import org.plumbline.reduction.stochastic.Source;

/**
 * One observation or pseudo-observation of a campaign.
 *
 * @param sigma a priori, as the tests take it
 * @param group null if its variance is known
 * @param stated what its weight is multiplied by for the results
 * @param errors in units of sigma, for the variance factor of its group
 */
public record Observation(
    Terms terms,
    double value,
    double sigma,
    ObservationGroup group,
    double stated,
    DoubleFunction<Errors> errors) {
  /**
   * A bound on what is plausible keeps a hundredth of a percent of its weight in the results. That
   * moves nothing which the observations determine, and gives inner constraints where they do not.
   */
  private static final double WEAK = 1e-4;

  public static Observation of(
      Terms terms, double value, double sigma, ObservationGroup group, Source source) {
    return new Observation(
        terms,
        value,
        sigma,
        group,
        1,
        factor ->
            Errors.of(
                new Source(source.kind(), source.owner(), source.part(), factor), sqrt(factor)));
  }

  /** Of an unknown whose approximate value is so much less than the prior's. */
  static Observation of(int unknown, double offset, Prior prior) {
    double ratio = prior.sigma() / prior.sigmaInTests();
    return new Observation(
        Terms.of(unknown),
        offset,
        prior.sigmaInTests(),
        null,
        1 / (ratio * ratio),
        any -> prior.sigma() > Prior.LEAST_SIGMA ? Errors.of(prior.source(), ratio) : Errors.NONE);
  }

  /** It keeps an unknown from hiding a gross error. */
  static Observation plausible(int unknown, double sigma) {
    return new Observation(Terms.of(unknown), 0, sigma, null, WEAK, any -> Errors.NONE);
  }

  Observation onlyInTests() {
    return new Observation(terms, value, sigma, group, 0, errors);
  }
}
