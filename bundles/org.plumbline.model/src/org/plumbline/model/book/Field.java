package org.plumbline.model.book;

import static java.lang.Math.PI;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Dates;
import org.plumbline.core.notation.Meridians;
import org.plumbline.core.notation.NotationException;
import org.plumbline.core.notation.Packed;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Sexagesimal;
import org.plumbline.core.notation.Words;

/**
 * A column of a table.
 *
 * @param unit of its numbers, or the empty string
 * @param feature where the model keeps it; null for a column that lives in a row's extras
 * @param description its meaning, unit and sign
 * @param keywords for a keyword column: each spelling allowed, the usual ones first
 */
public record Field(
    String name,
    Kind kind,
    String unit,
    EStructuralFeature feature,
    String description,
    double least,
    double most,
    List<String> keywords) {
  private static final Pattern UNIT =
      Pattern.compile(
          "_(arcsec|s|deg|gon|m|c|hpa|pct|mas|km_s|s_per_h|rev|dms|f|ft|h|reaumur|mmhg|inhg|sea_level_hpa)$");

  /** How a cell is read. */
  public enum Kind {
    TEXT,
    REFERENCE,
    KEYWORD,
    NUMBER,
    LATITUDE,
    LONGITUDE,
    DEGREES,
    PACKED,
    MERIDIAN,
    HOURS,
    CLOCK,
    DATE;

    /** The largest size of a value, where its column states no range. */
    double limit() {
      return switch (this) {
        case LATITUDE -> 90;
        case LONGITUDE, DEGREES, PACKED, MERIDIAN -> 360;
        default -> Double.MAX_VALUE;
      };
    }
  }

  /** A column without a feature of its own. */
  public static Field extra(String name, Kind kind, String description) {
    return new Field(name, kind, "", null, description, -kind.limit(), kind.limit(), List.of());
  }

  /** The same column with another meaning and range. */
  public Field within(String meaning, double from, double to) {
    return new Field(name, kind, unit, feature, meaning, from, to, keywords);
  }

  /** One of its numbers in radians, if it is an angle or a time; else 1. */
  public double radians() {
    double degree = PI / 180;
    return switch (unit) {
      case "deg" -> degree;
      case "gon" -> PI / 200;
      case "arcsec" -> degree / 3600;
      case "s", "h" -> 15 * degree / 3600;
      default -> 1;
    };
  }

  /** One of its numbers in the unit of the code: radians, °C, hPa or metres. */
  public double inCode(double value) {
    return switch (unit) {
      case "°F" -> (value - 32) / 1.8;
      case "°Ré" -> value * 1.25;
      case "mmHg" -> value * 1.333224;
      case "inHg" -> value * 33.86389;
      case "ft" -> value * 0.3048;
      default -> value * radians();
    };
  }

  /** How its values are written, for a message; empty if they have no unit. */
  public String notation() {
    return switch (kind) {
      case PACKED -> "packed DDD.MMSS";
      case HOURS, CLOCK -> "h:m:s";
      default ->
          unit.equals("deg") ? "degrees" : name.contains("sea_level") ? "hPa at sea level" : unit;
    };
  }

  /** A header as it is compared: lower case, with _ for spaces. */
  public static String normalise(String header) {
    return Words.key(header).replace(' ', '_');
  }

  /** The name without its unit, which is alike for offset_s and offset_arcsec. */
  public String stem() {
    return UNIT.matcher(name).replaceFirst("");
  }

  /** The value of a number, of an angle in degrees, or of hours in seconds. */
  public double number(String text) {
    double value =
        switch (kind) {
          case LATITUDE -> Sexagesimal.degrees(text, "NS", false);
          case LONGITUDE -> Sexagesimal.degrees(text, "EW", true);
          case DEGREES -> Sexagesimal.degrees(text, "", name.equals("ra_deg"));
          case PACKED ->
              Packed.degrees(
                  text, name.contains("latitude") ? "NS" : name.contains("longitude") ? "EW" : "");
          case MERIDIAN -> Meridians.degrees(text);
          case HOURS -> Sexagesimal.secondsOfDay(text);
          default -> UnitSigns.number(this, text);
        };
    if (value < least || value > most) {
      throw new NotationException(
          text,
          "is not between " + Print.exact(least) + " and " + Print.exact(most) + ".",
          "Check the value and its unit.");
    }
    return value;
  }

  /** The keyword meant, in its listed spelling. */
  public String keyword(String text) {
    for (String keyword : keywords) {
      if (keyword.equalsIgnoreCase(text)) {
        return keyword;
      }
    }
    throw new NotationException(
        text, "is not known here.", "Write one of " + String.join(", ", keywords) + ".");
  }

  /**
   * Why a cell cannot be read, if it cannot. What needs its row is not looked at: references, the
   * calendar, the order in a timestamp.
   */
  public Optional<String> problem(String text) {
    try {
      if (!text.isEmpty() && kind != Kind.TEXT && kind != Kind.REFERENCE) {
        switch (kind) {
          case KEYWORD -> keyword(text);
          case CLOCK ->
              ClockReading.parse(text.replaceFirst("^\\d+([-/.])\\d+\\1\\d+,? ", "2000-01-01 "));
          case DATE -> Dates.parseJulian(text);
          default -> number(text);
        }
      }
      return Optional.empty();
    } catch (NotationException e) {
      return Optional.of(e.getMessage());
    }
  }
}
