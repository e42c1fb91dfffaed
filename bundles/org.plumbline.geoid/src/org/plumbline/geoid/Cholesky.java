package org.plumbline.geoid;

import static java.lang.Math.sqrt;

import java.util.stream.IntStream;

/**
 * L of a positive definite L Lᵀ, kept as a triangle and worked on all cores. A thousand stations
 * make 2,000 rows, for which Hipparchus takes several times as long.
 */
final class Cholesky {
  /** Rows that are factored before the rest are brought up to date in parallel. */
  private static final int PANEL = 96;

  /** A pivot is kept to this share of its diagonal, where two stations all but coincide. */
  private static final double LEAST_PIVOT = 1e-13;

  private final double[][] rows;

  /** Takes the rows of the lower triangle over. */
  Cholesky(double[][] lower) {
    rows = lower;
    for (int start = 0; start < rows.length; start += PANEL) {
      int from = start;
      int to = Math.min(rows.length, start + PANEL);
      for (int row = from; row < to; row++) {
        substitute(rows[row], from, row);
        rows[row][row] =
            sqrt(
                Math.max(
                    rows[row][row] - dot(rows[row], rows[row], 0, row),
                    LEAST_PIVOT * rows[row][row]));
      }
      IntStream rest = IntStream.range(to, rows.length);
      (rows.length - to > 2 * PANEL ? rest.parallel() : rest)
          .forEach(row -> substitute(rows[row], from, to));
    }
  }

  private void substitute(double[] vector, int from, int to) {
    for (int i = from; i < to; i++) {
      vector[i] = (vector[i] - dot(rows[i], vector, 0, i)) / rows[i][i];
    }
  }

  /** Four sums run side by side, which doubles the speed. */
  static double dot(double[] first, double[] second, int from, int to) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = from;
    for (; i + 3 < to; i += 4) {
      a += first[i] * second[i];
      b += first[i + 1] * second[i + 1];
      c += first[i + 2] * second[i + 2];
      d += first[i + 3] * second[i + 3];
    }
    for (; i < to; i++) {
      a += first[i] * second[i];
    }
    return a + b + c + d;
  }

  /** L⁻¹ v, in place. */
  double[] whiten(double[] vector) {
    int first = 0;
    while (first < vector.length && vector[first] == 0) {
      first++;
    }
    for (int i = first; i < vector.length; i++) {
      vector[i] = (vector[i] - dot(rows[i], vector, first, i)) / rows[i][i];
    }
    return vector;
  }

  /** L⁻ᵀ v, in place. */
  double[] back(double[] vector) {
    for (int i = vector.length - 1; i >= 0; i--) {
      vector[i] /= rows[i][i];
      for (int k = 0; k < i; k++) {
        vector[k] -= rows[i][k] * vector[i];
      }
    }
    return vector;
  }

  double logDeterminant() {
    return 2 * IntStream.range(0, rows.length).mapToDouble(i -> Math.log(rows[i][i])).sum();
  }
}
