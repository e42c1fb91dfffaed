package org.plumbline.ui.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.RowOperations;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Methods;
import org.plumbline.ui.common.Choices;
import org.plumbline.ui.navigator.RowLabels;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/** The pointings of a set, a night or the whole campaign, with the columns of their methods. */
final class PointingsPage implements EditorPage, TableSource {
  private static final String ALL_NIGHTS = "All nights";
  private static final String ALL_SETS = "All sets";

  private final Session session;
  private final TablePanel panel;
  private final Combo nights;
  private final Combo sets;

  /** Rows shown for the chosen set; one that is moved to another set stays under the cursor. */
  private final Set<Observation> pinned = new HashSet<>();

  private Night night;
  private ObservationSet set;
  private boolean all;

  PointingsPage(Composite parent, Session session) {
    this.session = session;
    night = session.night().orElse(null);
    panel = new TablePanel(parent, this);
    nights =
        Choices.combo(
            panel.tools(),
            "Night",
            List.of(),
            0,
            index ->
                choose(
                    index == 0 ? null : session.campaign().getNights().get(index - 1),
                    null,
                    index == 0));
    sets =
        Choices.combo(
            panel.tools(),
            "Set",
            List.of(),
            0,
            index -> choose(night, index == 0 ? null : night.getSets().get(index - 1), false));
    Stream.of(nights, sets)
        .forEach(GridDataFactory.fillDefaults().grab(true, false).hint(110, SWT.DEFAULT)::applyTo);
  }

  private void choose(Night chosenNight, ObservationSet chosenSet, boolean everything) {
    session.commitInput();
    night = chosenNight;
    set = chosenSet;
    all = everything;
    pinned.clear();
    panel.restart();
    refresh();
    if (night != null) {
      session.focus(set == null ? night : set);
    }
  }

  @Override
  public void refresh() {
    List<Night> known = session.campaign().getNights();
    night = all ? null : known.contains(night) ? night : known.isEmpty() ? null : known.get(0);
    set = night != null && night.getSets().contains(set) ? set : null;
    Choices.setItems(
        nights, Stream.concat(Stream.of(ALL_NIGHTS), known.stream().map(RowLabels::text)).toList());
    nights.select(known.indexOf(night) + 1);
    List<ObservationSet> own = night == null ? List.of() : night.getSets();
    Choices.setItems(
        sets, Stream.concat(Stream.of(ALL_SETS), own.stream().map(RowLabels::text)).toList());
    sets.select(set == null ? 0 : own.indexOf(set) + 1);
    panel.refresh();
  }

  @Override
  public void showResults() {
    panel.showResults();
  }

  @Override
  public void show(EObject row, String column) {
    EObject owner = row instanceof Night ? row : row.eContainer();
    boolean visible =
        row instanceof Observation pointing
            && (all || owner == night && (set == null || set == pointing.getSet()));
    if (owner instanceof Night wanted && !visible) {
      session.commitInput();
      night = wanted;
      set = row instanceof ObservationSet own ? own : null;
      all = false;
      pinned.clear();
      panel.restart();
      refresh();
    }
    panel.show(
        row instanceof ObservationSet own
            ? RowOperations.rowsOf(own).stream().findFirst().orElse(null)
            : row,
        column);
  }

  @Override
  public Session session() {
    return session;
  }

  @Override
  public BookTable table() {
    return BookTable.OBSERVATIONS;
  }

  @Override
  public List<Row> rows() {
    if (night == null || set == null) {
      return night == null
          ? table().rows(session.campaign())
          : List.copyOf(night.getObservations());
    }
    pinned.addAll(RowOperations.rowsOf(set));
    return night.getObservations().stream().filter(pinned::contains).map(Row.class::cast).toList();
  }

  @Override
  public List<Field> usualFields(List<Row> rows) {
    Methods methods = Sessions.extensions().methods();
    Stream<ObservationSet> shown =
        set != null
            ? Stream.of(set)
            : (night == null ? session.campaign().getNights() : List.of(night))
                .stream().flatMap(one -> one.getSets().stream());
    List<InstalledMethod> used =
        shown
            .map(one -> Objects.toString(one.getMethod(), ""))
            .distinct()
            .flatMap(id -> methods.find(id).stream())
            .toList();
    var fields =
        new ArrayList<>(
            List.of(
                Fields.SET,
                Fields.METHOD,
                Fields.OBSERVATION_STAR,
                Fields.TIME,
                Fields.FACE,
                Fields.EXCLUDE));
    used.forEach(method -> fields.addAll(TableModel.fieldsOf(method)));
    return fields;
  }

  @Override
  public boolean canAdd() {
    return night != null;
  }

  /** A new row goes on with the set of the row above it, as on paper. */
  @Override
  public Row add(BookEditor editor, Row before) {
    Night target = before == null ? night : (Night) before.eContainer();
    List<Observation> own = set == null ? List.of() : RowOperations.rowsOf(set);
    List<Observation> rows = target.getObservations();
    int index =
        before != null
            ? rows.indexOf(before)
            : own.isEmpty() ? rows.size() : rows.indexOf(own.get(own.size() - 1)) + 1;
    Observation model =
        before != null ? (Observation) before : index == 0 ? null : rows.get(index - 1);
    Observation row = editor.add(target, index);
    editor.set(
        row,
        Fields.SET,
        set != null ? Cells.name(set) : model == null ? "1" : Cells.text(model, Fields.SET));
    return row;
  }
}
