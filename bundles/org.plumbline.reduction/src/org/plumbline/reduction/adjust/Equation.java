package org.plumbline.reduction.adjust;

/**
 * One observation of a linear function. An error that several share is an unknown, with an equation
 * of its own that observes it as 0.
 *
 * @param variance infinite for an observation that takes no part and only gets a residual
 */
public record Equation(Terms terms, double value, double variance) {
  public double weight() {
    return 1 / variance;
  }
}
