package org.plumbline.astro.catalogue;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.plumbline.core.notation.Words;

/** Says why a name finds no star, and what to do about it. */
final class UnknownName {
  private static final int SUGGESTIONS = 3;

  /** The numbers that the catalogues carry that can be added. */
  private static final Pattern ADDABLE = Pattern.compile("(hip|hr|hd|tyc|gaia) [\\d-]+");

  /** Running numbers, and the zone and number of a Durchmusterung: BD+88 8, BD +88°8. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(fk ?[3-6]|nfk|sao|gc|ppm|tyc|bsc?|hde?|hr|hip)[ .:#-]*(n[or][ .]*)?\\d[\\d -]*[a-z]?"
              + "|(bd|cd|cod|cpd) ?[-+−–]? ?\\d+[ °o.:]+\\d+ ?[a-z]?");

  private UnknownName() {}

  static String message(String name, Supplier<List<String>> known) {
    String key = StarNames.key(name);
    String text = Words.key(StarNames.spell(name));
    String quoted = "“" + Words.shorten(name) + "”";
    if (ADDABLE.matcher(key).matches() || NUMBER.matcher(text).matches()) {
      return quoted + " is a catalogue number that Plumbline cannot resolve: " + numberRemedy(key);
    }
    List<String> meanings = BuiltInNames.meanings(key);
    if (meanings.size() == 1) {
      return quoted
          + " is the IAU's name of "
          + meanings.get(0)
          + ", which no catalogue in use has. If you mean another star, write its designation;"
          + " otherwise give the place in the stars table.";
    }
    List<String> candidates = meanings.isEmpty() ? StarNames.readings(name) : meanings;
    if (candidates.size() > 1) {
      return quoted
          + " is ambiguous: it may be "
          + String.join(" or ", candidates)
          + ". Write the designation of the star you mean.";
    }
    return "No single star is called "
        + quoted
        + ". The nearest names: "
        + String.join(", ", nearest(text, known.get()))
        + ". Correct the name, or give the place in the stars table.";
  }

  private static String numberRemedy(String key) {
    return "no catalogue in use has it. "
        + (ADDABLE.matcher(key).matches()
            ? "Add one that has such numbers with “plumbline data add FILE”, write"
            : "Write")
        + " the star's name or designation instead, or give its place under this number in the stars table.";
  }

  private static List<String> nearest(String text, List<String> known) {
    Map<String, Integer> distances = new LinkedHashMap<>();
    known.forEach(
        other -> distances.put(other, Words.distance(text, other.toLowerCase(Locale.ROOT))));
    return distances.keySet().stream()
        .sorted(Comparator.comparing(distances::get))
        .limit(SUGGESTIONS)
        .toList();
  }
}
