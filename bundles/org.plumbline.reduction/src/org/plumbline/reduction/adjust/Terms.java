package org.plumbline.reduction.adjust;

import java.util.Arrays;

/** A linear function of unknowns, which are given by their indices. */
public final class Terms {
  public static final Terms NONE = new Terms(new int[0], new double[0]);

  private final int[] unknowns;
  private final double[] factors;

  private Terms(int[] unknowns, double[] factors) {
    this.unknowns = unknowns;
    this.factors = factors;
  }

  public static Terms of(int unknown) {
    return new Terms(new int[] {unknown}, new double[] {1});
  }

  public Terms plus(int unknown, double factor) {
    return plus(of(unknown), factor);
  }

  public Terms plus(Terms other, double factor) {
    var sum =
        new Terms(
            Arrays.copyOf(unknowns, size() + other.size()),
            Arrays.copyOf(factors, size() + other.size()));
    for (int i = 0; i < other.size(); i++) {
      sum.unknowns[size() + i] = other.unknowns[i];
      sum.factors[size() + i] = factor * other.factors[i];
    }
    return sum;
  }

  int size() {
    return unknowns.length;
  }

  int unknown(int term) {
    return unknowns[term];
  }

  double factor(int term) {
    return factors[term];
  }

  /** Its value for these values of the unknowns. */
  public double at(double[] values) {
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      sum += factors[i] * values[unknowns[i]];
    }
    return sum;
  }
}
