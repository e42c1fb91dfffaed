package org.plumbline.reduction.adjust;

import java.util.List;
import java.util.function.IntFunction;

/** A covariance matrix, in the units of the results table, with the names of its rows. */
public record Covariance(List<String> names, IntFunction<double[]> rows) {
  public static final Covariance EMPTY = of(List.of(), new double[0][]);

  /** Takes the matrix over. */
  public static Covariance of(List<String> names, double[][] matrix) {
    return new Covariance(List.copyOf(names), row -> matrix[row].clone());
  }
}
