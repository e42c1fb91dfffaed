package org.plumbline.core.notation;

import java.util.regex.Pattern;

/**
 * Reads angles and times: 47 22 38.5, 47:22:38,5, 47-22-38.5, 47°22′38″5, 47d22m38.5s,
 * 21h21m34s732.
 */
public final class Sexagesimal {
  private static final String DEGREE_MARKS = "°º˚dD";
  private static final String HOUR_MARKS = "hHʰ";
  private static final String MINUTE_MARKS = "'′’´mMᵐ";
  private static final String SECOND_MARKS = "\"″”sSˢ";

  private static final Pattern RUN_TOGETHER = Pattern.compile("(\\d{5,}|0\\d{3})([.,]\\d*)?");

  private final String original;
  private final String advice;
  private final double[] parts = new double[3];
  private int count;
  private boolean negative;
  private boolean hours;
  private boolean degrees;

  private Sexagesimal(String original, String advice) {
    this.original = original;
    this.advice = advice;
  }

  /**
   * An angle in degrees.
   *
   * @param letters the hemisphere letters allowed, the positive one first: "NS", "EW" or ""
   * @param mayBeHours whether 1h05m21s is allowed, for 16° 20′ 15″
   */
  public static double degrees(String text, String letters, boolean mayBeHours) {
    var angle = new Sexagesimal(text, "Write degrees like 47.3774 or 47 22 38.5.");
    String unsigned = angle.withoutSign(letters);
    if (RUN_TOGETHER.matcher(unsigned).matches()) {
      throw new NotationException(
          text,
          "looks like degrees, minutes and seconds run together.",
          "Set them apart: 0000312W is 0 03 12 W.");
    }
    angle.scan(unsigned);
    if (angle.hours && !mayBeHours) {
      throw angle.fault("is in hours");
    }
    angle.checkRange(60);
    double size =
        (angle.parts[0] + angle.parts[1] / 60 + angle.parts[2] / 3600) * (angle.hours ? 15 : 1);
    return angle.negative ? -size : size;
  }

  /** A time of day in seconds. 23:59:60 is let through, since it may be a leap second. */
  public static double secondsOfDay(String text) {
    // Clock readings come by the million, nearly all as hh:mm:ss.sss.
    if (text.length() >= 8 && text.charAt(2) == ':' && text.charAt(5) == ':') {
      double hours = Numbers.unsigned(text, 0, 2);
      double minutes = Numbers.unsigned(text, 3, 5);
      double seconds = Numbers.unsigned(text, 6, text.length());
      if (hours < 24 && minutes < 60 && seconds < 60 && isPlain(text)) {
        return hours * 3600 + minutes * 60 + seconds;
      }
    }
    var time = new Sexagesimal(text, "Write hours, minutes and seconds like 21:21:34.732.");
    time.scan(Words.trim(text));
    if (time.degrees) {
      throw time.fault("is in degrees");
    }
    if (time.count == 1 && !time.hours) {
      throw time.fault("is a bare number, which could be hours, degrees or part of a day");
    }
    if (time.parts[0] >= 24) {
      throw time.fault(
          "has 24 hours or more"
              + (time.count == 2
                  ? ", or is minutes and seconds whose hours a spreadsheet has dropped"
                  : ""));
    }
    time.checkRange(time.parts[0] == 23 && time.parts[1] == 59 ? 61 : 60);
    return time.parts[0] * 3600 + time.parts[1] * 60 + time.parts[2];
  }

  private static boolean isPlain(String time) {
    for (int i = 0; i < time.length(); i++) {
      if (i != 2
          && i != 5
          && (time.charAt(i) < '0' || time.charAt(i) > '9')
          && (i != 8 || time.charAt(i) != '.')) {
        return false;
      }
    }
    return true;
  }

  private String withoutSign(String letters) {
    String text = Words.trim(original);
    char letter = 0;
    if (text.length() > 1 && "NSEWnsew".indexOf(text.charAt(0)) >= 0) {
      letter = text.charAt(0);
      text = Words.trim(text.substring(1));
    } else if (text.length() > 1 && endsInHemisphere(text)) {
      letter = text.charAt(text.length() - 1);
      text = Words.trim(text.substring(0, text.length() - 1));
    }
    negative = !text.isEmpty() && Numbers.isMinus(text.charAt(0));
    boolean signed = negative || text.startsWith("+");
    if (letter != 0) {
      int side = letters.indexOf(Character.toUpperCase(letter));
      if (side < 0) {
        throw fault("has the letter " + letter + ", which does not belong in this column");
      }
      if (negative || signed && side == 1) {
        throw fault("has both a sign and the letter " + letter);
      }
      negative = side == 1;
    }
    return signed ? Words.trim(text.substring(1)) : text;
  }

