package org.plumbline.model.book;

import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.plumbline.model.Attachment;

/**
 * Where a table that is kept as text was read from. It is not saved, and holds until the text is
 * edited.
 */
public final class TableOrigin extends AdapterImpl {
  /** A line of a file, from 1. */
  public record Place(String file, int line) {}

  private final String file;
  private final String text;
  private final int[] lines;

  private TableOrigin(String file, String text, int[] lines) {
    this.file = file;
    this.text = text;
    this.lines = lines;
  }

  /** Notes the line in the file of each row of the table's text, the header first. */
  public static void note(Attachment table, String file, int[] lines) {
    table.eAdapters().add(new TableOrigin(file, table.getText(), lines));
  }

  /** Of a row, counted from 0 for the header. */
  public static Optional<Place> place(Attachment table, int row) {
    return table.eAdapters().stream()
        .filter(TableOrigin.class::isInstance)
        .map(TableOrigin.class::cast)
        .filter(origin -> origin.text.equals(table.getText()) && row < origin.lines.length)
        .findFirst()
        .map(origin -> new Place(origin.file, origin.lines[row]));
  }
}
