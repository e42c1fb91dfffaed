package org.plumbline.reduction.solver;

/** Arithmetic on plain arrays. */
public final class Vectors {
  private Vectors() {}

  /** Over the length of the first; the second may be longer. */
  public static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  /** Adds a multiple of the second to the first. */
  public static void add(double[] sum, double factor, double[] other) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * other[i];
    }
  }

  /**
   * Of zeros. Without the optimising compiler, Java makes two dimensions at once by a slow call.
   */
  public static double[][] matrix(int rows, int columns) {
    double[][] matrix = new double[rows][];
    for (int row = 0; row < rows; row++) {
      matrix[row] = new double[columns];
    }
    return matrix;
  }
}
