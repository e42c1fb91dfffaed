package org.plumbline.ui.editor;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Field;
import org.plumbline.ui.session.Session;

/** A table of the campaign, or those of its rows that pass a filter. */
record WholeTable(
    Session session, BookTable table, Predicate<Row> filter, BiConsumer<BookEditor, Row> preset)
    implements TableSource {
  WholeTable(Session session, BookTable table) {
    this(session, table, row -> true, (editor, row) -> {});
  }

  @Override
  public List<Row> rows() {
    return table.rows(session.campaign()).stream().filter(filter).toList();
  }

  @Override
  public List<Field> usualFields(List<Row> rows) {
    return table.fields();
  }

  @Override
  public Row add(BookEditor editor, Row before) {
    Row row = (Row) EcoreUtil.create(table.containment().getEReferenceType());
    editor
        .changes()
        .add(
            editor.campaign(),
            table.containment(),
            table.rows(editor.campaign()).indexOf(before),
            row);
    preset.accept(editor, row);
    return row;
  }
}
