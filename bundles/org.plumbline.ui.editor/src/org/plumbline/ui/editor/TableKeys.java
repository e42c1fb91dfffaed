package org.plumbline.ui.editor;

import org.eclipse.nebula.widgets.nattable.config.AbstractUiBindingConfiguration;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.swt.SWT;
import org.plumbline.ui.common.Completion;

/** The keys and clicks within a table, as in a spreadsheet. Those of commands are in plugin.xml. */
final class TableKeys extends AbstractUiBindingConfiguration {
  private final BookGrid grid;

  TableKeys(BookGrid grid) {
    this.grid = grid;
  }

  @Override
  public void configureUiBindings(UiBindingRegistry bindings) {
    bindings.registerFirstKeyBinding(
        event -> event.character != ' ' && Completion.writes(event.stateMask, event.character),
        (table, event) -> grid.cell().begin(event.character));
    key(bindings, SWT.NONE, SWT.F2, () -> grid.cell().begin(null));
    key(bindings, SWT.NONE, SWT.DEL, () -> grid.commands().clear());
    bindings.registerDoubleClickBinding(
        MouseEventMatcher.bodyLeftClick(SWT.NONE), (table, event) -> grid.cell().begin(null));
    bindings.registerFirstSingleClickBinding(
        MouseEventMatcher.columnHeaderLeftClick(SWT.NONE),
        (table, event) -> grid.clickHeader(event.x));
    // The context menu works on the selection, so that must hold the cell that was clicked.
    bindings.registerMouseDownBinding(
        MouseEventMatcher.bodyRightClick(SWT.NONE),
        (table, event) -> {
          int column = table.getColumnIndexByPosition(table.getColumnPositionByX(event.x));
          int row = table.getRowIndexByPosition(table.getRowPositionByY(event.y));
          table.forceFocus();
          if (!grid.layers().selection().isCellPositionSelected(column, row)) {
            grid.moveTo(column, row);
          }
        });
  }

  private static void key(UiBindingRegistry bindings, int modifiers, int key, Runnable work) {
    bindings.registerFirstKeyBinding(
        new KeyEventMatcher(modifiers, key), (table, event) -> work.run());
  }
}
