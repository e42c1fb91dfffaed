package org.plumbline.reduction;

import static java.lang.Math.acos;
import static java.lang.Math.asin;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static java.lang.Math.tan;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.plumbline.astro.place.Ephemeris;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.Print;
import org.plumbline.fixtures.Books;
import org.plumbline.method.Angles;
import org.plumbline.reduction.DenseModel.Equation;

/**
 * A simulated campaign of equal altitudes, both as a book and as observation equations from
 * spherical trigonometry. Two stations observe the same stars in two sets on each of their nights.
 * UTC clocks go with observed differences of longitude, and sidereal clocks with time signals.
 *
 * <p>The equations are in arcseconds, and their unknowns are the departures from the truth.
 */
final class AltitudeCampaign {
  /** With its true coordinates, in radians. */
  record Station(String name, double latitude, double longitude) {}

  /** With the true correction of its clock in seconds, and its equations. */
  record Night(String name, Station station, int day, double correction, List<Equation> rows) {}

  static final List<Station> STATIONS =
      List.of(
          new Station("West", 46.5 * DEGREE, 7.25 * DEGREE),
          new Station("East", 47.25 * DEGREE, 9.5 * DEGREE));

  // The default error model of docs/errors.md, in arcseconds; the sighting error is the book's.
  static final double NIGHT_ERROR = 0.15;
  private static final double SET_ERROR = 0.1;
  private static final double CLOCK_READING_ERROR = 0.04 * 15;
  private static final double SIGHTING_ERROR = 0.4;
  private static final double STAR_ERROR = 0.01 * 15;
  private static final double SIGNAL_ERROR = 0.005 * 15;
  private static final double POLE_ERROR = 0.01;
  private static final double UT1_ERROR = 0.0002 * 15;

  private static final double ZENITH_DISTANCE = 30 * DEGREE;
  private static final int NIGHTS = 3;
  private static final int STARS = 6;

  private final Random random;
  private final boolean universal;
  private final Ephemeris ephemeris = new Ephemeris();
  private final List<Night> nights = new ArrayList<>();
  private final List<Equation> common = new ArrayList<>();
  private final StringBuilder observations =
      new StringBuilder("night,set,method,star,time,ra,dec,diurnal_aberration\n");
  private final StringBuilder ties = new StringBuilder();

  AltitudeCampaign(long seed, boolean universal, boolean tied) {
    random = new Random(new Random(seed).nextLong());
    this.universal = universal;
    for (Station station : STATIONS) {
      for (int i = 0; i < NIGHTS; i++) {
        int day = Days.of(LocalDate.of(2021, 10, 1 + i));
        double correction = universal ? 0 : 10 * random.nextGaussian();
        var night = new Night(station.name() + i, station, day, correction, new ArrayList<>());
        nights.add(night);
        observe(night, i);
      }
    }
    for (int i = 0; tied && i < NIGHTS; i++) {
      if (universal) {
        addDifference(i);
      } else {
        addSignal(nights.get(i), nights.get(NIGHTS + i), 1000);
        addSignal(nights.get(NIGHTS + i), nights.get(i), 2000);
      }
    }
  }

  private static Equation zero(String unknown, double sigma, String group, String source) {
    return new Equation(Map.of(unknown, 1.0), 0, sigma, group, source, Map.of());
  }

  private void observe(Night night, int number) {
    double secant = 1 / cos(night.station().latitude());
    for (String goal : List.of("latitude", "time")) {
      double scale = goal.equals("time") ? secant : 1;
      String effect = goal + " effect of " + night.name();
      common.add(zero(effect, NIGHT_ERROR * scale, "nights in " + goal, effect));
      for (int set = 1; set <= 2; set++) {
        String own = effect + "/" + set;
        night.rows().add(zero(own, SET_ERROR * scale, night.name() + " sets in " + goal, own));
      }
    }
    // Each night shares the stars of one set with the night before.
    for (int set = 1; set <= 2; set++) {
      for (int star = 0; star < STARS; star++) {
        point(night, set, (number + set) * STARS + star);
      }
    }
  }

