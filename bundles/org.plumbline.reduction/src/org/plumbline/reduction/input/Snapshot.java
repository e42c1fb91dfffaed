package org.plumbline.reduction.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.RowReference;
import org.plumbline.method.Values;

/**
 * A whole campaign.
 *
 * @param instruments their settings, by name
 * @param stars those with a place in the book, by the key of their name; empty for a faulty row
 * @param starRows where those stand, by the same keys
 * @param exclusions by their rows, in the order of the book
 * @param faults of all cells and columns
 */
public record Snapshot(
    String name,
    List<StationInput> stations,
    List<NightInput> nights,
    List<SignalInput> signals,
    List<DifferenceInput> differences,
    Map<String, Values> instruments,
    Map<String, Optional<CatalogueStar>> stars,
    Map<String, RowReference> starRows,
    Options options,
    Map<RowReference, Exclusion> exclusions,
    List<Fault> faults) {

  public double option(Option option) {
    return options.get(option);
  }

  /** Why the book leaves a row out, or the empty string. */
  public String reasonToExclude(RowReference row) {
    return exclusions.containsKey(row) ? exclusions.get(row).reason() : "";
  }

  public boolean isExcluded(RowReference row) {
    return exclusions.containsKey(row);
  }
}
