package org.plumbline.method.doellen;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.method.Goal;
import org.plumbline.method.Noise;
import org.plumbline.method.Place;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.Sheet;
import org.plumbline.method.Site;
import org.plumbline.method.Solution;
import org.plumbline.method.TransitModel;
import org.plumbline.method.Unit;
import org.plumbline.method.UnsolvableException;
import org.plumbline.method.Vector;

/** The conditions of one Döllen set; Q is the west end of the axis in both hemispheres. */
final class DoellenModel extends TransitModel {
  private static final double LOWEST_LATITUDE = 30 * DEGREE;

  /** Diurnal aberration in time, as the printed formulas have it. */
  private static final double ABERRATION = 0.0215 * SECOND;

  private final SetData set;
  private final List<Pointing> pole;
  private final List<List<Pointing>> timeStars;
  private final double start;
  private final double hemisphere;
  private final Noise poleNoise;

  private DoellenModel(
      SetData set, List<Pointing> pole, List<List<Pointing>> timeStars, double start) {
    super(
        set,
        westEnd(set.site().direction(pole.get(0).place(), pole.get(0).time() + start)).azimuth());
    this.set = set;
    this.pole = pole;
    this.timeStars = timeStars;
    this.start = start;
    hemisphere = set.site().latitude() < 0 ? -1 : 1;
    poleNoise =
        new Noise(
            0,
            set.settings().get(Column.B0_POLE)
                / (sqrt(2) * set.settings().get(Column.MAGNIFICATION)));
  }

  static DoellenModel of(SetData set, List<Pointing> pole, List<List<Pointing>> timeStars) {
    double hemisphere = set.site().latitude() < 0 ? -1 : 1;
    Pointing first = pole.get(0);
    Pointing transit = timeStars.get(0).get(0);
    double hourAngle = transit.time() - transit.place().rightAscension();
    // Only the guess of the clock can tell a lower transit from a clock that is 12 h off.
    boolean lower = cos(hourAngle + set.clockCorrection()) < 0 && set.direction(transit).up() > 0;
    hourAngle -= lower ? PI : 0;
    double declination = hemisphere * transit.place().declination();
    var triangle =
        new Triangle(
            abs(set.site().latitude()),
            hemisphere * first.place().declination(),
            lower ? PI - declination : declination,
            first.time() - first.place().rightAscension() - hourAngle);
    double start = Angles.signed(triangle.x() - triangle.m() - hourAngle);
    if (Double.isNaN(start)) {
      throw new UnsolvableException(
          first.target()
              + " and "
              + transit.target()
              + " never share a vertical at this latitude. Check the stars and the latitude.");
    }
    return new DoellenModel(set, pole, timeStars, start);
  }

  /** The west end of a level axis whose telescope points at the pole star. */
  static Vector westEnd(Vector poleStar) {
    return Vector.toward(poleStar.azimuth() - Math.copySign(PI / 2, poleStar.north()), 0);
  }

  @Override
  public OptionalDouble approximateClockCorrection() {
    return OptionalDouble.of(start);
  }

  @Override
  public Noise noise(Pointing pointing, Vector star, double speed) {
    return Doellen.isPoleStar(pointing.place()) ? poleNoise : super.noise(pointing, star, speed);
  }

  @Override
  public List<String> warnings() {
    var warnings = new ArrayList<>(super.warnings());
    if (abs(set.site().latitude()) < LOWEST_LATITUDE) {
      warnings.add(
          "Below 30° of latitude the pole star stands too low for Döllen's method. Prefer meridian transits or zenith distances.");
    }
    return warnings;
  }

  @Override
  public Sheet sheet(Solution solution) {
    var sheet = new Sheet.Builder();
    sheet.add("φ", "latitude", solution.site().latitude(), Unit.DEGREES);
    double sum = 0;
    for (List<Pointing> star : timeStars) {
      sum += classical(solution, star, sheet);
    }
    if (timeStars.size() > 1) {
      sheet.add("u", "mean of the time stars", sum / timeStars.size(), Unit.SECONDS);
    }
    return sheet.build(Goal.TIME, sum / timeStars.size());
  }

