package org.plumbline.ui.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.model.Night;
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

  /** Whether a row is shown when the table is arranged anew. */
  default boolean passes(Row row) {
    return true;
  }

  /** The columns to show though they are empty, unless the user chooses others. */
  List<Field> usualFields();

  /** Whether the table ends in an empty row to type into. */
  default boolean canAdd() {
    return true;
  }

  /** The night whose pointings are shown, if it is one. */
  default Optional<Night> night() {
    return Optional.empty();
  }

  Row insert(BookEditor editor, Row before);

  /**
   * Adds a row for these cells, which the caller then writes.
   *
   * @param above the last row on show, or null
   */
  Row append(BookEditor editor, Row above, Map<Field, String> cells);
}
