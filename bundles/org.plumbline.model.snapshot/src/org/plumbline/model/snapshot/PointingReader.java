package org.plumbline.model.snapshot;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.plumbline.astro.catalogue.SolarSystem;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.method.Column;
import org.plumbline.method.Place;
import org.plumbline.method.TextColumn;
import org.plumbline.method.Values;
import org.plumbline.model.Named;
import org.plumbline.model.Observation;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Star;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.Quantity;
import org.plumbline.model.book.RowReader;
import org.plumbline.reduction.input.ClockKind;
import org.plumbline.reduction.input.Guard;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.Target;

/** Parses the observations of one night. */
final class PointingReader {
  /** Its copies share its list of columns. */
  private static final Values OFFSET_ALONE = Values.EMPTY.with(Column.OFFSET, 0);

  private final Instruments instruments;
  private final OwnTables tables;
  private final Function<ObservationSet, InstalledMethod> methods;
  private final Map<InstalledMethod, MethodColumns> columns = new IdentityHashMap<>();
  private final RawReadings raw;
  private final Function<String, ClockReading> readings;
  private final ClockKind clock;

  /** A night's thousand rows share the few dozen stars and marks that they name. */
  private final Map<Named, Target> targets = new HashMap<>();

  private final RepeatedRows repeated = new RepeatedRows();

  /** By method and star, what plain and faultless rows have sighted. */
  private final Map<String, Map<Star, Target>> sighted = new HashMap<>();

  private ObservationSet lastSet;
  private Map<Star, Target> known;

  private final Map<Star, Boolean> isSun = new HashMap<>();
  private final Map<InstalledMethod, Map<Star, Optional<Target>>> bodies = new IdentityHashMap<>();

  /** A set's method may be null. */
  PointingReader(
      Instruments instruments,
      OwnTables tables,
      Function<ObservationSet, InstalledMethod> methods,
      RawReadings raw,
      ClockKind clock,
      Function<String, ClockReading> readings) {
    this.instruments = instruments;
    this.methods = methods;
    this.tables = tables;
    this.raw = raw;
    this.readings = readings;
    this.clock = clock;
  }

  /** The row means nothing if the reader's count of errors grew. The set is −1 if it has none. */
  RowInput read(Observation row, int set, RowReader reader) {
    if (!RepeatedRows.isPlain(row) || set < 0) {
      return readWhole(row, set, reader);
    }
    if (row.getSet() != lastSet) {
      lastSet = row.getSet();
      known = sighted.computeIfAbsent(lastSet.getMethod(), any -> new IdentityHashMap<>());
    }
    Target target = known.get(row.getStar());
    RowInput like = target == null ? null : repeated.like(row);
    if (like != null) {
      return plain(row, set, target, like.face(), like.values(), reader);
    }
    int before = reader.faults().size();
    // A plain row has no cell of a method's own columns.
    RowInput input =
        target == null
            ? readWhole(row, set, reader)
            : plain(row, set, target, face(row, reader), values(row, false, reader), reader);
    if (reader.faults().size() == before) {
      repeated.keep(row, input);
      known.put(row.getStar(), input.target());
    }
    return input;
  }

  private RowInput plain(
      Observation row, int set, Target target, int face, Values values, RowReader reader) {
    ClockReading time = time(row, Fields.TIME, reader);
    return new RowInput(
        reader.reference(row),
        set,
        RowInput.State.USED,
        target,
        time,
        row.getTime(),
        face,
        Cells.name(row.getWire()),
        values,
        Double.NaN);
  }

  private ClockReading time(Observation row, Field field, RowReader reader) {
    ClockReading time = reader.read(row, field, readings);
    if (time != null && time.isDated() && !clock.followsCalendar()) {
      reader.error(
          FaultCode.CELLS_CONFLICT,
          row,
          Fields.TIME,
          "A sidereal clock shows no date. Write h:m:s, or set the night's clock to utc.");
    }
    return time;
  }

