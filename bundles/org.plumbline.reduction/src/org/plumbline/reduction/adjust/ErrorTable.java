package org.plumbline.reduction.adjust;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The errors of many observations, indexed once so that many sums of them are quick. */
public final class ErrorTable {
  private final List<Errors> rows;
  private final Source[] sources;

  /** For each term of each row, the index of its source. */
  private final int[][] columns;

  public ErrorTable(List<Errors> rows) {
    this.rows = rows;
    Map<Source, Integer> indices = new LinkedHashMap<>();
    columns = new int[rows.size()][];
    for (int row = 0; row < columns.length; row++) {
      Errors errors = rows.get(row);
      columns[row] = new int[errors.size()];
      for (int term = 0; term < errors.size(); term++) {
        Integer known = indices.putIfAbsent(errors.source(term), indices.size());
        columns[row][term] = known == null ? indices.size() - 1 : known;
      }
    }
    sources = indices.keySet().toArray(Source[]::new);
  }

  /** The sum of the rows, each times its gain. */
  public Errors combine(double[] gains) {
    double[] sum = sum(gains);
    int used = 0;
    for (double factor : sum) {
      used += factor == 0 ? 0 : 1;
    }
    return 2 * used > sum.length ? new Errors(sources, sum) : compact(sum);
  }

  /** The covariance of each row with such a sum. */
  public double[] covariancesWithSum(double[] gains) {
    double[] sum = sum(gains);
    double[] covariances = new double[gains.length];
    for (int row = 0; row < gains.length; row++) {
      for (int term = 0; term < columns[row].length; term++) {
        covariances[row] += rows.get(row).factor(term) * sum[columns[row][term]];
      }
    }
    return covariances;
  }

  private double[] sum(double[] gains) {
    double[] sum = new double[sources.length];
    for (int row = 0; row < gains.length; row++) {
      Errors errors = rows.get(row);
      for (int term = 0; gains[row] != 0 && term < errors.size(); term++) {
        sum[columns[row][term]] += gains[row] * errors.factor(term);
      }
    }
    return sum;
  }

  private Errors compact(double[] sum) {
    int[] used = IntStream.range(0, sum.length).filter(i -> sum[i] != 0).toArray();
    return new Errors(
        Arrays.stream(used).mapToObj(i -> sources[i]).toArray(Source[]::new),
        Arrays.stream(used).mapToDouble(i -> sum[i]).toArray());
  }
}
