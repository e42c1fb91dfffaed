package org.plumbline.reduction.testing;

/** An observation of any rung, tested after Baarda. */
public interface Tested {
  /** An observation with less of its error showing than this is not checked by anything. */
  double LEAST_REDUNDANCY = 1e-4;

  /** Observed minus adjusted. */
  double residual();

  /** The share of an error in it that shows in its residual; NaN if it takes no part. */
  double redundancy();

  /** The error in it that would explain the residuals best; NaN where nothing checks it. */
  double blunder();

  /** The standard deviation of that. */
  double blunderSigma();

  /** Standard normal for a good observation. */
  default double test() {
    return blunder() / blunderSigma();
  }
}
