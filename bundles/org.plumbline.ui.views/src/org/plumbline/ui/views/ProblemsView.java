package org.plumbline.ui.views;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.Faults;
import org.plumbline.core.notation.Words;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.References;
import org.plumbline.ui.common.Clipboards;
import org.plumbline.ui.common.Columns;
import org.plumbline.ui.common.Icons;
import org.plumbline.ui.session.Parts;
import org.plumbline.ui.session.ResultIndex;

/**
 * Errors, warnings and notes. A double click goes to the cell, and a certain remedy has a quick
 * fix.
 */
public final class ProblemsView extends LiveView {
  private static final int MOST = 1000;

  private TableViewer table;
  private String counts = "";

  @Override
  protected void build(Composite holder) {
    table = Columns.table(holder, "problems");
    Columns.add(
        table,
        "Where",
        26,
        SWT.LEFT,
        Fault.class,
        fault ->
            Stream.of(
                    fault.row().subject(),
                    fault.column(),
                    fault.place().replaceFirst(".*[/\\\\]", ""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", ")),
        fault -> Icons.image(fault.severity().word()),
        this::isStale);
    Columns.add(
        table, "Message", 58, SWT.LEFT, Fault.class, Fault::message, fault -> null, this::isStale);
    Columns.add(
        table,
        "Code",
        16,
        SWT.LEFT,
        Fault.class,
        fault -> fault.code().word(),
        fault -> null,
        this::isStale);
    var full = new Text(holder, SWT.READ_ONLY | SWT.WRAP);
    GridDataFactory.fillDefaults().hint(100, 3 * full.getLineHeight()).applyTo(full);
    table.addSelectionChangedListener(
        event -> full.setText(selected().stream().findFirst().map(Fault::message).orElse("")));
    table.addDoubleClickListener(event -> goToCell());
    Parts.contextMenu(getSite(), table.getTable(), "org.plumbline.menu.problems");
    Clipboards.serve(
        table.getTable(),
        () ->
            Clipboards.copy(
                selected().stream().map(Fault::toString).collect(Collectors.joining("\n"))));
  }

  /** The remedies of the selected faults; none while the list is out of date. */
  List<QuickFix> quickFixes() {
    return sessions()
        .active()
        .filter(any -> !isStale())
        .flatMap(
            session -> index().map(index -> QuickFix.of(session.campaign(), index, selected())))
        .orElse(List.of());
  }

  private List<Fault> selected() {
    return Stream.of(table.getStructuredSelection().toArray()).map(Fault.class::cast).toList();
  }

  void goToCell() {
    selected().stream()
        .filter(fault -> fault.row().exists())
        .findFirst()
        .ifPresent(
            fault ->
                sessions()
                    .active()
                    .ifPresent(
                        session ->
                            References.find(session.campaign(), fault.row())
                                .ifPresent(row -> session.reveal(row, column(fault, row)))));
  }

  /** A fault of a whole row goes to the cell that names it. */
  private static String column(Fault fault, Row row) {
    if (!fault.column().isEmpty()) {
      return fault.column();
    }
    return row instanceof Observation
        ? Fields.TIME.name()
        : BookTable.of(row).needed().get(0).name();
  }

  @Override
  protected void show(boolean newResults) {
    if (newResults) {
      List<Fault> all = index().map(ResultIndex::faults).orElse(List.of());
      // A note that many nights share stands once; a flag always has its own line, for its quick
      // fix.
      Map<Boolean, List<Fault>> folded =
          all.stream()
              .collect(
                  Collectors.partitioningBy(
                      fault -> fault.isNote() && index().orElseThrow().decision(fault).isEmpty()));
      List<Fault> listed =
          Stream.concat(
                  folded.get(false).stream().sorted(Comparator.comparing(Fault::severity)),
                  Faults.condense(folded.get(true)).stream())
              .toList();
      table.setInput(listed.subList(0, Math.min(MOST, listed.size())));
      counts =
          Arrays.stream(Fault.Severity.values())
                  .map(
                      severity ->
                          Words.count(
                              listed.stream().filter(fault -> fault.severity() == severity).count(),
                              severity.word()))
                  .collect(Collectors.joining(", "))
              + (listed.size() > MOST ? "; the first " + MOST + " are listed" : "");
    }
  }

  @Override
  protected void fade() {
    table.refresh();
  }

  @Override
  protected String caption() {
    return counts + ". A double click goes to the cell; the context menu has quick fixes.";
  }
}
