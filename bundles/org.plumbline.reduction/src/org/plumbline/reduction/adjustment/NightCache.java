package org.plumbline.reduction.adjustment;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.plumbline.astro.store.SkyData;
import org.plumbline.reduction.equation.Surroundings;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Setup;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.result.NightResult;

/**
 * A memo of the pure functions of a night, kept from one reduction to the next. Its keys are all
 * their arguments, so it can change no result. Nights are told apart by their identity.
 */
public final class NightCache {
  private record Key(Surroundings surroundings, boolean examined) {}

  private Map<NightInput, Map<Key, NightAdjustment>> earlier = new IdentityHashMap<>();
  private Map<NightInput, Map<Key, NightAdjustment>> current = new IdentityHashMap<>();
  private Map<Object, Object> earlierFindings = new IdentityHashMap<>();
  private Map<Object, Object> findings = new IdentityHashMap<>();
  private Setup setup;

  /**
   * Begins a reduction. What the last one did not use is dropped; all is, if the stars or the
   * settings differ.
   */
  synchronized Setup prepare(Snapshot snapshot, SkyData data) {
    boolean sameStars = setup != null && setup.stars().areOf(snapshot, data);
    boolean same = sameStars && setup.options().equals(snapshot.options());
    setup =
        same
            ? setup
            : new Setup(
                sameStars ? setup.stars() : new Stars(snapshot.stars(), data), snapshot.options());
    // A reduction that was cancelled has not asked for all that the next one needs.
    for (NightInput night : snapshot.nights()) {
      Optional.ofNullable(earlier.get(night)).ifPresent(known -> current.putIfAbsent(night, known));
    }
    earlier = same ? current : new IdentityHashMap<>();
    current = new IdentityHashMap<>();
    earlierFindings = findings;
    findings = new IdentityHashMap<>();
    return setup;
  }

  NightAdjustment get(
      NightInput night,
      Surroundings surroundings,
      boolean examined,
      Setup used,
      Supplier<NightAdjustment> work) {
    var key = new Key(surroundings, examined);
    NightAdjustment known;
    synchronized (this) {
      known =
          used != setup
              ? null
              : current
                  .getOrDefault(night, Map.of())
                  .getOrDefault(key, earlier.getOrDefault(night, Map.of()).get(key));
    }
    NightAdjustment found = known == null ? work.get() : known;
    synchronized (this) {
      if (used == setup) {
        current.computeIfAbsent(night, any -> new HashMap<>()).put(key, found);
      }
    }
    return found;
  }

  /** The memo of a function that depends on a night's own adjustment alone. */
  public <T> T findings(NightResult.Review review, Class<T> type, Supplier<T> work) {
    Object known;
    synchronized (this) {
      known = earlierFindings.get(review);
    }
    T found = known == null ? work.get() : type.cast(known);
    synchronized (this) {
      findings.put(review, found);
    }
    return found;
  }
}
