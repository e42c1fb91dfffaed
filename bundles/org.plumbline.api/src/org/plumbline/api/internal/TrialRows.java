package org.plumbline.api.internal;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.plumbline.astro.place.CatalogueStar;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.Words;
import org.plumbline.method.exchange.Bench;
import org.plumbline.model.Campaign;
import org.plumbline.model.Named;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Changes;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.References;
import org.plumbline.model.snapshot.SnapshotReader;
import org.plumbline.reduction.input.ClockInput;
import org.plumbline.reduction.input.Methods;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.sky.NightSky;

/**
 * Finds the sky of observations to come. It books each as a row in a copy of the campaign, so that
 * its cells are read, and its clock is kept, exactly as they will be in the reduction.
 */
final class TrialRows {
  /** Seconds by which a scale is ahead of TAI. */
  private static final Map<String, Double> AHEAD_OF_TAI =
      Map.of("TAI", 0.0, "TT", 32.184, "GPS", -19.0);

  private static final String FAULTY =
      "A cell of its night, station or instrument is faulty. Mend that first.";

  private final Campaign copy;
  private final Methods methods;
  private final SkyData data;
  private final BookEditor editor;

  /** A request as a row; that is null if there is an obstacle already. */
  private record Booked(
      Bench.Request request, Observation row, boolean onOwnScale, String obstacle) {}

  TrialRows(Campaign campaign, Methods methods, SkyData data) {
    copy = EcoreUtil.copy(campaign);
    copy.getNights()
        .forEach(
            night -> {
              night.getObservations().clear();
              night.getSets().clear();
            });
    this.methods = methods;
    this.data = data;
    editor = new BookEditor(copy, Changes.DIRECT);
  }

  List<Bench.Moment> moments(List<Bench.Request> requests) {
    Map<Long, ClockInput> clocks =
        new SnapshotReader(methods)
            .read(copy).nights().stream()
                .collect(Collectors.toMap(night -> night.source().serial(), NightInput::clock));
    List<Booked> booked = requests.stream().map(request -> book(request, clocks)).toList();
    Snapshot snapshot = new SnapshotReader(methods).read(copy);
    Map<Long, String> obstacles = new HashMap<>();
    snapshot.faults().stream()
        .filter(Fault::isError)
        .forEach(
            fault ->
                obstacles.putIfAbsent(
                    fault.row().serial(), "column " + fault.column() + ": " + fault.message()));
    var stars = new Stars(snapshot.stars(), data);
    List<CatalogueStar> ofBook =
        snapshot.stars().values().stream().flatMap(Optional::stream).toList();
    Map<Long, RowMoment.Sky> skies = new HashMap<>();
    snapshot.nights().stream()
        .filter(night -> !night.rows().isEmpty())
        .forEach(night -> addSkies(night, snapshot, stars, ofBook, skies, obstacles));
    return booked.stream()
        .<Bench.Moment>map(
            one -> {
              long serial = one.row() == null ? 0 : References.serial(one.row());
              String obstacle =
                  one.row() == null
                      ? one.obstacle()
                      : obstacles.getOrDefault(serial, skies.containsKey(serial) ? "" : FAULTY);
              return new RowMoment(
                  Optional.of(obstacle).filter(text -> !text.isEmpty()),
                  one.row() == null ? "" : one.row().getTime(),
                  one.onOwnScale(),
                  skies.get(serial));
            })
        .toList();
  }

  private Booked book(Bench.Request request, Map<Long, ClockInput> clocks) {
    Optional<Named> night =
        editor
            .find(BookTable.NIGHTS, request.night())
            .filter(found -> clocks.containsKey(References.serial(found)));
    if (night.isEmpty()) {
      return new Booked(
          request,
          null,
          true,
          "There is no night “"
              + Words.shorten(request.night())
              + "”. Correct the column night, or add it to the nights.");
    }
    ClockInput clock = clocks.get(References.serial(night.get()));
    String own = clock.reckoning().gps() ? "GPS" : "UTC";
    boolean plain =
        request.scale().isEmpty() || request.scale().equals(own) && clock.reckoning().ahead() == 0;
    if (!request.scale().isEmpty()
        && (!clock.kind().isUniversal()
            || !request.scale().equals("UTC") && !AHEAD_OF_TAI.containsKey(request.scale()))) {
      return new Booked(
          request,
          null,
          true,
          "Its time is in "
              + Words.shorten(request.scale())
              + ". Only UTC, TAI, TT and GPS are converted, for a night whose clock is utc or gps. Fill in the column time.");
    }
    Observation row = editor.add((Night) night.get(), -1);
    editor.set(row, Fields.SET, request.set());
    editor.set(row, Fields.METHOD, request.method());
    editor.set(row, Fields.OBSERVATION_STAR, "zenith");
    editor.set(row, Fields.TIME, plain ? request.time() : converted(request, own));
    editor.set(row, Fields.FACE, request.face());
    return new Booked(
        request, row, plain || own.equals("UTC") && clock.reckoning().ahead() == 0, "");
  }

  /** On the clock's own scale; one in UTC says so, since the clock may keep zone time. */
  private String converted(Bench.Request request, String scale) {
    LocalDateTime time = LocalDateTime.parse(request.time());
    LocalDateTime atomic = later(time, -aheadOfAtomic(request.scale(), time));
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
            later(atomic, aheadOfAtomic(scale, later(atomic, aheadOfAtomic(scale, atomic)))))
        + (scale.equals("UTC") ? "Z" : "");
  }

  private double aheadOfAtomic(String scale, LocalDateTime time) {
    return AHEAD_OF_TAI.getOrDefault(
        scale,
        -data.timeScales()
            .taiMinusUtc(Days.of(time.toLocalDate()), time.toLocalTime().toSecondOfDay()));
  }

  private static LocalDateTime later(LocalDateTime time, double seconds) {
    return time.plusNanos(Math.round(seconds * 1e9));
  }

  private static void addSkies(
      NightInput night,
      Snapshot snapshot,
      Stars stars,
      List<CatalogueStar> ofBook,
      Map<Long, RowMoment.Sky> skies,
      Map<Long, String> obstacles) {
    Optional<StationInput> station =
        snapshot.stations().stream()
            .filter(one -> one.name().equals(night.station()) && !one.faulty())
            .findFirst();
    if (night.faulty() || station.isEmpty()) {
      return;
    }
    try {
      NightSky sky = NightSky.of(night, station.get(), night.clock().correctionOrZero(), stars);
      for (int i = 0; i < night.rows().size(); i++) {
        if (sky.isTimed(i)) {
          skies.put(
              night.rows().get(i).source().serial(),
              new RowMoment.Sky(night, sky, i, ofBook, stars.data().catalogue()));
        }
      }
      sky.faults().stream()
          .filter(Fault::isError)
          .forEach(fault -> obstacles.putIfAbsent(fault.row().serial(), fault.message()));
      // It refuses a date for which no place can be computed.
      skies.values().stream()
          .filter(one -> one.night() == night)
          .findFirst()
          .ifPresent(one -> new RowMoment(Optional.empty(), "", true, one).place("", 0, 0));
    } catch (Refusal e) {
      night.rows().forEach(row -> obstacles.putIfAbsent(row.source().serial(), e.getMessage()));
    }
  }
}
