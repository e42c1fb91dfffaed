package org.plumbline.reduction.solver;

/**
 * Normal equations, solved by the sweep operator (Goodnight 1979). Unlike a library's factorisation
 * it takes unknowns in the order of their importance, and leaves out those that the data cannot
 * fix.
 *
 * <p>With S the swept unknowns and U the others, the matrix holds −N⁻¹ in SS, N⁻¹ N in SU, and the
 * reduced equations in UU. The last column is the right-hand side, and its corner the sum of
 * squares.
 */
public final class Normals {
  /** A pivot that lost this much of its size is rounding noise. */
  public static final double SINGULAR = 1e-11;

  /** Row after row; there is one of these for each of a million sets. */
  private final double[] matrix;

  private final int width;
  private final boolean[] swept;

  public Normals(int size) {
    width = size + 1;
    matrix = new double[width * width];
    swept = new boolean[size];
  }

  public Normals copy() {
    var copy = new Normals(size());
    System.arraycopy(matrix, 0, copy.matrix, 0, matrix.length);
    System.arraycopy(swept, 0, copy.swept, 0, swept.length);
    return copy;
  }

  /** The number of unknowns, and the index of the right-hand side. */
  public int size() {
    return swept.length;
  }

  /** Adds to one entry; the caller adds its mirror image too. */
  public void add(int row, int column, double value) {
    matrix[row * width + column] += value;
  }

  public double get(int row, int column) {
    return matrix[row * width + column];
  }

  public boolean isSwept(int index) {
    return swept[index];
  }

  /** Adds to an entry and to its mirror image. */
  public void addMirrored(int row, int column, double value) {
    add(row, column, value);
    add(column, row, row == column ? 0 : value);
  }

  /** Solves for an unknown, if its weight, with those swept so far set free, exceeds the least. */
  public boolean sweep(int index, double leastWeight) {
    double[] all = matrix;
    int pivotRow = index * width;
    double pivot = all[pivotRow + index];
    if (!(pivot > leastWeight)) {
      return false;
    }
    for (int row = 0; row < all.length; row += width) {
      if (row != pivotRow && all[row + index] != 0) {
        double factor = all[row + index] / pivot;
        for (int at = row, from = pivotRow, end = row + width; at < end; at++, from++) {
          all[at] -= factor * all[from];
        }
        all[row + index] = factor;
      }
    }
    for (int at = pivotRow; at < pivotRow + width; at++) {
      all[at] /= pivot;
    }
    all[pivotRow + index] = -1 / pivot;
    swept[index] = true;
    return true;
  }

  /** Zero if either unknown is not swept. */
  public double covariance(int first, int second) {
    return swept[first] && swept[second] ? -get(first, second) : 0;
  }

  /** For a swept unknown its solution, for another its right-hand side, given the unswept ones. */
  public double solve(int index, double[] given) {
    double value = get(index, size());
    for (int j = 0; j < given.length; j++) {
      value -= swept[j] ? 0 : matrix[index * width + j] * given[j];
    }
    return value;
  }

  /** The weighted sum of squared residuals, given the unswept unknowns. */
  public double squares(double[] given) {
    double sum = get(size(), size());
    for (int i = 0; i < given.length; i++) {
      sum -= swept[i] ? 0 : given[i] * (get(i, size()) + solve(i, given));
    }
    return Math.max(0, sum);
  }
}
