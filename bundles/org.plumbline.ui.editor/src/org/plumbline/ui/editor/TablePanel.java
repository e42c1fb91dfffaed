package org.plumbline.ui.editor;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPartSite;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.BookColumn;
import org.plumbline.ui.common.Buttons;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.session.Parts;
import org.plumbline.ui.session.ResultIndex;

/** A table with its filter and choice of columns above, and a line that explains the cell below. */
final class TablePanel implements EditorPage {
  private static final String HINT =
      "Type in the last row to add one. Tab goes to the next cell, Ctrl+D copies from above.";

  private final TableModel model;
  private final Composite panel;
  private final BookGrid grid;
  private final Composite bar;
  private final Composite tools;
  private final Text filter;
  private final Button columns;
  private final FindBar find;
  private final Label status;

  /** What a command has said. It stays until the cursor moves, though new results come. */
  private String told = "";

  TablePanel(Composite parent, IWorkbenchPartSite site, TableSource source) {
    model = new TableModel(source);
    panel =
        new Composite(parent, SWT.NONE) {
          @Override
          public boolean setFocus() {
            return grid.setFocus();
          }
        };
    panel.setData(TablePanel.class.getName(), this);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(panel);
    bar = new Composite(panel, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(5, 3).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    tools = new Composite(bar, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).applyTo(tools);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(tools);
    filter = createFilter();
    columns = Buttons.push(bar, "Columns", this::offerColumns);
    grid = new BookGrid(panel, model, this::tell);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
    Parts.contextMenu(site, grid, "org.plumbline.menu.table");
    Parts.whileFocused(site, grid, "org.plumbline.context.table");
    find = new FindBar(panel, grid, model, this::tell);
    status = new Label(panel, SWT.NONE);
    status.setData(Dialogs.ID, source.table().title() + " status");
    GridDataFactory.fillDefaults().indent(5, 0).hint(100, SWT.DEFAULT).applyTo(status);
  }

  private Text createFilter() {
    var text = new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL);
    text.setMessage("Filter");
    text.setData(Dialogs.ID, model.source().table().title() + " filter");
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).hint(110, SWT.DEFAULT).applyTo(text);
    text.addModifyListener(
        event -> {
          model.setFilter(text.getText());
          refresh();
        });
    text.addListener(SWT.DefaultSelection, event -> grid.setFocus());
    return text;
  }

  /** Without the bar above, for a small table in a form. */
  static TablePanel bare(Composite parent, IWorkbenchPartSite site, TableSource source) {
    var panel = new TablePanel(parent, site, source);
    panel.bar.setVisible(false);
    GridDataFactory.fillDefaults().exclude(true).applyTo(panel.bar);
    return panel;
  }

  /** The panel that a control is part of. The control may be null. */
  static Optional<TablePanel> around(Control control) {
    return Stream.iterate(control, Objects::nonNull, Control::getParent)
        .map(above -> (TablePanel) above.getData(TablePanel.class.getName()))
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** Room in the bar for two labelled controls. */
  Composite tools() {
    return tools;
  }

  BookGrid grid() {
    return grid;
  }

  void find() {
    find.open();
  }

  void focusFilter() {
    filter.setFocus();
    filter.selectAll();
  }

  private void tell(String text) {
    told = text.equals(grid.status()) ? "" : text;
    explain();
  }

  private void explain() {
    String text = told.isEmpty() ? grid.status() : told;
    status.setText(text.isEmpty() && bar.getVisible() ? HINT : text.replace("&", "&&"));
    status.setToolTipText(text);
  }

  void offerColumns() {
    Menu menu = Buttons.dropDown(columns, 0, columns.getSize().y);
    for (BookColumn column : model.choice().available()) {
      boolean visible = model.indexOf(column.key()) >= 0;
      if (!model.source().table().needed().contains(column.unit())) {
        Buttons.entry(
                menu,
                SWT.CHECK,
                ColumnTitles.name(column),
                () -> {
                  model.choice().choose(column, !visible);
                  refresh();
                  grid.setFocus();
                })
            .setSelection(visible);
      }
    }
    menu.setVisible(true);
  }

  /** Call before the refresh when the source turns to other rows. */
  void restart() {
    rearrange();
    model.choice().restart();
    grid.layers().scrollToTop();
  }

  void rearrange() {
    model.rearrange();
  }

  @Override
  public void refresh() {
    grid.reload();
    explain();
  }

  @Override
  public void showResults() {
    grid.redraw();
    explain();
  }

  @Override
  public void show(EObject wanted, String column) {
    Row row =
        Stream.iterate(wanted, Objects::nonNull, ResultIndex::parent)
            .filter(model.source().rows()::contains)
            .map(Row.class::cast)
            .findFirst()
            .orElse(null);
    if (row == null) {
      return;
    }
    if (!model.rows().contains(row)) {
      filter.setText("");
      rearrange();
    }
    model.choice().available().stream()
        .filter(
            one ->
                one.holds(column)
                    && model.indexOf(column) < 0
                    && one.unit() != Fields.OBSERVATION_NIGHT)
        .forEach(one -> model.choice().choose(one, true));
    refresh();
    int usual =
        grid.column() >= 0
            ? grid.column()
            : model.indexOf(row instanceof Observation ? Fields.OBSERVATION_STAR.name() : "");
    grid.place(
        model.indexOf(column) >= 0 ? model.indexOf(column) : usual, model.rows().indexOf(row));
    if (!column.isEmpty()) {
      grid.setFocus();
    }
  }

  @Override
  public Optional<TablePanel> table() {
    return Optional.of(this);
  }
}
