package org.plumbline.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.handlers.HandlerUtil;

/** The commands on a table: the one with the keyboard, or else the one on the editor's page. */
public final class TableHandlers {
  private TableHandlers() {}

  abstract static class Handler extends AbstractHandler {
    abstract void run(TablePanel table);

    @Override
    public final Object execute(ExecutionEvent event) {
      if (HandlerUtil.getActiveEditor(event) instanceof CampaignEditor editor) {
        TablePanel.around(Display.getCurrent().getFocusControl())
            .or(editor::table)
            .ifPresent(
                table -> {
                  table.grid().cell().finish();
                  run(table);
                });
      }
      return null;
    }
  }

  /** Copies the cells under a row of their columns' names. */
  public static final class CopyWithNames extends Handler {
    @Override
    void run(TablePanel table) {
      table.grid().clipboard().copyWithNames();
    }
  }

  /** Copies from above. */
  public static final class FillDown extends Handler {
    @Override
    void run(TablePanel table) {
      table.grid().commands().fillDown();
    }
  }

  /** Empties the cells. */
  public static final class Clear extends Handler {
    @Override
    void run(TablePanel table) {
      table.grid().commands().clear();
    }
  }

  /** Leaves the rows out, or takes them back in. */
  public static final class Exclude extends Handler {
    @Override
    void run(TablePanel table) {
      table.grid().commands().toggleExclusion();
    }
  }

  /** Adds a row above the cursor. */
  public static final class InsertRow extends Handler {
    @Override
    void run(TablePanel table) {
      table.grid().commands().insertRow();
    }
  }

  /** Deletes the rows. */
  public static final class DeleteRows extends Handler {
    @Override
    void run(TablePanel table) {
      table.grid().commands().deleteRows();
    }
  }

  /** Sorts the view by the cursor's column. */
  public static final class Sort extends Handler {
    @Override
    void run(TablePanel table) {
      table.grid().sortBy(Math.max(0, table.grid().column()));
    }
  }

  /** Lists the units of the cursor's column. */
  public static final class Unit extends Handler {
    @Override
    void run(TablePanel table) {
      table.grid().commands().offerUnits(Math.max(0, table.grid().column()));
    }
  }

  /** Lists the columns that can be shown. */
  public static final class ChooseColumns extends Handler {
    @Override
    void run(TablePanel table) {
      table.offerColumns();
    }
  }

  /** Goes to the filter. */
  public static final class Filter extends Handler {
    @Override
    void run(TablePanel table) {
      table.focusFilter();
    }
  }

  /** Opens the bar to find and replace. */
  public static final class Find extends Handler {
    @Override
    void run(TablePanel table) {
      table.find();
    }
  }
}
