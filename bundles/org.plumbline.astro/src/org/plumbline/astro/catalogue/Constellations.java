package org.plumbline.astro.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plumbline.astro.data.BuiltInTables;

/** Reads a constellation from its IAU abbreviation or its genitive, whole or cut short. */
final class Constellations {
  private record Genitive(List<String> words, String abbreviation) {
    boolean startsAs(List<String> written) {
      return written.size() <= words.size()
          && IntStream.range(0, written.size())
              .allMatch(i -> words.get(i).startsWith(written.get(i)));
    }
  }

  /** Fewer letters than an IAU abbreviation has name nothing. */
  private static final int SHORTEST = 3;

  private static final Pattern GAP = Pattern.compile("[ .]+");
  private static final Map<String, String> WHOLE = new HashMap<>();
  private static final List<Genitive> GENITIVES = new ArrayList<>();

  static {
    BuiltInTables.lines("constellations.txt").forEach(Constellations::add);
    // Older almanacs have these two adjectives the other way round.
    add("PsA Piscis Australis");
    add("CrA Coronae Austrinae");
  }

  private Constellations() {}

  private static void add(String line) {
    String abbreviation = line.substring(0, line.indexOf(' '));
    String genitive = line.substring(abbreviation.length() + 1).toLowerCase(Locale.ROOT);
    WHOLE.put(abbreviation.toLowerCase(Locale.ROOT), abbreviation);
    WHOLE.put(genitive, abbreviation);
    GENITIVES.add(new Genitive(List.of(latin(genitive).split(" ")), abbreviation));
  }

  /** Maioris is Majoris, Cassiopejae is Cassiopeiae, and Ursæ is Ursae. */
  private static String latin(String text) {
    return text.replace('j', 'i').replace("æ", "ae").replace("œ", "oe");
  }

  /** Whether a text in lower case is an IAU abbreviation or a whole genitive. */
  static boolean isWhole(String text) {
    return WHOLE.containsKey(text);
  }

  /** The IAU abbreviations of all that a text in lower case can mean: two for "sagitt.". */
  static List<String> fitting(String text) {
    List<String> words =
        isWhole(text) ? List.of(text) : List.of(GAP.split(BuiltInNames.withoutAccents(text)));
    String whole = WHOLE.get(String.join(" ", words));
    if (whole != null) {
      return List.of(whole);
    }
    int letters = String.join("", words).length();
    if (letters < SHORTEST || words.contains("")) {
      return List.of();
    }
    List<String> written = words.stream().map(Constellations::latin).toList();
    List<Genitive> fitting = GENITIVES.stream().filter(one -> one.startsAs(written)).toList();
    // "Leon." and "Pisc." have no second word, so they are not Leo Minor or Piscis Austrinus.
    // "Can." and "Cor." are too short for that: they are the usual cuts of Canis and Coronae.
    List<Genitive> complete =
        fitting.stream().filter(one -> one.words().size() == written.size()).toList();
    return (complete.isEmpty() || letters == SHORTEST ? fitting : complete)
        .stream().map(Genitive::abbreviation).distinct().toList();
  }
}
