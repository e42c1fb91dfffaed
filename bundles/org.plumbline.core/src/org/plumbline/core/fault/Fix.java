package org.plumbline.core.fault;

import java.util.List;
import java.util.stream.Stream;

/** The edit that mends a fault whose remedy is certain. */
public record Fix(String title, List<Change> changes) {
  /**
   * Writes one cell.
   *
   * @param from the column whose text moves there; empty if the text is given
   */
  public record Change(RowReference row, String column, String from, String text) {}

  public static Fix set(RowReference row, String column, String text) {
    return new Fix("Set " + column + " to " + text, List.of(new Change(row, column, "", text)));
  }

  /** Moves cells to another column, as they are typed. */
  public static Fix move(List<RowReference> rows, String from, String to) {
    return new Fix(
        "Move " + from + " to " + to,
        rows.stream().map(row -> new Change(row, to, from, "")).toList());
  }

  public Fix and(Fix other) {
    return new Fix(
        title + ", " + other.title.replaceFirst("^Move ", ""),
        Stream.concat(changes.stream(), other.changes.stream()).toList());
  }
}
