package org.plumbline.core.notation;

import java.util.Map;
import java.util.Set;

/** The prime meridians of old books. */
public final class Meridians {
  /** Degrees east of Greenwich. Ferro is the round value of the central European surveys. */
  private static final Map<String, Double> NAMED =
      Map.of(
          "greenwich",
          0.0,
          "ferro",
          -(17 + 40 / 60.0),
          "paris",
          2 + 20 / 60.0 + 14.025 / 3600,
          "pulkovo",
          30 + 19 / 60.0 + 38.55 / 3600);

  private Meridians() {}

  public static Set<String> names() {
    return NAMED.keySet();
  }

  /** A name or an angle, in degrees east of Greenwich. */
  public static double degrees(String text) {
    Double named = NAMED.get(Words.keyword(text).replaceFirst("^pulko[vw][ao]$", "pulkovo"));
    if (named != null) {
      return named;
    } else if (text.chars().noneMatch(Character::isDigit)) {
      throw new NotationException(
          text,
          "is not known here.",
          "Write Greenwich, Ferro, Paris, Pulkovo, or the angle east of Greenwich.");
    }
    return Sexagesimal.degrees(text, "EW", true);
  }
}
