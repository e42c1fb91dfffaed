package org.plumbline.ui.editor;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.plumbline.core.notation.Words;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.BookColumn;
import org.plumbline.model.edit.RowOperations;
import org.plumbline.ui.common.Buttons;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.navigator.RowEdits;
import org.plumbline.ui.session.Session;

/** What the user can do to the selected cells of a table. Each is one undoable edit. */
final class TableCommands {
  private final BookGrid grid;
  private final TableModel model;
  private final Session session;

  TableCommands(BookGrid grid, TableModel model) {
    this.grid = grid;
    this.model = model;
    session = model.session();
  }

  private List<Row> rows() {
    return Arrays.stream(grid.selectedRows()).mapToObj(model::row).toList();
  }

  private int[] editableColumns() {
    return Arrays.stream(grid.selectedColumns()).filter(model::isEditable).toArray();
  }

  void clear() {
    overwrite("Clear", (column, row) -> "");
  }

  /**
   * Copies the top cell of each column down the selection; into a single row, from the row above.
   */
  void fillDown() {
    int[] rows = grid.selectedRows();
    if (rows.length > 1) {
      overwrite("Fill Down", (column, row) -> model.text(column, rows[0]));
    } else if (grid.row() > 0) {
      Map<Field, String> cells = new LinkedHashMap<>();
      for (int column : editableColumns()) {
        cells.putAll(model.columns().get(column).cells(model.text(column, grid.row() - 1)));
      }
      BlockWriter.write(model, "Fill Down", grid.row(), List.of(cells));
    }
  }

  void overwrite(String label, BiFunction<Integer, Integer, String> text) {
    int[] columns = editableColumns();
    session.edit(
        label,
        editor -> {
          var operations = new RowOperations(editor);
          for (int row : grid.selectedRows()) {
            Arrays.stream(columns)
                .filter(column -> grid.layers().selection().isCellPositionSelected(column, row))
                .forEach(
                    column ->
                        model
                            .columns()
                            .get(column)
                            .write(operations, model.row(row), text.apply(column, row)));
          }
        });
  }

  /** The cursor goes to the new row, which a sorted table shows at its end. */
  void insertRow() {
    rows().stream()
        .findFirst()
        .ifPresent(
            before -> {
              var added = new AtomicReference<Row>();
              session.edit(
                  "Insert Row", editor -> added.set(model.source().insert(editor, before)));
              grid.moveTo(grid.column(), model.rows().indexOf(added.get()));
            });
  }

  void deleteRows() {
    RowEdits.delete(session, rows());
  }

  /** Excludes the rows with a reason; if all are excluded already, takes them back in. */
  void toggleExclusion() {
    BookTable table = model.source().table();
    Field exclude = table.field(Fields.EXCLUDE.name());
    List<Row> rows = table.has(exclude.name()) ? rows() : List.of();
    if (rows.stream().allMatch(row -> !Cells.text(row, exclude).isEmpty())) {
      session.edit("Include", editor -> rows.forEach(row -> editor.set(row, exclude, "")));
      return;
    }
    var dialog =
        new InputDialog(
            Dialogs.shell(),
            "Exclude",
            "Why is this left out? The row stays in the book, and the report gives the reason.",
            "",
            reason -> reason.isBlank() ? "" : null);
    if (dialog.open() == Window.OK) {
      session.edit(
          "Exclude", editor -> rows.forEach(row -> editor.set(row, exclude, dialog.getValue())));
    }
  }

  /** Lists the units of a column below its header. A choice changes no value that is there. */
  void offerUnits(int index) {
    BookColumn column = model.columns().get(index);
    if (!column.hasChoice()) {
      return;
    }
    Rectangle header = grid.layers().headerBounds(index);
    Menu menu = Buttons.dropDown(grid, header.x, header.y + header.height);
    for (Field unit : column.units()) {
      Buttons.entry(
              menu,
              SWT.CHECK,
              "Type in " + ColumnTitles.unit(unit),
              () -> {
                model.choice().chooseUnit(column, unit);
                grid.reload();
              })
          .setSelection(unit == column.unit());
    }
    List<Row> others =
        model.rows().stream()
            .filter(
                row -> column.given(row).size() == 1 && column.given(row).get(0) != column.unit())
            .toList();
    if (!others.isEmpty()) {
      new MenuItem(menu, SWT.SEPARATOR);
      Buttons.entry(
          menu,
          SWT.PUSH,
          "Take "
              + Words.count(others.size(), "other number")
              + " as "
              + ColumnTitles.unit(column.unit())
              + ", unconverted",
          () -> relabel(column, others));
    }
    menu.setVisible(true);
  }

  /** For numbers that were typed under the wrong unit. */
  private void relabel(BookColumn column, List<Row> rows) {
    session.edit(
        "Change Unit",
        editor ->
            rows.forEach(
                row ->
                    column.write(
                        new RowOperations(editor),
                        row,
                        Cells.text(row, column.given(row).get(0)))));
  }
}
