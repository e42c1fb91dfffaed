package org.plumbline.method;

import java.util.List;
import java.util.stream.IntStream;

/** One row of the observations: a star at a clock reading, or a ground mark. */
public final class Pointing {
  private final Place place;
  private final String target;
  private final double time;
  private final int face;
  private final String wire;
  private final Values values;

  private Pointing(Place place, String target, double time, int face, String wire, Values values) {
    this.place = place;
    this.target = target;
    this.time = time;
    this.face = face;
    this.wire = wire;
    this.values = values;
  }

  public static Pointing onStar(Place place, double time, int face, Values values) {
    return new Pointing(place, place.star(), time, face, "", values);
  }

  /** A mark needs no time: it may be NaN. */
  public static Pointing onMark(String mark, double time, int face, Values values) {
    return new Pointing(null, mark, time, face, "", values);
  }

  public Pointing atWire(String name) {
    return new Pointing(place, target, time, face, name, values);
  }

  /** A copy with one value changed; {@link Column#TIME} changes the time. */
  public Pointing with(Column column, double value) {
    return column.equals(Column.TIME)
        ? new Pointing(place, target, value, face, wire, values)
        : new Pointing(place, target, time, face, wire, values.with(column, value));
  }

  public boolean isMark() {
    return place == null;
  }

  /** The name of the star or mark. */
  public String target() {
    return target;
  }

  /**
   * The star's place at the time of the pointing.
   *
   * @throws UnsolvableException for a mark
   */
  public Place place() {
    if (place == null) {
      throw new UnsolvableException(
          target + " is a mark, and this method takes stars alone. Move the row to another set.");
    }
    return place;
  }

  /**
   * The clock reading U as local sidereal time, not yet corrected, whatever the kind of clock. It
   * keeps growing through 0h.
   */
  public double time() {
    return time;
  }

  /** +1 in face I, −1 in face II, 0 if blank. */
  public int face() {
    return face;
  }

  /** The wire's name, or the empty string. */
  public String wire() {
    return wire;
  }

  public boolean has(Column column) {
    return column == Column.TIME ? !Double.isNaN(time) : values.has(column);
  }

  /** See {@link Values#get}. */
  public double get(Column column) {
    return column == Column.TIME ? time : values.get(column);
  }

  /**
   * See {@link Values#text}.
   *
   * @since 1.2
   */
  public String text(TextColumn column) {
    return values.text(column);
  }

  /**
   * A copy with one text changed.
   *
   * @since 1.2
   */
  public Pointing with(TextColumn column, String text) {
    return new Pointing(place, target, time, face, wire, values.with(column, text));
  }

  /**
   * Which of its row's {@link Method#conditions()} it stands for, from 0.
   *
   * @since 1.2
   */
  public int condition() {
    return (int) values.get(Column.CONDITION);
  }

  /**
   * Rows as a set's pointings: each so many times in a row, once for each condition.
   *
   * @since 1.2
   */
  public static List<Pointing> perCondition(List<Pointing> rows, int conditions) {
    return conditions == 1
        ? rows
        : rows.stream()
            .filter(row -> row.condition() == 0)
            .flatMap(
                row ->
                    IntStream.range(0, conditions)
                        .mapToObj(index -> row.with(Column.CONDITION, index)))
            .toList();
  }
}
