package org.plumbline.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.core.notation.Words;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.snapshot.AddedFields;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.ui.session.Session;

/** The pointings of a set, a night or the whole campaign, with the columns of their methods. */
final class PointingRows implements TableSource {
  private final Session session;

  /** Null for all nights, and for all sets. */
  private Night night;

  private ObservationSet set;

  PointingRows(Session session) {
    this.session = session;
  }

  static Stream<InstalledMethod> methodsOf(Session session, List<Night> nights) {
    return nights.stream()
        .flatMap(night -> night.getSets().stream())
        .map(set -> Objects.toString(set.getMethod(), ""))
        .distinct()
        .flatMap(id -> session.toolbox().methods().find(id).stream());
  }

  void choose(Night chosenNight, ObservationSet chosenSet) {
    night = chosenNight;
    set = chosenSet;
  }

  @Override
  public Optional<Night> night() {
    return Optional.ofNullable(night);
  }

  Optional<ObservationSet> set() {
    return Optional.ofNullable(set);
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
    return night == null ? table().rows(session.campaign()) : List.copyOf(night.getObservations());
  }

  @Override
  public boolean passes(Row row) {
    return set == null || ((Observation) row).getSet() == set;
  }

  /** Whether a book notes faces and wires is its own affair; the readings are the method's. */
  @Override
  public List<Field> usualFields() {
    var fields =
        new ArrayList<>(
            List.of(Fields.SET, Fields.METHOD, Fields.OBSERVATION_STAR, Fields.TIME, Fields.FACE));
    methodsOf(session, night == null ? session.campaign().getNights() : List.of(night))
        .map(AddedFields::of)
        .forEach(fields::addAll);
    if (!Cells.layout(session.campaign(), table()).isEmpty()) {
      fields.removeAll(List.of(Fields.FACE, Fields.OBSERVATION_WIRE));
    }
    return fields;
  }

  @Override
  public boolean canAdd() {
    return night != null;
  }

  @Override
  public Row insert(BookEditor editor, Row before) {
    Night own = (Night) before.eContainer();
    return add(editor, own, own.getObservations().indexOf(before), before);
  }

  /**
   * While one set is shown, its new rows follow its old ones; any other goes to the night's end.
   */
  @Override
  public Row append(BookEditor editor, Row above, Map<Field, String> cells) {
    if (above == null) {
      return appendTo(editor, night);
    }
    String named = Words.key(cells.getOrDefault(Fields.SET, ""));
    boolean follows =
        set != null && (named.isEmpty() || named.equals(Words.key(Cells.text(above, Fields.SET))));
    return add(editor, night, follows ? night.getObservations().indexOf(above) + 1 : -1, above);
  }

  static Row appendTo(BookEditor editor, Night night) {
    List<Observation> rows = night.getObservations();
    return add(editor, night, -1, rows.isEmpty() ? null : rows.get(rows.size() - 1));
  }

  /** A new row goes on with the set of its neighbour, as on paper. */
  private static Row add(BookEditor editor, Night night, int index, Row neighbour) {
    Observation row = editor.add(night, index);
    editor.set(row, Fields.SET, neighbour == null ? "1" : Cells.text(neighbour, Fields.SET));
    return row;
  }
}
