package org.plumbline.reduction.snapshot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.method.Values;
import org.plumbline.model.Campaign;
import org.plumbline.model.book.Fault;

/**
 * A whole campaign.
 *
 * @param instruments their settings, by name
 * @param stars those with a place in the book, by {@link StarNames#key}; empty for a faulty row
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
    Map<Option, Double> options,
    List<Fault> faults) {
  public static Snapshot of(Campaign campaign, Methods methods) {
    return new SnapshotReader(methods).read(campaign);
  }

  public double option(Option option) {
    return options.getOrDefault(option, option.fallback());
  }
}
