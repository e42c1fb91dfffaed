package org.plumbline.reduction.solver;

import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The factors N = L D Lᵀ of a sparse normal matrix. An unknown that is fixed, or that the earlier
 * ones leave without weight, gets no pivot and stays 0. Vectors are indexed by the factor's
 * columns.
 */
final class Elimination {
  /** A pivot that has lost twelve of its sixteen digits is taken as rounding error. */
  private static final double SINGULAR = 1e-12;

  private final int[] start;
  private final int[] row;

  /** D on the diagonal, and L below it. */
  private final double[] factor;

  /** The diagonal once the earlier stages are eliminated; the order within a stage has no part. */
  private final double[] ofStage;

  /** Takes the normal matrix over. */
  Elimination(Pattern pattern, double[] normals, Stage[] stages, IntPredicate isFixed) {
    start = pattern.start;
    row = pattern.row;
    factor = normals;
    double[] diagonal = new double[size()];
    for (int column = 0; column < diagonal.length; column++) {
      diagonal[column] = normals[start[column]];
    }
    ofStage = new double[size()];
    for (int column = 0, next = 0; column < diagonal.length; column++) {
      Stage stage = stages[pattern.unknownAt[column]];
      for (; next < ofStage.length && stages[pattern.unknownAt[next]] == stage; next++) {
        ofStage[next] = pivot(next);
      }
      if (pivot(column) > SINGULAR * diagonal[column] && !isFixed.test(pattern.unknownAt[column])) {
        eliminate(column);
      } else {
        Arrays.fill(factor, start[column], start[column + 1], 0);
      }
    }
  }

  private void eliminate(int column) {
    double[] values = factor;
    int[] rows = row;
    double inverse = 1 / pivot(column);
    for (int entry = start[column] + 1, end = start[column + 1]; entry < end; entry++) {
      double multiplier = values[entry] * inverse;
      for (int other = entry, target = start[rows[entry]]; other < end; other++) {
        while (rows[target] != rows[other]) {
          target++;
        }
        values[target] -= multiplier * values[other];
      }
      values[entry] = multiplier;
    }
  }

  int size() {
    return start.length - 1;
  }

  double pivot(int column) {
    return factor[start[column]];
  }

  double pivotOfStage(int column) {
    return ofStage[column];
  }

  double entry(int index) {
    return factor[index];
  }

  /** One step of the solution of L y = b, in place; it leaves y / √D in the column. */
  void forward(int column, double[] vector) {
    double value = vector[column];
    for (int entry = start[column] + 1; value != 0 && entry < start[column + 1]; entry++) {
      vector[row[entry]] -= factor[entry] * value;
    }
    vector[column] = pivot(column) > 0 ? value / sqrt(pivot(column)) : 0;
  }

  /** Solves √D Lᵀ x = y in place. */
  void backward(double[] vector) {
    for (int column = size() - 1; column >= 0; column--) {
      double value = pivot(column) > 0 ? vector[column] / sqrt(pivot(column)) : 0;
      for (int entry = start[column] + 1; entry < start[column + 1]; entry++) {
        value -= factor[entry] * vector[row[entry]];
      }
      vector[column] = value;
    }
  }

  /** The entries of N⁻¹ in the pattern of the factor (Takahashi, Fagan and Chin 1973). */
  double[] inverse() {
    double[] values = factor;
    int[] rows = row;
    double[] inverse = new double[values.length];
    for (int column = size() - 1; column >= 0; column--) {
      int end = start[column + 1];
      double diagonal = pivot(column) > 0 ? 1 / pivot(column) : 0;
      for (int entry = start[column] + 1; entry < end; entry++) {
        int source = start[rows[entry]];
        double multiplier = values[entry];
        double sum = inverse[entry] - multiplier * inverse[source];
        for (int other = entry + 1; other < end; other++) {
          while (rows[source] != rows[other]) {
            source++;
          }
          sum -= values[other] * inverse[source];
          inverse[other] -= multiplier * inverse[source];
        }
        inverse[entry] = sum;
        diagonal -= multiplier * sum;
      }
      inverse[start[column]] = diagonal;
    }
    return inverse;
  }

  /** The next column that this one changes; −1 if there is none. */
  int parent(int column) {
    return start[column] + 1 < start[column + 1] ? row[start[column] + 1] : -1;
  }

  double logDeterminant() {
    double sum = 0;
    for (int column = 0; column < size(); column++) {
      sum += pivot(column) > 0 ? Math.log(pivot(column)) : 0;
    }
    return sum;
  }
}
