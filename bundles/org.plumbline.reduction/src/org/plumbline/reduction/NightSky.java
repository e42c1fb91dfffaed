package org.plumbline.reduction;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.plumbline.astro.notation.ClockReading;
import org.plumbline.astro.notation.Print;
import org.plumbline.astro.place.Ephemeris;
import org.plumbline.astro.place.Weather;
import org.plumbline.astro.store.SkyData;
import org.plumbline.astro.time.Days;
import org.plumbline.method.Place;
import org.plumbline.method.Pointing;
import org.plumbline.method.Site;
import org.plumbline.method.UnsolvableException;
import org.plumbline.model.book.Fault;
import org.plumbline.model.book.Fields;
import org.plumbline.reduction.snapshot.ClockInput;
import org.plumbline.reduction.snapshot.ClockKind;
import org.plumbline.reduction.snapshot.NightInput;
import org.plumbline.reduction.snapshot.RowInput;
import org.plumbline.reduction.snapshot.StationInput;

/** A night's rows as a method sees them: with sidereal readings, apparent places and the site. */
public final class NightSky {
  /**
   * An undated reading goes to the nearest day; after a step of so many seconds that is in doubt.
   */
  private static final double LONG_STEP = 9 * 3600;

  private final NightInput night;
  private final Stars stars;
  private final NightClock clock;
  private final double[] seconds;
  private final double middle;
  private final double epoch;
  private final Site site;
  private final DoubleUnaryOperator toUt1;
  private final Optional<String> missingUt1;
  private final Set<String> sources = new TreeSet<>();
  private final List<Fault> faults = new ArrayList<>();
  private final Set<String> seenStars = new HashSet<>();
  private Ephemeris ephemeris;

  /**
   * Dates the rows and finds the night's Earth orientation and air. Not for several threads.
   *
   * @param correction the clock's approximate correction in seconds
   * @throws UnsolvableException if the night as a whole cannot be reduced
   */
  public NightSky(
      NightInput night, StationInput station, double correction, Stars stars, SkyData data) {
    this.night = night;
    this.stars = stars;
    ClockInput given = night.clock();
    boolean needsLongitude =
        given.kind() != ClockKind.SIDEREAL
            || night.rows().stream().anyMatch(row -> !row.mark() && !hasOwnPlace(row));
    if (needsLongitude && Double.isNaN(station.longitude())
        || !night.rows().isEmpty() && Double.isNaN(station.latitude())) {
      throw new UnsolvableException(
          "The station "
              + station.name()
              + " has no "
              + (Double.isNaN(station.latitude()) ? "latitude" : "longitude")
              + ". Give one in the stations; a value good to some minutes of arc will do where it is observed.");
    }
    clock = new NightClock(given, night.day(), station.longitude(), correction, data);
    seconds = new double[night.rows().size()];
    DoubleSummaryStatistics span = dateRows();
    double anchor = given.epoch() == null ? Double.NaN : clock.seconds(given.epoch(), Double.NaN);
    middle = span.getCount() == 0 ? anchor : (span.getMin() + span.getMax()) / 2;
    epoch = given.epoch() == null ? Double.NaN : clock.seconds(given.epoch(), middle);
    var orientation = new NightOrientation(night, clock, data, sources, faults);
    Site bare = new Site(station.latitude());
    site =
        span.getCount() == 0
            ? bare
            : withAir(orientation.withPole(bare, station.longitude(), middle), station);
    if (given.kind() == ClockKind.UTC && span.getCount() > 0) {
      Optional<DoubleUnaryOperator> found = orientation.toUt1(span.getMin(), span.getMax());
      missingUt1 = found.isPresent() ? Optional.empty() : Optional.of(orientation.missingUt1());
      toUt1 =
          time ->
              correction + drift(time) + found.map(shift -> shift.applyAsDouble(time)).orElse(0.0);
    } else {
      missingUt1 = Optional.empty();
      toUt1 = time -> 0;
    }
  }

  /** An excluded row may have a wild time, so the next row is dated by the one before it. */
  private DoubleSummaryStatistics dateRows() {
    var span = new DoubleSummaryStatistics();
    double previous = Double.NaN;
    for (int i = 0; i < seconds.length; i++) {
      RowInput row = night.rows().get(i);
      boolean counts = row.state() != RowInput.State.EXCLUDED;
      try {
        seconds[i] = row.time() == null ? Double.NaN : clock.seconds(row.time(), previous);
      } catch (UnsolvableException e) {
        seconds[i] = Double.NaN;
        if (counts) {
          faults.add(Fault.error(row.source(), Fields.TIME.name(), e.getMessage()));
        }
      }
      if (counts && !Double.isNaN(seconds[i])) {
        if (abs(seconds[i] - previous) > LONG_STEP && !row.time().isDated()) {
          faults.add(
              Fault.warning(
                  row.source(),
                  Fields.TIME.name(),
                  "This reading is "
                      + Print.decimal(abs(seconds[i] - previous) / 3600, 1)
                      + " h from the one before, so it and the next may be put on the wrong day, which is 236.6 s of sidereal time. Check the hour, or write the date before the time."));
        }
        previous = seconds[i];
        span.accept(previous);
      }
    }
    if (span.getCount() > 0
        && (abs(clock.universalTime(span.getMin()) - Days.SECONDS) > 1.5 * Days.SECONDS
            || span.getMax() - span.getMin() > 2 * Days.SECONDS)) {
      faults.add(
          Fault.warning(
              night.source(),
              Fields.DATE.name(),
              "The readings run more than a day from the night's date. Check the date and the order of the rows."));
    }
    return span;
  }

