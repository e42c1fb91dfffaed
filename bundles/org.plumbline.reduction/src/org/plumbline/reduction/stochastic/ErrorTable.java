package org.plumbline.reduction.stochastic;

import java.util.Arrays;
import java.util.List;

/** The errors of many observations, indexed once so that many sums of them are quick. */
public final class ErrorTable {
  private final SourceTerms[] rows;
  private final Source[] sources;

  /** For each term of each row, the index of its source. */
  private final int[][] columns;

  public ErrorTable(List<Errors> errors) {
    rows = errors.stream().map(Errors::terms).toArray(SourceTerms[]::new);
    var index = new SourceIndex();
    columns = new int[rows.length][];
    for (int row = 0; row < columns.length; row++) {
      columns[row] = new int[rows[row].sources.length];
      for (int term = 0; term < columns[row].length; term++) {
        columns[row][term] = index.add(rows[row].sources[term]);
      }
    }
    sources = index.sources();
  }

  /** The sum of the rows, each times its gain. */
  public Errors combine(double[] gains) {
    double[] sum = new double[sources.length];
    for (int row = 0; row < gains.length; row++) {
      for (int term = 0; gains[row] != 0 && term < columns[row].length; term++) {
        sum[columns[row][term]] += gains[row] * rows[row].factors[term];
      }
    }
    int[] used = new int[sum.length];
    int count = 0;
    for (int i = 0; i < sum.length; i++) {
      used[count] = i;
      count += sum[i] == 0 ? 0 : 1;
    }
    if (2 * count > sum.length) {
      return new Errors(sources, sum);
    }
    return new Errors(
        Arrays.stream(used, 0, count).mapToObj(i -> sources[i]).toArray(Source[]::new),
        Arrays.stream(used, 0, count).mapToDouble(i -> sum[i]).toArray());
  }
}