  private RowInput readWhole(Observation row, int set, RowReader reader) {
    boolean extras = !Cells.extras(row).isEmpty();
    InstalledMethod method = methods.apply(row.getSet());
    MethodColumns own =
        columns.computeIfAbsent(method, any -> new MethodColumns(method, BookTable.OBSERVATIONS));
    reader.claim(own.claims());
    checkSet(row, set, reader);
    Target target = target(row, method, reader);
    boolean planned =
        extras
            && row.getTime() == null
            && !Cells.text(row, Fields.PLANNED_TIME).isEmpty()
            && (target.isInSky() || Quantity.DIRECTION.given(row, reader) == null);
    if (!planned && target.isInSky()) {
      reader.require(row, Fields.TIME);
    }
    ClockReading time = time(row, planned ? Fields.PLANNED_TIME : Fields.TIME, reader);
    int face = face(row, reader);
    Values values =
        own.isEmpty()
            ? values(row, extras, reader)
            : own.read(values(row, extras, reader), row, reader);
    values = extras && method != null ? withTexts(values, method, row, reader) : values;
    RowInput.State state = planned ? RowInput.State.PLANNED : RowInput.State.USED;
    return new RowInput(
        reader.reference(row),
        set,
        row.getExclude() == null ? state : RowInput.State.EXCLUDED,
        target,
        time,
        Objects.requireNonNullElse(row.getTime(), ""),
        face,
        Cells.name(row.getWire()),
        values,
        planned ? reader.number(row, Fields.PLANNED_READING) : Double.NaN);
  }

  private int face(Observation row, RowReader reader) {
    String word =
        "I".equals(row.getFace()) || "II".equals(row.getFace())
            ? row.getFace()
            : reader.keyword(row, Fields.FACE);
    return switch (word) {
      case "" -> 0;
      case "I", "1", "L", "FL", "CL", "D", "F1" -> 1;
      case "II", "2", "R", "FR", "CR", "F2" -> -1;
      default -> faceBySide(row, word, reader);
    };
  }

  /** W, E, N and S mean what the set's method says. */
  private int faceBySide(Observation row, String side, RowReader reader) {
    Optional<InstalledMethod> method = Optional.ofNullable(methods.apply(row.getSet()));
    int index = method.map(found -> found.faceLetters().indexOf(side)).orElse(0);
    if (index < 0) {
      reader.error(
          FaultCode.CELL_UNREADABLE,
          row,
          Fields.FACE,
          "The method " + method.get().id() + " gives “" + side + "” no meaning. Write I or II.");
    }
    return index == 0 ? 1 : -1;
  }

  private Values withTexts(
      Values numbers, InstalledMethod method, Observation row, RowReader reader) {
    Values values = numbers;
    for (TextColumn column : method.textColumns()) {
      Field field = AddedFields.field(column);
      String text = column.words().isEmpty() ? reader.text(row, field) : reader.keyword(row, field);
      values = text.isEmpty() ? values : values.with(column, text);
    }
    return tables.join(values, method, row, reader);
  }

  /** Empty unless the row's method computes the place. */
  private Optional<Target> body(Observation row, InstalledMethod method, RowReader reader) {
    Map<Star, Optional<Target>> known = bodies.computeIfAbsent(method, any -> new HashMap<>());
    Optional<Target> found = known.get(row.getStar());
    if (found != null) {
      return found;
    }
    String name = Cells.name(row.getStar());
    Guard guard = method.guard();
    try {
      found =
          guard
              .call(this, () -> method.service().body(name))
              .map(
                  body ->
                      new Target.Wanderer(
                          name,
                          (date, settings) ->
                              guard.call(body, () -> body.at(date, method.view(settings)))));
      known.put(row.getStar(), found);
      return found;
    } catch (Refusal e) {
      reader.error(e.fault().code(), row, Fields.OBSERVATION_STAR, e.getMessage());
      return Optional.empty();
    }
  }

