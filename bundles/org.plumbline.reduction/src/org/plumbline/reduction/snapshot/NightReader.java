package org.plumbline.reduction.snapshot;

import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.astro.notation.ClockReading;
import org.plumbline.astro.notation.Dates;
import org.plumbline.astro.place.Weather;
import org.plumbline.astro.time.Days;
import org.plumbline.method.Column;
import org.plumbline.method.Place;
import org.plumbline.method.Values;
import org.plumbline.model.Campaign;
import org.plumbline.model.Instrument;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;
import org.plumbline.model.Wire;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.RowReader;

/** Parses nights, on any number of threads, once it has read the instruments and wires. */
final class NightReader {
  private static final double GON = Math.PI / 200;
  private static final List<Column> INSTRUMENT_COLUMNS =
      List.of(Column.MAGNIFICATION, Column.A0, Column.B0, Column.B0_POLE, Column.STAR_ERROR);

  private final Methods methods;
  private final Map<Column, Field> nightColumns;
  private final Map<Column, Field> rowColumns;
  private final Map<Instrument, Values> instruments = new HashMap<>();
  private final Map<Wire, Double> distances = new HashMap<>();
  private final Set<Row> faulty = new HashSet<>();

  NightReader(Campaign campaign, Methods methods, RowReader reader) {
    this.methods = methods;
    nightColumns = fields(methods.declared(BookTable.NIGHTS).stream());
    rowColumns = fields(methods.declared(BookTable.OBSERVATIONS).stream());
    Map<Column, Field> instrumentColumns =
        fields(
            Stream.concat(
                INSTRUMENT_COLUMNS.stream(), methods.declared(BookTable.INSTRUMENTS).stream()));
    faulty.addAll(reader.checkNames(campaign.getInstruments(), Fields.INSTRUMENT));
    for (Instrument instrument : campaign.getInstruments()) {
      int before = reader.errors();
      instruments.put(instrument, values(Values.EMPTY, instrument, instrumentColumns, reader));
      if (reader.errors() > before) {
        faulty.add(instrument);
      }
    }
    faulty.addAll(reader.checkNames(campaign.getWires(), Fields.WIRE));
    for (Wire wire : campaign.getWires()) {
      int before = reader.errors();
      reader.reference(wire, Fields.WIRE_INSTRUMENT);
      distances.put(
          wire, reader.either(wire, Fields.DISTANCE_ARCSEC, ARCSECOND, Fields.DISTANCE_S, SECOND));
      if (reader.errors() > before) {
        faulty.add(wire);
      }
    }
    distances.values().removeIf(distance -> distance.isNaN());
  }

  private static Map<Column, Field> fields(Stream<Column> columns) {
    Map<Column, Field> fields = new LinkedHashMap<>();
    columns.forEach(column -> fields.put(column, Methods.field(column)));
    return fields;
  }

  private static Values values(
      Values start, Row row, Map<Column, Field> columns, RowReader reader) {
    Values values = start;
    for (var column : columns.entrySet()) {
      values =
          with(
              values,
              column.getKey(),
              reader.number(row, column.getValue()) * Methods.size(column.getKey()));
    }
    return values;
  }

  private static Values with(Values values, Column column, double value) {
    return Double.isNaN(value) ? values : values.with(column, value);
  }

  Map<String, Values> instruments() {
    return instruments.entrySet().stream()
        .collect(
            Collectors.toUnmodifiableMap(
                entry -> Cells.name(entry.getKey()),
                Map.Entry::getValue,
                (first, second) -> first));
  }

