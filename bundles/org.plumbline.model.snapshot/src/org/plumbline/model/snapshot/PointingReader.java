package org.plumbline.model.snapshot;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.method.Column;
import org.plumbline.method.Place;
import org.plumbline.method.Values;
import org.plumbline.model.Named;
import org.plumbline.model.Observation;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.RowReader;
import org.plumbline.reduction.input.ClockKind;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.Target;

/** Parses the observations of one night. */
final class PointingReader {
  private final Instruments instruments;
  private final MethodColumns columns;
  private final ClockKind clock;

  /** A night's thousand rows share the few dozen stars and marks that they name. */
  private final Map<Named, Target> targets = new HashMap<>();

  PointingReader(Instruments instruments, MethodColumns columns, ClockKind clock) {
    this.instruments = instruments;
    this.columns = columns;
    this.clock = clock;
  }

  /** The row means nothing if the reader's count of errors grew. The set is −1 if it has none. */
  RowInput read(Observation row, int set, RowReader reader) {
    boolean extras = !Cells.extras(row).isEmpty();
    checkSet(row, set, reader);
    Target target = target(row, reader);
    boolean planned =
        extras
            && row.getTime() == null
            && !Cells.text(row, Fields.PLANNED_TIME).isEmpty()
            && (target.isInSky() || row.getDirectionDeg() == null && row.getDirectionGon() == null);
    if (!planned && target.isInSky()) {
      reader.require(row, Fields.TIME);
    }
    ClockReading time =
        reader.read(row, planned ? Fields.PLANNED_TIME : Fields.TIME, ClockReading::parse);
    if (time != null && time.isDated() && !clock.followsCalendar()) {
      reader.error(
          FaultCode.CELLS_CONFLICT,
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
    Values values = extras ? columns.read(values(row, reader), row, reader) : values(row, reader);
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

  private Target target(Observation row, RowReader reader) {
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
    } else if (place != null) {
      return new Target.PlacedStar(place);
    }
    return included
        ? new Target.ListedStar(Cells.name(row.getStar()), true)
        : targets.computeIfAbsent(
            row.getStar(), star -> new Target.ListedStar(Cells.name(star), false));
  }

  private Values values(Observation row, RowReader reader) {
    Values values = Values.EMPTY;
    values =
        MethodColumns.with(
            values, Column.OFFSET, reader.either(row, Fields.OFFSET_ARCSEC, Fields.OFFSET_S));
    values =
        MethodColumns.with(
            values, Column.LEVEL, reader.either(row, Fields.LEVEL_ARCSEC, Fields.LEVEL_S));
    values = MethodColumns.with(values, Column.WIRE, instruments.distance(row.getWire()));
    values =
        MethodColumns.with(
            values, Column.ZENITH, reader.either(row, Fields.ZENITH_DEG, Fields.ZENITH_GON));
    return MethodColumns.with(
        values, Column.DIRECTION, reader.either(row, Fields.DIRECTION_DEG, Fields.DIRECTION_GON));
  }
}
