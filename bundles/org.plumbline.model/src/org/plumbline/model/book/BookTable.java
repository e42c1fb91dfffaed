package org.plumbline.model.book;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.plumbline.core.notation.Words;
import org.plumbline.model.Campaign;
import org.plumbline.model.ModelPackage.Literals;
import org.plumbline.model.Observation;
import org.plumbline.model.ObservationSet;
import org.plumbline.model.Row;

/** The tables of a field book, each after those it refers to. */
public enum BookTable {
  SETTINGS(Literals.CAMPAIGN__SETTINGS),
  STATIONS(Literals.CAMPAIGN__STATIONS),
  MARKS(Literals.CAMPAIGN__MARKS),
  OBSERVERS(Literals.CAMPAIGN__OBSERVERS),
  INSTRUMENTS(Literals.CAMPAIGN__INSTRUMENTS),
  WIRES(Literals.CAMPAIGN__WIRES),
  STARS(Literals.CAMPAIGN__STARS),
  NIGHTS(Literals.CAMPAIGN__NIGHTS),
  OBSERVATIONS(Literals.NIGHT__OBSERVATIONS),
  SIGNALS(Literals.CAMPAIGN__SIGNALS),
  DIFFERENCES(Literals.CAMPAIGN__DIFFERENCES);

  private final EReference containment;
  private final List<Field> needed;
  private final List<Field> fields;

  BookTable(EReference containment) {
    this.containment = containment;
    var schema = new Schema(containment.getEReferenceType());
    needed = schema.columns("needed");
    fields = Stream.concat(needed.stream(), schema.columns("optional").stream()).toList();
  }

  public static Optional<BookTable> named(String name) {
    return Arrays.stream(values())
        .filter(table -> table.title().equals(Words.key(name)))
        .findFirst();
  }

  /** The table that a row is in; a set counts as observations. */
  public static BookTable of(Row row) {
    return row instanceof Observation || row instanceof ObservationSet
        ? OBSERVATIONS
        : holding(row.eClass());
  }

  public static BookTable holding(EClass type) {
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
    return needed;
  }

  /** The standard column of that normalised name, or else a text column among the extras. */
  public Field field(String name) {
    return fields.stream()
        .filter(field -> field.name().equals(name))
        .findFirst()
        .orElseGet(() -> Field.extra(name, Field.Kind.TEXT, "A column of your own, which is kept"));
  }

  /**
   * The columns that can give the quantity of one of them, each in its own unit; the oldest first.
   */
  public List<Field> alternatives(Field field) {
    return fields.stream().filter(other -> other.stem().equals(field.stem())).toList();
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

  /** The standard column of that name, which the model must declare. */
  Field declared(String name) {
    return fields.stream().filter(field -> field.name().equals(name)).findFirst().orElseThrow();
  }
}
