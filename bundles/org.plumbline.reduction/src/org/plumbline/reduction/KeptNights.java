package org.plumbline.reduction;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.plumbline.astro.store.SkyData;
import org.plumbline.reduction.check.NightReview;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Setup;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.night.NightAdjustment;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.set.SetResult;

/** The work on a campaign's nights, kept from one reduction to the next. */
public final class KeptNights {
  private final Map<NightInput, NightAdjustment> adjustments =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final Map<List<SetResult>, NightReview> reviews =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final boolean lean;
  private Setup setup;

  public KeptNights() {
    this(false);
  }

  /**
   * If lean, it serves one reduction, whose sets may lack their pointings, sheets and budgets. The
   * results table and the faults are the same, in half the memory.
   */
  public KeptNights(boolean lean) {
    this.lean = lean;
  }

  /** What is kept of a night that is finished. */
  NightResult toKeep(NightResult night) {
    if (!lean || !NightReview.needsNoReduction(night)) {
      return night;
    }
    NightResult bare = night.withoutPointings();
    reviews.put(bare.sets(), NightReview.of(night, variant -> night));
    adjustments.remove(night.input());
    return bare;
  }

  /** Drops what does not hold for this snapshot: all of it, if the stars or the settings differ. */
  Setup prepare(Snapshot snapshot, SkyData data) {
    boolean sameStars = setup != null && setup.stars().areOf(snapshot, data);
    if (!sameStars || !setup.options().equals(snapshot.options())) {
      setup =
          new Setup(
              sameStars ? setup.stars() : new Stars(snapshot.stars(), data), snapshot.options());
      adjustments.clear();
    }
    retain(adjustments, snapshot.nights());
    return setup;
  }

  private static <K> void retain(Map<K, ?> map, List<K> keys) {
    Set<K> current = Collections.newSetFromMap(new IdentityHashMap<>());
    current.addAll(keys);
    map.keySet().removeIf(key -> !current.contains(key));
  }

  boolean isEmpty() {
    return adjustments.isEmpty();
  }

  NightAdjustment adjustment(NightInput night, StationStarts starts) {
    NightAdjustment adjustment = adjustments.get(night);
    StationInput start = starts.start(night.station());
    if (adjustment == null || !Objects.equals(adjustment.station(), start)) {
      adjustment = NightAdjustment.solve(night, start, starts.expected(night.station()), setup);
      adjustments.put(night, adjustment);
    }
    return adjustment;
  }

  List<NightReview> reviews(List<NightResult> nights, Function<NightResult, NightReview> reviewer) {
    // A night's sets stay the same objects while it is not adjusted anew.
    retain(reviews, nights.stream().map(NightResult::sets).toList());
    return nights.parallelStream()
        .map(
            night -> {
              NightReview review =
                  Objects.requireNonNullElseGet(
                      reviews.get(night.sets()), () -> reviewer.apply(night));
              reviews.put(night.sets(), review);
              return review;
            })
        .toList();
  }
}
