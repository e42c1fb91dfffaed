package org.plumbline.model.book;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.Row;
import org.plumbline.model.Setting;
import org.plumbline.model.Station;

/** The cells of nights and stations that the settings give for the whole book. */
public record Defaults(Map<String, String> texts) {
  public static final Defaults NONE = new Defaults(Map.of());

  /** What a convention is where a book says nothing of it. */
  private static final Map<Field, String> PLAIN =
      Map.of(
          Fields.UTC_OFFSET,
          "0",
          Fields.DATE_IS,
          "evening",
          Fields.DAY_STARTS,
          "midnight",
          Fields.CALENDAR,
          "gregorian",
          Fields.PRIME_MERIDIAN,
          "Greenwich");

  /** The columns that may stand in the settings. */
  public static final List<Field> FIELDS =
      Stream.of(
              List.of(
                  Fields.CLOCK,
                  Fields.UTC_OFFSET,
                  Fields.DATE_IS,
                  Fields.DAY_STARTS,
                  Fields.CALENDAR),
              BookTable.NIGHTS.alternatives(Fields.TEMPERATURE),
              BookTable.NIGHTS.alternatives(Fields.PRESSURE),
              List.of(Fields.HUMIDITY, Fields.PRIME_MERIDIAN),
              BookTable.STATIONS.alternatives(Fields.HEIGHT))
          .flatMap(List::stream)
          .toList();

  public static Optional<Field> field(String setting) {
    return FIELDS.stream()
        .filter(field -> field.name().equals(Field.normalise(setting)))
        .findFirst();
  }

  public static Defaults of(Campaign campaign) {
    Map<String, String> texts = new HashMap<>();
    for (Setting setting : campaign.getSettings()) {
      field(Cells.name(setting))
          .ifPresent(field -> texts.putIfAbsent(field.name(), Cells.text(setting, Fields.VALUE)));
    }
    return new Defaults(Map.copyOf(texts));
  }

  /** The row's own cell, else the default, else the empty string. */
  public String text(Row row, Field field) {
    String own = Cells.text(row, field);
    return own.isEmpty() && (row instanceof Night || row instanceof Station)
        ? texts.getOrDefault(field.name(), "")
        : own;
  }

  /** Takes a night or station that the program writes out of the book's conventions. */
  public static void makePlain(BookEditor editor, Row row) {
    Defaults defaults = of(editor.campaign());
    BookTable.of(row).fields().stream()
        .filter(field -> PLAIN.containsKey(field) && !defaults.text(row, field).isEmpty())
        .forEach(field -> editor.set(row, field, PLAIN.get(field)));
  }

  /** What holds where a book says nothing; the empty string if nothing does. */
  public static String plain(Field field) {
    return PLAIN.getOrDefault(field, "");
  }
}
