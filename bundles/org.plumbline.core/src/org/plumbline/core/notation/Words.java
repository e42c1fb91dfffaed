package org.plumbline.core.notation;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares names and keywords the way people mean them. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  private Words() {}

  /** Without outer spaces, of whatever kind, and without zero-width marks. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (to > from && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  static boolean isSpace(char c) {
    return c <= ' ' || c > 127 && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff');
  }

  /** Equal for names that differ only in letter case, spacing or Unicode composition. */
  public static String key(String name) {
    var key = new StringBuilder(name.length());
    boolean ascii = true;
    for (char c : trim(name).toCharArray()) {
      ascii &= c < 128;
      if (!isSpace(c)) {
        key.append(Character.toLowerCase(c));
      } else if (key.charAt(key.length() - 1) != ' ') {
        key.append(' ');
      }
    }
    return ascii ? key.toString() : Normalizer.normalize(key, Normalizer.Form.NFC);
  }

  /** Letters and digits alone, without accents; ö, oe and o are alike, as in Döllen. */
  public static String keyword(String word) {
    String plain = ACCENTS.matcher(Normalizer.normalize(word, Normalizer.Form.NFD)).replaceAll("");
    var letters = new StringBuilder();
    plain
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(letters::appendCodePoint);
    return letters.toString().replace("oe", "o");
  }

  /** The number of letters to add, drop, change or swap to turn one word into the other. */
  public static int distance(String first, String second) {
    String a = shorten(first);
    String b = shorten(second);
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }

  /** Cuts long text for a message. */
  public static String shorten(String text) {
    return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "…";
  }

  /** "1 set", "2 sets". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** A list for a message: the first ten, and how many more there are. */
  public static String list(Collection<String> names) {
    String first = names.stream().limit(10).collect(Collectors.joining(", "));
    return names.size() <= 10 ? first : first + " and " + (names.size() - 10) + " more";
  }

  /** Without control characters, which could steer a terminal and which no font draws. */
  public static String plain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isISOControl(text.charAt(i))) {
        return text.replaceAll("\\p{Cc}", " ");
      }
    }
    return text;
  }

  /** With a capital first letter, unless that is a Greek one. */
  public static String capital(String text) {
    return text.isEmpty() || text.charAt(0) > 'z'
        ? text
        : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
