package org.plumbline.astro.catalogue;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.astro.data.BuiltInTables;
import org.plumbline.core.notation.Words;

/**
 * Gives every spelling of a designation one key: α UMi, alf UMi, Alpha Umi, alpha Ursae Minoris.
 */
public final class StarNames {
  private static final String LETTERS = "αβγδεζηθικλμνξοπρστυφχψω";
  private static final List<String> GREEK =
      List.of(
          "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi psi omega"
              .split(" "));
  private static final Map<String, String> SHORT_FORMS =
      new HashMap<>(
          Map.of(
              "alf", "alpha", "alfa", "alpha", "tet", "theta", "ksi", "xi", "khi", "chi", "omg",
              "omega"));
  private static final Map<String, String> GENITIVES = new HashMap<>();
  private static final Pattern DESIGNATION =
      Pattern.compile("([a-z]+|\\d+)\\.?[ -]?0?(\\d)? ?([a-z]{3}|[a-z ]{4,})");
  private static final Pattern NUMBER = Pattern.compile("(hip|hr|hd)[ -]?0*(\\d+)");

  static {
    GREEK.forEach(name -> SHORT_FORMS.put(name.substring(0, Math.min(3, name.length())), name));
    for (String line : BuiltInTables.lines("constellations.txt")) {
      String[] parts = line.toLowerCase(Locale.ROOT).split(" ", 2);
      GENITIVES.put(parts[1], parts[0]);
    }
  }

  private StarNames() {}

  /** Greek letters spelt out and raised digits lowered: "γ² Sgr" gives "gamma2 Sgr". */
  public static String spell(String name) {
    var spelt = new StringBuilder();
    for (char c : Normalizer.normalize(name, Normalizer.Form.NFKC).toCharArray()) {
      int letter = LETTERS.indexOf(Character.toLowerCase(c));
      spelt.append(letter < 0 ? String.valueOf(c) : GREEK.get(letter) + " ");
    }
    return spelt.toString().replaceAll("\\s+", " ").replaceAll("(?<=[a-z]) (\\d) ", "$1 ").strip();
  }

  public static String key(String name) {
    String text = Words.key(spell(name).replace('_', ' '));
    Matcher match = NUMBER.matcher(text);
    if (match.matches()) {
      return match.group(1) + " " + match.group(2);
    }
    // The space is needed to split a Latin letter from its constellation; digits split themselves.
    String spaced = text.replaceFirst("^([a-z]*\\d+)([a-z])", "$1 $2");
    int gap = spaced.indexOf(' ');
    if (gap > 0 && match.usePattern(DESIGNATION).reset(spaced).matches()) {
      String constellation = GENITIVES.getOrDefault(match.group(3), match.group(3));
      if (GENITIVES.containsValue(constellation)) {
        return SHORT_FORMS.getOrDefault(match.group(1), match.group(1))
            + Objects.requireNonNullElse(match.group(2), "")
            + " "
            + constellation;
      }
    }
    return text;
  }
}
