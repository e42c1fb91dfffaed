package org.plumbline.ui.editor;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.plumbline.model.Row;

/**
 * Keeps a filtered or sorted table still under edits, so that the next cell typed goes to the same
 * row.
 */
final class RowOrder {
  private Set<Row> known;
  private List<Row> shown = List.of();

  /** The next rows are filtered and sorted anew. */
  void forget() {
    known = null;
  }

  /**
   * The rows shown before that still exist, and the new ones: in the book's order, or else at the
   * end.
   */
  List<Row> of(List<Row> all, boolean sorted, Supplier<List<Row>> arranged) {
    Set<Row> before = known;
    Set<Row> present = new HashSet<>(all);
    if (before == null) {
      shown = arranged.get();
    } else if (sorted) {
      shown =
          Stream.concat(
                  shown.stream().filter(present::contains),
                  all.stream().filter(row -> !before.contains(row)))
              .toList();
    } else {
      Set<Row> kept = new HashSet<>(shown);
      shown = all.stream().filter(row -> kept.contains(row) || !before.contains(row)).toList();
    }
    known = present;
    return shown;
  }
}
