package org.plumbline.ui.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.Words;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.RowOperations;

/** Writes rows of cells into a table as one edit, adding rows at the end as needed. */
final class BlockWriter {
  private final TableSource source;
  private final List<Row> shown;
  private final List<Row> written = new ArrayList<>();
  private final List<Row> elsewhere = new ArrayList<>();
  private int next;
  private Row last;

  private BlockWriter(TableModel model, int top) {
    source = model.source();
    shown = model.rows();
    next = top;
    last = shown.isEmpty() ? null : shown.get(shown.size() - 1);
  }

  /**
   * A row that names another night than that of its place goes to the end of that night, which is
   * made if there is none.
   *
   * @throws Refusal if a row has no place; nothing is written then
   */
  static BlockWriter write(
      TableModel model, String label, int top, List<Map<Field, String>> block) {
    var writer = new BlockWriter(model, top);
    model.session().edit(label, editor -> block.forEach(cells -> writer.write(editor, cells)));
    return writer;
  }

  /** The rows written in this table. */
  List<Row> written() {
    return written;
  }

  /** The rows that went to another night. */
  List<Row> elsewhere() {
    return elsewhere;
  }

  private void write(BookEditor editor, Map<Field, String> cells) {
    Row row = next < shown.size() ? shown.get(next) : null;
    String night = cells.getOrDefault(Fields.OBSERVATION_NIGHT, "");
    if (!night.isEmpty() && !Words.key(night).equals(Words.key(nightOf(row)))) {
      row = PointingRows.appendTo(editor, (Night) editor.named(BookTable.NIGHTS, night));
      elsewhere.add(row);
      fill(editor, row, cells, true);
    } else if (row != null) {
      next++;
      written.add(row);
      fill(editor, row, cells, false);
    } else if (cells.values().stream().anyMatch(cell -> !cell.isEmpty())) {
      if (!source.canAdd()) {
        throw new Refusal(
            FaultCode.USAGE,
            "The rows reach beyond the table and name no night, so nothing is pasted. Choose their night first.");
      }
      last = source.append(editor, last, cells);
      written.add(last);
      fill(editor, last, cells, true);
    }
  }

  private String nightOf(Row row) {
    return row == null
        ? Cells.name(source.night().orElse(null))
        : Cells.text(row, Fields.OBSERVATION_NIGHT);
  }

  /**
   * The set comes first, so that a method goes to the row's new set. A new row keeps what it was
   * given.
   */
  private void fill(BookEditor editor, Row row, Map<Field, String> cells, boolean fresh) {
    var operations = new RowOperations(editor);
    cells.keySet().stream()
        .sorted(Comparator.comparing(field -> field != Fields.SET))
        .filter(
            field -> field != Fields.OBSERVATION_NIGHT && !(fresh && cells.get(field).isEmpty()))
        .forEach(
            field -> {
              if (fresh && field == Fields.METHOD && cells.size() > 1) {
                requireMethodOfSet((Observation) row, cells.get(field));
              }
              operations.write(row, field, cells.get(field));
            });
  }

  /** A new row must not change the method of rows that were there before, and may be hidden. */
  private void requireMethodOfSet(Observation row, String method) {
    String own = Cells.text(row, Fields.METHOD);
    if (row.getSet() != null
        && !own.isEmpty()
        && !Words.keyword(own).equals(Words.keyword(method))
        && RowOperations.rowsOf(row.getSet()).stream()
            .anyMatch(other -> !written.contains(other) && !elsewhere.contains(other))) {
      throw new Refusal(
          FaultCode.CELLS_CONFLICT,
          "The set "
              + Cells.name(row.getSet())
              + " has the method "
              + own
              + ", and a new row of it says "
              + Words.shorten(method)
              + ", so nothing is pasted. Give the new rows another set.");
    }
  }
}
