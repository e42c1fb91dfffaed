package org.plumbline.reduction;

import org.plumbline.astro.store.SkyData;
import org.plumbline.reduction.adjustment.NightCache;
import org.plumbline.reduction.input.Progress;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.result.Results;

/**
 * Reduces snapshots; an OSGi service, for any number of threads. Nights run in parallel and are
 * combined in the book's order, so results do not depend on the number of threads.
 */
public interface Reducer {
  /**
   * A night that the cache has from an earlier call, and that is unchanged, is not adjusted again.
   */
  Results reduce(Snapshot snapshot, SkyData data, NightCache cache, Progress progress);

  default Results reduce(Snapshot snapshot, SkyData data, Progress progress) {
    return reduce(snapshot, data, new NightCache(), progress);
  }

  /**
   * This reducer, telling of its progress before each piece of work, so that any can be cancelled.
   */
  default Reducer watched(Progress watcher) {
    return (snapshot, data, cache, progress) ->
        reduce(
            snapshot,
            data,
            cache,
            (done, total) -> {
              watcher.reached(done, total);
              progress.reached(done, total);
            });
  }
}
