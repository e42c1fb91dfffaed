package org.plumbline.reduction;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.Fault;
import org.plumbline.reduction.adjust.Blunder;
import org.plumbline.reduction.check.Flags;
import org.plumbline.reduction.check.NightReview;
import org.plumbline.reduction.check.Rules;
import org.plumbline.reduction.geoid.GeoidModel;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Setup;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.night.Doubts;
import org.plumbline.reduction.night.NightAdjustment;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.result.CampaignGeoid;
import org.plumbline.reduction.result.CampaignSummary;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.station.SharedParameters;
import org.plumbline.reduction.station.StationIteration;

/** Leads the data up the ladder: nights, stations, the network, and then the checks. */
public final class StandardReducer implements Reducer {
  /** A station's time and latitude agree when another round would move nothing by 0.02 mas. */
  private static final double AGREEMENT = 1e-10;

  /** After an edit, nights that it moves by less than 0.5 mas are left as they are. */
  private static final double LIVE_AGREEMENT = 2.5e-9;

  /** A start that was degrees off is seconds off after one move, and right after the next. */
  private static final int MOST_MOVES = 2;

  /** A shared parameter moves a station by little, and that moves the parameter by less. */
  private static final int MOST_EXCHANGES = 4;

  @Override
  public Results reduce(Snapshot snapshot, SkyData data, KeptNights kept, Progress progress) {
    synchronized (kept) {
      Stars stars = kept.prepare(snapshot, data).stars();
      var starts = new StationStarts(snapshot);
      double tolerance = kept.isEmpty() ? AGREEMENT : LIVE_AGREEMENT;
      var finished = new FinishedNights(snapshot, starts, kept, AGREEMENT, progress);
      Results results = pass(snapshot, stars, starts, kept, finished, tolerance, progress);
      for (int moves = 0; moves < MOST_MOVES && starts.moveTo(results); moves++) {
        results = pass(snapshot, stars, starts, kept, finished, LIVE_AGREEMENT, progress);
      }
      return review(withGeoid(results), kept, progress);
    }
  }

  @Override
  public NightResult reduce(NightInput variant, Results results) {
    StationResult station = results.station(variant.station());
    StationInput solved = station.input().at(station.latitude(), station.longitude());
    NightAdjustment adjustment =
        NightAdjustment.solve(
            variant, solved, solved, new Setup(results.stars(), results.snapshot().options()));
    adjustment.hold(results.parameters(), 0);
    adjustment.screen();
    return adjustment.finish(Doubts.NONE);
  }

  private static Results pass(
      Snapshot snapshot,
      Stars stars,
      StationStarts starts,
      KeptNights kept,
      FinishedNights finished,
      double tolerance,
      Progress progress) {
    List<NightInput> open =
        snapshot.nights().stream().filter(night -> finished.find(night, starts).isEmpty()).toList();
    var done = new AtomicInteger();
    Runnable step = () -> progress.reached(done.incrementAndGet(), 2 * open.size());
    List<NightAdjustment> nights =
        open.parallelStream()
            .map(
                night -> {
                  step.run();
                  return kept.adjustment(night, starts);
                })
            .toList();
    Predicate<NightInput> counts = night -> !snapshot.isExcluded(night.source());
    var parameters = new SharedParameters(nights, counts);
    var faults = new ArrayList<>(snapshot.faults());
    faults.addAll(iterate(nights, parameters, counts, tolerance));
    List<NightResult> results =
        snapshot.nights().parallelStream()
            .map(
                night ->
                    finished
                        .find(night, starts)
                        .orElseGet(
                            () -> {
                              step.run();
                              return FinishedNights.finish(kept.adjustment(night, starts));
                            }))
            .toList();
    results.stream()
        .filter(night -> counts.test(night.input()))
        .forEach(night -> faults.addAll(night.faults()));
    return CampaignSummary.of(snapshot, stars, results, parameters.values(), faults);
  }

  /** Brings the stations, and the parameters that their nights share, to agreement. */
  private static List<Fault> iterate(
      List<NightAdjustment> nights,
      SharedParameters parameters,
      Predicate<NightInput> counts,
      double tolerance) {
    Collection<List<NightAdjustment>> stations =
        nights.stream()
            .filter(night -> night.station() != null)
            .collect(
                Collectors.groupingBy(
                    night -> night.station().name(), LinkedHashMap::new, Collectors.toList()))
            .values();
    parameters.settle(tolerance);
    for (int round = 1; ; round++) {
      List<Fault> faults =
          List.copyOf(stations).parallelStream()
              .flatMap(own -> StationIteration.run(own, counts, tolerance).stream())
              .toList();
      if (round == MOST_EXCHANGES || !parameters.settle(tolerance)) {
        return faults;
      }
    }
  }

  private Results review(Results results, KeptNights kept, Progress progress) {
    List<NightReview> reviews =
        kept.reviews(
            results.nights().stream()
                .filter(night -> !results.snapshot().isExcluded(night.input().source()))
                .toList(),
            night ->
                NightReview.of(
                    night,
                    variant -> {
                      progress.reached(1, 1);
                      return reduce(variant, results);
                    }));
    List<Blunder> blunders =
        reviews.stream().flatMap(review -> review.blunders().stream()).toList();
    var faults =
        new ArrayList<>(
            Flags.of(
                Stream.concat(results.blunders().stream(), blunders.stream()).toList(), results));
    reviews.forEach(review -> faults.addAll(review.faults()));
    faults.addAll(Rules.ofCampaign(results));
    return results.with(blunders, faults);
  }

  private static Results withGeoid(Results results) {
    return results.stations().stream().noneMatch(station -> station.input().known().hasHeight())
        ? results
        : CampaignGeoid.of(results.stations(), results.snapshot().options(), GeoidModel.NONE)
            .map(results::with)
            .orElse(results);
  }
}
