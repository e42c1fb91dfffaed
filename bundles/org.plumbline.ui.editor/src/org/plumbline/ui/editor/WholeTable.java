package org.plumbline.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.ui.session.Session;

/** A table of the campaign, or those of its rows that pass a filter. */
record WholeTable(
    Session session, BookTable table, Predicate<Row> filter, BiConsumer<BookEditor, Row> preset)
    implements TableSource {
  /** What a night that is typed takes from the one above it. */
  private static final List<Field> AS_BEFORE =
      List.of(Fields.NIGHT_STATION, Fields.CLOCK, Fields.NIGHT_OBSERVER, Fields.NIGHT_INSTRUMENT);

  WholeTable(Session session, BookTable table) {
    this(session, table, row -> true, (editor, row) -> {});
  }

  @Override
  public List<Row> rows() {
    return table.rows(session.campaign()).stream().filter(filter).toList();
  }

  @Override
  public List<Field> usualFields() {
    var fields = new ArrayList<>(table.needed());
    switch (table) {
      case STATIONS ->
          fields.addAll(
              List.of(
                  Fields.LATITUDE,
                  Fields.LONGITUDE,
                  Fields.HEIGHT,
                  Fields.GEODETIC_LATITUDE,
                  Fields.GEODETIC_LONGITUDE));
      case NIGHTS -> {
        fields.addAll(List.of(Fields.NIGHT_OBSERVER, Fields.NIGHT_INSTRUMENT, Fields.CORRECTION));
        if (PointingRows.methodsOf(session, session.campaign().getNights())
            .anyMatch(InstalledMethod::usesRefraction)) {
          fields.addAll(List.of(Fields.TEMPERATURE, Fields.PRESSURE));
        }
      }
      default -> fields.addAll(table.fields());
    }
    return fields;
  }

  @Override
  public Row insert(BookEditor editor, Row before) {
    Row row = (Row) EcoreUtil.create(table.containment().getEReferenceType());
    editor
        .changes()
        .add(
            editor.campaign(),
            table.containment(),
            before == null ? -1 : table.rows(editor.campaign()).indexOf(before),
            row);
    editor.forgetNames();
    preset.accept(editor, row);
    return row;
  }

  @Override
  public Row append(BookEditor editor, Row above, Map<Field, String> cells) {
    Row row = insert(editor, null);
    // A pasted night says all of itself, so it must not get another's observer.
    boolean typed = cells.keySet().stream().map(Field::stem).distinct().count() == 1;
    if (table == BookTable.NIGHTS && above != null && typed) {
      AS_BEFORE.forEach(field -> editor.set(row, field, Cells.text(above, field)));
    }
    return row;
  }
}
