package org.plumbline.reduction.sky;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.plumbline.astro.place.Ephemeris;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Days;
import org.plumbline.method.Body;
import org.plumbline.method.Place;
import org.plumbline.method.Pointing;
import org.plumbline.method.Site;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.input.Target;

/**
 * A night's rows as a method sees them: with sidereal readings, apparent places and the site. Not
 * for several threads.
 */
public final class NightSky {
  private static final double J2000_JULIAN_DATE = 2451545;

  /** In so many seconds no star's place moves by 1 mas, and in so many the Moon's does not. */
  private static final double STARS_HOLD = 60;

  private static final double BODIES_HOLD = 0.001;

  /** A star's place is computed for every so many seconds, which costs less than 0.03 mas. */
  private static final double PLACE_STEP = 12;

  private record Placed(Target.ListedStar star, Stars.Found found, double seconds, Place place) {}

  private final NightInput night;
  private final Stars stars;
  private final NightClock clock;
  private final NightTimes times;
  private final double middle;
  private final double epoch;
  private final Set<String> sources = new TreeSet<>();
  private final List<Fault> faults = new ArrayList<>();
  private final Set<String> seenStars = new HashSet<>();
  private final Map<String, String> catalogues = new TreeMap<>();
  private final NightOrientation orientation;
  private Site site;

  private DoubleUnaryOperator toUt1 = time -> 0;
  private Optional<String> missingUt1 = Optional.empty();
  private Ephemeris ephemeris;
  private Placed last = new Placed(null, null, Double.NaN, null);
  private final Supplier<Ephemeris> ephemerisOnDemand = this::ephemeris;

  private NightSky(NightInput night, NightClock clock, Stars stars) {
    this.night = night;
    this.clock = clock;
    this.stars = stars;
    times = NightTimes.of(night, clock, faults);
    orientation = new NightOrientation(night, clock, stars.data(), sources, faults);
    ClockReading given = night.clock().epoch();
    double anchor = given == null ? Double.NaN : clock.seconds(given, Double.NaN);
    middle = times.isEmpty() ? anchor : (times.first() + times.last()) / 2;
    epoch = given == null ? Double.NaN : clock.seconds(given, middle);
  }

  /**
   * Dates the rows and finds the night's Earth orientation and air.
   *
   * @param correction the clock's approximate correction in seconds
   * @throws Refusal if the night as a whole cannot be reduced
   */
  public static NightSky of(
      NightInput night, StationInput station, double correction, Stars stars) {
    requireCoordinates(night, station);
    var sky =
        new NightSky(
            night,
            new NightClock(
                night.clock().kind(),
                night.clock().reckoning(),
                night.day(),
                station.longitude(),
                correction,
                stars.data().timeScales()),
            stars);
    sky.site = new Site(station.latitude());
    if (!sky.times.isEmpty()) {
      sky.orient(station, correction);
    }
    if (night.rows().stream()
        .anyMatch(row -> row.isUsed() && row.target() instanceof Target.PlacedStar)) {
      sky.sources.add("Star places: the book's apparent places");
    }
    return sky;
  }

  /** The same sky for another thread. */
  public NightSky copy() {
    var copy = new NightSky(night, clock, stars);
    copy.site = site;
    copy.toUt1 = toUt1;
    return copy;
  }

  private static void requireCoordinates(NightInput night, StationInput station) {
    boolean needsLongitude =
        night.clock().kind().followsCalendar()
            || night.rows().stream().anyMatch(row -> row.target().needsAlmanac());
    if (needsLongitude && Double.isNaN(station.longitude())
        || !night.rows().isEmpty() && Double.isNaN(station.latitude())) {
      throw new Refusal(
          FaultCode.COORDINATE_MISSING,
          "The station "
              + station.name()
              + " has no "
              + (Double.isNaN(station.latitude()) ? "latitude" : "longitude")
              + ". Give one in the stations; a value good to some minutes of arc will do where it is observed.");
    }
  }

  private void orient(StationInput station, double correction) {
    site =
        NightAir.over(
            orientation.withPole(site, station.longitude(), middle).orElse(site),
            night,
            station,
            faults);
    if (night.clock().kind().isUniversal()) {
      Optional<DoubleUnaryOperator> found = orientation.toUt1(times.first(), times.last());
      missingUt1 = found.isPresent() ? Optional.empty() : Optional.of(orientation.missingUt1());
      DoubleUnaryOperator shift = found.orElse(time -> 0);
      toUt1 = time -> correction + drift(time) + shift.applyAsDouble(time);
    }
  }

  private double drift(double time) {
    return night.clock().drifts() ? night.clock().rate() * (time - epoch) : 0;
  }

  /** By how many seconds the clock's correction may change before the places must be made anew. */
  public double placesHold() {
    return night.rows().stream().anyMatch(row -> row.target().wanders()) ? BODIES_HOLD : STARS_HOLD;
  }

  public Site site() {
    return site;
  }

  public SkyErrors errors(Options options) {
    return orientation.errors(options, NightAir.error(night.weather()));
  }

