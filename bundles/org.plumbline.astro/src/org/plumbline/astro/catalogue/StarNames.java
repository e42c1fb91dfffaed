package org.plumbline.astro.catalogue;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.core.notation.Words;

/**
 * Gives every spelling of a name one key: α UMi, alf UMi, Alpha Umi, alpha Ursae Minoris and α Urs.
 * Min.; or Al Na'ir and Alnair.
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
  private static final Pattern DESIGNATION =
      Pattern.compile("([a-z]+|\\d+)\\.?[ -]?0?(\\d)? ?([a-z]{3}|[a-z ]{4,})");
  private static final Pattern ABBREVIATED =
      Pattern.compile("(?:([a-z]+)\\.? ?(?:0?(\\d) ?|[ .])|(\\d+)\\.? )(\\p{L}[\\p{L} .]*)");
  private static final Pattern NUMBER = Pattern.compile("(hip|hr|hd)[ -]?0*(\\d+)");
  private static final Pattern TYCHO =
      Pattern.compile("tyc[ -]?0*(\\d+)[ -]0*(\\d+)(?:[ -](\\d))?");
  private static final Pattern GAIA = Pattern.compile("gaia ?(?:e?dr ?\\d[ -])?(\\d+)");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern LOOSE_INDEX = Pattern.compile("(?<=[a-z]) (\\d) ");
  private static final Pattern JOINED = Pattern.compile("^([a-z]*\\d+)([a-z])");

  static {
    GREEK.forEach(name -> SHORT_FORMS.put(name.substring(0, Math.min(3, name.length())), name));
  }

  private StarNames() {}

  /** Greek letters spelt out and raised digits lowered: "γ² Sgr" gives "gamma2 Sgr". */
  public static String spell(String name) {
    var spelt = new StringBuilder();
    for (char c : Normalizer.normalize(name, Normalizer.Form.NFKC).toCharArray()) {
      int letter = c < 128 ? -1 : LETTERS.indexOf(Character.toLowerCase(c));
      if (letter < 0) {
        spelt.append(c);
      } else {
        spelt.append(GREEK.get(letter)).append(' ');
      }
    }
    return LOOSE_INDEX.matcher(SPACES.matcher(spelt).replaceAll(" ")).replaceAll("$1 ").strip();
  }

  /** Any name that is no number, designation or built-in proper name keeps its punctuation. */
  public static String key(String name) {
    String spelt = spell(name).replace('_', ' ');
    String text = Words.key(spelt);
    Matcher number = NUMBER.matcher(text);
    if (number.matches()) {
      return number.group(1) + " " + number.group(2);
    }
    if (number.usePattern(TYCHO).reset().matches()) {
      return "tyc "
          + number.group(1)
          + "-"
          + number.group(2)
          + "-"
          + Objects.requireNonNullElse(number.group(3), "1");
    } else if (number.usePattern(GAIA).reset().matches()) {
      return "gaia " + number.group(1);
    }
    List<String> readings = designations(text);
    if (readings.size() != 1) {
      return BuiltInNames.properKey(text).orElse(text);
    }
    String key = Words.key(readings.get(0));
    return BuiltInNames.hasBothCases(key) ? Words.trim(spelt).charAt(0) + key.substring(1) : key;
  }

  /** The designations that a name can mean: several if its genitive is cut too short. */
  static List<String> readings(String name) {
    return designations(Words.key(spell(name).replace('_', ' ')));
  }

  private static List<String> designations(String text) {
    // The space is needed to split a Latin letter from its constellation; digits split themselves.
    String spaced = JOINED.matcher(text).replaceFirst("$1 $2");
    if (spaced.indexOf(' ') < 0) {
      return List.of();
    }
    Matcher match = DESIGNATION.matcher(spaced);
    if (match.matches() && Constellations.isWhole(match.group(3))) {
      return designations(match.group(1), match.group(2), match.group(3));
    }
    if (!match.usePattern(ABBREVIATED).reset().matches()) {
      return List.of();
    }
    // A cut genitive is a common word too often to be read after anything but a letter or number.
    String letter = Objects.requireNonNullElse(match.group(1), match.group(3));
    boolean fits =
        match.group(3) != null
            || letter.length() == 1
            || GREEK.contains(SHORT_FORMS.getOrDefault(letter, letter));
    return fits ? designations(letter, match.group(2), match.group(4)) : List.of();
  }

  private static List<String> designations(String letter, String index, String constellation) {
    String start = SHORT_FORMS.getOrDefault(letter, letter) + Objects.requireNonNullElse(index, "");
    return Constellations.fitting(constellation).stream().map(end -> start + " " + end).toList();
  }
}
