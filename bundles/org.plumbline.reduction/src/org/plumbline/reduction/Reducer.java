package org.plumbline.reduction;

import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.astro.store.SkyData;
import org.plumbline.method.Angles;
import org.plumbline.model.book.Fault;
import org.plumbline.reduction.result.Budget;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.NetworkResult;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.snapshot.NightInput;
import org.plumbline.reduction.snapshot.Option;
import org.plumbline.reduction.snapshot.Snapshot;
import org.plumbline.reduction.snapshot.StationInput;

/**
 * Reduces snapshots. Nights run in parallel and are combined in the book's order, so results do not
 * depend on the number of threads. A night that is unchanged since the last call is not solved
 * again.
 */
public final class Reducer {
  /** Told after each night; it may throw to cancel. It is called from several threads. */
  @FunctionalInterface
  public interface Progress {
    Progress NONE = (done, total) -> {};

    void reached(int done, int total);
  }

  /** A station's time and latitude agree when another round would move nothing by 0.02 mas. */
  private static final double AGREEMENT = 1e-10;

  /** After an edit, nights that it moves by less than 0.5 mas are left as they are. */
  private static final double LIVE_AGREEMENT = 2.5e-9;

  private static final int MOST_ROUNDS = 60;

  private final SkyData data;
  private final Map<NightInput, NightAdjustment> kept =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private Map<String, Optional<CatalogueStar>> ownStars;
  private Stars stars;

  public Reducer(SkyData data) {
    this.data = data;
  }

  public Results reduce(Snapshot snapshot) {
    return reduce(snapshot, Progress.NONE);
  }

  public synchronized Results reduce(Snapshot snapshot, Progress progress) {
    stars(snapshot);
    Set<NightInput> current = Collections.newSetFromMap(new IdentityHashMap<>());
    current.addAll(snapshot.nights());
    kept.keySet().removeIf(night -> !current.contains(night));
    var starts = new StationStarts(snapshot);
    Results results = pass(snapshot, starts, progress);
    for (int pass = 0; pass < 2 && starts.moveTo(results); pass++) {
      results = pass(snapshot, starts, progress);
    }
    return results;
  }

  public SkyData data() {
    return data;
  }

  /** The stars of a snapshot. */
  public synchronized Stars stars(Snapshot snapshot) {
    if (!snapshot.stars().equals(ownStars)) {
      ownStars = snapshot.stars();
      stars = new Stars(ownStars, data);
      kept.clear();
    }
    return stars;
  }

  /**
   * Reduces a variant of one night, with its station held where the results put it. For any thread.
   */
  public NightResult reduce(NightInput night, StationResult station, Snapshot snapshot) {
    StationInput solved = station.input().at(station.latitude(), station.longitude());
    var adjustment = new NightAdjustment(night, solved, solved, stars(snapshot), data);
    adjustment.screen();
    return adjustment.result();
  }

  private Results pass(Snapshot snapshot, StationStarts starts, Progress progress) {
    double tolerance =
        snapshot.nights().stream().anyMatch(kept::containsKey) ? LIVE_AGREEMENT : AGREEMENT;
    var done = new AtomicInteger();
    int total = 2 * snapshot.nights().size();
    Stars known = stars;
    List<NightAdjustment> nights =
        snapshot.nights().parallelStream()
            .map(
                night -> {
                  NightAdjustment adjustment = kept.get(night);
                  if (adjustment == null
                      || !Objects.equals(adjustment.station(), starts.start(night.station()))) {
                    adjustment =
                        new NightAdjustment(
                            night,
                            starts.start(night.station()),
                            starts.expected(night.station()),
                            known,
                            data);
                    kept.put(night, adjustment);
                  }
                  progress.reached(done.incrementAndGet(), total);
                  return adjustment;
                })
            .toList();
    Map<String, List<NightAdjustment>> byStation =
        nights.stream()
            .filter(night -> night.station() != null)
            .collect(
                Collectors.groupingBy(
                    night -> night.station().name(), LinkedHashMap::new, Collectors.toList()));
    var faults = new ArrayList<>(snapshot.faults());
    faults.addAll(
        List.copyOf(byStation.values()).parallelStream()
            .flatMap(own -> iterate(own, tolerance).stream())
            .toList());
    List<NightResult> results =
        nights.parallelStream()
            .map(
                night -> {
                  progress.reached(done.incrementAndGet(), total);
                  synchronized (night) {
                    return night.result();
                  }
                })
            .toList();
    results.forEach(night -> faults.addAll(night.faults()));
    return combine(snapshot, results, faults);
  }

