package org.plumbline.ui.editor;

import java.util.List;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Field;
import org.plumbline.ui.session.Session;

/** Which rows and columns a table shows, and how it gets a new row. */
interface TableSource {
  Session session();

  BookTable table();

  /** In the book's order. */
  List<Row> rows();

  /** The columns to show unless the user chooses others. */
  List<Field> usualFields(List<Row> rows);

  /** Whether the table ends in an empty row to type into. */
  default boolean canAdd() {
    return true;
  }

  /** Adds a row before another, or at the end if that is null. */
  Row add(BookEditor editor, Row before);
}
