package org.plumbline.diagnostics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.Fault;
import org.plumbline.diagnostics.reading.Readings;
import org.plumbline.diagnostics.rule.Rules;
import org.plumbline.geoid.CampaignGeoid;
import org.plumbline.geoid.GeoidModel;
import org.plumbline.reduction.Reducer;
import org.plumbline.reduction.adjustment.Engine;
import org.plumbline.reduction.adjustment.NightCache;
import org.plumbline.reduction.input.Progress;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.testing.Decision;

/** Runs the engine, adds the geoid, and words what was found. */
public final class StandardReducer implements Reducer {
  @Override
  public Results reduce(Snapshot snapshot, SkyData data, NightCache cache, Progress progress) {
    Results adjusted = Engine.adjust(snapshot, data, cache, Readings::of, progress);
    Results results =
        adjusted.stations().stream().noneMatch(station -> station.input().known().hasHeight())
            ? adjusted
            : CampaignGeoid.of(adjusted.stations(), snapshot.options(), GeoidModel.NONE)
                .map(adjusted::with)
                .orElse(adjusted);
    List<NightResult> nights =
        results.nights().stream()
            .filter(night -> !snapshot.isExcluded(night.input().source()))
            .toList();
    List<NightFindings> findings =
        nights.parallelStream()
            .map(
                night -> {
                  progress.reached(1, 1);
                  return cache.findings(
                      night.review(), NightFindings.class, () -> NightFindings.of(night, results));
                })
            .toList();
    Set<Decision> ofNights = Collections.newSetFromMap(new IdentityHashMap<>());
    nights.forEach(night -> ofNights.addAll(night.review().decisions()));
    List<Decision> log =
        Stream.concat(
                results.decisions().stream()
                    .filter(one -> !ofNights.contains(one))
                    .map(one -> ClockSlips.explain(one, results)),
                findings.stream().flatMap(found -> found.decisions().stream()))
            .toList();
    var faults = new ArrayList<Fault>();
    for (int i = 0; i < nights.size(); i++) {
      faults.addAll(findings.get(i).faults());
      faults.addAll(Rules.ofAssumptions(nights.get(i)));
    }
    var messages = new DecisionMessages(results);
    log.forEach(decision -> faults.add(messages.of(decision)));
    faults.addAll(Rejections.doubts(results, log.stream().filter(Decision::isLeftOut).toList()));
    faults.addAll(
        Rules.ofCampaign(
            results,
            findings.stream()
                .flatMap(found -> found.faults().stream())
                .filter(NightFindings::isCause)
                .map(Fault::row)
                .collect(Collectors.toSet())));
    return results.with(log, faults);
  }
}