  NightInput read(Night night) {
    var reader = new RowReader();
    reader.require(night, Fields.NIGHT_STATION, Fields.DATE, Fields.CLOCK);
    String station = reader.reference(night, Fields.NIGHT_STATION);
    LocalDate date = reader.read(night, Fields.DATE, Dates::parse);
    String observer = reader.reference(night, Fields.NIGHT_OBSERVER);
    String instrument = reader.reference(night, Fields.NIGHT_INSTRUMENT);
    String kind = reader.keyword(night, Fields.CLOCK);
    var clock =
        new ClockInput(
            kind.isEmpty() ? ClockKind.UTC : ClockKind.valueOf(kind.toUpperCase(Locale.ROOT)),
            reader.number(night, Fields.CORRECTION),
            reader.read(night, Fields.CLOCK_EPOCH, ClockReading::parse),
            reader.number(night, Fields.RATE) / 3600);
    Values settings =
        with(
            values(
                instruments.getOrDefault(night.getInstrument(), Values.EMPTY),
                night,
                nightColumns,
                reader),
            Column.COLLIMATION,
            reader.either(
                night, Fields.COLLIMATION_ARCSEC, ARCSECOND, Fields.COLLIMATION_S, SECOND));
    double dut1 = reader.number(night, Fields.DUT1);
    double poleX = reader.number(night, Fields.POLE_X) * ARCSECOND;
    double poleY = reader.number(night, Fields.POLE_Y) * ARCSECOND;
    if (night.getXpArcsec() != null || night.getYpArcsec() != null) {
      reader.require(night, Fields.POLE_X, Fields.POLE_Y);
    }
    var weather =
        new Weather(
            reader.number(night, Fields.TEMPERATURE),
            reader.number(night, Fields.PRESSURE),
            reader.number(night, Fields.HUMIDITY));
    boolean nightFaulty = reader.errors() > 0 || faulty.contains(night.getInstrument());

    Map<ObservationSet, Integer> indices = new HashMap<>();
    night.getSets().forEach(set -> indices.put(set, indices.size()));
    Set<Row> faultySets =
        reader.checkNames(
            night.getSets(),
            new Field(
                "set",
                Field.Kind.TEXT,
                Fields.NIGHT.feature(),
                Fields.SET.description(),
                0,
                0,
                List.of()));
    var rows = new ArrayList<RowInput>(night.getObservations().size());
    Map<String, Row> unknown = new LinkedHashMap<>();
    Set<Wire> seenWires = new HashSet<>();
    for (Observation observation : night.getObservations()) {
      // An excluded row may be excluded because it cannot be read.
      RowReader own = observation.getExclude() == null ? reader : new RowReader();
      int before = own.errors();
      RowInput row =
          row(observation, indices.getOrDefault(observation.getSet(), -1), clock.kind(), own);
      if (own.errors() == before && !faulty.contains(observation.getWire())) {
        rows.add(row);
      } else if (own == reader) {
        faultySets.add(observation.getSet());
      }
      if (observation.getWire() != null && seenWires.add(observation.getWire())) {
        checkWire(observation, night, own);
      }
      Cells.extras(observation)
          .forEach(extra -> unknown.putIfAbsent(String.valueOf(extra.getColumn()), observation));
    }
    Map<String, Optional<InstalledMethod>> found = new HashMap<>();
    List<SetInput> sets =
        night.getSets().stream()
            .map(
                set -> {
                  String method = Objects.requireNonNullElse(set.getMethod(), "");
                  return new SetInput(
                      set,
                      Cells.name(set),
                      method,
                      found.computeIfAbsent(method, methods::find).orElse(null),
                      faultySets.contains(set));
                })
            .toList();
    return new NightInput(
        night,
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
        sets,
        Collections.unmodifiableList(rows),
        nightFaulty,
        List.copyOf(reader.faults()),
        unknown);
  }

  /** A misspelt wire would be estimated, and would hide its pointing. */
  private void checkWire(Observation row, Night night, RowReader reader) {
    if (!distances.containsKey(row.getWire())
        && row.getWire().getFile() == null
        && distances.keySet().stream()
            .anyMatch(
                wire ->
                    night.getInstrument() == null
                        || wire.getInstrument() == night.getInstrument())) {
      reader.warn(
          row,
          Fields.OBSERVATION_WIRE,
          "The wire "
              + Cells.name(row.getWire())
              + " has no distance, though others have, so it is estimated. Check its name and the night's instrument.");
    }
  }

