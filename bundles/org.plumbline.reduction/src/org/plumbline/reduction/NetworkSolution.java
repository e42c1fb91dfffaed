package org.plumbline.reduction;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** A network's unknowns with their covariance, which can be moved to another datum. */
final class NetworkSolution {
  private final int size;
  private final double[] values;
  private final double[][] covariance;

  /** Unknowns that are not swept are held at zero. */
  NetworkSolution(Normals normals) {
    size = normals.size();
    double[] none = new double[size];
    values =
        IntStream.range(0, size)
            .mapToDouble(i -> normals.isSwept(i) ? normals.solve(i, none) : 0)
            .toArray();
    covariance =
        IntStream.range(0, size)
            .mapToObj(
                i -> IntStream.range(0, size).mapToDouble(j -> normals.covariance(i, j)).toArray())
            .toArray(double[][]::new);
  }

  /**
   * A change of the unknowns that no observation shows; the last is minus the sum of the others.
   */
  static double[] nullVector(Normals normals, int free, List<Integer> others, int last) {
    double[] vector =
        IntStream.range(0, normals.size())
            .mapToDouble(i -> i == free ? 1 : normals.isSwept(i) ? -normals.get(i, free) : 0)
            .toArray();
    vector[last] = -others.stream().mapToDouble(i -> vector[i]).sum();
    return vector;
  }

  double value(int index) {
    return values[index];
  }

  double covariance(int first, int second) {
    return covariance[first][second];
  }

  /** A vector with this value at these indices, and zero elsewhere. */
  double[] unit(Collection<Integer> indices, double value) {
    double[] vector = new double[size];
    indices.forEach(index -> vector[index] = value);
    return vector;
  }

  /** Replaces x by x − along · (measure · x), and the covariance with it. */
  void transform(double[] along, double[] measure) {
    double amount = Design.dot(measure, values);
    double[] spread =
        Arrays.stream(covariance).mapToDouble(row -> Design.dot(measure, row)).toArray();
    double variance = Design.dot(measure, spread);
    for (int i = 0; i < size; i++) {
      values[i] -= along[i] * amount;
      for (int j = 0; j < size; j++) {
        covariance[i][j] += along[i] * (along[j] * variance - spread[j]) - spread[i] * along[j];
      }
    }
  }
}
