package org.plumbline.method.exchange;

import java.util.List;

/**
 * The covariances of some results, in the units of the results table.
 *
 * @param names of its rows and columns: quantities, an azimuth's with its mark, or the stations of
 *     a network
 * @since 1.2
 */
public record CovarianceMatrix(List<String> names, List<List<Double>> rows) {
  /**
   * One entry.
   *
   * @throws IndexOutOfBoundsException if it has no such name
   */
  public double get(String first, String second) {
    return rows.get(names.indexOf(first)).get(names.indexOf(second));
  }
}
