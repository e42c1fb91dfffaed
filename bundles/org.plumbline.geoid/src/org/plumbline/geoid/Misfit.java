package org.plumbline.geoid;

/**
 * An observation less what the others make of it, with the mean error of that; NaN where nothing
 * checks it.
 */
public record Misfit(Datum datum, double residual, double sigma) {
  public double test() {
    return residual / sigma;
  }
}