  private RowInput row(Observation row, int set, ClockKind clock, RowReader reader) {
    boolean mark = row.getMark() != null;
    boolean extras = !Cells.extras(row).isEmpty();
    if (set < 0) {
      reader.error(row, Fields.SET, "It is blank, and is needed. Name the set in every row.");
    } else if (extras && !Cells.extra(row, Fields.METHOD.name()).isEmpty()) {
      reader.error(
          row,
          Fields.METHOD,
          "The set began with the method "
              + row.getSet().getMethod()
              + ". Give this row that method, or another set.");
    }
    if (mark == (row.getStar() != null)) {
      reader.error(
          row,
          Fields.OBSERVATION_STAR,
          mark
              ? "The row names a mark too. Keep one of the two."
              : "It is blank, and is needed. Name the star, or a mark.");
    }
    boolean planned =
        extras
            && row.getTime() == null
            && !Cells.text(row, Fields.PLANNED_TIME).isEmpty()
            && !(mark && (row.getDirectionDeg() != null || row.getDirectionGon() != null));
    if (!planned && !mark) {
      reader.require(row, Fields.TIME);
    }
    ClockReading time =
        reader.read(row, planned ? Fields.PLANNED_TIME : Fields.TIME, ClockReading::parse);
    if (time != null && time.isDated() && clock == ClockKind.SIDEREAL) {
      reader.error(
          row,
          Fields.TIME,
          "A sidereal clock shows no date. Write h:m:s, or set the night's clock to utc.");
    }
    int face =
        switch (reader.keyword(row, Fields.FACE)) {
          case "I", "1" -> 1;
          case "II", "2" -> -1;
          default -> 0;
        };
    Values values =
        with(
            Values.EMPTY,
            Column.OFFSET,
            reader.either(row, Fields.OFFSET_ARCSEC, ARCSECOND, Fields.OFFSET_S, SECOND));
    values =
        with(
            values,
            Column.LEVEL,
            reader.either(row, Fields.LEVEL_ARCSEC, ARCSECOND, Fields.LEVEL_S, SECOND));
    values = with(values, Column.WIRE, distances.getOrDefault(row.getWire(), Double.NaN));
    values =
        with(
            values,
            Column.ZENITH,
            reader.either(row, Fields.ZENITH_DEG, DEGREE, Fields.ZENITH_GON, GON));
    values =
        with(
            values,
            Column.DIRECTION,
            reader.either(row, Fields.DIRECTION_DEG, DEGREE, Fields.DIRECTION_GON, GON));
    values = extras ? values(values, row, rowColumns, reader) : values;
    String target = Cells.name(mark ? row.getMark() : row.getStar());
    boolean included = !reader.keyword(row, Fields.DIURNAL_ABERRATION).isEmpty();
    Place place = null;
    if (row.getRa() != null || row.getDec() != null) {
      reader.require(row, Fields.RA, Fields.DEC);
      place =
          new Place(
              target,
              reader.number(row, Fields.RA) * SECOND,
              reader.number(row, Fields.DEC) * DEGREE,
              included,
              Double.NaN);
    } else if (included && !mark) {
      // No coordinates: the catalogue gives them, and only the flag counts.
      place = new Place(target, Double.NaN, Double.NaN, true, Double.NaN);
    }
    RowInput.State state =
        row.getExclude() != null
            ? RowInput.State.EXCLUDED
            : planned ? RowInput.State.PLANNED : RowInput.State.USED;
    return new RowInput(
        row,
        set,
        state,
        target,
        mark,
        time,
        face,
        Cells.name(row.getWire()),
        values,
        place,
        planned ? reader.number(row, Fields.PLANNED_READING) : Double.NaN);
  }
}
