package org.plumbline.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.plumbline.method.exchange.Reduction;
import org.plumbline.method.exchange.TextTable;

/**
 * The campaign in front. A view gets it by {@code getSite().getService(ActiveCampaign.class)}, a
 * handler from its window. For the window's thread only. Use this interface, and do not implement
 * it: later releases add to it.
 *
 * @since 1.2
 */
public interface ActiveCampaign {
  /** What is selected, by the ids of the results table; each is the empty string if it is not. */
  record Selection(String station, String night, String set) {}

  /**
   * A cell's new text.
   *
   * @param row its index in {@link #table}; the count of rows adds one, but not to the observations
   */
  record Cell(String table, int row, String column, String text) {}

  /** Empty if no campaign is open, or its first reduction has not ended. */
  Optional<Reduction> reduction();

  /** Whether the campaign was edited after that reduction. */
  boolean isStale();

  /** Empty if no campaign is open, or it has not been saved. */
  Optional<Path> file();

  /**
   * From which the names of files in its tables count: that of the book, or else of the campaign's
   * file.
   */
  Optional<Path> folder();

  /**
   * A table of the field book as it is typed, with the columns in use; also one that a method adds.
   */
  Optional<TextTable> table(String name);

  /**
   * Writes cells as one edit that can be undone.
   *
   * @throws IllegalArgumentException for a table or row that there is not; nothing is written then
   */
  void edit(String label, List<Cell> cells);

  Selection selection();

  /** Selects a "station", "night" or "set" by its id, if the results have it. */
  void select(String scope, String id);

  /** Tells of any change of the above, until the runnable that is returned is run. */
  Runnable listen(Runnable listener);
}
