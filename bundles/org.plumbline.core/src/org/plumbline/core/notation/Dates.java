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

/** Reads Gregorian dates: 1927-08-30, 30.08.1927, 30 Aug 1927. */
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
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/. ](\\w{1,9})[-/. ](\\d{1,2})(?:[ T]00:00(?::00)?)?");
  private static final Pattern DAY_FIRST =
      Pattern.compile(
          "(\\d{1,2})(?:\\. ?(\\d{1,2})\\. ?|\\.?[- /]?([a-zA-Z]{3,9})\\.?,?[- /]?)(\\d{4})");
  private static final Pattern MONTH_FIRST =
      Pattern.compile("([a-zA-Z]{3,9})\\.? (\\d{1,2}),? (\\d{4})");
  private static final Pattern SLASHED = Pattern.compile("(\\d{1,2})[-/](\\d{1,2})[-/](\\d{4})");

  private Dates() {}

  /** Refuses 03/04/1927: see {@link #settle}. */
  public static LocalDate parse(String text) {
    String date = Words.key(text).toUpperCase(Locale.ROOT);
    Matcher match = YEAR_FIRST.matcher(date);
    if (match.matches()) {
      return of(text, match.group(1), match.group(2), match.group(3));
    } else if (match.usePattern(DAY_FIRST).matches()) {
      return of(
          text,
          match.group(4),
          Objects.requireNonNullElse(match.group(2), match.group(3)),
          match.group(1));
    } else if (match.usePattern(MONTH_FIRST).matches()) {
      return of(text, match.group(3), match.group(1), match.group(2));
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
            ? slashed(match, orders.contains(true)).toString()
            : text;
      } catch (NotationException e) {
        // Left as typed; validation reports it with its place.
        return text;
      }
    };
  }

  private static LocalDate slashed(Matcher match, boolean dayFirst) {
    return of(
        match.group(),
        match.group(3),
        match.group(dayFirst ? 2 : 1),
        match.group(dayFirst ? 1 : 2));
  }

  private static LocalDate of(String text, String year, String month, String day) {
    String name = month.toLowerCase(Locale.ROOT);
    int number =
        month.matches("\\d{1,2}")
            ? Integer.parseInt(month)
            : 1
                + IntStream.range(0, 12)
                    .filter(i -> name.length() >= 3 && MONTHS.get(i).startsWith(name))
                    .findFirst()
                    .orElse(-1);
    try {
      return LocalDate.of(Integer.parseInt(year), number, Integer.parseInt(day));
    } catch (DateTimeException e) {
      throw new NotationException(text, "is not in the calendar.", "Check the day and the month.");
    }
  }
}
