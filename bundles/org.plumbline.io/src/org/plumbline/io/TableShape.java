package org.plumbline.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.RowReference;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.ColumnCheck;
import org.plumbline.model.book.Defaults;
import org.plumbline.model.book.Field;

/** Checks what only a whole table shows: its header, the width of its rows, its decimal sign. */
final class TableShape {
  private static final Pattern GROUPED = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final RawTable raw;
  private final BookTable table;
  private final List<Fault> faults;
  private final List<Field> fields = new ArrayList<>();

  TableShape(RawTable raw, BookTable table, List<Fault> faults) {
    this.raw = raw;
    this.table = table;
    this.faults = faults;
  }

  /**
   * The field of each column. One with no name or a name used before gets a name, so that it is
   * kept.
   */
  List<Field> fields(Defaults defaults) {
    nameColumns();
    checkNeededColumns(defaults);
    int[] numeric =
        IntStream.range(0, fields.size())
            .filter(i -> fields.get(i).kind() == Field.Kind.NUMBER)
            .toArray();
    int width = fields.size();
    // One quick look at a million rows spares nearly every book both checks.
    if (IntStream.range(0, raw.rows().size())
        .parallel()
        .anyMatch(
            index -> {
              RawTable.Line row = raw.rows().get(index);
              return row.cells().length > width || hasComma(row, numeric);
            })) {
      checkWidths();
      checkDecimalSigns(numeric);
    }
    return fields;
  }

  private void nameColumns() {
    Set<String> names = new HashSet<>();
    for (int i = 0; i < raw.header().size(); i++) {
      int column = i;
      String name = Field.normalise(BookEditor.storable(raw.header().get(i)));
      if (!name.isEmpty() && !names.add(name)) {
        error(
            FaultCode.COLUMN_TWICE,
            raw.headerLine(),
            i,
            "The column " + name + " stands twice. Remove or rename one of the two.");
        name = "";
      } else if (name.isEmpty()
          && raw.rows().stream().anyMatch(row -> !row.cell(column).isEmpty())) {
        faults.add(
            Fault.warning(
                    FaultCode.COLUMN_UNNAMED,
                    "This column has values but no name, so nothing reads it. Give it a header.")
                .inFile(raw.file() + ":" + raw.headerLine() + ":" + (i + 1)));
      }
      fields.add(table.field(name.isEmpty() ? "column_" + (i + 1) : name));
    }
  }

  private void checkNeededColumns(Defaults defaults) {
    for (Field needed : table.needed()) {
      if (Collections.disjoint(fields, table.alternatives(needed))
          && !defaults.texts().containsKey(needed.name())
          && !raw.rows().isEmpty()) {
        String hint =
            fields.stream()
                .filter(
                    field ->
                        !table.has(field.name())
                            && ColumnCheck.resembles(field.name(), List.of(needed)).isPresent())
                .findFirst()
                .map(
                    field ->
                        "The column "
                            + field.name()
                            + " looks like "
                            + ColumnCheck.advice(field.name(), needed, table.fields())
                            + ", or add it")
                .orElse("Add it");
        faults.add(
            Fault.error(
                    FaultCode.COLUMN_MISSING,
                    "The column "
                        + needed.name()
                        + " is missing. "
                        + hint
                        + ": "
                        + needed.description()
                        + ".")
                .at(RowReference.NONE, needed.name())
                .inFile(raw.file() + ":" + raw.headerLine()));
      }
    }
  }

  private void checkWidths() {
    int width = fields.size();
    for (RawTable.Line row : raw.rows()) {
      for (int i = width; i < row.cells().length; i++) {
        if (!row.cell(i).isEmpty()) {
          error(
              FaultCode.ROW_TOO_WIDE,
              row.number(),
              i,
              "The row has more cells than the header. With commas between cells, write decimals with a point or quote the cell.");
          break;
        }
      }
      while (fields.size() < row.cells().length && !row.cell(row.cells().length - 1).isEmpty()) {
        fields.add(table.field("my_column_" + (fields.size() + 1)));
      }
    }
  }

  /** 1,849 among decimal points, or 1.849 among decimal commas, may be meant as 1849. */
  private void checkDecimalSigns(int[] numeric) {
    if (raw.rows().parallelStream().noneMatch(row -> hasComma(row, numeric))) {
      return;
    }
    Set<Boolean> commas = new HashSet<>();
    raw.rows()
        .forEach(
            row ->
                Arrays.stream(numeric)
                    .mapToObj(row::cell)
                    .filter(
                        cell ->
                            (cell.contains(",") || cell.contains("."))
                                && !GROUPED.matcher(cell).matches())
                    .forEach(cell -> commas.add(cell.contains(","))));
    for (RawTable.Line row : raw.rows()) {
      for (int i : numeric) {
        if (GROUPED.matcher(row.cell(i)).matches() && commas.contains(!row.cell(i).contains(","))) {
          error(
              FaultCode.DECIMAL_SIGN,
              row.number(),
              i,
              "“"
                  + row.cell(i)
                  + "” could have a thousands separator, since the table uses the other decimal sign too. Use one decimal sign, and no separator.");
        }
      }
    }
  }

  private static boolean hasComma(RawTable.Line row, int[] columns) {
    for (int column : columns) {
      if (row.cell(column).indexOf(',') >= 0) {
        return true;
      }
    }
    return false;
  }

  private void error(FaultCode code, int line, int column, String message) {
    faults.add(Fault.error(code, message).inFile(raw.file() + ":" + line + ":" + (column + 1)));
  }
}
