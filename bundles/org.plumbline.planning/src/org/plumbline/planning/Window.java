package org.plumbline.planning;

import static java.lang.Math.sin;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.plumbline.astro.catalogue.SolarSystem;
import org.plumbline.astro.place.Ephemeris;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Goal;
import org.plumbline.method.Place;
import org.plumbline.method.Site;
import org.plumbline.reduction.sky.NightClock;

/**
 * The time in which a programme may run, in seconds of its clock: the night, or by day the hours in
 * which the Sun stands high enough.
 */
record Window(double opens, double closes) {
  /** The Sun sinks by less than half a degree in this time. */
  private static final double SCAN_SECONDS = 120;

  /** Keeps a plan inside its 24 hours. */
  private static final double MARGIN = 600;

  /** Lower, two terms of refraction do not do. */
  private static final double LOWEST_SUN = 15 * DEGREE;

  /** Throws a {@link Refusal} if there is no such time. */
  static Window of(PlanRequest request, NightClock clock, Ephemeris ephemeris) {
    double first =
        clock.secondsAt((request.byDay() ? 0 : Days.SECONDS / 2) - request.longitude() / SECOND);
    if (!Ephemeris.covers(clock.terrestrialTime(first))
        || !Ephemeris.covers(clock.terrestrialTime(first) + 1)) {
      throw new Refusal(
          FaultCode.DATE_OUT_OF_RANGE,
          "Star places are computed for 1795 to 2105 only. Check the date.");
    }
    var site = new Site(request.latitude());
    DoublePredicate fit =
        seconds -> {
          Ephemeris.ApparentPlace sun = ephemeris.sun(clock.terrestrialTime(seconds));
          double up =
              site.direction(
                      new Place(SolarSystem.SUN, sun.rightAscension(), sun.declination()),
                      clock.siderealReading(seconds, 0, () -> ephemeris))
                  .up();
          return request.byDay() ? up > sin(LOWEST_SUN) : up < sin(request.sunAltitude());
        };
    double[] times =
        DoubleStream.iterate(
                first + MARGIN,
                time -> time < first + Days.SECONDS - MARGIN,
                time -> time + SCAN_SECONDS)
            .dropWhile(fit.negate())
            .takeWhile(fit)
            .toArray();
    if (times.length < 2) {
      throw new Refusal(
          FaultCode.NOT_OBSERVABLE,
          request.byDay()
              ? "The Sun does not rise above 15° on that day. Choose another date, or the night."
              : "The Sun does not sink below "
                  + Print.decimal(request.sunAltitude() / DEGREE, 0)
                  + "° in that night. Choose another date, or allow a higher Sun.");
    }
    return new Window(times[0], times[times.length - 1]);
  }

  /**
   * The part that the request asks for. By day, hours without a start lie about noon if a latitude
   * is wanted.
   */
  Window asked(PlanRequest request, Set<String> warnings) {
    double length = 3600 * request.hours();
    boolean aboutNoon =
        request.byDay()
            && request.methods().stream()
                .anyMatch(method -> method.goals().contains(Goal.LATITUDE));
    double begin = aboutNoon ? Math.max(opens, (opens + closes - length) / 2) : opens;
    if (!Double.isNaN(request.start())) {
      double start =
          request.start()
              + Days.SECONDS * Math.rint(((opens + closes) / 2 - request.start()) / Days.SECONDS);
      String times =
          (request.byDay() ? "The Sun is above 15° from " : "It is dark from ")
              + Print.clock(opens, 0)
              + " to "
              + Print.clock(closes, 0)
              + " "
              + request.clock().title();
      if (start >= closes) {
        throw new Refusal(FaultCode.NOT_OBSERVABLE, times + ". Start within that time.");
      }
      if (start < opens) {
        warnings.add(times + ", so the programme starts later than you asked.");
      }
      begin = Math.max(start, opens);
    }
    return new Window(begin, Math.min(closes, begin + length));
  }
}
