package org.plumbline.reduction;

import org.plumbline.astro.store.SkyData;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.result.Results;

/**
 * Reduces snapshots; an OSGi service, for any number of threads. Nights run in parallel and are
 * combined in the book's order, so results do not depend on the number of threads.
 */
public interface Reducer {
  /** Told after each night; it may throw to cancel. It is called from several threads. */
  @FunctionalInterface
  interface Progress {
    Progress NONE = (done, total) -> {};

    void reached(int done, int total);
  }

  /** A night that is kept from an earlier call, and unchanged, is not solved again. */
  Results reduce(Snapshot snapshot, SkyData data, KeptNights kept, Progress progress);

  default Results reduce(Snapshot snapshot, SkyData data, Progress progress) {
    return reduce(snapshot, data, new KeptNights(), progress);
  }

  /** Reduces a variant of one night, with its station held where the results put it. */
  NightResult reduce(NightInput variant, Results results);

  /**
   * This reducer, telling of its progress before each piece of work, so that any can be cancelled.
   */
  default Reducer watched(Progress watcher) {
    Reducer plain = this;
    return new Reducer() {
      @Override
      public Results reduce(Snapshot snapshot, SkyData data, KeptNights kept, Progress progress) {
        return plain.reduce(
            snapshot,
            data,
            kept,
            (done, total) -> {
              watcher.reached(done, total);
              progress.reached(done, total);
            });
      }

      @Override
      public NightResult reduce(NightInput variant, Results results) {
        watcher.reached(0, 1);
        return plain.reduce(variant, results);
      }
    };
  }
}
