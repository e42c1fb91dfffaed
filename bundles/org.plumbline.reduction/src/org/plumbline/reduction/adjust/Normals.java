package org.plumbline.reduction.adjust;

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

  private final double[][] matrix;
  private final boolean[] swept;
  private double logDeterminant;

  public Normals(int size) {
    matrix = new double[size + 1][size + 1];
    swept = new boolean[size];
  }

  public Normals copy() {
    var copy = new Normals(size());
    for (int i = 0; i < matrix.length; i++) {
      System.arraycopy(matrix[i], 0, copy.matrix[i], 0, matrix.length);
    }
    System.arraycopy(swept, 0, copy.swept, 0, swept.length);
    copy.logDeterminant = logDeterminant;
    return copy;
  }

  /** The number of unknowns, and the index of the right-hand side. */
  public int size() {
    return swept.length;
  }

  /** Adds to one entry; the caller adds its mirror image too. */
  public void add(int row, int column, double value) {
    matrix[row][column] += value;
  }

  public double get(int row, int column) {
    return matrix[row][column];
  }

  public boolean isSwept(int index) {
    return swept[index];
  }

  public double logDeterminant() {
    return logDeterminant;
  }

  /** Adds an observation to equations that are not swept yet. */
  void add(Equation equation) {
    Terms terms = equation.terms().plus(size(), equation.value());
    for (int i = 0; i < terms.size(); i++) {
      for (int j = 0; j < terms.size(); j++) {
        matrix[terms.unknown(i)][terms.unknown(j)] +=
            equation.weight() * terms.factor(i) * terms.factor(j);
      }
    }
  }

  /** Solves for an unknown, if its weight, with those swept so far set free, exceeds the least. */
  public boolean sweep(int index, double leastWeight) {
    double[] pivotRow = matrix[index];
    double pivot = pivotRow[index];
    if (!(pivot > leastWeight)) {
      return false;
    }
    for (int i = 0; i < matrix.length; i++) {
      double[] row = matrix[i];
      if (i != index && row[index] != 0) {
        double factor = row[index] / pivot;
        for (int j = 0; j < row.length; j++) {
          row[j] -= factor * pivotRow[j];
        }
        row[index] = factor;
      }
    }
    for (int j = 0; j < pivotRow.length; j++) {
      pivotRow[j] /= pivot;
    }
    pivotRow[index] = -1 / pivot;
    swept[index] = true;
    logDeterminant += Math.log(pivot);
    return true;
  }

  /** Zero if either unknown is not swept. */
  public double covariance(int first, int second) {
    return swept[first] && swept[second] ? -matrix[first][second] : 0;
  }

  /** For a swept unknown its solution, for another its right-hand side, given the unswept ones. */
  public double solve(int index, double[] given) {
    double value = matrix[index][size()];
    for (int j = 0; j < given.length; j++) {
      value -= swept[j] ? 0 : matrix[index][j] * given[j];
    }
    return value;
  }

  /** The weighted sum of squared residuals, given the unswept unknowns. */
  public double squares(double[] given) {
    double sum = matrix[size()][size()];
    for (int i = 0; i < given.length; i++) {
      sum -= swept[i] ? 0 : given[i] * (matrix[i][size()] + solve(i, given));
    }
    return Math.max(0, sum);
  }
}
