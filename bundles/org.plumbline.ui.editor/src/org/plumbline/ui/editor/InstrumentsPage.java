package org.plumbline.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.plumbline.core.notation.Words;
import org.plumbline.model.Named;
import org.plumbline.model.Row;
import org.plumbline.model.Wire;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.BookColumn;
import org.plumbline.model.snapshot.AddedFields;
import org.plumbline.ui.common.Buttons;
import org.plumbline.ui.common.Palette;
import org.plumbline.ui.navigator.RowEdits;
import org.plumbline.ui.navigator.RowLabels;
import org.plumbline.ui.session.Parts;
import org.plumbline.ui.session.ResultIndex;
import org.plumbline.ui.session.Session;

/** A list of the instruments, and the form and the wires of the chosen one. */
final class InstrumentsPage implements EditorPage {
  private final Session session;
  private final BookTable table = BookTable.INSTRUMENTS;
  private final TableViewer list;
  private final RowForm form;
  private final Label remarks;
  private final TablePanel wires;
  private boolean updating;

  InstrumentsPage(Composite parent, IWorkbenchPartSite site, FormToolkit toolkit, Session session) {
    this.session = session;
    Composite page = toolkit.createComposite(parent);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
    list = createList(toolkit, page);

    ScrolledForm scrolled = toolkit.createScrolledForm(page);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scrolled);
    GridLayoutFactory.swtDefaults().margins(6, 0).applyTo(scrolled.getBody());
    form =
        new RowForm(
            Palette.section(toolkit, scrolled.getBody(), Words.capital(table.noun())),
            toolkit,
            session,
            BookColumn.of(table, AddedFields.fields(session.toolbox().methods(), table)),
            2);
    remarks = toolkit.createLabel(scrolled.getBody(), "", SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(remarks);
    wires = createWires(site, toolkit, scrolled.getBody());
    Parts.contextMenu(site, list.getControl(), "org.plumbline.menu.row");
    list.addSelectionChangedListener(
        event -> {
          if (!updating) {
            showChosen();
            chosen().ifPresent(session::focus);
          }
        });
  }

  private TableViewer createList(FormToolkit toolkit, Composite page) {
    Composite side = toolkit.createComposite(page);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(side);
    GridDataFactory.fillDefaults().grab(false, true).hint(170, 100).applyTo(side);
    var viewer = new TableViewer(toolkit.createTable(side, SWT.BORDER | SWT.SINGLE));
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(viewer.getControl());
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.setLabelProvider(
        LabelProvider.createTextImageProvider(
            RowLabels::text, row -> RowLabels.image(session.sessions(), (Row) row)));
    Stream.of(
            Buttons.push(side, "Add", () -> RowEdits.add(session, table)),
            Buttons.push(
                side, "Delete", () -> RowEdits.delete(session, chosen().stream().toList())))
        .forEach(GridDataFactory.fillDefaults().grab(true, false)::applyTo);

    return viewer;
  }

  private TablePanel createWires(IWorkbenchPartSite site, FormToolkit toolkit, Composite parent) {
    Composite body = Palette.section(toolkit, parent, "Wires");
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 180).applyTo(body.getParent());
    body.setLayout(new FillLayout());
    return TablePanel.bare(
        body,
        site,
        new WholeTable(
            session,
            BookTable.WIRES,
            row ->
                ((Wire) row).getInstrument() == null
                    || ((Wire) row).getInstrument() == chosen().orElse(null),
            (editor, row) ->
                editor.set(
                    row,
                    Fields.WIRE_INSTRUMENT,
                    chosen().map(one -> Cells.name((Named) one)).orElse(""))));
  }

  private Optional<Row> chosen() {
    return Optional.ofNullable((Row) list.getStructuredSelection().getFirstElement());
  }

  private void choose(Row row) {
    updating = true;
    list.setSelection(row == null ? StructuredSelection.EMPTY : new StructuredSelection(row), true);
    updating = false;
    showChosen();
  }

  private void showChosen() {
    form.setRow(chosen().orElse(null));
    wires.refresh();
    showRemarks();
  }

  private void showRemarks() {
    String faults =
        chosen().stream()
            .flatMap(
                row -> session.live().index().stream().flatMap(index -> index.faults(row).stream()))
            .limit(3)
            .map(
                fault ->
                    (fault.column().isEmpty()
                            ? ""
                            : ColumnTitles.name(BookColumn.alone(table.field(fault.column())))
                                + ": ")
                        + fault.message())
            .collect(Collectors.joining("\n"));
    remarks.setText(
        chosen().isEmpty()
            ? "There are no " + table.title() + " yet. Press Add."
            : faults.replace("&", "&&"));
    remarks.requestLayout();
  }

  @Override
  public void refresh() {
    List<Row> rows = table.rows(session.campaign());
    Row before = chosen().filter(rows::contains).orElse(rows.isEmpty() ? null : rows.get(0));
    updating = true;
    list.setInput(rows);
    choose(before);
  }

  @Override
  public void showResults() {
    updating = true;
    list.refresh();
    updating = false;
    form.showFaults();
    showRemarks();
    wires.showResults();
  }

  @Override
  public void show(EObject row, String column) {
    Stream.iterate(row, Objects::nonNull, ResultIndex::parent)
        .filter(table.containment().getEReferenceType()::isInstance)
        .findFirst()
        .ifPresent(own -> choose((Row) own));
    if (row instanceof Wire) {
      wires.show(row, column);
    } else if (!column.isEmpty()) {
      form.focus(column);
    }
  }
}
