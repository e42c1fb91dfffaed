package org.plumbline.reduction.input;

import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Dates;
import org.plumbline.core.notation.Days;

/**
 * How a night counts its days and hours.
 *
 * @param zone seconds by which the readings are ahead of UTC
 * @param gps whether they are GPS time
 * @param fromNoon whether they count from the noon of their date
 * @param ownDate whether the night's date is the clock's own at the first reading, not the
 *     evening's
 * @param julian whether the dates in timestamps are of the Julian calendar
 */
public record Reckoning(
    double zone, boolean gps, boolean fromNoon, boolean ownDate, boolean julian) {
  public static final Reckoning PLAIN = new Reckoning(0, false, false, false, false);

  /** GPS time began on this day, 1980-01-06. */
  public static final int FIRST_GPS_DAY = 44244;

  /** Seconds by which the readings are ahead of their kind's own time, but for GPS − UTC. */
  public double ahead() {
    return zone - (fromNoon ? Days.SECONDS / 2 : 0);
  }

  /** The true day of a timestamp. */
  public int day(ClockReading reading) {
    return julian ? Days.of(Dates.fromJulian(Days.date(reading.day()))) : reading.day();
  }

  public Reckoning inZone(double seconds) {
    return new Reckoning(seconds, gps, fromNoon, ownDate, julian);
  }

  public Reckoning onGps(boolean on) {
    return new Reckoning(zone, on, fromNoon, ownDate, julian);
  }

  public Reckoning startingAtNoon() {
    return new Reckoning(zone, gps, true, ownDate, julian);
  }

  public Reckoning byOwnDate() {
    return new Reckoning(zone, gps, fromNoon, true, julian);
  }
}
