package org.plumbline.ui.editor;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.plumbline.core.notation.Words;
import org.plumbline.io.CsvTables;
import org.plumbline.model.Row;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Fields;
import org.plumbline.ui.common.Clipboards;
import org.plumbline.ui.common.Dialogs;

/** Copies and pastes the cells of a table, also with a spreadsheet. */
final class TableClipboard implements Clipboards.Target {
  /**
   * What was last copied from one of our tables: the text that the clipboard got, and the cells
   * with their units and without results, which mean the same under any header.
   */
  private record Copied(String text, List<List<String>> cells) {}

  private final BookGrid grid;
  private final TableModel model;
  private final Consumer<String> status;

  TableClipboard(BookGrid grid, TableModel model, Consumer<String> status) {
    this.grid = grid;
    this.model = model;
    this.status = status;
  }

  private Stream<List<String>> selected(
      IntPredicate wanted, BiFunction<Integer, Integer, String> text) {
    int[] columns = Arrays.stream(grid.selectedColumns()).filter(wanted).toArray();
    return Arrays.stream(grid.selectedRows())
        .mapToObj(
            row -> Arrays.stream(columns).mapToObj(column -> text.apply(column, row)).toList());
  }

  @Override
  public void copy() {
    String text = CsvTables.text(selected(column -> true, model::text), '\t');
    Clipboards.copy(text);
    List<List<String>> cells =
        selected(
                column -> !TableModel.isResult(model.columns().get(column)),
                (column, row) -> model.columns().get(column).signed(model.row(row)))
            .toList();
    grid.getDisplay()
        .setData(
            Copied.class.getName(),
            cells.isEmpty() || cells.get(0).isEmpty() ? null : new Copied(text, cells));
  }

  void copyWithNames() {
    List<String> names =
        Arrays.stream(grid.selectedColumns())
            .mapToObj(column -> model.columns().get(column).unit().name())
            .toList();
    Clipboards.copy(
        CsvTables.text(
            Stream.concat(Stream.of(names), selected(column -> true, model::text)), '\t'));
  }

  @Override
  public void cut() {
    copy();
    grid.commands().clear();
  }

  @Override
  public void paste() {
    paste(Clipboards.text());
  }

  /** Pastes from the top left of the selection. */
  void paste(String text) {
    Dialogs.attempt(
        "Paste",
        () -> {
          List<List<String>> block =
              grid.getDisplay().getData(Copied.class.getName()) instanceof Copied own
                      && own.text().equals(text)
                  ? own.cells()
                  : PastedBlock.cells(model, text);
          if (block.isEmpty() || grid.selectedColumns().length == 0) {
            return;
          }
          if (block.size() == 1 && block.get(0).size() == 1 && grid.selectedRows().length > 1) {
            grid.commands().overwrite("Paste", (column, row) -> block.get(0).get(0));
          } else {
            tell(
                BlockWriter.write(
                    model,
                    "Paste",
                    grid.topSelectedRow(),
                    PastedBlock.rows(model, grid.selectedColumns()[0], block)));
          }
        });
  }

  private void tell(BlockWriter writer) {
    writer.written().stream().findFirst().ifPresent(model.session()::focus);
    List<Row> elsewhere = writer.elsewhere();
    if (!elsewhere.isEmpty()) {
      if (writer.written().isEmpty()) {
        model.session().enter(elsewhere.get(0));
      }
      status.accept(
          "By the night column, "
              + Words.count(elsewhere.size(), "row")
              + " went to the end of "
              + Words.list(
                  elsewhere.stream()
                      .map(row -> Cells.text(row, Fields.OBSERVATION_NIGHT))
                      .distinct()
                      .toList())
              + ".");
    }
  }

  @Override
  public void selectAll() {
    grid.layers().selection().selectAll();
  }
}
