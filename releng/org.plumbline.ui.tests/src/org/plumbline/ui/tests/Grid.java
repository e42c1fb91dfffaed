package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.nebula.widgets.nattable.freeze.CompositeFreezeLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.layer.ILayer;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.swt.graphics.GC;
import org.plumbline.ui.editor.BookGrid;

/** Works a table of the editor. Columns go by the names of the book's. */
final class Grid {
  private final BookGrid table;

  Grid() {
    this("observations");
  }

  Grid(String name) {
    table = Ui.find(BookGrid.class, name);
  }

  BookGrid control() {
    return table;
  }

  private SelectionLayer selection() {
    ILayer cells = ((GridLayer) table.getLayer()).getBodyLayer();
    return (SelectionLayer)
        ((CompositeFreezeLayer) cells)
            .getChildLayerByLayoutCoordinate(1, 1)
            .getUnderlyingLayerByPosition(0, 0);
  }

  List<String> columns() {
    return Ui.call(table::columnNames);
  }

  private int column(String name) {
    assertTrue(
        table.columnNames().contains(name),
        () -> "No column " + name + " in " + table.columnNames());
    return table.columnNames().indexOf(name);
  }

  /** The cursor's column and row, as "time 2". */
  String cursor() {
    return Ui.call(() -> table.columnNames().get(table.column()) + " " + table.row());
  }

  void select(String name, int row) {
    Ui.activate();
    Ui.run(
        () -> {
          table.setFocus();
          table.moveTo(column(name), row);
        });
  }

  void extendTo(String name, int row) {
    Ui.run(
        () -> table.doCommand(new SelectCellCommand(selection(), column(name), row, true, false)));
  }

  String text(String name, int row) {
    return Ui.call(() -> (String) selection().getDataValueByPosition(column(name), row));
  }

  /** The cells of the rows on show, with | between the columns named. */
  List<String> lines(String... names) {
    return IntStream.range(0, Ui.call(table::rows).size())
        .mapToObj(
            row -> Stream.of(names).map(name -> text(name, row)).collect(Collectors.joining("|")))
        .toList();
  }

  boolean isMarkedWrong(String name, int row) {
    return Ui.call(
        () -> selection().getConfigLabelsByPosition(column(name), row).hasLabel("ERROR"));
  }

  /** Types into the cell with the cursor and the next ones, with Tab after each. */
  void type(String... cells) {
    Keys.type(String.join("\t", cells) + "\t");
    Ui.settle();
  }

  /** NatTable swallows errors while it paints, so this calls the painter beneath that guard. */
  void paint() {
    Ui.run(
        () -> {
          var graphics = new GC(table);
          try {
            table
                .getLayer()
                .getLayerPainter()
                .paintLayer(
                    table, graphics, 0, 0, table.getClientArea(), table.getConfigRegistry());
          } finally {
            graphics.dispose();
          }
        });
  }
}
