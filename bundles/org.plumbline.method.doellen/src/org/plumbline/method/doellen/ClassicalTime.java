package org.plumbline.method.doellen;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.tan;
import static org.plumbline.method.Angles.SECOND;

import org.plumbline.method.Angles;
import org.plumbline.method.Place;
import org.plumbline.method.Sheet;
import org.plumbline.method.Site;
import org.plumbline.method.Unit;
import org.plumbline.method.Vector;

/** The clock correction from one time star by Niethammer's closed formulas, written on a sheet. */
final class ClassicalTime {
  /** Diurnal aberration in time, as the printed formulas have it. */
  private static final double ABERRATION = 0.0215 * SECOND;

  /**
   * A star's pointings, reduced to one.
   *
   * @param reading the clock's; for the time star, in the axis equator but for the collimation
   * @param distance from the axis equator, as far as the reading still holds it
   * @param siderealTime of that reading
   */
  record Passage(
      Place place, int count, double reading, double siderealTime, double distance, double level) {}

  private final Site site;
  private final Passage pole;
  private final Passage star;
  private final Sheet.Builder sheet;
  private final double hemisphere;
  private final double latitude;

  /** The time star's, counted on through the pole for a lower transit. */
  private final double rightAscension;

  private final double declination;

  ClassicalTime(Site site, Passage pole, Passage star, Sheet.Builder sheet) {
    this.site = site;
    this.pole = pole;
    this.star = star;
    this.sheet = sheet;
    hemisphere = site.latitude() < 0 ? -1 : 1;
    latitude = abs(site.latitude() + site.latitudeShift());
    Place place = star.place();
    boolean lower = cos(star.siderealTime() - place.rightAscension()) < 0;
    rightAscension = place.rightAscension() + (lower ? PI : 0);
    declination = lower ? PI - hemisphere * place.declination() : hemisphere * place.declination();
  }

  /** Takes the azimuth of the axis' west end. */
  double correction(double azimuth) {
    places();
    Triangle triangle = triangle();
    Vector timeStar = site.direction(star.place(), star.siderealTime());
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
            site.direction(pole.place(), pole.siderealTime()).zenithDistance(),
            Unit.DEGREES);
    double k =
        sheet.add(
            "k₀",
            "90° less the azimuth of the west end from the south",
            Angles.signed(-PI / 2 - azimuth),
            Unit.DEGREES);
    double level =
        sheet.add(
            "i",
            "tilt, west end high",
            (pole.level() * cos(poleZ) * sin(z) + star.level() * cos(z) * sin(poleZ))
                / sin(z + poleZ),
            Unit.SECONDS);
    if (star.distance() != 0) {
      sheet.add("±c", "collimation left in the time star", star.distance(), Unit.SECONDS);
    }
    double tilt =
        -(level + (pole.distance() * sin(z) + star.distance() * sin(poleZ)) / sin(z + poleZ))
            / (cos(k) * cos(latitude));
    double aberration =
        ABERRATION
            * ((pole.place().aberrationIncluded() ? 0 : sin(z))
                + (star.place().aberrationIncluded() ? 0 : sin(poleZ)))
            / cos(declination);
    return sum(triangle.x() - triangle.m(), tilt, aberration);
  }

  private void places() {
    sheet.add(
        "U′",
        "clock at " + pole.place().star() + ", mean of " + pole.count(),
        pole.reading(),
        Unit.HOURS);
    sheet.add("α′", "its right ascension", pole.place().rightAscension(), Unit.HOURS);
    sheet.add("δ′", "its declination", pole.place().declination(), Unit.DEGREES);
    sheet.add("f̄", "its distance from the axis equator", pole.distance(), Unit.SECONDS);
    sheet.add(
        "U₀",
        "clock at " + star.place().star() + " in the axis equator, mean of " + star.count(),
        star.reading(),
        Unit.HOURS);
    sheet.add("α", "its right ascension", star.place().rightAscension(), Unit.HOURS);
    sheet.add("δ", "its declination", star.place().declination(), Unit.DEGREES);
  }

  private Triangle triangle() {
    double poleHourAngle =
        sheet.add(
            "U′ − α′",
            "hour angle of the pole star by the clock",
            pole.reading() - pole.place().rightAscension(),
            Unit.HOURS);
    double difference =
        sheet.add(
            "t′ − t",
            "difference of the hour angles",
            poleHourAngle - (star.reading() - rightAscension),
            Unit.HOURS);
    var triangle =
        new Triangle(latitude, hemisphere * pole.place().declination(), declination, difference);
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
    return triangle;
  }

  private double sum(double hourAngle, double tilt, double aberration) {
    double u = sheet.add("x − m", "hour angle of the time star", hourAngle, Unit.SECONDS);
    u += sheet.add("Δt", "tilt and distances from the axis equator", tilt, Unit.SECONDS);
    u +=
        sheet.add(
            "α − U₀",
            "right ascension less clock reading",
            Angles.signed(rightAscension - star.reading()),
            Unit.SECONDS);
    u += sheet.add("aberration", "diurnal aberration not in the places", aberration, Unit.SECONDS);
    return sheet.add("u", "clock correction, classical", Angles.signed(u), Unit.SECONDS);
  }
}
