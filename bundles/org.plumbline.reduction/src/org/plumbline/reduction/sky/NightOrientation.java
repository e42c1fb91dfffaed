package org.plumbline.reduction.sky;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.tan;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.SECOND;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.plumbline.astro.store.SkyData;
import org.plumbline.astro.time.OrientationSeries;
import org.plumbline.astro.time.TimeScales;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Site;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;

/** A night's polar motion and UT1: its own values where the book gives them, else the IERS data. */
final class NightOrientation {
  private static final String REMEDY =
      "reduce with --update-data or run “plumbline data update”, or add an IERS file with “plumbline data add”.";

  /** The IERS renews finals2000A.all once a week, and a night ends on the day after its date. */
  private static final int DAYS_TO_MEASURED = 9;

  /** UT1 − TAI changes by milliseconds in a night, so half a second is a leap second. */
  private static final double LEAP = 0.5;

  /** The pole has been this far from its reference, in arcseconds. */
  private static final double WIDEST_WANDER = 0.6;

  /** The pole's usual distance from its reference, per coordinate: the error of not applying it. */
  private static final double POLE_WANDER = 0.2 * ARCSECOND;

  /** The same for UT1 − UTC, which leap seconds keep within 0.9 s. */
  private static final double UT1_WANDER = 0.4 * SECOND;

  private final NightInput night;
  private final NightClock clock;
  private final SkyData data;
  private final Set<String> sources;
  private final List<Fault> faults;
  private OrientationSeries.Accuracy ofPole = OrientationSeries.Accuracy.UNSTATED;
  private double ofUt1 = Double.NaN;
  private boolean poleMissing;
  private boolean ut1Missing;

  NightOrientation(
      NightInput night, NightClock clock, SkyData data, Set<String> sources, List<Fault> faults) {
    this.night = night;
    this.clock = clock;
    this.data = data;
    this.sources = sources;
    this.faults = faults;
  }

  private Optional<SkyData.Orientation> at(double seconds) {
    if (!night.clock().kind().isUniversal()) {
      return data.orientation(night.day() + clock.universalTime(seconds) / Days.SECONDS);
    }
    ClockReading reading = clock.reading(seconds);
    return data.orientation(
        reading.day() + Math.min(reading.seconds(), Days.SECONDS - 0.001) / Days.SECONDS);
  }

  /** Empty if polar motion cannot be applied. */
  Optional<Site> withPole(Site site, double longitude, double seconds) {
    boolean given = !Double.isNaN(night.poleX());
    boolean zero = night.poleX() == 0 && night.poleY() == 0;
    if (zero || given && !Double.isNaN(longitude)) {
      sources.add("Polar motion: the book's own values");
      return Optional.of(zero ? site : site.withPole(night.poleX(), night.poleY(), longitude));
    }
    Optional<SkyData.Orientation> found = Double.isNaN(longitude) ? Optional.empty() : at(seconds);
    if (found.isEmpty()) {
      poleMissing = true;
      warnOfMissingPole(
          site.latitude(),
          Double.isNaN(longitude)
              ? "Give the station's longitude."
              : "No data cover the date: give xp_arcsec and yp_arcsec, " + REMEDY);
      return Optional.empty();
    }
    OrientationSeries.Entry entry = found.get().value();
    ofPole = entry.accuracy();
    sources.add("Polar motion: " + found.get().source() + (entry.predicted() ? ", predicted" : ""));
    if (entry.predicted()) {
      faults.add(
          Fault.warning(
                  FaultCode.POLE_PREDICTED,
                  "Polar motion is a prediction, which may be off by 0.005″ after ten days and 0.03″ after some months. "
                      + whenMeasured())
              .at(night.source(), ColumnNames.POLE_X));
    }
    return Optional.of(site.withPole(entry.x() * ARCSECOND, entry.y() * ARCSECOND, longitude));
  }

  private String whenMeasured() {
    return "Measured values are published by "
        + Days.date(night.day() + DAYS_TO_MEASURED)
        + ": from then on, "
        + REMEDY;
  }