  private double classical(Solution solution, List<Pointing> star, Sheet.Builder sheet) {
    Site site = solution.site();
    Place polePlace = pole.get(pole.size() / 2).place();
    Pointing middle = star.get(star.size() / 2);
    Place place = middle.place();
    double correction = solution.siderealTime(middle) - middle.time();
    double collimation = collimation(solution::parameter);
    Vector axis =
        Vector.toward(
            solution.parameter(AZIMUTH), mean(star, pointing -> pointing.get(Column.LEVEL)));
    // Offsets and wires are taken out of the time star's readings; the collimation stays for Δt.
    double f = collimation * mean(star, Pointing::face);
    double centre = passage(site, place, axis, f, solution.siderealTime(middle));
    double transit =
        mean(
                star,
                pointing ->
                    solution.siderealTime(pointing)
                        + centre
                        - passage(
                            site, place, axis, distance(pointing, solution::parameter), centre))
            - correction;
    double poleTime = mean(pole, solution::siderealTime) - correction;
    boolean lower = cos(centre - place.rightAscension()) < 0;
    double rightAscension = place.rightAscension() + (lower ? PI : 0);
    double declination =
        lower ? PI - hemisphere * place.declination() : hemisphere * place.declination();

    sheet.add(
        "U′", "clock at " + polePlace.star() + ", mean of " + pole.size(), poleTime, Unit.HOURS);
    sheet.add("α′", "its right ascension", polePlace.rightAscension(), Unit.HOURS);
    sheet.add("δ′", "its declination", polePlace.declination(), Unit.DEGREES);
    double poleDistance =
        sheet.add(
            "f̄",
            "its distance from the axis equator",
            mean(pole, pointing -> distance(pointing, solution::parameter)),
            Unit.SECONDS);
    sheet.add(
        "U₀",
        "clock at " + place.star() + " in the axis equator, mean of " + star.size(),
        transit,
        Unit.HOURS);
    sheet.add("α", "its right ascension", place.rightAscension(), Unit.HOURS);
    sheet.add("δ", "its declination", place.declination(), Unit.DEGREES);
    double poleHourAngle =
        sheet.add(
            "U′ − α′",
            "hour angle of the pole star by the clock",
            poleTime - polePlace.rightAscension(),
            Unit.HOURS);
    double difference =
        sheet.add(
            "t′ − t",
            "difference of the hour angles",
            poleHourAngle - (transit - rightAscension),
            Unit.HOURS);
    double latitude = abs(site.latitude() + site.latitudeShift());
    var triangle =
        new Triangle(latitude, hemisphere * polePlace.declination(), declination, difference);
    logarithms(triangle, sheet);

    Vector timeStar = site.direction(place, centre);
    double z =
        sheet.add(
            "z",
            "zenith distance of the time star",
            Math.copySign(timeStar.zenithDistance(), -hemisphere * timeStar.north()),
            Unit.DEGREES);
    double poleZ =
        sheet.add(
            "z′",
            "zenith distance of the pole star",
            site.direction(polePlace, poleTime + correction).zenithDistance(),
            Unit.DEGREES);
    double k =
        sheet.add(
            "k₀",
            "90° less the azimuth of the west end from the south",
            Angles.signed(-PI / 2 - solution.parameter(AZIMUTH)),
            Unit.DEGREES);
    double level =
        sheet.add(
            "i",
            "tilt, west end high",
            (mean(pole, pointing -> pointing.get(Column.LEVEL)) * cos(poleZ) * sin(z)
                    + asin(axis.up()) * cos(z) * sin(poleZ))
                / sin(z + poleZ),
            Unit.SECONDS);
    if (f != 0) {
      sheet.add("±c", "collimation left in the time star", f, Unit.SECONDS);
    }
    double u =
        sheet.add(
            "x − m", "hour angle of the time star", triangle.x() - triangle.m(), Unit.SECONDS);
    u +=
        sheet.add(
            "Δt",
            "tilt and distances from the axis equator",
            -(level + (poleDistance * sin(z) + f * sin(poleZ)) / sin(z + poleZ))
                / (cos(k) * cos(latitude)),
            Unit.SECONDS);
    u +=
        sheet.add(
            "α − U₀",
            "right ascension less clock reading",
            Angles.signed(rightAscension - transit),
            Unit.SECONDS);
    u +=
        sheet.add(
            "aberration",
            "diurnal aberration not in the places",
            ABERRATION
                * ((polePlace.aberrationIncluded() ? 0 : sin(z))
                    + (place.aberrationIncluded() ? 0 : sin(poleZ)))
                / cos(declination),
            Unit.SECONDS);

    return sheet.add("u", "clock correction, classical", Angles.signed(u), Unit.SECONDS);
  }

  private static void logarithms(Triangle triangle, Sheet.Builder sheet) {
    String meaning = "logarithm + 10";
    sheet.add("cot δ′", meaning, 1 / tan(triangle.poleDeclination()), Unit.LOGARITHM);
    sheet.add("tan δ", meaning, tan(triangle.declination()), Unit.LOGARITHM);
    sheet.add("sin(t′ − t)", meaning, sin(triangle.hourAngleDifference()), Unit.LOGARITHM);
    sheet.add("cos(t′ − t)", meaning, cos(triangle.hourAngleDifference()), Unit.LOGARITHM);
    sheet.add("cot δ′ tan δ", meaning, triangle.ratio(), Unit.LOGARITHM);
    sheet.add(
        "a", "cot δ′ tan δ cos(t′ − t), " + meaning, 1 - triangle.denominator(), Unit.LOGARITHM);
    sheet.add("tan x", meaning, tan(triangle.x()), Unit.LOGARITHM);
    sheet.add("sin m", meaning, sin(triangle.m()), Unit.LOGARITHM);
  }

  private static double mean(List<Pointing> pointings, ToDoubleFunction<Pointing> value) {
    double sum = 0;
    for (Pointing pointing : pointings) {
      sum += value.applyAsDouble(pointing);
    }
    return sum / pointings.size();
  }
}