  /** A last s marks seconds if it follows a digit and the minutes were marked in the same case. */
  private boolean endsInHemisphere(String text) {
    char last = text.charAt(text.length() - 1);
    if (last != 's' && last != 'S') {
      return "NEWnew".indexOf(last) >= 0;
    }
    String before = text.substring(0, text.length() - 1);
    if (before.indexOf(last == 's' ? 'm' : 'M') < 0 || before.indexOf(last) >= 0) {
      return true;
    }
    // In "47 d 22 m 38 s" every mark stands apart; in "47d22m38 s" the s could be either.
    if (Words.isSpace(before.charAt(before.length() - 1)) && !before.matches("(?s).*\\s[mM].*")) {
      throw fault("ends in an s that could be seconds or south");
    }
    return false;
  }

  private void scan(String text) {
    int at = 0;
    boolean fraction = false;
    boolean marked = false;
    while (at < text.length()) {
      int end = endOfNumber(text, at);
      String digits = text.substring(at, end);
      double value = Numbers.unsigned(digits);
      if (Double.isNaN(value) || fraction) {
        throw fault(fraction && end > at ? "has decimals before its last part" : "cannot be read");
      }
      int after = skipSpaces(text, end);
      boolean last = after == text.length();
      boolean pointFirst = !Character.isDigit(digits.charAt(0));
      fraction = digits.indexOf('.') >= 0 || digits.indexOf(',') >= 0;
      if (marked && last && (pointFirst || count == 3 && !fraction)) {
        // As in print: 38″5 and 34s.732 carry their decimals behind the mark.
        parts[count - 1] += pointFirst ? value : Numbers.unsigned("." + digits);
        return;
      }
      if (count == 3 || marked && last && digits.length() == 1) {
        throw fault(
            count == 3
                ? "has more than three parts"
                : "ends in a digit that could be a decimal or the next part");
      }
      parts[count++] = value;
      int next = mark(text, after);
      marked = next > after && ":-".indexOf(text.charAt(after)) < 0;
      at = skipSpaces(text, next);
      if (!marked && next > after && at == text.length()) {
        throw fault("ends in a colon");
      }
      marked &= at == next;
    }
    if (count == 0) {
      throw fault("has no digits");
    }
  }

  private int endOfNumber(String text, int from) {
    int end = from;
    while (end < text.length()
        && (text.charAt(end) >= '0' && text.charAt(end) <= '9'
            || text.charAt(end) == '.'
            || text.charAt(end) == ',')) {
      end++;
    }
    boolean exponent =
        from == 0 && end < text.length() && Character.toLowerCase(text.charAt(end)) == 'e';
    return exponent ? text.length() : end;
  }

  /** Passes the mark of the part just read, if it has the right one. */
  private int mark(String text, int at) {
    if (at == text.length()) {
      return at;
    }
    char c = text.charAt(at);
    if (count == 1) {
      degrees = DEGREE_MARKS.indexOf(c) >= 0;
      hours = HOUR_MARKS.indexOf(c) >= 0;
    }
    if (count == 3
        && (text.startsWith("''", at) || text.startsWith("′′", at) || text.startsWith("’’", at))) {
      return at + 2;
    }
    boolean right =
        count == 1 ? degrees || hours : (count == 2 ? MINUTE_MARKS : SECOND_MARKS).indexOf(c) >= 0;
    boolean hyphen =
        c == '-'
            && at + 1 < text.length()
            && Character.isDigit(text.charAt(at - 1))
            && Character.isDigit(text.charAt(at + 1));
    return right || (c == ':' || hyphen) && count < 3 ? at + 1 : at;
  }

  private static int skipSpaces(String text, int from) {
    int at = from;
    while (at < text.length() && Words.isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private void checkRange(int seconds) {
    if (parts[1] >= 60 || parts[2] >= seconds) {
      throw new NotationException(
          original,
          "has 60 or more " + (parts[1] >= 60 ? "minutes" : "seconds") + ".",
          "Check it against the field book.");
    }
    if (!Double.isFinite(parts[0])) {
      throw fault("is too large");
    }
  }

  private NotationException fault(String problem) {
    return new NotationException(original, problem + ".", advice);
  }
}