  /** Iterates a station's time and latitude to agreement. */
  private static Optional<Fault> iterate(List<NightAdjustment> nights, double tolerance) {
    StationInput station = nights.get(0).station();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double latitude = mean(nights, Budget.LATITUDE, station.latitude());
      double longitude = mean(nights, Budget.TIME, station.longitude());
      if (changes(nights, night -> night.hold(latitude, longitude, tolerance)) == 0
          && changes(nights, NightAdjustment::screen) == 0) {
        return Optional.empty();
      }
    }
    return Optional.of(
        Fault.error(
            station.source(),
            "",
            "Its time and latitude do not come to agreement, so its results cannot be trusted. Add sets near the meridian and the prime vertical, or check the stars."));
  }

  /** A cancelled call may still be at work on a night, hence the lock. */
  private static long changes(List<NightAdjustment> nights, Predicate<NightAdjustment> step) {
    return nights.parallelStream()
        .filter(
            night -> {
              synchronized (night) {
                return step.test(night);
              }
            })
        .count();
  }

  private static double mean(List<NightAdjustment> nights, String key, double start) {
    double sum = 0;
    double weights = 0;
    for (double[] value :
        nights.stream().flatMap(night -> night.coordinate(key).stream()).toList()) {
      sum += value[1] * Angles.signed(value[0] - start);
      weights += value[1];
    }
    return weights > 0 ? start + sum / weights : start;
  }

  private static Results combine(Snapshot snapshot, List<NightResult> nights, List<Fault> faults) {
    Map<String, List<NightResult>> byStation =
        nights.stream().collect(Collectors.groupingBy(night -> night.input().station()));
    List<StationSummary> summaries =
        snapshot.stations().stream()
            .map(
                station ->
                    new StationSummary(station, byStation.getOrDefault(station.name(), List.of())))
            .toList();
    Map<String, Double> nightErrors = new LinkedHashMap<>();
    double given = snapshot.option(Option.NIGHT_ERROR_ARCSEC) * ARCSECOND;
    for (String quantity : List.of(Estimate.LATITUDE, Estimate.LONGITUDE, Estimate.AZIMUTH)) {
      nightErrors.put(
          quantity,
          Double.isNaN(given)
              ? NightMeans.nightError(
                  summaries.stream().flatMap(summary -> summary.groups(quantity).stream()).toList())
              : given);
    }
    List<List<NightMeans.Value>> groups =
        nightErrors.keySet().stream()
            .flatMap(
                quantity ->
                    summaries.stream().flatMap(summary -> summary.groups(quantity).stream()))
            .toList();
    if (Double.isNaN(given)
        && !groups.isEmpty()
        && groups.stream().allMatch(group -> group.size() == 1)) {
      faults.add(
          Fault.note(
              null,
              "No station has a second night, so its mean errors leave out what is common to a night, often 0.1″. The setting night_error_arcsec adds it."));
    }
    NetworkResult network =
        new NetworkObservations(snapshot, nights, summaries, nightErrors.get(Estimate.LONGITUDE))
            .adjust();
    faults.addAll(network.faults());
    List<StationResult> stations =
        summaries.stream().map(summary -> summary.result(nightErrors, network, faults)).toList();
    stations.forEach(station -> StationStarts.doubt(station).ifPresent(faults::add));
    return new Results(snapshot, stations, nights, network, nightErrors, List.copyOf(faults));
  }
}
