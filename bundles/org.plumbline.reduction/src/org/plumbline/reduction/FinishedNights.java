package org.plumbline.reduction;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.night.NightAdjustment;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.reread.Plausibility;
import org.plumbline.reduction.station.StationIteration;

/**
 * In a first reduction, a station that shares no parameter is finished at once, while its nights
 * are in the processor's cache.
 */
final class FinishedNights {
  private record Finished(StationInput start, NightResult result) {}

  private final Map<NightInput, Finished> finished =
      Collections.synchronizedMap(new IdentityHashMap<>());

  FinishedNights(
      Snapshot snapshot,
      StationStarts starts,
      KeptNights kept,
      double tolerance,
      Reducer.Progress progress) {
    List<NightInput> all = kept.isEmpty() ? snapshot.nights() : List.of();
    var done = new AtomicInteger();
    List.copyOf(
            all.stream()
                .collect(
                    Collectors.groupingBy(
                        NightInput::station, LinkedHashMap::new, Collectors.toList()))
                .values())
        .parallelStream()
        .forEach(
            own -> {
              List<NightAdjustment> nights =
                  own.parallelStream()
                      .map(
                          night -> {
                            progress.reached(done.incrementAndGet(), all.size());
                            return kept.adjustment(night, starts);
                          })
                      .toList();
              if (nights.stream()
                      .allMatch(
                          night ->
                              night.station() != null && night.evidence().parameters().isEmpty())
                  && StationIteration.run(
                          nights, night -> !snapshot.isExcluded(night.source()), tolerance)
                      .isEmpty()) {
                nights.parallelStream()
                    .forEach(
                        night -> {
                          progress.reached(done.get(), all.size());
                          finished.put(
                              night.night(),
                              new Finished(night.station(), kept.toKeep(finish(night))));
                        });
              } else {
                nights.forEach(NightAdjustment::rest);
              }
            });
  }

  /** A cancelled call may still be at work on a night, hence the lock. */
  static NightResult finish(NightAdjustment night) {
    synchronized (night) {
      return night.finish(Plausibility::about);
    }
  }

  /** Empty too once its station's start has moved. */
  Optional<NightResult> find(NightInput night, StationStarts starts) {
    return Optional.ofNullable(finished.get(night))
        .filter(one -> one.start().equals(starts.start(night.station())))
        .map(Finished::result);
  }
}
