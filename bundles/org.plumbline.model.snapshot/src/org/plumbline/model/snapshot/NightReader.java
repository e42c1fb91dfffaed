package org.plumbline.model.snapshot;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.plumbline.astro.place.Weather;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.Words;
import org.plumbline.method.Column;
import org.plumbline.method.Values;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;
import org.plumbline.model.Wire;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Defaults;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.Quantity;
import org.plumbline.model.book.RowReader;
import org.plumbline.reduction.input.ClockInput;
import org.plumbline.reduction.input.ClockKind;
import org.plumbline.reduction.input.Exclusion;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Methods;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.SetInput;

/** Parses one night with its sets and rows. */
final class NightReader {
  /**
   * A parsed night, with what the snapshot says of it elsewhere.
   *
   * @param extraColumns observation columns without a feature, each with its first row
   */
  record Parsed(
      NightInput input,
      List<Fault> faults,
      List<Exclusion> exclusions,
      Map<String, Row> extraColumns) {}

  private final Night night;
  private final Methods methods;
  private final Instruments instruments;
  private final RowReader reader;
  private final Set<Row> faultySets = new HashSet<>();
  private final List<Exclusion> exclusions = new ArrayList<>();
  private final Map<String, Row> extraColumns = new LinkedHashMap<>();

  /** Whether any row has a circle reading. */
  private boolean circles;

  NightReader(Night night, Methods methods, Instruments instruments, Defaults defaults) {
    this.night = night;
    reader = new RowReader(defaults);
    this.methods = methods;
    this.instruments = instruments;
  }

  Parsed read() {
    reader.require(night, Fields.NIGHT_STATION, Fields.DATE, Fields.CLOCK);
    String station = reader.name(night, Fields.NIGHT_STATION);
    var conventions = new NightConventions(night, reader);
    LocalDate date = conventions.date();
    String observer = reader.name(night, Fields.NIGHT_OBSERVER);
    String instrument = reader.name(night, Fields.NIGHT_INSTRUMENT);
    ClockInput clock = conventions.clock(date);
    Values settings = settings();
    double dut1 = reader.number(night, Fields.DUT1);
    double poleX = reader.angle(night, Fields.POLE_X);
    double poleY = reader.angle(night, Fields.POLE_Y);
    if (night.getXpArcsec() != null || night.getYpArcsec() != null) {
      reader.require(night, Fields.POLE_X, Fields.POLE_Y);
    }
    Weather weather = conventions.weather();
    boolean faulty = reader.errors() > 0 || instruments.isFaulty(night.getInstrument());

    faultySets.addAll(reader.checkNames(night.getSets(), Fields.SET));
    List<RowInput> parsed = rows(clock.kind(), conventions.readings());
    List<RowInput> rows =
        circles
            ? BlankFaces.fill(
                parsed, settings, reader.faults(), set -> faultySets.add(night.getSets().get(set)))
            : parsed;
    var input =
        new NightInput(
            reader.reference(night),
            Cells.name(night),
            station,
            date == null ? 0 : Days.of(date),
            observer,
            instrument,
            clock,
            dut1,
            poleX,
            poleY,
            weather,
            settings,
            sets(),
            rows,
            conventions.booking(circles),
            faulty);
    return new Parsed(input, List.copyOf(reader.faults()), List.copyOf(exclusions), extraColumns);
  }

  private Values settings() {
    Values values =
        new MethodColumns(AddedFields.declared(methods, BookTable.NIGHTS))
            .read(instruments.settings(night.getInstrument()), night, reader);
    return MethodColumns.with(values, Column.COLLIMATION, Quantity.COLLIMATION.read(night, reader));
  }

  private List<RowInput> rows(ClockKind clock, Function<String, ClockReading> readings) {
    Map<ObservationSet, Integer> indices = new HashMap<>();
    night.getSets().forEach(set -> indices.put(set, indices.size()));
    var pointings =
        new PointingReader(instruments, methods, new RawReadings(night), clock, readings);
    var rows = new ArrayList<RowInput>(night.getObservations().size());
    Set<Wire> seenWires = new HashSet<>();
    for (Observation observation : night.getObservations()) {
      boolean excluded = observation.getExclude() != null;
      // An excluded row may be excluded because it cannot be read.
      RowReader own = excluded ? reader.silent() : reader;
      int before = own.errors();
      RowInput row =
          pointings.read(observation, indices.getOrDefault(observation.getSet(), -1), own);
      if (own.errors() == before && !instruments.isFaulty(observation.getWire())) {
        rows.add(row);
        circles |= row.values().has(Column.DIRECTION) || row.values().has(Column.ZENITH);
      } else if (!excluded) {
        faultySets.add(observation.getSet());
      }
      if (excluded) {
        exclusions.add(
            new Exclusion(
                row.source(),
                (row.target().name() + " " + row.typedTime()).strip(),
                observation.getExclude()));
      } else if (observation.getWire() != null && seenWires.add(observation.getWire())) {
        checkWire(observation);
      }
      Cells.extras(observation)
          .forEach(
              extra -> extraColumns.putIfAbsent(String.valueOf(extra.getColumn()), observation));
    }
    return Collections.unmodifiableList(rows);
  }

  /**
   * A misspelt wire or instrument would have the wire estimated, and that would hide its pointing.
   */
  private void checkWire(Observation row) {
    Wire wire = row.getWire();
    if (!Double.isNaN(instruments.distance(wire)) || instruments.isFaulty(wire)) {
      return;
    }
    Optional<String> others =
        instruments.hasDistances(night.getInstrument())
            ? Optional.of("others have")
            : instruments
                .unusedOwner(wire)
                .map(name -> "it has one under “" + Words.shorten(name) + "”, which no night uses");
    others.ifPresent(
        which ->
            reader.warn(
                FaultCode.WIRE_WITHOUT_DISTANCE,
                row,
                Fields.OBSERVATION_WIRE,
                "The wire "
                    + Cells.name(wire)
                    + " has no distance, though "
                    + which
                    + ", so it is estimated. Check its name and the night's instrument, or give its distance."));
  }

  private List<SetInput> sets() {
    Map<String, Optional<InstalledMethod>> found = new HashMap<>();
    return night.getSets().stream()
        .map(
            set -> {
              String method = Objects.requireNonNullElse(set.getMethod(), "");
              return new SetInput(
                  reader.reference(set),
                  Cells.name(set),
                  method,
                  found.computeIfAbsent(method, methods::find).orElse(null),
                  faultySets.contains(set));
            })
        .toList();
  }
}
