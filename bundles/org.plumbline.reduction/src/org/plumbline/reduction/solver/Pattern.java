package org.plumbline.reduction.solver;

import java.util.Arrays;

/**
 * Where the triangular factor of the normal matrix has entries. Its columns are in the order of
 * elimination.
 */
final class Pattern {
  /** The unknown of each column, and the column of each unknown. */
  final int[] unknownAt;

  final int[] columnOf;

  /**
   * Each column's first entry, which is its diagonal; and each entry's row, ascending in its
   * column.
   */
  final int[] start;

  final int[] row;

  /** For each block of equations, the entries of the lower triangle of its normal matrix. */
  final int[][] entries;

  Pattern(int[] order, Equations[] blocks) {
    unknownAt = order;
    columnOf = new int[order.length];
    int[][] rows = new int[order.length][];
    for (int column = 0; column < order.length; column++) {
      columnOf[order[column]] = column;
      rows[column] = new int[] {column};
    }
    for (Equations block : blocks) {
      int[] columns = new int[block.unknowns.length];
      for (int i = 0; i < columns.length; i++) {
        columns[i] = columnOf[block.unknowns[i]];
      }
      Arrays.sort(columns);
      fill(rows, columns, 0);
    }
    start = new int[order.length + 1];
    for (int column = 0; column < order.length; column++) {
      fill(rows, rows[column], 1);
      start[column + 1] = start[column] + rows[column].length;
    }
    row = new int[start[order.length]];
    for (int column = 0; column < order.length; column++) {
      System.arraycopy(rows[column], 0, row, start[column], rows[column].length);
    }
    entries = new int[blocks.length][];
    Arrays.setAll(entries, block -> entries(blocks[block].unknowns));
  }

  /** Adds ascending rows, from an index on, to the column of the first of them. */
  private static void fill(int[][] rows, int[] added, int from) {
    if (from >= added.length) {
      return;
    }
    int[] old = rows[added[from]];
    int[] merged = new int[old.length + added.length - from];
    int count = 0;
    for (int i = 0, j = from; i < old.length || j < added.length; count++) {
      merged[count] =
          j == added.length || i < old.length && old[i] <= added[j] ? old[i++] : added[j];
      j += j < added.length && added[j] == merged[count] ? 1 : 0;
    }
    rows[added[from]] = count == old.length ? old : Arrays.copyOf(merged, count);
  }

  private int[] entries(int[] unknowns) {
    int[] found = new int[unknowns.length * (unknowns.length + 1) / 2];
    for (int i = 0, at = 0; i < unknowns.length; i++) {
      for (int j = 0; j <= i; j++) {
        found[at++] = entry(unknowns[i], unknowns[j]);
      }
    }
    return found;
  }

  /** Of two unknowns that share an equation. */
  int entry(int first, int second) {
    int column = Math.min(columnOf[first], columnOf[second]);
    return Arrays.binarySearch(
        row, start[column], start[column + 1], Math.max(columnOf[first], columnOf[second]));
  }
}
