package org.plumbline.model.edit;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.plumbline.core.notation.Words;
import org.plumbline.model.Campaign;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;

/** A name in a cell that no row of its table has. */
public record MissingName(BookTable table, String name) {
  /** The tables whose cells may keep a name that refers to nothing. */
  private static final List<BookTable> REFERRING =
      List.of(
          BookTable.NIGHTS,
          BookTable.WIRES,
          BookTable.MARKS,
          BookTable.SIGNALS,
          BookTable.DIFFERENCES);

  public static List<MissingName> in(Campaign campaign) {
    return REFERRING.stream()
        .flatMap(
            table ->
                table.rows(campaign).stream()
                    .filter(row -> !Cells.extras(row).isEmpty())
                    .flatMap(
                        row -> table.fields().stream().flatMap(field -> of(row, field).stream())))
        .distinct()
        .toList();
  }

  public static Optional<MissingName> of(Row row, Field field) {
    String kept = Cells.extra(row, field.name());
    return field.feature() instanceof EReference reference && !kept.isEmpty()
        ? Optional.of(new MissingName(BookTable.holding(reference.getEReferenceType()), kept))
        : Optional.empty();
  }

  /** "instrument “Bamberg”". */
  public String title() {
    return table.noun() + " “" + Words.shorten(name) + "”";
  }

  /** Adds the row, and points every cell with its name at it. */
  public Row create(BookEditor editor) {
    Row row = editor.named(table, name);
    editor.relink();
    return row;
  }
}
