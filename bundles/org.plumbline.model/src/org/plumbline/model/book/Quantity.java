package org.plumbline.model.book;

import static java.lang.Math.abs;

import java.util.List;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.NotationException;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;

/** A quantity that a row may give in any of several columns, each in its own unit. */
public record Quantity(List<Field> fields) {
  public static final Quantity LATITUDE = of(BookTable.STATIONS, Fields.LATITUDE);
  public static final Quantity LONGITUDE = of(BookTable.STATIONS, Fields.LONGITUDE);
  public static final Quantity GEODETIC_LATITUDE = of(BookTable.STATIONS, Fields.GEODETIC_LATITUDE);
  public static final Quantity GEODETIC_LONGITUDE =
      of(BookTable.STATIONS, Fields.GEODETIC_LONGITUDE);
  public static final Quantity HEIGHT = of(BookTable.STATIONS, Fields.HEIGHT);
  public static final Quantity DISTANCE = of(BookTable.WIRES, Fields.DISTANCE_S);
  public static final Quantity STAR_RA = of(BookTable.STARS, Fields.STAR_RA);
  public static final Quantity COLLIMATION = of(BookTable.NIGHTS, Fields.COLLIMATION_S);
  public static final Quantity TEMPERATURE = of(BookTable.NIGHTS, Fields.TEMPERATURE);
  public static final Quantity PRESSURE = of(BookTable.NIGHTS, Fields.PRESSURE);
  public static final Quantity OFFSET =
      new Quantity(List.of(Fields.OFFSET_ARCSEC, Fields.OFFSET_S));
  public static final Quantity LEVEL = of(BookTable.OBSERVATIONS, Fields.LEVEL_S);
  public static final Quantity ZENITH = of(BookTable.OBSERVATIONS, Fields.ZENITH_DEG);
  public static final Quantity DIRECTION = of(BookTable.OBSERVATIONS, Fields.DIRECTION_DEG);

  /** A copy in another unit agrees within this: arcseconds, °C, hPa or metres. */
  private static final double ROUNDING = 1.5;

  private static Quantity of(BookTable table, Field field) {
    return new Quantity(table.alternatives(field));
  }

  /**
   * The column that counts: the row's own before a default, the oldest first. Null if all are
   * blank.
   */
  public Field given(Row row, RowReader reader) {
    for (int i = 0; i < fields.size(); i++) {
      if (!reader.own(row, fields.get(i)).isEmpty()) {
        return fields.get(i);
      }
    }
    return row instanceof Observation
        ? null
        : fields.stream()
            .filter(field -> !reader.text(row, field).isEmpty())
            .findFirst()
            .orElse(null);
  }

  /** In radians, °C, hPa or metres; NaN if it is blank or wrong. */
  public double read(Row row, RowReader reader) {
    Field field = given(row, reader);
    if (field == null) {
      return Double.NaN;
    }
    double value;
    try {
      value = field.inCode(field.number(reader.text(row, field)));
    } catch (NotationException e) {
      reader.error(
          FaultCode.CELL_UNREADABLE,
          row,
          field,
          e.getMessage() + otherUnit(reader.text(row, field)));
      return Double.NaN;
    }
    for (int i = 0; i < fields.size(); i++) {
      Field other = fields.get(i);
      if (other != field
          && other != Fields.SEA_LEVEL_PRESSURE
          && !reader.own(row, other).isEmpty()) {
        compare(row, reader, field, value, other);
      }
    }
    return value;
  }

  private String otherUnit(String text) {
    return fields.stream()
        .filter(other -> other.kind() != Field.Kind.PACKED && other.problem(text).isEmpty())
        .findFirst()
        .map(
            other -> " If the column is in " + other.notation() + ", name it " + other.name() + ".")
        .orElse("");
  }

  /** A column among the extras may be the user's own copy, from before it had a meaning. */
  private static void compare(Row row, RowReader reader, Field used, double value, Field other) {
    if (other.feature() != null) {
      reader.error(
          FaultCode.CELLS_CONFLICT,
          row,
          other,
          used.name() + " is given too. Keep one of the two.");
    } else if (!(abs(reader.silent().angle(row, other) - value)
        <= ROUNDING * (used.radians() == 1 ? 1 : Fields.OFFSET_ARCSEC.radians()))) {
      reader.warn(
          FaultCode.CELLS_CONFLICT,
          row,
          other,
          used.name() + " says otherwise, and is used. Keep one of the two.");
    }
  }
}
