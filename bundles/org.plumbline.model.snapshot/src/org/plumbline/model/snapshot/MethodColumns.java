package org.plumbline.model.snapshot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.method.Column;
import org.plumbline.method.Values;
import org.plumbline.model.Row;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.RowReader;
import org.plumbline.reduction.input.Methods;

/** Reads the columns that methods declare for a table. */
final class MethodColumns {
  private final Map<Column, Field> fields = new LinkedHashMap<>();

  MethodColumns(List<Column> columns) {
    columns.forEach(column -> fields.put(column, AddedFields.field(column)));
  }

  Values read(Values start, Row row, RowReader reader) {
    Values values = start;
    for (var column : fields.entrySet()) {
      values =
          with(
              values,
              column.getKey(),
              reader.number(row, column.getValue()) * Methods.size(column.getKey()));
    }
    return values;
  }

  /** A value that is NaN stays blank. */
  static Values with(Values values, Column column, double value) {
    return Double.isNaN(value) ? values : values.with(column, value);
  }
}
