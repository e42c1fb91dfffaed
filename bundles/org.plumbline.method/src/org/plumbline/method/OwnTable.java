package org.plumbline.method;

import java.util.List;

/**
 * A table of a method's own in the field book. {@link Values#rows} has all its rows. A pointing
 * that names one of them in the key column has that row's values too, so a group of pointings, such
 * as the stars of one frame, can share them.
 *
 * @param name of its file or sheet, in lower case
 * @param key the column that names a row, in this table and in the observations
 * @param columns its numbers, each of {@link Column.Table#OWN}
 * @param texts its further columns, which hold words
 * @since 1.2
 */
public record OwnTable(String name, TextColumn key, List<Column> columns, List<TextColumn> texts) {
  /** A table of numbers alone. */
  public OwnTable(String name, TextColumn key, List<Column> columns) {
    this(name, key, columns, List.of());
  }

  public OwnTable {
    texts = List.copyOf(texts);
    Column.requireName(name);
    columns = List.copyOf(columns);
    if (columns.stream().anyMatch(column -> column.table() != Column.Table.OWN)) {
      throw new IllegalArgumentException("The columns of " + name + " must be of Column.Table.OWN");
    }
  }
}
