package org.plumbline.ui.editor;

import java.util.Map;
import org.plumbline.core.notation.Words;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.UnitSigns;
import org.plumbline.model.edit.BookColumn;

/** What columns are called on the screen. */
final class ColumnTitles {
  private static final Map<String, String> LABELS =
      Map.of(
          "dut1",
          "UT1 − UTC",
          "xp",
          "Pole x",
          "yp",
          "Pole y",
          "a0",
          "a₀",
          "b0",
          "b₀",
          "b0_pole",
          "b₀′",
          "star_error",
          "m*",
          "ra",
          "Right ascension",
          "dec",
          "Declination",
          "utc_offset",
          "UTC offset");

  private ColumnTitles() {}

  /** The empty string where the column's name has no unit, and there is no other. */
  private static String unit(BookColumn column) {
    Field field = column.unit();
    String ending = field.name().substring(field.stem().length());
    if (ending.isEmpty() && !column.hasChoice()) {
      return "";
    }
    return field.unit().isEmpty()
        ? ending.substring(1).replace("_per_", "/").replace("arcsec", "″")
        : UnitSigns.of(field);
  }

  /** In a table: "offset ″", "clock correction (s)". */
  static String header(BookColumn column) {
    String unit = unit(column);
    return column.unit().stem().replace('_', ' ')
        + (unit.isEmpty() ? "" : unit.matches("[″°]") ? " " + unit : " (" + unit + ")");
  }

  /** In a form: "Clock correction (s)". */
  static String label(BookColumn column) {
    return name(column) + (unit(column).isEmpty() ? "" : " (" + unit(column) + ")");
  }

  static String name(BookColumn column) {
    String stem = column.unit().stem();
    return LABELS.getOrDefault(stem, Words.capital(stem.replace('_', ' ')));
  }

  /** A unit in a list of choices. */
  static String unit(Field field) {
    return switch (field.notation()) {
      case "arcsec" -> "arcseconds";
      case "s" -> "seconds of time";
      case "rev" -> "turns of the screw";
      default -> field.notation();
    };
  }
}
