package org.plumbline.method;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The cells of one row, or the settings of a night, by column. Angles are in radians. Two methods
 * may declare columns of one name; each gets the cell in its own unit and from its own table.
 */
public final class Values {
  public static final Values EMPTY = new Values(new Column[0], new double[0], Map.of());

  /** The book says how these are read, whatever unit a method names. */
  private static final Set<String> STANDARD =
      Stream.of(
              Column.WIRE,
              Column.OFFSET,
              Column.LEVEL,
              Column.ZENITH,
              Column.DIRECTION,
              Column.COLLIMATION,
              Column.MAGNIFICATION,
              Column.A0,
              Column.B0,
              Column.B0_POLE,
              Column.STAR_ERROR)
          .map(Column::name)
          .collect(Collectors.toUnmodifiableSet());

  private final Column[] columns;
  private final double[] numbers;

  /** A text for each {@link TextColumn}, and the rows of each {@link OwnTable}. */
  private final Map<Record, Object> others;

  private record Rows(List<Values> all) {}

  private Values(Column[] columns, double[] numbers, Map<Record, Object> others) {
    this.columns = columns;
    this.numbers = numbers;
    this.others = others;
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
    int index = found < 0 ? columns.length : found;
    Column[] keys = found < 0 ? Arrays.copyOf(columns, index + 1) : columns;
    double[] copy = Arrays.copyOf(numbers, keys.length);
    if (found < 0) {
      keys[index] = column;
    }
    copy[index] = value;
    return new Values(keys, copy, others);
  }

  /**
   * The cell, in the spelling of {@link TextColumn#words}; the empty string if it is blank.
   *
   * @since 1.2
   */
  public String text(TextColumn column) {
    return (String) others.getOrDefault(column, "");
  }

  /**
   * A copy with one text changed.
   *
   * @since 1.2
   */
  public Values with(TextColumn column, String text) {
    return withOther(column, text);
  }

  /**
   * In a night's settings, the rows of a table in the book's order; empty if the book lacks it.
   *
   * @since 1.2
   */
  public List<Values> rows(OwnTable table) {
    return others.get(table) instanceof Rows rows ? rows.all() : List.of();
  }

  /**
   * A copy with a table.
   *
   * @since 1.2
   */
  public Values with(OwnTable table, List<Values> rows) {
    return withOther(table, new Rows(List.copyOf(rows)));
  }

  private Values withOther(Record key, Object value) {
    var changed = new HashMap<>(others);
    changed.put(key, value);
    return new Values(columns, numbers, Map.copyOf(changed));
  }

  private int indexOf(Column column) {
    for (int i = 0; i < columns.length; i++) {
      Column own = columns[i];
      if (own == column
          || own.name().hashCode() == column.name().hashCode()
              && own.name().equals(column.name())
              && own.table() == column.table()
              && (own.unit() == column.unit() || STANDARD.contains(own.name()))) {
        return i;
      }
    }
    return -1;
  }
}
