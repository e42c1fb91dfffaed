package org.plumbline.method;

/**
 * A numeric column of the field book that a method reads. A method may declare its own: books,
 * campaigns, the editor and validation then carry it.
 *
 * @param name the column's header, in lower case, ending in its unit
 * @param table where it stands; columns of nights and instruments are a method's settings
 * @param unit the unit of its cells
 * @param description its meaning and sign, for tooltips and help
 * @param fallback what a blank cell stands for, in that unit and not in radians; NaN if there is no
 *     default. Results name every default of a setting that was used.
 */
public record Column(String name, Table table, Unit unit, String description, double fallback) {
  /** The tables that a method may read. */
  public enum Table {
    OBSERVATIONS,
    NIGHTS,
    INSTRUMENTS,
    /**
     * An {@link OwnTable}.
     *
     * @since 1.2
     */
    OWN
  }

  /** The clock reading; see {@link Pointing#time()}. */
  public static final Column TIME = reading("time", Unit.HOURS, "Clock reading");

  /** The distance of the pointing's wire. It has a value only if the book gives that distance. */
  public static final Column WIRE = reading("wire", Unit.ARCSECONDS, "Wire");

  /** Also filled from offset_s. */
  public static final Column OFFSET =
      new Column("offset_arcsec", Table.OBSERVATIONS, Unit.ARCSECONDS, "Micrometer offset", 0);

  /** Also filled from level_s. */
  public static final Column LEVEL =
      new Column("level_arcsec", Table.OBSERVATIONS, Unit.ARCSECONDS, "Tilt", 0);

  /** Also filled from zenith_gon. */
  public static final Column ZENITH = reading("zenith_deg", Unit.DEGREES, "Vertical circle");

  /** Also filled from direction_gon. */
  public static final Column DIRECTION =
      reading("direction_deg", Unit.DEGREES, "Horizontal circle");

  /** Also filled from collimation_s. */
  public static final Column COLLIMATION =
      new Column("collimation_arcsec", Table.NIGHTS, Unit.ARCSECONDS, "Collimation", Double.NaN);

  public static final Column MAGNIFICATION =
      new Column("magnification", Table.INSTRUMENTS, Unit.NUMBER, "Magnification V", 60);
  public static final Column A0 = error("a0_s", "Timing error a₀", 0.04);
  public static final Column B0 = error("b0_s", "Sighting error b₀", 2.6);
  public static final Column B0_POLE =
      error("b0_pole_s", "Sighting error b₀′ on the pole star", 3.0);
  public static final Column STAR_ERROR = error("star_error_s", "Error m* of a star's place", 0.01);

  /**
   * Which of its row's conditions a pointing stands for; see {@link Pointing#condition()}.
   *
   * @since 1.2
   */
  public static final Column CONDITION =
      new Column("condition_of_row", Table.OBSERVATIONS, Unit.NUMBER, "Condition", 0);

  public Column {
    requireName(name);
  }

  static void requireName(String name) {
    if (!name.matches("[a-z][a-z0-9_]*")) {
      throw new IllegalArgumentException(
          "A column's name has lower-case letters, digits and _: " + name);
    }
  }

  /** A column of the observations that has no default. */
  public static Column reading(String name, Unit unit, String description) {
    return new Column(name, Table.OBSERVATIONS, unit, description, Double.NaN);
  }

  private static Column error(String name, String description, double seconds) {
    return new Column(name, Table.INSTRUMENTS, Unit.SECONDS, description, seconds);
  }
}
