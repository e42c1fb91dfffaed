package org.plumbline.core.notation;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads dates: 1927-08-30, 30.08.1927, 30.VIII.1927, 30 Aug 1927, 1927 Aug. 30. */
public final class Dates {
  private static final List<String> MONTHS =
      List.of(
          "january",
          "february",
          "march",
          "april",
          "may",
          "june",
          "july",
          "august",
          "september",
          "october",
          "november",
          "december");
  private static final List<String> NUMERALS =
      List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii");
  private static final String MIDNIGHT = "(?:[ T](?:0?0:00(?::00(?:\\.0+)?)?|12:00(?::00)? ?AM))?";
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4}),?[-/. ] ?(\\w{1,9})[-/. ] ?(\\d{1,2})\\.?" + MIDNIGHT);
  private static final Pattern DAY_FIRST =
      Pattern.compile(
          "(\\d{1,2})(?:\\. ?(\\d{1,2})\\. ?|\\.?[- /]?([A-Z]{1,9})\\.?,?[- /]?)(\\d{4})"
              + MIDNIGHT);
  private static final Pattern NUMERIC =
      Pattern.compile("(\\d{1,4})[-/.](\\d{1,2})[-/.](\\d{1,4})");

  /** A night's readings lie within so many days of its date. */
  private static final int NEAR_DAYS = 2;

  /** Days from the Julian calendar's 1 March of the year 0 to 1970-01-01. */
  private static final int JULIAN_EPOCH = 719_470;

  /** Year, month and day as they are written, in whatever calendar. */
  private record Written(int year, int month, int day) {}

  private static final Pattern MONTH_FIRST =
      Pattern.compile("([a-zA-Z]{3,9})\\.? (\\d{1,2}),? (\\d{4})");
  private static final Pattern SLASHED =
      Pattern.compile("(\\d{1,2})[-/](\\d{1,2})[-/](\\d{4})" + MIDNIGHT);

  private Dates() {}

  /** Refuses 03/04/1927: see {@link #settle}. */
  public static LocalDate parse(String text) {
    return gregorian(text, written(text));
  }

  /** Reads a date of the Julian calendar, and gives the same day in ours. */
  public static LocalDate parseJulian(String text) {
    Written date = written(text);
    // The Julian calendar has a leap day in every fourth year, as ours has from 2000 to 2003.
    gregorian(text, new Written(2000 + date.year() % 4, date.month(), date.day()));
    return fromJulian(date);
  }

  /** The day that has this year, month and day in the Julian calendar. */
  public static LocalDate fromJulian(LocalDate written) {
    return fromJulian(
        new Written(written.getYear(), written.getMonthValue(), written.getDayOfMonth()));
  }

  private static LocalDate fromJulian(Written date) {
    int year = date.year() - (date.month() < 3 ? 1 : 0);
    int month = (date.month() + 9) % 12;
    return LocalDate.ofEpochDay(
        365L * year
            + Math.floorDiv(year, 4)
            + (153 * month + 2) / 5
            + date.day()
            - 1
            - JULIAN_EPOCH);
  }

  /**
   * A date like 03/04/27, in the one order that puts it near a known day; else as {@link #parse}.
   */
  public static LocalDate parseNear(String text, LocalDate near) {
    Matcher match = NUMERIC.matcher(text);
    Set<LocalDate> fitting = new HashSet<>();
    if (near != null && match.matches()) {
      int[] parts =
          IntStream.rangeClosed(1, 3).map(group -> Integer.parseInt(match.group(group))).toArray();
      for (int shift = -NEAR_DAYS; shift <= NEAR_DAYS; shift++) {
        LocalDate day = near.plusDays(shift);
        if (isWritten(day, parts[2], parts[1], parts[0])
            || isWritten(day, parts[2], parts[0], parts[1])
            || isWritten(day, parts[0], parts[1], parts[2])) {
          fitting.add(day);
        }
      }
    }
    return fitting.size() == 1 ? fitting.iterator().next() : parse(text);
  }

  private static boolean isWritten(LocalDate date, int year, int month, int day) {
    return (year == date.getYear() || year == date.getYear() % 100)
        && month == date.getMonthValue()
        && day == date.getDayOfMonth();
  }

  private static Written written(String text) {
    String date = Words.key(text).toUpperCase(Locale.ROOT);
    Matcher match = YEAR_FIRST.matcher(date);
    if (match.matches()) {
      return of(match.group(1), match.group(2), match.group(3));
    } else if (match.usePattern(DAY_FIRST).matches()) {
      return of(
          match.group(4),
          Objects.requireNonNullElse(match.group(2), match.group(3)),
          match.group(1));
    } else if (match.usePattern(MONTH_FIRST).matches()) {
      return of(match.group(3), match.group(1), match.group(2));
    } else if (match.usePattern(SLASHED).matches()) {
      int first = Integer.parseInt(match.group(1));
      int second = Integer.parseInt(match.group(2));
      if (first <= 12 && second <= 12 && first != second) {
        throw new NotationException(
            text,
            "could be day/month or month/day.",
            "Write it as year-month-day, like 1927-08-30.");
      }
      return slashed(match, first > 12);
    }
    throw new NotationException(
        text, "is not a date with a four-digit year.", "Write it like 1927-08-30.");
  }

  /** Rewrites dates like 03/04/1927 as year-month-day, if others of their column show the order. */
  public static UnaryOperator<String> settle(Stream<String> column) {
    Set<Boolean> orders = new HashSet<>();
    column
        .map(text -> SLASHED.matcher(Words.trim(text)))
        .filter(Matcher::matches)
        .forEach(
            match -> {
              for (int group = 1; group <= 2; group++) {
                if (Integer.parseInt(match.group(group)) > 12) {
                  orders.add(group == 1);
                }
              }
            });
    return text -> {
      Matcher match = SLASHED.matcher(Words.trim(text));
      try {
        return orders.size() == 1 && match.matches()
            ? gregorian(text, slashed(match, orders.contains(true))).toString()
            : text;
      } catch (NotationException e) {
        // Left as typed; validation reports it with its place.
        return text;
      }
    };
  }

  private static Written slashed(Matcher match, boolean dayFirst) {
    return of(match.group(3), match.group(dayFirst ? 2 : 1), match.group(dayFirst ? 1 : 2));
  }

  private static Written of(String year, String month, String day) {
    String name = month.toLowerCase(Locale.ROOT);
    int number =
        month.matches("\\d{1,2}")
            ? Integer.parseInt(month)
            : 1
                + IntStream.range(0, 12)
                    .filter(
                        i ->
                            name.length() >= 3 && MONTHS.get(i).startsWith(name)
                                || NUMERALS.get(i).equals(name))
                    .findFirst()
                    .orElse(-1);
    return new Written(Integer.parseInt(year), number, Integer.parseInt(day));
  }

  private static LocalDate gregorian(String text, Written date) {
    try {
      return LocalDate.of(date.year(), date.month(), date.day());
    } catch (DateTimeException e) {
      throw new NotationException(text, "is not in the calendar.", "Check the day and the month.");
    }
  }
}
