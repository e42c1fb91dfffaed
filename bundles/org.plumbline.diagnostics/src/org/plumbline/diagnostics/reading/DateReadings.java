package org.plumbline.diagnostics.reading;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.DEGREE;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Fix;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Dates;
import org.plumbline.core.notation.Days;
import org.plumbline.method.Angles;
import org.plumbline.reduction.adjustment.NightVersion;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.sky.Span;

/** The date may be that of the readings, a day or a year off, or of the old calendar. */
final class DateReadings {
  /** The last country gave up the Julian calendar in 1923. */
  private static final int LAST_JULIAN_YEAR = 1923;

  /** A day is 59′ of longitude, so a larger miss than this has another cause. */
  private static final double OTHER_CAUSE = 2 * DEGREE;

  private DateReadings() {}

  /**
   * Present if the first reading is past midnight, and the book does not say which date it means.
   */
  static Optional<Reading> ownDate(NightVersion book, Span span, double eastward) {
    NightInput night = book.night();
    Optional<ClockReading> first = book.readings().findFirst();
    if (first.isEmpty()
        || first.get().isDated()
        || !night.clock().kind().followsCalendar()
        || book.states(ColumnNames.DATE_IS)
        || book.reckoning().fromNoon()) {
      return Optional.empty();
    }
    double onClock =
        span.first()
            + (span.universal()
                ? book.reckoning().zone() / Days.SECONDS
                : span.longitude() / Angles.TURN);
    if (Math.rint(onClock - first.get().seconds() / Days.SECONDS) == night.day()) {
      return Optional.empty();
    }
    Fault fault =
        Fault.warning(FaultCode.DATE_DOUBTFUL, "Set date_is to reading.")
            .at(night.source(), ColumnNames.DATE)
            .mendedBy(Fix.set(night.source(), ColumnNames.DATE_IS, "reading"));
    return Optional.of(
        new Reading(
            "the date is that of the first reading, not of the evening",
            fault,
            version -> version.with(version.night().with(version.reckoning().byOwnDate())),
            abs(eastward) > OTHER_CAUSE ? 0 : Readings.SUSPECT,
            true,
            false));
  }

  static Stream<Reading> of(NightVersion book, boolean ownDateIsTried) {
    NightInput night = book.night();
    if (!night.clock().kind().followsCalendar()) {
      return Stream.empty();
    }
    LocalDate date = Days.date(night.day());
    var all = new ArrayList<Reading>();
    for (int sign : new int[] {1, -1}) {
      String way = sign > 0 ? " later" : " earlier";
      if (sign > 0 || !ownDateIsTried) {
        all.add(moved(night, date.plusDays(sign), "the night is a day" + way, "Check the date."));
      }
      all.add(moved(night, date.plusYears(sign), "the night is a year" + way, "Check the year."));
    }
    if (date.getYear() <= LAST_JULIAN_YEAR && !book.states(ColumnNames.CALENDAR)) {
      Reading old =
          moved(
              night,
              Dates.fromJulian(date),
              "the date is of the Julian calendar",
              "Set calendar to julian.");
      all.add(
          Reading.ofTime(
              old.clause(),
              old.fault().mendedBy(Fix.set(night.source(), ColumnNames.CALENDAR, "julian")),
              old.change()));
    }
    return all.stream();
  }

  private static Reading moved(NightInput night, LocalDate to, String clause, String remedy) {
    return Reading.ofTime(
        clause + " (" + to + ")",
        Fault.warning(FaultCode.DATE_DOUBTFUL, remedy).at(night.source(), ColumnNames.DATE),
        version -> version.with(version.night().later(Days.of(to) - night.day())));
  }
}