  private static void checkSet(Observation row, int set, RowReader reader) {
    if (set < 0) {
      reader.error(
          FaultCode.CELL_BLANK,
          row,
          Fields.SET,
          "It is blank, and is needed. Name the set in every row.");
    } else if (!Cells.extra(row, Fields.METHOD.name()).isEmpty()) {
      reader.error(
          FaultCode.CELLS_CONFLICT,
          row,
          Fields.METHOD,
          "The set began with the method "
              + row.getSet().getMethod()
              + ". Give this row that method, or another set.");
    }
  }

  private Target target(Observation row, InstalledMethod method, RowReader reader) {
    if (row.getMark() == null && row.getStar() == null) {
      reader.error(
          FaultCode.CELL_BLANK,
          row,
          Fields.OBSERVATION_STAR,
          "It is blank, and is needed. Name the star, or a mark.");
    } else if (row.getMark() != null && row.getStar() != null) {
      reader.error(
          FaultCode.CELLS_CONFLICT,
          row,
          Fields.OBSERVATION_STAR,
          "The row names a mark too. Keep one of the two.");
    }
    boolean included = !reader.keyword(row, Fields.DIURNAL_ABERRATION).isEmpty();
    Place place = null;
    if (row.getRa() != null || row.getDec() != null) {
      reader.require(row, Fields.RA, Fields.DEC);
      place =
          new Place(
              Cells.name(row.getStar()),
              reader.angle(row, Fields.RA),
              reader.angle(row, Fields.DEC),
              included,
              Double.NaN);
    }
    if (row.getMark() != null) {
      return targets.computeIfAbsent(
          row.getMark(), mark -> new Target.GroundMark(Cells.name(mark)));
    } else if (method != null
        && method.usesSun()
        && row.getStar() != null
        && isSun.computeIfAbsent(row.getStar(), PointingReader::isSun)) {
      return new Target.Sun(place, included);
    } else if (place != null) {
      return new Target.PlacedStar(place);
    }
    Optional<Target> body = method == null ? Optional.empty() : body(row, method, reader);
    if (body.isPresent()) {
      return body.get();
    }
    return included
        ? new Target.ListedStar(Cells.name(row.getStar()), true)
        : targets.computeIfAbsent(
            row.getStar(), star -> new Target.ListedStar(Cells.name(star), false));
  }

  private Values values(Observation row, boolean extras, RowReader reader) {
    // Most cells are blank, and asking the row is quicker than asking its columns.
    double offset =
        row.getOffsetArcsec() == null && row.getOffsetS() == null
            ? Double.NaN
            : Quantity.OFFSET.read(row, reader);
    double level =
        row.getLevelArcsec() == null && row.getLevelS() == null
            ? Double.NaN
            : Quantity.LEVEL.read(row, reader);
    offset = extras ? raw.offset(row, offset, reader) : offset;
    Values values = Double.isNaN(offset) ? Values.EMPTY : OFFSET_ALONE.with(Column.OFFSET, offset);
    values =
        MethodColumns.with(values, Column.LEVEL, extras ? raw.level(row, level, reader) : level);
    values = MethodColumns.with(values, Column.WIRE, instruments.distance(row.getWire()));
    if (!extras
        && row.getZenithDeg() == null
        && row.getZenithGon() == null
        && row.getDirectionDeg() == null
        && row.getDirectionGon() == null) {
      return values;
    }
    values = MethodColumns.with(values, Column.ZENITH, Quantity.ZENITH.read(row, reader));
    return MethodColumns.with(values, Column.DIRECTION, Quantity.DIRECTION.read(row, reader));
  }

  /** A book may give one of its own stars such a name. */
  private static boolean isSun(Star star) {
    return SolarSystem.isSun(Cells.name(star)) && !StarRows.hasPlace(star);
  }
}
