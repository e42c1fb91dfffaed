package org.plumbline.astro.catalogue;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.plumbline.astro.data.BuiltInTables;
import org.plumbline.core.notation.Words;

/**
 * The names of the built-in table. Only its proper names are compared without punctuation: in names
 * that users make up, such as A-1 and A1, a hyphen may be all that tells two stars apart.
 */
final class BuiltInNames {
  private static final String APOSTROPHES = "'`‘’‛′ʹʻʼʽʾʿ";
  private static final String HYPHENS = "-‐‒–—−\u00ad";
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Map<String, String> KEYS = new HashMap<>();
  private static final Set<String> LATIN_LETTERS = new HashSet<>();
  private static final Map<String, List<String>> UNPLACED = new HashMap<>();

  static {
    for (String line : BuiltInTables.lines("stars.txt")) {
      for (String name : line.substring(0, line.indexOf(';')).split("\\|")) {
        add(name);
      }
    }
    for (String line : BuiltInTables.lines("unplaced-names.txt")) {
      String[] cells = line.split(";");
      UNPLACED.put(add(cells[0]), List.of(cells[1].split("\\|")));
    }
  }

  private BuiltInNames() {}

  /** Returns the key, if it is that of a plain proper name or a Flamsteed number. */
  private static String add(String name) {
    String text = name.toLowerCase(Locale.ROOT);
    int gap = text.indexOf(' ');
    if (gap < 0 || !text.startsWith("hr ") && !Constellations.isWhole(text.substring(gap + 1))) {
      String bare = bare(text);
      KEYS.put(bare, bare);
      return bare;
    }
    String end = text.substring(gap + 1);
    if (end.length() > 3 && Constellations.isWhole(end)) {
      // Gienah Corvi and Cor Hydrae have the form of a designation, and so its key.
      KEYS.put(
          bare(text), Words.key(text.substring(0, gap + 1) + Constellations.fitting(end).get(0)));
    } else if (gap == 1) {
      LATIN_LETTERS.add(name.charAt(0) + text.substring(1));
    }
    return text;
  }

  static String withoutAccents(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
      }
    }
    return text;
  }

  /** A prime or a dash at the end stays, since Vega′ may be a user's name for a neighbour. */
  private static String bare(String text) {
    String plain = withoutAccents(text);
    var bare = new StringBuilder(plain.length());
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      boolean joins =
          i < plain.length() - 1 && (APOSTROPHES.indexOf(c) >= 0 || HYPHENS.indexOf(c) >= 0);
      if (c != ' ' && c != '.' && !joins) {
        bare.append(c);
      }
    }
    return bare.toString();
  }

  /** The key of a built-in proper name, from any spelling in lower case. */
  static Optional<String> properKey(String text) {
    return Optional.ofNullable(KEYS.get(bare(text)));
  }

  static boolean isProperKey(String key) {
    return KEYS.containsKey(key);
  }

  /** Whether the table has this Latin letter both small and as a capital: p Pup and P Pup. */
  static boolean hasBothCases(String key) {
    return LATIN_LETTERS.contains(key)
        && LATIN_LETTERS.contains(Character.toUpperCase(key.charAt(0)) + key.substring(1));
  }

  /** For a name that no one built-in star has: the several that share it, or the one elsewhere. */
  static List<String> meanings(String key) {
    return UNPLACED.getOrDefault(key, List.of());
  }
}
