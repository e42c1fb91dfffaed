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
  private List<Row> known;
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
    if (known != null && !sorted && shown.size() == known.size()) {
      // Nothing is filtered out, so no set of all the rows is needed.
      known = all;
      shown = all;
      return all;
    }
    Set<Row> before = known == null ? null : new HashSet<>(known);

    if (before == null) {
      shown = arranged.get();
    } else if (sorted) {
      Set<Row> present = new HashSet<>(all);
      shown =
          Stream.concat(
                  shown.stream().filter(present::contains),
                  all.stream().filter(row -> !before.contains(row)))
              .toList();
    } else {
      Set<Row> kept = new HashSet<>(shown);
      shown = all.stream().filter(row -> kept.contains(row) || !before.contains(row)).toList();
    }
    known = all;
    return shown;
  }
}
