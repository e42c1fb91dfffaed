package org.plumbline.reduction.solver;

/**
 * Uncorrelated observation equations in the same unknowns. Each is divided by its a priori standard
 * deviation, so that residuals and columns over observations have no unit.
 */
public final class Equations {
  final int[] unknowns;

  /** For each observation its coefficients, and then the observed less the computed value. */
  final double[] rows;

  final double[] sigmas;

  /** AᵀA as a lower triangle by rows, and then Aᵀl. */
  final double[] normals;

  /** Takes the arrays over. */
  public Equations(int[] unknowns, double[] rows, double[] sigmas) {
    this.unknowns = unknowns;
    this.rows = rows;
    this.sigmas = sigmas;
    int width = unknowns.length + 1;
    normals = new double[unknowns.length * (unknowns.length + 3) / 2];
    for (int row = 0; row < sigmas.length; row++) {
      double scale = 1 / sigmas[row];
      for (int at = row * width, end = at + width; at < end; at++) {
        rows[at] *= scale;
      }
      addNormals(row, 1, normals);
    }
  }

  public static Equations of(Terms terms, double value, double sigma) {
    int[] unknowns = new int[terms.size()];
    double[] row = new double[terms.size() + 1];
    for (int i = 0; i < unknowns.length; i++) {
      unknowns[i] = terms.index(i);
      row[i] = terms.factor(i);
    }
    row[unknowns.length] = value;
    return new Equations(unknowns, row, new double[] {sigma});
  }

  void addNormals(int row, double weight, double[] sum) {
    double[] all = rows;
    int size = unknowns.length;
    int from = row * (size + 1);
    int right = sum.length - size;
    for (int i = 0, at = 0; i < size; i++) {
      double factor = weight * all[from + i];
      for (int j = from, end = from + i; j <= end; j++) {
        sum[at++] += factor * all[j];
      }
      sum[right + i] += factor * all[from + size];
    }
  }

  /** The computed value of a row for these unknowns. */
  double product(int row, double[] values) {
    double sum = 0;
    for (int i = 0, at = row * (unknowns.length + 1); i < unknowns.length; i++) {
      sum += rows[at + i] * values[unknowns[i]];
    }
    return sum;
  }

  double coefficient(int row, int column) {
    return rows[row * (unknowns.length + 1) + column];
  }

  public int count() {
    return sigmas.length;
  }
}
