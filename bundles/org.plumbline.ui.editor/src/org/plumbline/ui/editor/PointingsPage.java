package org.plumbline.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPartSite;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;
import org.plumbline.model.edit.RowOperations;
import org.plumbline.ui.common.Choices;
import org.plumbline.ui.navigator.RowLabels;
import org.plumbline.ui.session.Session;

/** The table of pointings, with the choice of its night and set. */
final class PointingsPage implements EditorPage {
  private final Session session;
  private final PointingRows rows;
  private final TablePanel panel;
  private final Combo nights;
  private final Combo sets;
  private boolean allNights;

  PointingsPage(Composite parent, IWorkbenchPartSite site, Session session) {
    this.session = session;
    rows = new PointingRows(session);
    rows.choose(session.night().orElse(null), null);
    panel = new TablePanel(parent, site, rows);
    nights =
        Choices.combo(
            panel.tools(),
            "Night",
            List.of(),
            0,
            index ->
                choose(index == 0 ? null : session.campaign().getNights().get(index - 1), null));
    sets =
        Choices.combo(
            panel.tools(),
            "Set",
            List.of(),
            0,
            index ->
                rows.night()
                    .ifPresent(
                        night ->
                            choose(night, index == 0 ? null : night.getSets().get(index - 1))));
    Stream.of(nights, sets)
        .forEach(GridDataFactory.fillDefaults().grab(true, false).hint(110, SWT.DEFAULT)::applyTo);
  }

  private void choose(Night night, ObservationSet set) {
    turnTo(night, set);
    if (night != null) {
      session.focus(set == null ? night : set);
    }
  }

  private void turnTo(Night night, ObservationSet set) {
    session.commitInput();
    allNights = night == null;
    rows.choose(night, set);
    panel.restart();
    refresh();
  }

  @Override
  public void refresh() {
    List<Night> known = session.campaign().getNights();
    Night night =
        rows.night()
            .filter(known::contains)
            .orElse(allNights || known.isEmpty() ? null : known.get(0));
    List<ObservationSet> own = night == null ? List.of() : night.getSets();
    ObservationSet set = rows.set().filter(own::contains).orElse(null);
    if (night != rows.night().orElse(null)) {
      panel.restart();
    } else if (set != rows.set().orElse(null)) {
      // The chosen set is gone, so all are shown; the cursor stays on its row.
      panel.rearrange();
    }
    rows.choose(night, set);
    offer(nights, "All nights", known, night);
    offer(sets, "All sets", own, set);
    panel.refresh();
  }

  private static void offer(Combo combo, String all, List<? extends Row> rows, Row chosen) {
    Choices.setItems(
        combo, Stream.concat(Stream.of(all), rows.stream().map(RowLabels::text)).toList());
    combo.select(chosen == null ? 0 : rows.indexOf(chosen) + 1);
  }

  @Override
  public void showResults() {
    panel.showResults();
  }

  /** Only the user narrows the table to a set. */
  @Override
  public void show(EObject row, String column) {
    EObject first =
        row instanceof ObservationSet set
            ? RowOperations.rowsOf(set).stream().findFirst().orElse(null)
            : row;
    EObject owner = row instanceof Night ? row : row.eContainer();
    boolean shown =
        first instanceof Observation pointing
            && (allNights || owner == rows.night().orElse(null) && rows.passes(pointing));
    if (owner instanceof Night night && !shown) {
      turnTo(night, null);
    }
    panel.show(first, column);
  }

  @Override
  public Optional<TablePanel> table() {
    return Optional.of(panel);
  }
}
