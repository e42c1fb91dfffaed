package org.plumbline.model.snapshot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.NotationException;
import org.plumbline.method.Column;
import org.plumbline.method.Values;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.RowReader;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Methods;

/**
 * Reads the columns that one method declares for a table, by its own declarations. Those that the
 * book itself reads for every method are left to it.
 */
final class MethodColumns {
  private static final List<Column> OF_BOOK =
      List.of(
          Column.TIME,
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
          Column.STAR_ERROR);

  private final Map<Column, Field> fields = new LinkedHashMap<>();
  private final Set<String> claims;

  MethodColumns(List<Column> columns) {
    columns.forEach(column -> fields.put(column, AddedFields.field(column)));
    claims = Set.of();
  }

  /** The method may be null. */
  MethodColumns(InstalledMethod method, BookTable table) {
    for (Column column : method == null ? List.<Column>of() : method.columns()) {
      if (AddedFields.table(column) == table
          && OF_BOOK.stream()
              .noneMatch(
                  standard ->
                      standard.name().equals(column.name())
                          && standard.table() == column.table())) {
        fields.put(column, AddedFields.field(column));
      }
    }
    boolean plugin = method != null && method.origin() != InstalledMethod.Origin.BUILT_IN;
    claims =
        fields.values().stream()
            .filter(field -> plugin && field.feature() == null && table.has(field.name()))
            .map(Field::name)
            .collect(Collectors.toUnmodifiableSet());
  }

  /** A plug-in's column keeps its meaning, though a standard one has got its name since. */
  Set<String> claims() {
    return claims;
  }

  boolean isEmpty() {
    return fields.isEmpty();
  }

  Values read(Values start, Row row, RowReader reader) {
    Values values = start;
    for (var column : fields.entrySet()) {
      Field field = column.getValue();
      String text = Cells.text(row, field);
      try {
        values =
            text.isEmpty()
                ? values
                : values.with(column.getKey(), field.number(text) * Methods.size(column.getKey()));
      } catch (NotationException e) {
        reader.error(FaultCode.CELL_UNREADABLE, row, field, e.getMessage());
      }
    }
    return values;
  }

  /** A value that is NaN stays blank. */
  static Values with(Values values, Column column, double value) {
    return Double.isNaN(value) ? values : values.with(column, value);
  }
}
