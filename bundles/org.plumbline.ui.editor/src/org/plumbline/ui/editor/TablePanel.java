package org.plumbline.ui.editor;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.ui.common.Actions;
import org.plumbline.ui.common.Dialogs;

/** A table with its filter and choice of columns above, and a line that explains the cell below. */
final class TablePanel implements EditorPage {
  private final TableModel model;
  private final BookGrid grid;
  private final Composite tools;
  private final Composite bar;
  private final Text filter;
  private final Label status;

  TablePanel(Composite parent, TableSource source) {
    model = new TableModel(source);
    var panel =
        new Composite(parent, SWT.NONE) {
          @Override
          public boolean setFocus() {
            return grid.setFocus();
          }
        };
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(panel);
    bar = new Composite(panel, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(5, 3).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    tools = new Composite(bar, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).applyTo(tools);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(tools);
    filter = new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter");
    filter.setData(Dialogs.ID, source.table().title() + " filter");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(110, SWT.DEFAULT)
        .applyTo(filter);
    Button columns = Actions.button(bar, "Columns", () -> {});
    Actions.contextMenu(columns, this::fillColumns);
    columns.addListener(SWT.Selection, event -> columns.getMenu().setVisible(true));
    columns.setVisible(source.table() == BookTable.OBSERVATIONS);
    grid = new BookGrid(panel, model, this::explain);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
    status = new Label(panel, SWT.NONE);
    GridDataFactory.fillDefaults().indent(5, 0).hint(100, SWT.DEFAULT).applyTo(status);
    panel.setTabList(new Control[] {grid, bar});
    filter.addModifyListener(
        event -> {
          model.setFilter(filter.getText());
          refresh();
        });
  }

  /** Without the bar above, for a small table in a form. */
  static TablePanel bare(Composite parent, TableSource source) {
    var panel = new TablePanel(parent, source);
    panel.bar.setVisible(false);
    GridDataFactory.fillDefaults().exclude(true).applyTo(panel.bar);
    return panel;
  }

  /** Room in the bar for two labelled controls. */
  Composite tools() {
    return tools;
  }

  private void explain(String text) {
    status.setText(
        text.isEmpty() && bar.getVisible()
            ? "Type in the last row to add one. Tab goes to the next cell, Ctrl+D copies from above."
            : text.replace("&", "&&"));
    status.setToolTipText(text);
  }

  private void fillColumns(IMenuManager menu) {
    model.available().stream()
        .filter(
            field -> !model.source().table().needed().contains(field) && field != Fields.EXCLUDE)
        .forEach(
            field -> {
              boolean visible = model.fields().contains(field);
              Action action =
                  Actions.of(
                      RowForm.label(field),
                      "",
                      () -> {
                        model.choose(field, !visible);
                        refresh();
                      });
              action.setChecked(visible);
              menu.add(action);
            });
  }

  /** Call before the refresh when the source turns to other rows. */
  void restart() {
    model.rearrange();
    grid.scrollToTop();
  }

  @Override
  public void refresh() {
    grid.reload();
    explain(grid.status());
  }

  @Override
  public void showResults() {
    grid.redraw();
    explain(grid.status());
  }

  @Override
  public void show(EObject row, String column) {
    if (!(row instanceof Row own) || !model.source().rows().contains(own)) {
      return;
    }
    if (!model.rows().contains(own)) {
      filter.setText("");
    }
    model.available().stream()
        .filter(field -> field.name().equals(column) && !model.fields().contains(field))
        .findFirst()
        .ifPresent(
            field -> {
              model.choose(field, true);
              refresh();
            });
    List<String> names = model.fields().stream().map(Field::name).toList();
    grid.select(
        Math.max(0, names.indexOf(column.isEmpty() ? Fields.OBSERVATION_STAR.name() : column)),
        model.rows().indexOf(own));
    if (!column.isEmpty()) {
      grid.setFocus();
    }
  }
}
