package org.plumbline.model.book;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.plumbline.astro.notation.Words;
import org.plumbline.model.Campaign;
import org.plumbline.model.ModelPackage.Literals;
import org.plumbline.model.Row;

/** The tables of a field book, each after those it refers to. */
public enum BookTable {
  SETTINGS(Literals.CAMPAIGN__SETTINGS, 2, Fields.SETTING, Fields.VALUE),
  STATIONS(
      Literals.CAMPAIGN__STATIONS,
      1,
      Fields.STATION,
      Fields.LATITUDE,
      Fields.LONGITUDE,
      Fields.HEIGHT,
      Fields.GEODETIC_LATITUDE,
      Fields.GEODETIC_LONGITUDE,
      Fields.LONGITUDE_FIXED),
  MARKS(Literals.CAMPAIGN__MARKS, 2, Fields.MARK_STATION, Fields.MARK),
  OBSERVERS(Literals.CAMPAIGN__OBSERVERS, 1, Fields.OBSERVER),
  INSTRUMENTS(
      Literals.CAMPAIGN__INSTRUMENTS,
      1,
      Fields.INSTRUMENT,
      Fields.MAGNIFICATION,
      Fields.A0,
      Fields.B0,
      Fields.B0_POLE,
      Fields.STAR_ERROR),
  WIRES(
      Literals.CAMPAIGN__WIRES,
      2,
      Fields.WIRE_INSTRUMENT,
      Fields.WIRE,
      Fields.DISTANCE_ARCSEC,
      Fields.DISTANCE_S),
  STARS(
      Literals.CAMPAIGN__STARS,
      3,
      Fields.STAR,
      Fields.STAR_RA,
      Fields.STAR_DEC,
      Fields.MOTION_RA,
      Fields.MOTION_DEC,
      Fields.PARALLAX,
      Fields.RADIAL_VELOCITY,
      Fields.EPOCH),
  NIGHTS(
      Literals.CAMPAIGN__NIGHTS,
      4,
      Fields.NIGHT,
      Fields.NIGHT_STATION,
      Fields.DATE,
      Fields.CLOCK,
      Fields.NIGHT_OBSERVER,
      Fields.NIGHT_INSTRUMENT,
      Fields.CORRECTION,
      Fields.CLOCK_EPOCH,
      Fields.RATE,
      Fields.COLLIMATION_ARCSEC,
      Fields.COLLIMATION_S,
      Fields.DUT1,
      Fields.POLE_X,
      Fields.POLE_Y,
      Fields.TEMPERATURE,
      Fields.PRESSURE,
      Fields.HUMIDITY),
  OBSERVATIONS(
      Literals.NIGHT__OBSERVATIONS,
      3,
      Fields.OBSERVATION_NIGHT,
      Fields.SET,
      Fields.METHOD,
      Fields.OBSERVATION_STAR,
      Fields.OBSERVATION_MARK,
      Fields.TIME,
      Fields.FACE,
      Fields.OBSERVATION_WIRE,
      Fields.OFFSET_ARCSEC,
      Fields.OFFSET_S,
      Fields.LEVEL_ARCSEC,
      Fields.LEVEL_S,
      Fields.ZENITH_DEG,
      Fields.ZENITH_GON,
      Fields.DIRECTION_DEG,
      Fields.DIRECTION_GON,
      Fields.RA,
      Fields.DEC,
      Fields.DIURNAL_ABERRATION,
      Fields.EXCLUDE,
      Fields.PLANNED_TIME,
      Fields.PLANNED_READING),
  SIGNALS(
      Literals.CAMPAIGN__SIGNALS,
      4,
      Fields.FROM_NIGHT,
      Fields.SENT,
      Fields.TO_NIGHT,
      Fields.RECEIVED),
  DIFFERENCES(
      Literals.CAMPAIGN__DIFFERENCES,
      3,
      Fields.FROM,
      Fields.TO,
      Fields.DIFFERENCE,
      Fields.DIFFERENCE_DATE,
      Fields.WEIGHT,
      Fields.SIGMA,
      Fields.FROM_OBSERVER,
      Fields.TO_OBSERVER);

  private final EReference containment;
  private final int needed;
  private final List<Field> fields;

  BookTable(EReference containment, int needed, Field... fields) {
    this.containment = containment;
    this.needed = needed;
    this.fields = List.of(fields);
  }

  public static Optional<BookTable> named(String name) {
    return Arrays.stream(values())
        .filter(table -> table.title().equals(Words.key(name)))
        .findFirst();
  }

  /** The table that a row is in; a set counts as observations. */
  public static BookTable of(Row row) {
    return holding(row.eClass());
  }

  static BookTable holding(EClass type) {
    return Arrays.stream(values())
        .filter(table -> table.containment.getEReferenceType() == type)
        .findFirst()
        .orElse(OBSERVATIONS);
  }

  /** The name of its file or sheet. */
  public String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** "station" for the stations. */
  public String noun() {
    return title().substring(0, title().length() - 1);
  }

  public EReference containment() {
    return containment;
  }

  public List<Field> fields() {
    return fields;
  }

  /** The columns that the table must have. */
  public List<Field> needed() {
    return fields.subList(0, needed);
  }

  /** The standard column of that normalised name, or else a text column among the extras. */
  public Field field(String name) {
    return fields.stream()
        .filter(field -> field.name().equals(name))
        .findFirst()
        .orElseGet(() -> Field.extra(name, Field.Kind.TEXT, "A column of your own, which is kept"));
  }

  public boolean has(String name) {
    return fields.stream().anyMatch(field -> field.name().equals(name));
  }

  /** A copy of the list of its rows. */
  public List<Row> rows(Campaign campaign) {
    if (this == OBSERVATIONS) {
      return campaign.getNights().stream()
          .<Row>flatMap(night -> night.getObservations().stream())
          .toList();
    }
    return ((List<?>) campaign.eGet(containment)).stream().map(Row.class::cast).toList();
  }
}
