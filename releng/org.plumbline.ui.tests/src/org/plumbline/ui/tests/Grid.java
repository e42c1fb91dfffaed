package org.plumbline.ui.tests;

import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.layer.ILayer;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.plumbline.ui.editor.BookGrid;

/** Works the table of pointings with keys. */
final class Grid {
  private final BookGrid table = Ui.find(BookGrid.class, "observations");

  BookGrid control() {
    return table;
  }

  private GridLayer layers() {
    return (GridLayer) table.getLayer();
  }

  private SelectionLayer selection() {
    return (SelectionLayer) layers().getBodyLayer().getUnderlyingLayerByPosition(0, 0);
  }

  private int column(String header) {
    ILayer titles = ((ColumnHeaderLayer) layers().getColumnHeaderLayer()).getBaseLayer();
    return IntStream.range(0, titles.getColumnCount())
        .filter(i -> header.equals(titles.getDataValueByPosition(i, 0)))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No column " + header));
  }

  void select(String header, int row) {
    Ui.activate();
    Ui.run(
        () -> {
          table.setFocus();
          table.doCommand(new SelectCellCommand(selection(), column(header), row, false, false));
        });
  }

  void extendTo(String header, int row) {
    Ui.run(
        () ->
            table.doCommand(new SelectCellCommand(selection(), column(header), row, true, false)));
  }

  String text(String header, int row) {
    return Ui.call(() -> (String) selection().getDataValueByPosition(column(header), row));
  }

  boolean isMarkedWrong(String header, int row) {
    return Ui.call(
        () -> selection().getConfigLabelsByPosition(column(header), row).hasLabel("ERROR"));
  }

  void key(int modifiers, int key) {
    var event = new Event();
    event.stateMask = modifiers;
    event.keyCode = key;
    event.character = modifiers == SWT.NONE ? (char) key : 0;
    Ui.begin(() -> table.notifyListeners(SWT.KeyDown, event));
    Ui.run(() -> {});
  }

  /**
   * Types into the selected cell and the next ones, with Tab after each; an empty text just tabs
   * on.
   */
  void type(String... cells) {
    for (String cell : cells) {
      if (cell.isEmpty()) {
        key(SWT.NONE, SWT.TAB);
      } else {
        begin(cell);
        Text editor = Ui.find(Text.class, "cell");
        Ui.run(() -> editor.traverse(SWT.TRAVERSE_TAB_NEXT, tab()));
      }
    }
    Ui.settle();
  }

  private static Event tab() {
    var event = new Event();
    event.keyCode = SWT.TAB;
    return event;
  }

  /** Types into the selected cell, and stays in it. A single letter is left to the completion. */
  void begin(String text) {
    key(SWT.NONE, text.charAt(0));
    Text editor = Ui.find(Text.class, "cell");
    if (text.length() > 1) {
      Ui.run(() -> editor.setText(text));
    }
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
