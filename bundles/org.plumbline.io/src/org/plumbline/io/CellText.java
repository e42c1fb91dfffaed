package org.plumbline.io;

import static java.lang.Math.abs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Words;
import org.plumbline.model.book.Field;

/** Turns the times and dates that a workbook keeps as numbers back into text. */
final class CellText {
  /** Day 0 of the 1900 system, for days after February 1900, and of the 1904 system, as MJD. */
  private static final int EPOCH_1900 = 15018;

  private static final int EPOCH_1904 = 16480;

  /**
   * Excel counts a 29 February 1900, so its days before that are off by one; LibreOffice does not.
   */
  private static final int FALSE_LEAP_DAY = 60;

  /** Some 2700 years: a larger number is no date or time, whatever its format. */
  private static final double MOST_DAYS = 1e6;

  /** A clock reading may run on past 24 h, into the night's second day. */
  private static final double LONGEST_CLOCK_DAYS = 2;

  /** A date without a date's format lies after 1908; a smaller number may be a year. */
  private static final double FIRST_BARE_DAY = 3000;

  /** It also lies before 2119; a larger number may be a date typed without separators. */
  private static final double LAST_BARE_DAY = 80000;

  private static final Pattern NO_CODE =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^hms][^]]*]|\\[m[a-z]{2,}]|general");
  private static final Pattern ISO_TIME =
      Pattern.compile(
          "(?:(?<date>\\d{4}-\\d\\d-\\d\\d)T|T?)(?<hours>\\d\\d):(?<minutes>[0-5]\\d)"
              + "(?::(?<seconds>[0-5]\\d(?:\\.\\d+)?))?(?<zone>Z|[-+]\\d\\d:\\d\\d)?");

  private final int epoch;
  private final boolean excel;
  private final boolean calc;
  private final Map<String, String> codes = new HashMap<>();

  CellText(boolean from1904, String program) {
    epoch = from1904 ? EPOCH_1904 : EPOCH_1900;
    calc = program.matches("(?s).*(Calc|LibreOffice|OpenOffice|Collabora).*");
    excel = !calc && program.matches("(?s)xl.*|.*Excel.*");
  }

  String of(WorkbookParts.Cell cell, Field.Kind kind) {
    String value = Words.trim(Objects.requireNonNullElse(cell.value(), ""));
    if (value.isEmpty()) {
      // A formula that was never computed must not pass as a blank.
      boolean computed =
          cell.formula() == null || cell.value() != null && cell.type().equals("str");
      return !computed ? "=" + cell.formula() : cell.type().equals("e") ? "#ERROR" : "";
    }
    String code =
        codes.computeIfAbsent(
            cell.format(),
            format -> NO_CODE.matcher(format.toLowerCase(Locale.ROOT)).replaceAll(""));
    try {
      return switch (cell.type()) {
        case "", "n" -> number(new BigDecimal(value), code, kind);
        case "b" -> value.matches("1|true") ? "true" : "false";
        case "d" -> iso(value, code, kind);
        default -> value;
      };
    } catch (NumberFormatException | DateTimeException | ArithmeticException e) {
      // Its column refuses the text, and so the fault costs one cell and not the workbook.
      return value;
    }
  }

  private static boolean isClock(Field.Kind kind) {
    return kind == Field.Kind.CLOCK || kind == Field.Kind.HOURS;
  }

  /** What is no date, time or duration stays as it is, for its column to refuse. */
  private String iso(String value, String code, Field.Kind kind) {
    if (value.matches("-?P[\\dDTHMS.]+")) {
      // java.time takes nine decimals, and a program may print all the digits of a double.
      Duration length = Duration.parse(value.replaceFirst("(\\.\\d{9})\\d+", "$1"));
      return duration(length.toNanos() / 1e9 / Days.SECONDS, kind);
    }
    Matcher match = ISO_TIME.matcher(value);
    if (!match.matches()) {
      return value;
    }
    String date = match.group("date");
    String zone = Objects.requireNonNullElse(match.group("zone"), "");
    double seconds =
        Integer.parseInt(match.group("hours")) * 3600
            + Integer.parseInt(match.group("minutes")) * 60
            + Double.parseDouble(Objects.requireNonNullElse(match.group("seconds"), "0"));
    if (date == null || isDayZero(date, code, kind)) {
      return duration(seconds / Days.SECONDS, kind) + zone;
    }
    return seconds == 0 && !showsMidnight(code, kind)
        ? date
        : timestamp(Days.of(LocalDate.parse(date)), seconds) + zone;
  }

  /** Whether this is a date that programs put before a bare time. */
  private boolean isDayZero(String date, String code, Field.Kind kind) {
    if (kind == Field.Kind.DATE) {
      return false;
    }
    // 31 December is day 0 to some programs and day 1 to others: an angle would be 24° in doubt.
    boolean timeOfDay = isClock(kind) || kind == Field.Kind.TEXT && !code.contains("[h");
    return date.equals("1899-12-30")
        || date.equals("1899-12-31") && timeOfDay
        || date.equals("1904-01-01") && epoch == EPOCH_1904;
  }

  private static boolean isDated(String code) {
    return code.contains("y") || code.contains("d");
  }

  private static boolean isTimed(String code) {
    return code.contains("h") || code.contains("s");
  }

  /** Whether a whole day is a reading at 0h, and not a date that lacks its time. */
  private static boolean showsMidnight(String code, Field.Kind kind) {
    return isClock(kind)
        ? isTimed(code) || !isDated(code)
        : kind != Field.Kind.DATE && isTimed(code) && !isDated(code);
  }

  /** An angle typed as 47:22:38.5 has become a duration in days. */
  private static String duration(double days, Field.Kind kind) {
    String time =
        isClock(kind) && days >= 0 && days < LONGEST_CLOCK_DAYS
            ? Print.clock(days * Days.SECONDS, 7)
            : Print.spaced(days * 24, 7).replace(' ', ':');
    return time.replaceFirst("\\.?0*$", "");
  }

  /** A number as the time, date, angle or plain number that its format code and column suggest. */
  private String number(BigDecimal number, String code, Field.Kind kind) {
    double value = number.doubleValue();
    boolean timed = isTimed(code);
    if (abs(value) > MOST_DAYS) {
      return Print.exact(value);
    } else if (isClock(kind) && value >= 0 && value < (timed ? LONGEST_CLOCK_DAYS : 1)) {
      // Without a time's format, 0.25 may be days, hours or a packed time.
      return timed ? duration(value, kind) : plain(number);
    } else if (isDated(code)
        || timed && kind == Field.Kind.CLOCK
        // A column under the book's own name has no kind yet, but no angle is so large.
        || timed && value > FIRST_BARE_DAY
        || kind == Field.Kind.DATE && value > FIRST_BARE_DAY && value < LAST_BARE_DAY) {
      return serial(value, showsMidnight(code, kind));
    } else if (timed) {
      return duration(value, kind);
    } else if (code.contains("%")) {
      return Print.exact(Math.rint(value * 1e12) / 1e10);
    }
    return plain(number);
  }

  /** A spreadsheet keeps 15 digits; the rest is binary noise. */
  private static String plain(BigDecimal number) {
    return Print.exact(number.round(new MathContext(15)).doubleValue());
  }

  /** Where a count may mean either of two days, the column refuses both, and the user chooses. */
  private String serial(double value, boolean withMidnight) {
    int day = (int) Math.floor(value);
    IntFunction<String> text =
        date ->
            value == day && !withMidnight
                ? Days.date(date).toString()
                : timestamp(date, (value - day) * Days.SECONDS);
    String counted = text.apply(day + epoch);
    if (epoch == EPOCH_1904 || calc || day < 0 || day > FALSE_LEAP_DAY) {
      return counted;
    } else if (day == FALSE_LEAP_DAY) {
      return excel ? counted.replace("1900-02-28", "1900-02-29") : counted;
    }
    // Excel has no day 0, and openpyxl writes it for both 30 and 31 December 1899.
    String next = text.apply(day + epoch + 1);
    return excel && day > 0 ? next : counted + " or " + next;
  }

  /** With three to five decimals, and no zone: the book may keep zone time. */
  private static String timestamp(int day, double seconds) {
    return Print.timestamp(day, seconds, 5).replaceFirst("0{0,2}Z$", "");
  }
}
