package org.plumbline.model.book;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.core.notation.NotationException;
import org.plumbline.core.notation.Numbers;
import org.plumbline.core.notation.Words;

/** The signs by which a value may name its unit, as in "-0.826s". */
public final class UnitSigns {
  /** By the unit that the schema declares; the usual sign first. */
  private static final Map<String, List<String>> SIGNS =
      Map.ofEntries(
          Map.entry("arcsec", List.of("″", "\"", "''", "”", "arcsec")),
          Map.entry("s", List.of("s", "sec", "ˢ")),
          Map.entry("deg", List.of("°", "deg")),
          Map.entry("gon", List.of("gon", "g")),
          Map.entry("rev", List.of("rev", "r")),
          Map.entry("°C", List.of("°C", "C")),
          Map.entry("°F", List.of("°F", "F")),
          Map.entry("°Ré", List.of("°Ré", "°Re", "°R")),
          Map.entry("hPa", List.of("hPa", "mbar")));

  private static final Pattern NUMBER_AND_REST = Pattern.compile("([-+−]?\\s*[0-9.,]+)\\s*(\\D+)");

  private UnitSigns() {}

  private static List<String> all(Field field) {
    if (field.kind() == Field.Kind.PACKED) {
      return List.of("dms");
    } else if (field.kind() == Field.Kind.HOURS) {
      return List.of("hms");
    } else if (field == Fields.SEA_LEVEL_PRESSURE) {
      return List.of("hPa at sea level");
    }
    return field.unit().isEmpty()
        ? List.of()
        : SIGNS.getOrDefault(field.unit(), List.of(field.unit()));
  }

  /** The empty string for a column without a unit. */
  public static String of(Field field) {
    return all(field).stream().findFirst().orElse("");
  }

  public static boolean isOf(Field field, String sign) {
    return all(field).stream().anyMatch(sign::equalsIgnoreCase);
  }

  /**
   * The text without a sign of the column's unit at its end, if it has one. The sign follows a
   * digit or a space, so that the s of "dms" is not taken for seconds.
   */
  public static Optional<String> strip(Field field, String text) {
    return all(field).stream()
        .filter(
            sign -> text.regionMatches(true, text.length() - sign.length(), sign, 0, sign.length()))
        .map(sign -> text.substring(0, text.length() - sign.length()))
        .filter(rest -> rest.matches("(?s).*[0-9 ]"))
        .map(Words::trim)
        .findFirst();
  }

  /** A number that may carry its column's unit. One with another unit must not lose it. */
  static double number(Field field, String text) {
    try {
      return Numbers.parse(text);
    } catch (NotationException e) {
      Matcher parts = NUMBER_AND_REST.matcher(Words.trim(text));
      if (!parts.matches() || all(field).isEmpty()) {
        throw e;
      } else if (isOf(field, parts.group(2))) {
        return Numbers.parse(parts.group(1));
      }
      throw new NotationException(
          text,
          "is not a number in " + field.notation() + ".",
          "If it has another unit, convert it, or put it in the column of that unit.");
    }
  }
}
