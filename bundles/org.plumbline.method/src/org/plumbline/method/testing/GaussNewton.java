package org.plumbline.method.testing;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Unweighted least squares with numerical derivatives; the API jar depends on no library. */
final class GaussNewton {
  private static final double STEP = 1e-7;
  private static final int ROUNDS = 10;

  private GaussNewton() {}

  /** Changes the entries of the state that {@code free} lists. */
  static void minimise(double[] state, int[] free, UnaryOperator<double[]> misclosures) {
    int size = free.length;
    for (int round = 0; round < ROUNDS; round++) {
      double[][] columns = new double[size + 1][];
      double[] now = misclosures.apply(state);
      columns[size] = now;
      for (int k = 0; k < size; k++) {
        double[] moved = state.clone();
        moved[free[k]] += STEP;
        double[] then = misclosures.apply(moved);
        columns[k] =
            IntStream.range(0, now.length).mapToDouble(i -> (then[i] - now[i]) / STEP).toArray();
      }
      double[][] normals = new double[size][size + 1];
      for (int row = 0; row < size; row++) {
        for (int column = 0; column <= size; column++) {
          for (int i = 0; i < now.length; i++) {
            normals[row][column] += columns[row][i] * columns[column][i];
          }
        }
      }
      eliminate(normals);
      for (int k = 0; k < size; k++) {
        state[free[k]] -= normals[k][size] / normals[k][k];
      }
    }
  }

  private static void eliminate(double[][] normals) {
    for (int pivot = 0; pivot < normals.length; pivot++) {
      for (int row = 0; row < normals.length; row++) {
        double factor = row == pivot ? 0 : normals[row][pivot] / normals[pivot][pivot];
        for (int column = 0; column < normals[row].length; column++) {
          normals[row][column] -= factor * normals[pivot][column];
        }
      }
    }
  }
}