  private double drift(double time) {
    double rate = night.clock().rate();
    return Double.isNaN(rate) || rate == 0 ? 0 : rate * (time - epoch);
  }

  private Site withAir(Site dry, StationInput station) {
    if (night.sets().stream()
        .noneMatch(set -> set.method() != null && set.method().usesRefraction())) {
      return dry;
    }
    Weather given = night.weather();
    Weather standard = Weather.standard(Double.isNaN(station.height()) ? 0 : station.height());
    var assumed = new ArrayList<String>();
    var weather =
        new Weather(
            or(given.temperature(), standard.temperature(), " °C", assumed),
            or(given.pressure(), standard.pressure(), " hPa", assumed),
            or(given.humidity(), standard.humidity(), "% humidity", assumed));
    if (!assumed.isEmpty()) {
      String message =
          "Weather is missing, so a standard atmosphere for "
              + (Double.isNaN(station.height()) ? "sea level" : "the station's height")
              + " is taken: "
              + String.join(", ", assumed)
              + ". 10 °C or 35 hPa change the refraction by 3.5%, which is 2″ at 45°.";
      faults.add(
          Double.isNaN(given.temperature() + given.pressure())
              ? Fault.warning(night.source(), "", message)
              : Fault.note(night.source(), message));
    }
    return dry.withRefraction(weather.refractionA(), weather.refractionB());
  }

  private static double or(double given, double standard, String unit, List<String> assumed) {
    if (Double.isNaN(given)) {
      assumed.add(Print.decimal(standard, 0) + unit);
      return standard;
    }
    return given;
  }

  static boolean hasOwnPlace(RowInput row) {
    return row.place() != null && !Double.isNaN(row.place().declination());
  }

  public Site site() {
    return site;
  }

  public NightClock clock() {
    return clock;
  }

  /** The seconds of a row, by its index in the night; NaN if it has no time. */
  public double seconds(int row) {
    return seconds[row];
  }

  /** The seconds of a reading made during the night, such as a signal. */
  double seconds(ClockReading reading) {
    return clock.seconds(reading, middle);
  }

  /** The seconds of the book's clock_epoch, or NaN. */
  double epoch() {
    return epoch;
  }

  /** Why a UTC clock cannot be turned into UT1, if it cannot. */
  public Optional<String> missingUt1() {
    return missingUt1;
  }

  Set<String> sources() {
    return sources;
  }

  List<Fault> faults() {
    return faults;
  }

  /** The reading as local sidereal time, before the night's correction. */
  public double siderealReading(double time) {
    // A UTC clock is turned to the station's longitude, which refers to the IERS pole.
    double shift = night.clock().kind() == ClockKind.UTC ? site.longitudeShift() : 0;
    return Double.isNaN(time)
        ? time
        : clock.siderealReading(time, toUt1.applyAsDouble(time), this::ephemeris) + shift;
  }

  private Ephemeris ephemeris() {
    if (ephemeris == null) {
      ephemeris = new Ephemeris();
    }
    return ephemeris;
  }

  /**
   * A row at a time in seconds.
   *
   * @throws UnsolvableException if its star is not known
   */
  public Pointing pointing(RowInput row, double time) {
    if (row.mark()) {
      return Pointing.onMark(row.target(), siderealReading(time), row.face(), row.values());
    }
    if (hasOwnPlace(row)) {
      if (seenStars.add("")) {
        sources.add("Star places: the book's apparent places");
      }
      return onStar(row, row.place(), time);
    }
    Stars.Found found =
        stars
            .find(row.target())
            .orElseThrow(() -> new UnsolvableException(stars.unknown(row.target())));
    if (seenStars.add(row.target())) {
      sources.add("Star places: " + found.star().source() + ", IAU 2006/2000A");
      if (!found.star().fit()) {
        faults.add(
            Fault.warning(
                row.source(),
                Fields.OBSERVATION_STAR.name(),
                "The built-in place of "
                    + found.star().name()
                    + " is off by more than 0.2″. Exclude the star, or give a better place."));
      }
    }
    return as(row, found, time);
  }

  /** A row as if it were a pointing on another star. */
  Pointing as(RowInput row, Stars.Found star, double time) {
    double terrestrial = clock.terrestrialTime(time);
    if (!Ephemeris.covers(terrestrial)) {
      throw new UnsolvableException(
          "Star places are computed for 1795 to 2105 only. Check the date, or give ra and dec in the rows.");
    }
    Ephemeris.ApparentPlace place = ephemeris().place(star.motion(), terrestrial);
    return onStar(
        row,
        new Place(
            star.star().name(),
            place.rightAscension(),
            place.declination(),
            row.place() != null && row.place().aberrationIncluded(),
            star.star().magnitude()),
        time);
  }

  private Pointing onStar(RowInput row, Place place, double time) {
    Pointing pointing = Pointing.onStar(place, siderealReading(time), row.face(), row.values());
    return row.wire().isEmpty() ? pointing : pointing.atWire(row.wire());
  }
}
