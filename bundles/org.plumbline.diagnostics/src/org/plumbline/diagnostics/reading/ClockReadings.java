package org.plumbline.diagnostics.reading;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.HOUR;

import java.util.ArrayList;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Fix;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.Print;
import org.plumbline.reduction.adjustment.NightVersion;
import org.plumbline.reduction.input.ClockKind;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.Reckoning;

/** The clock may keep zone time or GPS time, or count from noon. */
final class ClockReadings {
  private static final double HOUR_SECONDS = 3600;

  /** Astronomers counted from noon until 1925, and some observatories for a while after. */
  private static final int LAST_NOON_YEAR = 1940;

  private ClockReadings() {}

  /**
   * Those that the book leaves open.
   *
   * @param eastward how far the longitude comes out from the book's; NaN if it is not found
   */
  static Stream<Reading> of(NightVersion book, double eastward) {
    ClockKind kind = book.night().clock().kind();
    var all = new ArrayList<Reading>();
    if (kind.followsCalendar() && !book.states(ColumnNames.DAY_STARTS)) {
      if (Days.date(book.night().day()).getYear() <= LAST_NOON_YEAR) {
        all.add(
            changed(
                    book,
                    "the clock counts from noon, as astronomers did before 1925",
                    ColumnNames.DAY_STARTS,
                    "noon",
                    book.reckoning().startingAtNoon())
                .usualByDay());
      } else {
        all.add(
            changed(
                book,
                "the clock counts from noon, as a 12-hour clock without PM does",
                ColumnNames.DAY_STARTS,
                "noon",
                book.reckoning().startingAtNoon()));
      }
    }
    if (kind.isUniversal()) {
      boolean gps = book.reckoning().gps();
      if (book.night().day() >= Reckoning.FIRST_GPS_DAY) {
        all.add(
            changed(
                book,
                gps ? "the clock keeps UTC, not GPS time" : "the clock keeps GPS time, not UTC",
                ColumnNames.CLOCK,
                gps ? "utc" : "gps",
                book.reckoning().onGps(!gps)));
      }
      zones(book, eastward).forEach(all::add);
    }
    return all.stream();
  }

  /**
   * The station's own zone and its summer time, their neighbours, and what the longitude points at.
   */
  private static Stream<Reading> zones(NightVersion book, double eastward) {
    double stated = book.reckoning().zone() / HOUR_SECONDS;
    double own = ownZone(book);
    boolean zoned = book.readings().anyMatch(ClockReading::zoned);
    // Each further zone may fit the pole star by chance, so half hours count only where some
    // country keeps them.
    DoubleStream near =
        abs(own) < 3
            ? DoubleStream.of(own + 2, own - 1)
            : DoubleStream.of(own + 2, own - 1, own + 0.5, own - 0.5);
    DoubleStream corrected =
        stated == 0 ? DoubleStream.empty() : DoubleStream.of(0, -stated, stated + 1, stated - 1);
    return Stream.of(
            DoubleStream.of(own, own + 1),
            corrected,
            near,
            DoubleStream.of(stated - Math.rint(4 * eastward / HOUR) / 4))
        .flatMapToDouble(some -> some)
        .map(hours -> hours + 0.0)
        .filter(hours -> hours != stated && abs(hours) <= 14)
        .distinct()
        .mapToObj(
            hours -> {
              Reading zone = zone(book, hours, zoned);
              boolean usual = hours == own || hours == own + 1;
              return usual && isZoneOpen(book)
                  ? zone.usualByDay()
                  : usual || stated != 0 ? zone : zone.rare();
            });
  }

  private static double ownZone(NightVersion book) {
    return Math.rint(book.station().longitude() / HOUR);
  }

  private static boolean isZoneOpen(NightVersion book) {
    return book.night().clock().kind().isUniversal()
        && !book.reckoning().gps()
        && !book.states(ColumnNames.UTC_OFFSET)
        && book.readings().noneMatch(ClockReading::zoned);
  }

  /** The zone that a watch at the station would keep, unless the book says what its clock keeps. */
  static Optional<Reading> localZone(NightVersion book) {
    return isZoneOpen(book)
        ? Optional.of(zone(book, ownZone(book) == 0 ? 1 : ownZone(book), false))
        : Optional.empty();
  }

  private static Reading zone(NightVersion book, double hours, boolean zoned) {
    String clause =
        hours == 0
            ? "the clock keeps UTC, not zone time"
            : "the clock keeps the time of the zone "
                + Print.exact(abs(hours))
                + (abs(hours) == 1 ? " hour " : " hours ")
                + (hours > 0 ? "ahead of" : "behind")
                + " UTC";
    if (!zoned) {
      return changed(
          book,
          clause,
          ColumnNames.UTC_OFFSET,
          Print.exact(hours),
          book.reckoning().inZone(hours * HOUR_SECONDS));
    }
    Fault fault =
        Fault.warning(
                FaultCode.CLOCK_DOUBTFUL,
                "The timestamps name their zone: correct it there, or take it off and give utc_offset_h.")
            .at(book.night().source(), ColumnNames.CLOCK);
    return Reading.ofTime(
        clause,
        fault,
        version ->
            version.with(
                version
                    .night()
                    .withRows(
                        version.night().rows().stream()
                            .map(
                                row ->
                                    row.time() == null
                                        ? row
                                        : row.at(row.time().plus(-hours * HOUR_SECONDS)))
                            .toList())));
  }

  private static Reading changed(
      NightVersion book, String clause, String column, String value, Reckoning reckoning) {
    RowReference night = book.night().source();
    Fault fault =
        Fault.warning(FaultCode.CLOCK_DOUBTFUL, "Set " + column + " to " + value + ".")
            .at(night, ColumnNames.CLOCK)
            .mendedBy(Fix.set(night, column, value));
    return Reading.ofTime(clause, fault, version -> version.with(version.night().with(reckoning)));
  }
}
