package org.plumbline.ui.editor;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.AbstractUiBindingConfiguration;
import org.eclipse.nebula.widgets.nattable.edit.action.MouseEditAction;
import org.eclipse.nebula.widgets.nattable.edit.command.EditSelectionCommand;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.CellEditorMouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.swt.SWT;

/** The keys and clicks of a table, as in a spreadsheet. */
final class TableKeys extends AbstractUiBindingConfiguration {
  private final TableCommands commands;
  private final IntConsumer sort;

  TableKeys(TableCommands commands, IntConsumer sort) {
    this.commands = commands;
    this.sort = sort;
  }

  @Override
  public void configureUiBindings(UiBindingRegistry bindings) {
    // Any character begins an edit; NatTable's own matcher leaves out Greek letters and some signs.
    bindings.registerKeyBinding(
        event ->
            event.character > ' '
                && event.character != SWT.DEL
                && (event.stateMask & (SWT.MOD1 | SWT.MOD3)) != SWT.MOD1,
        (table, event) -> edit(table, event.character));
    key(bindings, SWT.NONE, SWT.F2, table -> edit(table, null));
    bindings.registerDoubleClickBinding(
        new CellEditorMouseEventMatcher(GridRegion.BODY), new MouseEditAction());
    bindings.registerFirstSingleClickBinding(
        MouseEventMatcher.columnHeaderLeftClick(SWT.NONE),
        (table, event) -> sort.accept(table.getColumnPositionByX(event.x)));
    key(bindings, SWT.MOD1, 'd', table -> commands.fillDown());
    key(bindings, SWT.MOD1, 'k', table -> commands.toggleExclusion());
    key(bindings, SWT.NONE, SWT.DEL, table -> commands.clear());
    key(bindings, SWT.MOD1, SWT.DEL, table -> commands.deleteRows());
    key(bindings, SWT.NONE, SWT.INSERT, table -> commands.insertRow());
  }

  private void edit(NatTable table, Character first) {
    commands.selectAnchor();
    table.doCommand(new EditSelectionCommand(table, table.getConfigRegistry(), first));
  }

  private static void key(
      UiBindingRegistry bindings, int modifiers, int key, Consumer<NatTable> work) {
    bindings.registerFirstKeyBinding(
        new KeyEventMatcher(modifiers, key), (table, event) -> work.accept(table));
  }
}
