package org.plumbline.ui.views;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.plumbline.io.CsvTables;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.report.document.Document;
import org.plumbline.report.section.ResultSections;
import org.plumbline.ui.common.Clipboards;
import org.plumbline.ui.common.Columns;
import org.plumbline.ui.common.Settings;
import org.plumbline.ui.session.Parts;

/** The computation sheet of the set in focus. */
public final class SheetView extends LiveView {
  private TableViewer table;
  private SetResult shown;

  @Override
  protected void build(Composite holder) {
    table = Columns.table(holder, "sheet");
    Columns.add(
        table, "Symbol", 22, SWT.LEFT, String[].class, row -> row[0], row -> null, this::isStale);
    Columns.add(
        table, "Value", 31, SWT.RIGHT, String[].class, row -> row[2], row -> null, this::isStale);
    Columns.add(
        table, "Meaning", 47, SWT.LEFT, String[].class, row -> row[1], row -> null, this::isStale);
    Clipboards.serve(table.getTable(), () -> Clipboards.copy(CsvTables.text(rows(), '\t')));
    Parts.contextMenu(getSite(), table.getTable(), "org.plumbline.menu.copy");
  }

  private Stream<List<String>> rows() {
    return shown == null
        ? Stream.empty()
        : new ResultSections(new Document(""), Settings.style()).sheetRows(shown);
  }

  @Override
  protected void show(boolean newResults) {
    SetResult set =
        index()
            .flatMap(index -> index.set(focus()))
            .or(() -> night().flatMap(night -> night.sets().stream().findFirst()))
            .orElse(null);
    if (set != shown || newResults) {
      shown = set;
      int top = table.getTable().getTopIndex();
      table.setInput(rows().map(row -> row.toArray(String[]::new)).toList());
      table.getTable().setTopIndex(top);
    }
  }

  @Override
  protected void fade() {
    table.refresh();
  }

  @Override
  protected String caption() {
    return shown == null
        ? "Select a set."
        : "Set "
            + shown.id()
            + ", "
            + shown.method()
            + (shown.isSolved() ? "" : ". " + shown.failure());
  }
}
