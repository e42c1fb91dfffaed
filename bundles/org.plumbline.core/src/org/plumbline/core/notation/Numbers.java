package org.plumbline.core.notation;

import java.util.regex.Pattern;

/** Reads decimal numbers, with a point or a comma, in any locale. */
public final class Numbers {
  private static final int EXACT_DIGITS = 15;
  private static final Pattern SCIENTIFIC =
      Pattern.compile("([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,3})?");

  private Numbers() {}

  static boolean isMinus(char c) {
    return c == '-' || c == '−' || c == '–' || c == '‐' || c == '‑';
  }

  public static double parse(String text) {
    String number = Words.trim(text);
    boolean negative = !number.isEmpty() && isMinus(number.charAt(0));
    double size =
        unsigned(negative || number.startsWith("+") ? Words.trim(number.substring(1)) : number);
    if (!Double.isFinite(size)) {
      throw new NotationException(
          text, "is not a number.", "Write it like -12.5, without unit or thousands separator.");
    }
    return negative ? -size : size;
  }

  /** NaN unless the text is a number without a sign. */
  static double unsigned(String text) {
    return unsigned(text, 0, text.length());
  }

  static double unsigned(String text, int from, int to) {
    long digits = 0;
    double divisor = 1;
    int count = 0;
    boolean fraction = false;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && count < EXACT_DIGITS) {
        digits = digits * 10 + c - '0';
        divisor *= fraction ? 10 : 1;
        count++;
      } else if ((c == '.' || c == ',') && !fraction) {
        fraction = true;
      } else {
        String plain = text.substring(from, to).replace(',', '.').replace('−', '-');
        return plain.length() < 100 && SCIENTIFIC.matcher(plain).matches()
            ? Double.parseDouble(plain)
            : Double.NaN;
      }
    }
    // Both are exact doubles, so the quotient is rounded correctly.
    return count == 0 ? Double.NaN : digits / divisor;
  }

  /** Whether the text is one plain number, with or without a sign. */
  public static boolean isDecimal(String text) {
    return !text.isEmpty()
        && !Double.isNaN(
            unsigned(
                text, isMinus(text.charAt(0)) || text.charAt(0) == '+' ? 1 : 0, text.length()));
  }
}
