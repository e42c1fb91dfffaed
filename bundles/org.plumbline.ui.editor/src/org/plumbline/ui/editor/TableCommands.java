package org.plumbline.ui.editor;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.plumbline.io.CsvTables;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.RowOperations;
import org.plumbline.ui.common.Actions;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.navigator.RowActions;
import org.plumbline.ui.session.Session;

/** What the user can do to the selected cells of a table. Each is one undoable edit. */
final class TableCommands {
  private final TableModel model;
  private final Session session;
  private final SelectionLayer selection;

  TableCommands(TableModel model, SelectionLayer selection) {
    this.model = model;
    this.selection = selection;
    session = model.source().session();
  }

  private int[] rowIndices() {
    return selection.getSelectedRowPositions().stream()
        .flatMapToInt(
            range -> IntStream.range(range.start, Math.min(range.end, model.rows().size())))
        .sorted()
        .distinct()
        .toArray();
  }

  private List<Row> rows() {
    return Arrays.stream(rowIndices()).mapToObj(model::row).toList();
  }

  private int[] columns() {
    return Arrays.stream(selection.getSelectedColumnPositions())
        .filter(column -> column < model.fields().size())
        .sorted()
        .toArray();
  }

  /** Narrows the selection to the cell with the cursor. */
  void selectAnchor() {
    PositionCoordinate anchor = selection.getSelectionAnchor();
    if (anchor.rowPosition >= 0 && (selection.getSelectedRowCount() > 1 || columns().length > 1)) {
      selection.selectCell(anchor.columnPosition, anchor.rowPosition, false, false);
    }
  }

  void copy() {
    int[] columns = columns();
    Actions.copy(
        CsvTables.text(
            Arrays.stream(rowIndices())
                .mapToObj(
                    row ->
                        Arrays.stream(columns)
                            .mapToObj(column -> model.text(column, row))
                            .toList()),
            '\t'));
  }

  /**
   * Pastes from the top left of the selection. A first row of column names says where the cells go.
   */
  void paste() {
    Dialogs.attempt("Paste", () -> pasteBlock(CsvTables.cells(Actions.clipboard(), '\t')));
  }

  private void pasteBlock(List<List<String>> block) throws IOException {
    if (block.isEmpty() || columns().length == 0) {
      return;
    }
    if (block.size() == 1 && block.get(0).size() == 1 && rowIndices().length > 1) {
      overwrite("Paste", (column, row) -> block.get(0).get(0));
      return;
    }
    int top =
        selection.getSelectedRowPositions().stream().mapToInt(range -> range.start).min().orElse(0);
    Optional<List<Field>> named = namedColumns(block);
    List<Field> columns =
        named.orElseGet(() -> model.fields().subList(columns()[0], model.fields().size()));
    List<List<String>> cells = block.subList(named.isPresent() ? 1 : 0, block.size());
    requireRoom(top, columns, cells);
    if (named.isPresent()) {
      requireOneNight(columns, cells);
    }
    model.write("Paste", top, columns, cells);
  }

  /** The columns that the first row names, if most of its cells are names and more rows follow. */
  private Optional<List<Field>> namedColumns(List<List<String>> block) {
    Map<String, Field> known =
        model.available().stream().collect(Collectors.toMap(Field::name, field -> field));
    List<String> first = block.get(0).stream().map(Field::normalise).toList();
    boolean headed =
        block.size() > 1 && first.stream().filter(known::containsKey).count() * 2 > first.size();
    if (!headed) {
      return Optional.empty();
    }
    BookTable table = model.source().table();
    return Optional.of(
        first.stream()
            .map(name -> known.getOrDefault(name, table.field(name.isEmpty() ? "unnamed" : name)))
            .toList());
  }

  private void requireRoom(int top, List<Field> columns, List<List<String>> cells)
      throws IOException {
    if (cells.stream()
            .anyMatch(row -> row.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty()))
        || !model.source().canAdd() && top + cells.size() > model.rows().size()) {
      throw new IOException(
          "The cells do not fit into the table from here, so nothing is pasted. Begin farther left or higher, or copy the column names with them.");
    }
  }

  private static void requireOneNight(List<Field> columns, List<List<String>> cells)
      throws IOException {
    int night = columns.indexOf(Fields.OBSERVATION_NIGHT);
    if (night >= 0
        && cells.stream()
                .filter(row -> row.size() > night)
                .map(row -> row.get(night))
                .distinct()
                .count()
            > 1) {
      throw new IOException(
          "The cells are of several nights, so nothing is pasted. Paste one night at a time, or import them as a table.");
    }
  }

  void clear() {
    overwrite("Clear", (column, row) -> "");
  }

  /**
   * Copies the top cell of each column down the selection; into a single row, from the row above.
   */
  void fillDown() {
    PositionCoordinate anchor = selection.getSelectionAnchor();
    int[] rows = rowIndices();
    if (rows.length > 1) {
      overwrite("Fill Down", (column, row) -> model.text(column, rows[0]));
    } else if (anchor.rowPosition > 0) {
      model.write(
          "Fill Down",
          anchor.rowPosition,
          Arrays.stream(columns()).mapToObj(model.fields()::get).toList(),
          List.of(
              Arrays.stream(columns())
                  .mapToObj(column -> model.text(column, anchor.rowPosition - 1))
                  .toList()));
    }
  }

  private void overwrite(String label, BiFunction<Integer, Integer, String> text) {
    int[] columns = Arrays.stream(columns()).filter(model::isEditable).toArray();
    session.edit(
        label,
        editor -> {
          var operations = new RowOperations(editor);
          for (int row : rowIndices()) {
            Arrays.stream(columns)
                .filter(column -> selection.isCellPositionSelected(column, row))
                .forEach(
                    column ->
                        operations.write(
                            model.row(row), model.fields().get(column), text.apply(column, row)));
          }
        });
  }

  void insertRow() {
    rows().stream()
        .findFirst()
        .ifPresent(row -> session.edit("Insert Row", editor -> model.source().add(editor, row)));
  }

  void deleteRows() {
    RowActions.delete(session, rows());
  }

  /** Excludes the rows with a reason; if all are excluded already, takes them back in. */
  void toggleExclusion() {
    List<Row> rows = rows().stream().filter(Observation.class::isInstance).toList();
    if (rows.stream().allMatch(row -> !Cells.text(row, Fields.EXCLUDE).isEmpty())) {
      session.edit("Include", editor -> rows.forEach(row -> editor.set(row, Fields.EXCLUDE, "")));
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
          "Exclude",
          editor -> rows.forEach(row -> editor.set(row, Fields.EXCLUDE, dialog.getValue())));
    }
  }

  void fill(IMenuManager menu) {
    boolean any = rowIndices().length > 0;
    menu.add(Actions.when(any, "&Copy\tCtrl+C", this::copy));
    menu.add(Actions.when(true, "&Paste\tCtrl+V", this::paste));
    menu.add(Actions.when(any, "&Fill Down\tCtrl+D", this::fillDown));
    menu.add(Actions.when(any, "C&lear\tDelete", this::clear));
    menu.add(new Separator());
    if (model.source().table() == BookTable.OBSERVATIONS) {
      menu.add(Actions.when(any, "E&xclude or Include\tCtrl+K", this::toggleExclusion));
    }
    menu.add(Actions.when(any, "&Insert Row\tInsert", this::insertRow));
    menu.add(Actions.when(any, "&Delete Rows\tCtrl+Delete", this::deleteRows));
  }
}
