package org.plumbline.method;

import java.util.Arrays;

/** The numbers of one row, or the settings of a night, by column. Angles are in radians. */
public final class Values {
  public static final Values EMPTY = new Values(new String[0], new double[0]);

  private final String[] names;
  private final double[] numbers;

  private Values(String[] names, double[] numbers) {
    this.names = names;
    this.numbers = numbers;
  }

  /** Whether the book gives a value. */
  public boolean has(Column column) {
    return indexOf(column) >= 0;
  }

  /**
   * The book's value, or else the column's default.
   *
   * @throws UnsolvableException if there is neither
   */
  public double get(Column column) {
    int index = indexOf(column);
    if (index >= 0) {
      return numbers[index];
    }
    if (Double.isNaN(column.fallback())) {
      throw new UnsolvableException(
          column.name() + " is blank. Fill it in, or exclude the pointing.");
    }
    return column.fallback() * column.unit().size();
  }

  public Values with(Column column, double value) {
    int found = indexOf(column);
    int index = found < 0 ? names.length : found;
    String[] keys = found < 0 ? Arrays.copyOf(names, index + 1) : names;
    double[] copy = Arrays.copyOf(numbers, keys.length);
    if (found < 0) {
      keys[index] = column.name();
    }
    copy[index] = value;
    return new Values(keys, copy);
  }

  private int indexOf(Column column) {
    for (int i = 0; i < names.length; i++) {
      if (names[i].equals(column.name())) {
        return i;
      }
    }
    return -1;
  }
}