  private void warnOfMissingPole(double latitude, String remedy) {
    faults.add(
        Fault.warning(
                FaultCode.POLE_MISSING,
                "Polar motion is not applied, which is up to "
                    + WIDEST_WANDER
                    + "″ in latitude, "
                    + Print.decimal(WIDEST_WANDER * abs(tan(latitude)) / 15, 3)
                    + " s in longitude, and "
                    + Print.decimal(WIDEST_WANDER / cos(latitude), 1)
                    + "″ in azimuth. "
                    + remedy)
            .at(night.source(), ColumnNames.POLE_X));
  }

  /** What turns the seconds of a UTC clock into UT1, from first to last; empty if nothing does. */
  Optional<DoubleUnaryOperator> toUt1(double first, double last) {
    if (!Double.isNaN(night.dut1())) {
      sources.add("UT1 − UTC: the book's own values");
      // It holds at the first reading; a leap second later in the night does not change UT1.
      double shift = clock.toUt1(first, night.dut1());
      return Optional.of(seconds -> shift);
    }
    if (night.day() < TimeScales.FIRST_UTC_DAY) {
      sources.add("UT1 − UTC: none; before 1961 the clock counts as universal time");
      return Optional.of(seconds -> 0);
    }
    List<SkyData.Orientation> ends =
        Stream.of(first, last)
            .flatMap(seconds -> at(seconds).stream())
            .filter(found -> !Double.isNaN(found.value().ut1MinusUtc()))
            .toList();
    if (ends.size() < 2) {
      ut1Missing = true;
      return Optional.empty();
    }
    ofUt1 = ends.get(1).value().accuracy().ut1();
    boolean predicted = ends.get(1).value().predicted();
    sources.add("UT1 − UTC: " + ends.get(1).source() + (predicted ? ", predicted" : ""));
    if (predicted) {
      faults.add(
          Fault.warning(
                  FaultCode.UT1_PREDICTED,
                  "UT1 − UTC is a prediction, which may be off by 0.02″ of longitude after ten days, 0.1″ after three months and 0.5″ after a year. "
                      + whenMeasured())
              .at(night.source(), ColumnNames.DUT1));
    }
    double start = clock.toUt1(first, ends.get(0).value().ut1MinusUtc());
    double change = clock.toUt1(last, ends.get(1).value().ut1MinusUtc()) - start;
    if (abs(change) > LEAP) {
      throw new Refusal(
          FaultCode.LEAP_SECOND_UNKNOWN,
          "The IERS data show a leap second in this night that the table of leap seconds lacks. Add a newer Leap_Second.dat.");
    }
    return Optional.of(
        seconds -> start + (last > first ? change * (seconds - first) / (last - first) : 0));
  }

  /** With the error of refraction, once pole and UT1 have been asked for. */
  SkyErrors errors(Options options, double refraction) {
    double x =
        poleMissing
            ? POLE_WANDER
            : stated(ofPole.x(), Option.POLE_ERROR_ARCSEC, options) * ARCSECOND;
    double y =
        poleMissing
            ? POLE_WANDER
            : stated(ofPole.y(), Option.POLE_ERROR_ARCSEC, options) * ARCSECOND;
    double ut1 = ut1Missing ? UT1_WANDER : stated(ofUt1, Option.UT1_ERROR_S, options) * SECOND;
    return new SkyErrors(x, y, night.clock().kind().isUniversal() ? ut1 : 0, refraction);
  }

  /** The book's setting comes before a data file's word, and that before the default. */
  private static double stated(double byFile, Option option, Options options) {
    return options.isSet(option) || Double.isNaN(byFile) ? options.get(option) : byFile;
  }

  String missingUt1() {
    return "No data give UT1 − UTC for "
        + Days.date(night.day())
        + ", and it is worth up to 13.5″ of longitude. Give the night's dut1_s, "
        + REMEDY;
  }
}
