package org.plumbline.core.notation;

import java.nio.charset.StandardCharsets;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The form of an ISO timestamp, which is its text with zeros for digits. The form and the reading
 * give the text back, so a million rows can share one form and need not keep their texts.
 */
public final class StampForm {
  private static final String BLANK_DATE = "0000-00-00";

  /** With more decimals, the seconds of a day might not give the last one back. */
  private static final Pattern FORM = Pattern.compile(BLANK_DATE + "[T ]00:00:00(\\.0{1,9})?Z?");

  private static final int HOUR = 11;
  private static final int MINUTE = 14;
  private static final int SECOND = 17;
  private static final int DECIMALS = 20;

  /** The last text, with zeros for digits; and the same as a form, or null if it is none. */
  private byte[] last = {};

  private String form;

  /**
   * The form of a text that {@link ClockReading#parse} has read, if it has one; else the text
   * itself.
   */
  public String orText(String text) {
    // Without the optimising compiler, bytes are read several times as fast as a string's
    // characters.
    byte[] signs = text.getBytes(StandardCharsets.ISO_8859_1);
    if (signs.length <= SECOND || signs[4] != '-') {
      return text;
    }
    if (!fits(signs)) {
      String other = text.replaceAll("\\d", "0");
      last = other.getBytes(StandardCharsets.ISO_8859_1);
      form = FORM.matcher(other).matches() ? other : null;
    }
    // A leap second, or 24 h, would come back as the next day.
    boolean usual =
        signs[MINUTE] < '6'
            && signs[SECOND] < '6'
            && (signs[HOUR] < '2' || signs[HOUR] == '2' && signs[HOUR + 1] < '4');
    return form != null && usual ? form : text;
  }

  private boolean fits(byte[] signs) {
    byte[] known = last;
    if (signs.length != known.length) {
      return false;
    }
    for (int i = 0; i < signs.length; i++) {
      if (known[i] != (signs[i] >= '0' && signs[i] <= '9' ? '0' : signs[i])) {
        return false;
      }
    }
    return true;
  }

  /** The text behind what {@link #orText} gave; the reading is null if there is none. */
  public static String text(String formOrText, ClockReading reading) {
    if (reading == null || !formOrText.startsWith(BLANK_DATE)) {
      return formOrText;
    }
    int decimals = Math.max(0, formOrText.lastIndexOf('0') + 1 - DECIMALS);
    long step = Math.round(Math.pow(10, 9 - decimals));
    LocalTime time =
        LocalTime.ofNanoOfDay(Math.round(reading.seconds() * Math.pow(10, decimals)) * step);
    String clock = String.format(Locale.ROOT, "%1$tT.%1$tN", time);
    return Days.date(reading.day()).toString()
        + formOrText.charAt(HOUR - 1)
        + clock.substring(0, formOrText.lastIndexOf('0') + 1 - HOUR)
        + (formOrText.endsWith("Z") ? "Z" : "");
  }
}