  public NightClock clock() {
    return clock;
  }

  /** The seconds of a row, by its index in the night; NaN if it has no time. */
  public double seconds(int row) {
    return times.of(row);
  }

  /** The seconds of a reading made during the night, such as a signal. */
  public double seconds(ClockReading reading) {
    return clock.seconds(reading, middle);
  }

  /** Null if no row has a time. */
  public Span span(double longitude) {
    return times.isEmpty()
        ? null
        : new Span(
            night.day() + clock.universalTime(times.first()) / Days.SECONDS,
            night.day() + clock.universalTime(times.last()) / Days.SECONDS,
            Double.isNaN(longitude) ? 0 : longitude,
            night.clock().kind().isUniversal());
  }

  /** The seconds half way through the readings; those of the epoch if there are none. */
  public double middle() {
    return middle;
  }

  /** The seconds of the book's clock_epoch, or NaN. */
  public double epoch() {
    return epoch;
  }

  /** Why a UTC clock cannot be turned into UT1, if it cannot. */
  public Optional<String> missingUt1() {
    return missingUt1;
  }

  public Set<String> sources() {
    return sources;
  }

  /** Where each star's place came from, by its usual name. */
  public Map<String, String> catalogues() {
    return catalogues;
  }

  public List<Fault> faults() {
    return faults;
  }

  /** The reading as local sidereal time, before the night's correction. */
  public double siderealReading(double time) {
    // A UTC clock is turned to the station's longitude, which refers to the IERS pole.
    double shift = night.clock().kind().time(0, site.longitudeShift());
    return Double.isNaN(time)
        ? time
        : clock.siderealReading(time, toUt1.applyAsDouble(time), ephemerisOnDemand) + shift;
  }

  private Ephemeris ephemeris() {
    if (ephemeris == null) {
      ephemeris = new Ephemeris();
    }
    return ephemeris;
  }

  /** Whether the row has all that a pointing needs, but perhaps a known star. */
  public boolean isTimed(int row) {
    return !night.rows().get(row).target().isInSky() || !Double.isNaN(seconds(row));
  }

  public boolean knows(Target target) {
    return !target.needsAlmanac() || target.wanders() || stars.find(target.name()).isPresent();
  }

  /**
   * A row at a time in seconds.
   *
   * @throws Refusal if its star is not known
   */
  public Pointing pointing(RowInput row, double time) {
    if (!(row.target() instanceof Target.ListedStar star)) {
      return pointing(row, time, name -> find(name, row));
    }
    double rounded = PLACE_STEP * Math.rint(time / PLACE_STEP);
    if (star != last.star() || rounded != last.seconds()) {
      Stars.Found found = star == last.star() ? last.found() : find(star.name(), row);
      last =
          new Placed(
              star,
              found,
              rounded,
              Places.star(
                  found, star.aberrationIncluded(), ephemeris(), clock.terrestrialTime(rounded)));
    }
    Pointing pointing =
        Pointing.onStar(last.place(), siderealReading(time), row.face(), row.values());
    return row.wire().isEmpty() ? pointing : pointing.atWire(row.wire());
  }

  private Pointing pointing(RowInput row, double time, Function<String, Stars.Found> finder) {
    var almanac =
        new Target.Almanac() {
          @Override
          public Place star(String name, boolean aberrationIncluded) {
            return Places.star(
                finder.apply(name), aberrationIncluded, ephemeris(), clock.terrestrialTime(time));
          }

          @Override
          public Place sun() {
            sources.add("The Sun: built-in series, IAU 2006/2000A");
            return Places.sun(ephemeris(), clock.terrestrialTime(time));
          }

          @Override
          public Place body(Body body) {
            sources.add("Place of " + row.target().name() + ": its method's own");
            return body.at(J2000_JULIAN_DATE + clock.terrestrialTime(time), night.settings());
          }
        };
    Pointing pointing =
        row.target().pointing(almanac, siderealReading(time), row.face(), row.values());
    return row.wire().isEmpty() ? pointing : pointing.atWire(row.wire());
  }

  /** A row as if it were a pointing on another star. */
  public Pointing as(RowInput row, Stars.Found star, double time) {
    return pointing(row.on(new Target.ListedStar(star.star().name(), false)), time, name -> star);
  }

  private Stars.Found find(String name, RowInput row) {
    Stars.Found found = stars.find(name).orElseThrow(() -> stars.refusal(name));
    if (seenStars.add(name)) {
      catalogues.put(found.star().name(), found.star().source());
      sources.add("Star places: " + found.star().source() + ", IAU 2006/2000A");
      if (!found.star().fit()) {
        faults.add(
            Fault.warning(
                    FaultCode.STAR_UNFIT,
                    "The built-in place of "
                        + found.star().name()
                        + " is off by more than 0.2″. Exclude the star, or give a better place.")
                .at(row.source(), ColumnNames.STAR));
      }
    }
    return found;
  }

  /** The seconds of the first reading; NaN if there is none. */
  public double first() {
    return times.isEmpty() ? Double.NaN : times.first();
  }
}
