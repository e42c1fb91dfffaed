package org.plumbline.core.fault;

import java.util.List;

/**
 * Stands for a row of a campaign, and says how the user knows it. It holds nothing that an edit can
 * change. References to one row are equal, whenever they were made.
 *
 * @param serial tells the row from every other; 0 for a row of no campaign
 * @param subject the row in the campaign's own terms, such as "set n1/2"
 * @param line from 1; 0 if the row was not read from a file
 */
public record RowReference(long serial, String subject, Origin origin, int line) {
  public static final RowReference NONE = new RowReference(0, "", Origin.NONE, 0);

  /**
   * The file that rows were read from.
   *
   * @param columns in the file's order; empty unless it is a table
   */
  public record Origin(String file, List<String> columns) {
    public static final Origin NONE = new Origin("", List.of());
  }

  public boolean exists() {
    return serial != 0;
  }

  /** file:line:column, as far as they are known. */
  public String location(String column) {
    if (origin.file().isEmpty()) {
      return "";
    }
    int index = column.isEmpty() ? -1 : origin.columns().indexOf(column);
    return origin.file() + ":" + line + (index < 0 ? "" : ":" + (index + 1));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RowReference row && row.serial == serial;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(serial);
  }
}