  /** The stars cross the almucantar of the first station in turn, unevenly round the horizon. */
  private void point(Night night, int set, int star) {
    double azimuth = (35 + 55 * (star % STARS) + 3 * (star / STARS)) * DEGREE;
    double first = STATIONS.get(0).latitude();
    double declination =
        asin(sin(first) * cos(ZENITH_DISTANCE) + cos(first) * sin(ZENITH_DISTANCE) * cos(azimuth));
    double ascension = (300 + 2 * star) * DEGREE - hourAngle(first, declination, azimuth);
    double latitude = night.station().latitude();
    double hourAngle = hourAngle(latitude, declination, azimuth);
    double byTime = cos(latitude) * cos(declination) * sin(hourAngle) / sin(ZENITH_DISTANCE);
    double sigma = hypot(SIGHTING_ERROR, CLOCK_READING_ERROR * byTime);
    double late = sigma * random.nextGaussian() / byTime * ARCSECOND;
    double seconds = reading(night, ascension + hourAngle + late);
    observations.append(
        String.format(
            Locale.ROOT,
            "%s,%d,zenith-position,Star %d,%s,%s,%s,included\n",
            night.name(),
            set,
            star,
            Print.clock(seconds, 7),
            Print.clock(Angles.positive(ascension) / SECOND, 7),
            Print.spaced(declination / DEGREE, 6)));
    addPointing(night, set, "Star " + star, hourAngle + late, declination, sigma);
  }

  private static double hourAngle(double latitude, double declination, double azimuth) {
    return -Math.signum(sin(azimuth))
        * acos(
            (cos(ZENITH_DISTANCE) - sin(latitude) * sin(declination))
                / (cos(latitude) * cos(declination)));
  }

  /** What the night's clock shows at a local sidereal time. */
  private double reading(Night night, double sidereal) {
    if (!universal) {
      return Angles.positive(sidereal) / SECOND - night.correction();
    }
    double seconds = 20 * 3600;
    for (int i = 0; i < 5; i++) {
      double terrestrial = night.day() - Days.J2000 + (seconds + 69.184) / Days.SECONDS;
      double greenwich = ephemeris.siderealTime(night.day(), seconds, terrestrial);
      seconds += Angles.signed(sidereal - greenwich - night.station().longitude()) / SECOND;
    }
    return seconds;
  }

  /** The star's zenith distance at the time that was read equals the one common to the set. */
  private void addPointing(
      Night night, int set, String star, double hourAngle, double declination, double sigma) {
    Station station = night.station();
    double latitude = station.latitude();
    double north =
        cos(latitude) * sin(declination) - sin(latitude) * cos(declination) * cos(hourAngle);
    double east = -cos(declination) * sin(hourAngle);
    double byLatitude = -cos(atan2(east, north));
    double byTime = -cos(latitude) * sin(atan2(east, north));
    double parallactic =
        atan2(sin(hourAngle), tan(latitude) * cos(declination) - sin(declination) * cos(hourAngle));
    String id = night.name() + "/" + set;
    Map<String, Double> terms = new HashMap<>();
    terms.put("zenith distance of " + id, -1.0);
    terms.put("latitude of " + station.name(), byLatitude);
    terms.put(time(night), byTime);
    terms.put("latitude effect of " + id, byLatitude);
    terms.put("time effect of " + id, byTime);
    // A set weighs a star's error by itself, but the error is the same in all sets.
    Map.of("east", -sin(parallactic), "north", -cos(parallactic))
        .forEach(
            (part, derivative) -> {
              String place = part + " of " + star;
              terms.put(place + " in " + id, derivative);
              night.rows().add(zero(place + " in " + id, STAR_ERROR, "", place));
            });
    Map<String, Double> earth = new HashMap<>();
    earth.put("x", POLE_ERROR * byLatitude * cos(station.longitude()));
    earth.put("y", -POLE_ERROR * byLatitude * sin(station.longitude()));
    if (universal) {
      addPole(earth, station, byTime);
      earth.put("UT1", UT1_ERROR * byTime);
    }
    double value = (ZENITH_DISTANCE - asin(hypot(north, east))) / ARCSECOND;
    night
        .rows()
        .add(new Equation(terms, value, sigma, night.name() + " pointings", star + id, earth));
  }

