package org.plumbline.model.snapshot;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.astro.place.Weather;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.Words;
import org.plumbline.method.Column;
import org.plumbline.method.Values;
import org.plumbline.model.Extra;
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
  private final OwnTables tables;

  /** Each set's method, or null. */
  private final Map<ObservationSet, InstalledMethod> methods = new LinkedHashMap<>();

  private final List<InstalledMethod> used;

  /** The standard columns of the night that its plug-ins claim. */
  private final Set<String> ofNight;

  private final Instruments instruments;
  private final RowReader reader;
  private final Set<Row> faultySets = new HashSet<>();
  private final Set<Wire> seenWires = new HashSet<>();
  private final List<Exclusion> exclusions = new ArrayList<>();
  private final Map<String, Row> extraColumns = new LinkedHashMap<>();

  /** Whether any row has a circle reading. */
  private boolean circles;

  NightReader(
      Night night,
      Methods installed,
      Instruments instruments,
      OwnTables tables,
      Defaults defaults) {
    this.night = night;
    reader = new RowReader(defaults);
    this.tables = tables;
    Map<String, Optional<InstalledMethod>> found = new HashMap<>();
    night
        .getSets()
        .forEach(
            set ->
                methods.put(
                    set,
                    found
                        .computeIfAbsent(Objects.toString(set.getMethod(), ""), installed::find)
                        .orElse(null)));
    used =
        found.values().stream()
            .flatMap(Optional::stream)
            .sorted(Comparator.comparing(InstalledMethod::id))
            .toList();
    ofNight =
        used.stream()
            .flatMap(method -> new MethodColumns(method, BookTable.NIGHTS).claims().stream())
            .collect(Collectors.toSet());
    this.instruments = instruments;
  }

  Parsed read() {
    reader.claim(ofNight);
    noteKeptNames();
    reader.require(night, Fields.NIGHT_STATION, Fields.DATE, Fields.CLOCK);
    String station = reader.name(night, Fields.NIGHT_STATION);
    var conventions = new NightConventions(night, reader);
    LocalDate date = conventions.date();
    String observer = reader.name(night, Fields.NIGHT_OBSERVER);
    String instrument = reader.name(night, Fields.NIGHT_INSTRUMENT);
    ClockInput clock = conventions.clock(date);
    Values ofBook =
        MethodColumns.with(
            instruments.settings(night.getInstrument()),
            Column.COLLIMATION,
            Quantity.COLLIMATION.read(night, reader));
    double dut1 = reader.number(night, Fields.DUT1);
    double poleX = reader.angle(night, Fields.POLE_X);
    double poleY = reader.angle(night, Fields.POLE_Y);
    if (night.getXpArcsec() != null || night.getYpArcsec() != null) {
      reader.require(night, Fields.POLE_X, Fields.POLE_Y);
    }
    Weather weather = conventions.weather();
    boolean faulty = reader.errors() > 0 || instruments.isFaulty(night.getInstrument());

    Values settings = withOwnSettings(ofBook);
    faultySets.addAll(reader.checkNames(night.getSets(), Fields.SET));
    List<RowInput> rows = withFaces(rows(clock.kind(), conventions.readings()), settings);
    var input =
        new NightInput(
            reader.reference(night),
            Cells.name(night),
            station,
            date == null ? 0 : Days.of(date),
            observer,
            instrument,
            conventions.forRows(clock, rows),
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

  private List<RowInput> withFaces(List<RowInput> rows, Values settings) {
    return circles
        ? BlankFaces.fill(
            rows, settings, reader.faults(), set -> faultySets.add(night.getSets().get(set)))
        : rows;
  }

  private void noteKeptNames() {
    for (InstalledMethod method : used) {
      Stream<String> columns =
          Stream.of(BookTable.NIGHTS, BookTable.OBSERVATIONS)
              .flatMap(table -> new MethodColumns(method, table).claims().stream().sorted())
              .map(
                  name ->
                      "The column "
                          + name
                          + " is read as the method "
                          + method.id()
                          + " declares it, and no set of this night has it as the standard column of that name.");
      Stream<String> own =
          Stream.of(
                  "The method "
                      + method.id()
                      + " is a plug-in's, which keeps the name. Remove or disable the plug-in to use the built-in one.")
              .filter(any -> method.origin() == InstalledMethod.Origin.OLDER_PLUGIN);
      Stream.concat(own, columns)
          .forEach(
              text ->
                  reader
                      .faults()
                      .add(
                          Fault.note(FaultCode.PLUGIN_KEEPS_NAME, text)
                              .at(reader.reference(night))));
    }
  }

  /** A cell that one method cannot read fails the sets of that method alone. */
  private Values withOwnSettings(Values ofBook) {
    Values values = tables.into(ofBook);
    for (InstalledMethod method : used) {
      int before = reader.errors();
      values = new MethodColumns(method, BookTable.NIGHTS).read(values, night, reader);
      if (reader.errors() > before
          || instruments.isFaulty(night.getInstrument(), method)
          || tables.isFaulty(method)) {
        night.getSets().stream().filter(set -> methods.get(set) == method).forEach(faultySets::add);
      }
    }
    return values;
  }

  private List<RowInput> rows(ClockKind clock, Function<String, ClockReading> readings) {
    Map<ObservationSet, Integer> indices = new HashMap<>();
    night.getSets().forEach(set -> indices.put(set, indices.size()));
    var pointings =
        new PointingReader(
            instruments, tables, methods::get, new RawReadings(night), clock, readings);
    List<Observation> observations = night.getObservations();
    var rows = new ArrayList<RowInput>(observations.size());

    ObservationSet set = null;
    int index = -1;
    int conditions = 1;
    for (Observation observation : observations) {
      if (observation.getSet() != set) {
        set = observation.getSet();
        index = indices.getOrDefault(set, -1);
        conditions = methods.get(set) == null ? 1 : methods.get(set).conditions();
      }
      boolean excluded = observation.getExclude() != null;
      // An excluded row may be excluded because it cannot be read.
      RowReader own = excluded ? reader.silent() : reader;
      int before = own.errors();
      RowInput row = pointings.read(observation, index, own);
      if (own.errors() == before && !instruments.isFaulty(observation.getWire())) {
        rows.add(row);
        for (int condition = 1; condition < conditions; condition++) {
          rows.add(row.forCondition(condition));
        }
        circles |= row.values().has(Column.DIRECTION) || row.values().has(Column.ZENITH);
      } else if (!excluded) {
        faultySets.add(observation.getSet());
      }
      note(observation, row);
    }
    reader.claim(ofNight);
    return Collections.unmodifiableList(rows);
  }

  /** What the snapshot says of a row elsewhere. */
  private void note(Observation observation, RowInput row) {
    if (observation.getExclude() != null) {
      exclusions.add(
          new Exclusion(
              row.source(),
              (row.target().name() + " " + row.typedTime()).strip(),
              observation.getExclude()));
    } else if (observation.getWire() != null && seenWires.add(observation.getWire())) {
      checkWire(observation);
    }
    List<Extra> extras = Cells.extras(observation);
    for (int i = 0; i < extras.size(); i++) {
      extraColumns.putIfAbsent(String.valueOf(extras.get(i).getColumn()), observation);
    }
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
    return night.getSets().stream()
        .map(
            set ->
                new SetInput(
                    reader.reference(set),
                    Cells.name(set),
                    Objects.requireNonNullElse(set.getMethod(), ""),
                    methods.get(set),
                    faultySets.contains(set)))
        .toList();
  }
}
