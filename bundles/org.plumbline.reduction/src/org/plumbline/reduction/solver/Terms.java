package org.plumbline.reduction.solver;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * A sparse vector: a linear function of unknowns, or a column over observations. Its indices
 * ascend.
 */
public final class Terms {
  public static final Terms NONE = new Terms(new int[0], new double[0]);

  private final int[] indices;
  private final double[] factors;

  /** Takes the arrays over. */
  public Terms(int[] indices, double[] factors) {
    this.indices = indices;
    this.factors = factors;
  }

  public static Terms of(int index) {
    return of(index, 1);
  }

  public static Terms of(int index, double factor) {
    return new Terms(new int[] {index}, new double[] {factor});
  }

  public Terms times(double factor) {
    return NONE.plus(this, factor);
  }

  public Terms plus(Terms other, double factor) {
    if (factor == 0 || other.size() == 0) {
      return this;
    }
    int[] merged = new int[size() + other.size()];
    double[] sums = new double[merged.length];
    int count = 0;
    for (int i = 0, j = 0; i < size() || j < other.size(); count++) {
      int own = i < size() ? indices[i] : Integer.MAX_VALUE;
      int foreign = j < other.size() ? other.indices[j] : Integer.MAX_VALUE;
      merged[count] = Math.min(own, foreign);
      sums[count] =
          (own <= foreign ? factors[i++] : 0) + (foreign <= own ? factor * other.factors[j++] : 0);
    }
    return count == merged.length
        ? new Terms(merged, sums)
        : new Terms(Arrays.copyOf(merged, count), Arrays.copyOf(sums, count));
  }

  public double dot(Terms other) {
    double sum = 0;
    for (int i = 0, j = 0; i < size() && j < other.size(); ) {
      if (indices[i] == other.indices[j]) {
        sum += factors[i++] * other.factors[j++];
      } else if (indices[i] < other.indices[j]) {
        i++;
      } else {
        j++;
      }
    }
    return sum;
  }

  /** The scalar product with a full vector. */
  public double at(double[] values) {
    double sum = 0;
    for (int i = 0; i < indices.length; i++) {
      sum += factors[i] * values[indices[i]];
    }
    return sum;
  }

  public void addTo(double[] sum, double factor) {
    for (int i = 0; i < indices.length; i++) {
      sum[indices[i]] += factor * factors[i];
    }
  }

  /** With each entry multiplied by a factor for its index. */
  public Terms scaled(IntToDoubleFunction factor) {
    double[] scaled = new double[size()];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = factors[i] * factor.applyAsDouble(indices[i]);
    }
    return new Terms(indices, scaled);
  }

  public int size() {
    return indices.length;
  }

  public int index(int term) {
    return indices[term];
  }

  public double factor(int term) {
    return factors[term];
  }

  /** With other indices, which must ascend too. */
  public Terms renumbered(IntUnaryOperator number) {
    return new Terms(Arrays.stream(indices).map(number).toArray(), factors);
  }
}
