package org.plumbline.reduction.adjustment;

import static org.plumbline.method.Angles.ARCSECOND;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.astro.store.SkyData;
import org.plumbline.method.Angles;
import org.plumbline.reduction.approximation.Mode;
import org.plumbline.reduction.approximation.StartingLongitudes;
import org.plumbline.reduction.equation.Prior;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.equation.ReducedNight;
import org.plumbline.reduction.equation.StationPriors;
import org.plumbline.reduction.equation.Surroundings;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Progress;
import org.plumbline.reduction.input.Setup;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;

/**
 * Adjusts a campaign as one least-squares problem, by Helmert's blocks: each night eliminates its
 * sets, and the campaign solves for what the nights share. It is a pure function of the snapshot.
 */
public final class Engine {
  /** Nights are told of one another once or twice; further rounds only remove sets. */
  private static final int MOST_ROUNDS = 5;

  /**
   * A coordinate from other nights is taken to be good to this, which covers what is common to a
   * night.
   */
  private static final double FROM_OTHER_NIGHTS = 1.9 * ARCSECOND;

  private final Snapshot snapshot;
  private final NightCache cache;
  private final Setup setup;
  private final AlternativeReading.Supplier readings;
  private final Progress progress;
  private final List<NightInput> nights;
  private final Map<NightInput, Surroundings> surroundings = new IdentityHashMap<>();
  private final AtomicInteger done = new AtomicInteger();

  private Engine(
      Snapshot snapshot,
      Setup setup,
      NightCache cache,
      AlternativeReading.Supplier readings,
      Progress progress) {
    this.snapshot = snapshot;
    this.setup = setup;
    this.cache = cache;
    this.readings = readings;
    this.progress = progress;
    nights = snapshot.nights();
    Map<String, StationInput> stations = StartingLongitudes.of(snapshot);
    byStation(nights, Function.identity())
        .forEach(
            (name, own) -> {
              Surroundings book = Surroundings.of(stations.get(name), own, snapshot.options());
              own.forEach(night -> surroundings.put(night, book));
            });
  }

  /**
   * The results, with the decision log. Their faults are only those of the cells and of unused
   * signals.
   */
  public static Results adjust(
      Snapshot snapshot,
      SkyData data,
      NightCache cache,
      AlternativeReading.Supplier readings,
      Progress progress) {
    return new Engine(snapshot, cache.prepare(snapshot, data), cache, readings, progress).run();
  }

  /** A variant of one night by itself, with its station where the results put it. */
  public static NightResult adjust(NightInput variant, Results results) {
    StationResult station = results.station(variant.station());
    Snapshot whole = results.snapshot();
    var alone =
        new Snapshot(
            whole.name(),
            List.of(station.input().at(station.latitude(), station.longitude()).setFree()),
            List.of(variant),
            List.of(),
            List.of(),
            whole.instruments(),
            whole.stars(),
            whole.starRows(),
            whole.options(),
            Map.of(),
            List.of());
    return new Engine(
            alone,
            new Setup(results.stars(), whole.options()),
            new NightCache(),
            AlternativeReading.Supplier.NONE,
            Progress.NONE)
        .run()
        .nights()
        .get(0);
  }

  private static <T> Map<String, List<T>> byStation(List<T> all, Function<T, NightInput> night) {
    return all.stream().collect(Collectors.groupingBy(one -> night.apply(one).station()));
  }

  private Results run() {
    // Time depends on the latitude and latitude on the time, so each is passed on twice.
    for (int round = 0; round < 2; round++) {
      shareCoordinates();
    }
    for (int round = 1; ; round++) {
      List<NightAdjustment> adjusted = nights.parallelStream().map(this::examined).toList();
      var campaign =
          new CampaignAdjustment(
              snapshot,
              adjusted.stream()
                  .filter(night -> night.state() != null)
                  .map(
                      night ->
                          new ReducedNight(
                              night.state(),
                              night.block(),
                              night.sigmas().keySet(),
                              counts(night.night())))
                  .toList());
      Map<NightInput, OwnNight> own = new IdentityHashMap<>();
      campaign.equations().nights().parallelStream()
          .map(terms -> new OwnNight(campaign, terms))
          .toList()
          .forEach(night -> own.put(night.terms().night().input(), night));
      boolean changed = false;
      for (NightAdjustment night : round < MOST_ROUNDS ? adjusted : List.<NightAdjustment>of()) {
        if (own.containsKey(night.night())) {
          Surroundings better = Feedback.of(night, own.get(night.night()), campaign, round == 1);
          changed |= !better.equals(surroundings.put(night.night(), better));
        }
      }
      if (!changed) {
        return CampaignSummary.of(snapshot, setup.stars(), campaign, adjusted, own);
      }
    }
  }

  private boolean counts(NightInput night) {
    return !snapshot.isExcluded(night.source());
  }

  private NightAdjustment adjusted(NightInput night) {
    Surroundings around = surroundings.get(night);
    return cache.get(
        night,
        around,
        false,
        setup,
        () -> {
          progress.reached(Math.min(done.incrementAndGet(), nights.size()), nights.size());
          return NightAdjustment.of(night, around, setup);
        });
  }

  private NightAdjustment examined(NightInput night) {
    NightAdjustment adjusted = adjusted(night);
    return cache.get(
        night,
        adjusted.surroundings(),
        true,
        setup,
        () -> {
          progress.reached(Math.min(done.get(), nights.size()), nights.size());
          return ReadingTest.of(adjusted, readings, setup);
        });
  }

  /**
   * Gives the nights that do not determine a coordinate the value on which their station's other
   * nights agree.
   */
  private void shareCoordinates() {
    List<NightAdjustment> found =
        nights.parallelStream()
            .filter(
                night ->
                    counts(night)
                        && (StationPriors.determines(night, true)
                            || StationPriors.determines(night, false)))
            .map(this::adjusted)
            .toList();
    Map<String, List<NightInput>> all = byStation(nights, Function.identity());
    byStation(found, NightAdjustment::night)
        .forEach(
            (station, own) -> {
              share(Quantity.LATITUDE, own, all.get(station));
              share(Quantity.TIME, own, all.get(station));
            });
  }

  private void share(String key, List<NightAdjustment> adjusted, List<NightInput> ofStation) {
    boolean latitude = key.equals(Quantity.LATITUDE);
    List<NightAdjustment> voters =
        adjusted.stream()
            .filter(
                night -> night.determines(key) && StationPriors.determines(night.night(), latitude))
            .toList();
    if (voters.isEmpty()) {
      return;
    }
    String name = latitude ? key : Surroundings.LONGITUDE;
    Prior book = voters.get(0).surroundings().known().get(name);
    double value =
        Mode.of(
            Stream.concat(
                    Stream.of(new Mode.Vote(book.value(), book.sigma())),
                    voters.stream()
                        .map(
                            night ->
                                new Mode.Vote(
                                    Angles.signed(night.value(key)), night.sigmas().get(key))))
                .toList());
    double sigma =
        Math.max(
            FROM_OTHER_NIGHTS,
            voters.stream().mapToDouble(night -> night.sigmas().get(key)).min().orElseThrow());
    Set<NightInput> voting = Collections.newSetFromMap(new IdentityHashMap<>());
    voters.forEach(voter -> voting.add(voter.night()));
    ofStation.stream()
        .filter(
            night ->
                !voting.contains(night)
                    && (counts(night) || !StationPriors.determines(night, latitude))
                    && (latitude || night.clock().kind().followsCalendar()))
        .forEach(
            night -> surroundings.put(night, surroundings.get(night).knowing(name, value, sigma)));
  }
}
