package org.plumbline.model.book;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Words;
import org.plumbline.model.Campaign;
import org.plumbline.model.Row;

/** Finds columns that nothing reads. One that looks like a slip for a known column is an error. */
public final class ColumnCheck {
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "lon",
          "longitude",
          "lng",
          "longitude",
          "tilt",
          "level_arcsec",
          "inclination",
          "level_arcsec",
          "right_ascension",
          "ra",
          "rate",
          "clock_rate_s_per_h",
          "correction",
          "clock_correction_s",
          "aberration",
          "diurnal_aberration",
          "fixed",
          "longitude_fixed",
          "elevation",
          "height_m");

  private static final Map<String, String> UNITS =
      Map.of(
          "sec",
          "s",
          "seconds",
          "s",
          "degrees",
          "deg",
          "grad",
          "gon",
          "mbar",
          "hpa",
          "torr",
          "mmhg",
          "celsius",
          "c",
          "fahrenheit",
          "f",
          "feet",
          "ft",
          "hours",
          "h");

  private ColumnCheck() {}

  /** The known column that a name is probably meant to be. */
  public static Optional<Field> resembles(String name, List<Field> known) {
    String bare = Words.keyword(name);
    String words = name.replaceAll("[^\\p{L}\\p{N}]+", "_").replaceAll("^_|_$", "");
    String withoutUnit =
        words.replaceFirst(
            "_(arcsec\\w*|sec\\w*|deg\\w*|as|mas|ms|s|m|mm|h|c|f|gon|grad|rad|arcmin|mbar|mb|mmhg|inhg|torr|kpa|pa|k|kelvin|celsius|fahrenheit|ft|feet|km|hours?|utc|hms|dms)$",
            "");
    String synonym = SYNONYMS.getOrDefault(withoutUnit, "");
    return known.stream()
        .filter(
            field -> {
              String stem = field.stem();
              int slips = bare.length() < 4 ? 0 : bare.length() < 9 ? 1 : 2;
              return field.name().equals(synonym)
                  || withoutUnit.equals(stem)
                  || stem.contains("_") && words.startsWith(stem)
                  || stem.length() > 2
                      && withoutUnit.length() > 2
                      && (stem.startsWith(withoutUnit) && !stem.contains("_")
                          || withoutUnit.startsWith(stem)
                              && !withoutUnit.contains("_")
                              && withoutUnit.length() != stem.length() + 2
                          || field.kind() == Field.Kind.NUMBER && words.startsWith(stem + "_"))
                  || Words.distance(bare, Words.keyword(field.name())) <= slips
                  || withoutUnit.length() > 3 && Words.distance(withoutUnit, stem) <= 1;
            })
        .min(
            Comparator.comparingInt(
                field -> Words.distance(words.replaceFirst("_sec\\w*$", "_s"), field.name())));
  }

  /**
   * How to make a column the known one that it resembles, without changing the unit of its values.
   */
  public static String advice(String name, Field meant, List<Field> known) {
    String unit =
        name.replaceAll("[^\\p{L}\\p{N}]+", "_").replaceAll("_$", "").replaceFirst("^.*_|^.*$", "");
    List<Field> choices =
        known.stream().filter(field -> field.stem().equals(meant.stem())).toList();
    Optional<Field> same =
        choices.stream()
            .filter(field -> field.name().endsWith("_" + UNITS.getOrDefault(unit, unit)))
            .findFirst();
    if (same.isPresent() && !name.contains("sea") || meant.notation().isEmpty()) {
      return same.orElse(meant).name() + ". Rename it";
    }
    return choices.stream()
            .map(field -> field.name() + " (" + field.notation() + ")")
            .collect(Collectors.joining(" or "))
        + ". Name it for the unit that its values have, or convert them";
  }

  /**
   * Checks one table.
   *
   * @param known the standard columns and those of the installed methods
   * @param unknown each other column that holds a value, with the first row that has one
   * @param lenient whether a method is missing, whose columns these might be
   */
  public static List<Fault> check(
      Campaign campaign,
      BookTable table,
      List<Field> known,
      Map<String, Row> unknown,
      boolean lenient) {
    var references = new References();
    Set<String> present =
        Cells.layout(campaign, table).stream().map(Field::normalise).collect(Collectors.toSet());
    var faults = new ArrayList<Fault>();
    // A name that only resembles a later column was harmless before that column was known.
    List<Field> older =
        known.stream()
            .filter(field -> field.feature() != null || !table.has(field.name()))
            .toList();
    unknown.forEach(
        (name, row) -> {
          Fault fault =
              resembles(name, known)
                  .map(
                      meant ->
                          misspelt(
                              advice(name, meant, known),
                              lenient
                                  || resembles(name, older).isEmpty()
                                  || present.contains(meant.name())
                                      && !Cells.text(row, meant).isEmpty()))
                  .orElseGet(() -> unread(table, lenient ? "" : Cells.extra(row, name)));
          faults.add(fault.at(references.of(row), name));
        });
    return faults;
  }

  private static Fault misspelt(String advice, boolean harmless) {
    return Fault.error(
            FaultCode.COLUMN_MISSPELT,
            "Nothing reads this column, and it looks like "
                + advice
                + "; if it is your own, begin its name with my_.")
        .as(harmless ? Fault.Severity.WARNING : Fault.Severity.ERROR);
  }

  /** Numbers may well be readings under a name that we cannot guess; words are mostly remarks. */
  private static Fault unread(BookTable table, String cell) {
    return Fault.note(
            FaultCode.COLUMN_NOT_READ,
            "Nothing reads this column of the "
                + table.title()
                + ". It is kept; begin its name with my_ to say that it is your own.")
        .as(cell.matches("[-+−]?\\d[\\d .,:]*") ? Fault.Severity.WARNING : Fault.Severity.NOTE);
  }
}
