package org.plumbline.reduction.equation;

import org.plumbline.reduction.solver.Adjustment;
import org.plumbline.reduction.solver.Terms;

/** An approximate value, plus a linear function of the unknowns. */
public record Linear(Terms terms, double constant) {
  public static final Linear ZERO = new Linear(Terms.NONE, 0);

  public static Linear of(int unknown, double constant) {
    return new Linear(Terms.of(unknown), constant);
  }

  public Linear plus(Linear other, double factor) {
    return factor == 0
        ? this
        : new Linear(terms.plus(other.terms, factor), constant + factor * other.constant);
  }

  public Linear plus(double offset) {
    return new Linear(terms, constant + offset);
  }

  public double value(Adjustment adjustment) {
    return constant + adjustment.value(terms);
  }
}