  /** The error of the pole in a longitude is (x sin λ + y cos λ) tan φ. */
  private static void addPole(Map<String, Double> earth, Station station, double factor) {
    double size = factor * POLE_ERROR * tan(station.latitude());
    earth.merge("x", size * sin(station.longitude()), Double::sum);
    earth.merge("y", size * cos(station.longitude()), Double::sum);
  }

  private void addDifference(int number) {
    double sigma = 0.01 * (1 + number);
    double error = sigma * random.nextGaussian();
    double truth = (STATIONS.get(1).longitude() - STATIONS.get(0).longitude()) / SECOND;
    ties.append(String.format(Locale.ROOT, "West,East,%.8f,%.2f\n", truth + error, sigma));
    Map<String, Double> terms = Map.of("longitude of East", 1.0, "longitude of West", -1.0);
    common.add(new Equation(terms, 15 * error, 15 * sigma, "", "difference " + number, Map.of()));
  }

  /** The first station's longitude is fixed. A night's error in time enters with its clock. */
  private void addSignal(Night from, Night to, double sent) {
    double error = SIGNAL_ERROR * random.nextGaussian();
    double difference = (to.station().longitude() - from.station().longitude()) / SECOND;
    double received = sent + from.correction() + difference - to.correction() + error / 15;
    ties.append(
        String.join(",", from.name(), Print.clock(sent, 7), to.name(), Print.clock(received, 7)));
    ties.append('\n');
    Map<String, Double> earth = new HashMap<>();
    addPole(earth, to.station(), 1);
    addPole(earth, from.station(), -1);
    Map<String, Double> terms = new HashMap<>();
    terms.put("longitude of East", Math.signum(difference));
    terms.put("transmission", 1.0);
    terms.put(time(from), 1.0);
    terms.put(time(to), -1.0);
    terms.put("time effect of " + from.name(), -1.0);
    terms.put("time effect of " + to.name(), 1.0);
    common.add(new Equation(terms, error, SIGNAL_ERROR, "", "signal of " + from.name(), earth));
  }

  /** The unknown that a night's time sets determine. */
  String time(Night night) {
    return universal ? "longitude of " + night.station().name() : "correction of " + night.name();
  }

  List<Night> nights() {
    return nights;
  }

  /** All equations, with the effects of the nights. */
  List<Equation> equations() {
    var all = new ArrayList<>(common);
    for (Night night : nights) {
      for (Equation row : night.rows()) {
        Map<String, Double> terms = new HashMap<>(row.terms());
        if (terms.containsKey(time(night))) {
          terms.put(
              "latitude effect of " + night.name(),
              terms.get("latitude of " + night.station().name()));
          terms.put("time effect of " + night.name(), universal ? terms.get(time(night)) : 0);
        }
        all.add(
            new Equation(
                terms, row.value(), row.sigma(), row.group(), row.source(), row.considered()));
      }
    }
    return all;
  }

  /** The book's coordinates are 36″ off, but for a longitude that is fixed. */
  Path write(Path folder) throws IOException {
    var table =
        new StringBuilder(
            "night,station,date,clock,instrument,clock_rate_s_per_h,dut1_s,xp_arcsec,yp_arcsec\n");
    for (Night night : nights) {
      table.append(night.name() + "," + night.station().name() + "," + Days.date(night.day()));
      table.append(universal ? ",utc,astrolabe,,0,0,0\n" : ",sidereal,astrolabe,0,0,0,0\n");
    }
    if (!ties.isEmpty()) {
      Books.write(
          folder,
          universal ? "differences" : "signals",
          (universal ? "from,to,difference_s,sigma_s\n" : "from_night,sent,to_night,received\n")
              + ties);
    }
    return Books.write(
        folder,
        "stations",
        "station,latitude,longitude,longitude_fixed\nEast,47.24,9.51,\nWest,46.51,"
            + (universal ? "7.24,\n" : "7.25,yes\n"),
        "instruments",
        "instrument,zenith_error_arcsec\nastrolabe," + SIGHTING_ERROR + "\n",
        "nights",
        table.toString(),
        "observations",
        observations.toString());
  }
}
