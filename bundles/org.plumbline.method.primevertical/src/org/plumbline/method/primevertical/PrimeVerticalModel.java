package org.plumbline.method.primevertical;

import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.atan;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.tan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.plumbline.method.Column;
import org.plumbline.method.Goal;
import org.plumbline.method.Place;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.Sheet;
import org.plumbline.method.Site;
import org.plumbline.method.Solution;
import org.plumbline.method.TransitModel;
import org.plumbline.method.Unit;
import org.plumbline.method.Vector;

/** The conditions of one prime-vertical set; Q is the north end of the axis in both hemispheres. */
final class PrimeVerticalModel extends TransitModel {
  /**
   * A star at the axis equator: hour angle without its sign, declination, zenith distance, tilt.
   */
  private record Passage(
      double hourAngle, double declination, double zenithDistance, double level) {}

  private final Map<String, List<Pointing>> east;
  private final Map<String, List<Pointing>> west;

  PrimeVerticalModel(
      SetData set, Map<String, List<Pointing>> east, Map<String, List<Pointing>> west) {
    super(set, 0);
    this.east = east;
    this.west = west;
  }

  /** Pairs each star with itself where it has both passages, and the others in their order. */
  @Override
  public Sheet sheet(Solution solution) {
    var sheet = new Sheet.Builder();
    var eastern = new ArrayList<>(east.keySet());
    var western = new ArrayList<>(west.keySet());
    eastern.sort(Comparator.comparing(star -> !west.containsKey(star)));
    western.sort(
        Comparator.comparingInt(
            star -> east.containsKey(star) ? eastern.indexOf(star) : Integer.MAX_VALUE));
    int pairs = Math.max(eastern.size(), western.size());
    double sum = 0;
    for (int i = 0; i < pairs; i++) {
      Passage first = reduce(solution, east.get(eastern.get(i % eastern.size())), "e", sheet);
      Passage second = reduce(solution, west.get(western.get(i % western.size())), "w", sheet);
      sum += latitude(first, second, solution.site(), sheet);
    }
    if (pairs > 1) {
      sheet.add("φ", "mean of the pairs", sum / pairs, Unit.DEGREES);
    }
    return sheet.build(Goal.LATITUDE, sum / pairs);
  }

  /** Reduces each wire to the axis equator exactly, since a star near the zenith crosses slowly. */
  private Passage reduce(
      Solution solution, List<Pointing> pointings, String side, Sheet.Builder sheet) {
    Site site = solution.site();
    Place place = pointings.get(pointings.size() / 2).place();
    double level = 0;
    for (Pointing pointing : pointings) {
      level += pointing.get(Column.LEVEL) / pointings.size();
    }
    Vector axis = Vector.toward(solution.parameter(AZIMUTH), level);
    double time = meanPassage(solution, pointings, place, axis);
    Vector star = site.direction(place, time);
    // The closed formulas take the place as the instrument sees it: with aberration and polar
    // motion.
    double declination = asin(star.dot(site.pole()));
    double hourAngle =
        atan2(
            abs(star.east()),
            star.up() * cos(site.latitude()) - star.north() * sin(site.latitude()));
    sheet.add(
        "U" + side + " + u",
        place.star()
            + (star.east() > 0 ? " east" : " west")
            + " in the axis equator, mean of "
            + pointings.size(),
        time,
        Unit.HOURS);
    sheet.add("α" + side, "its right ascension", place.rightAscension(), Unit.HOURS);
    return new Passage(
        sheet.add(
            "t" + side, "its hour angle, with aberration and polar motion", hourAngle, Unit.HOURS),
        sheet.add("δ" + side, "its declination, likewise", declination, Unit.DEGREES),
        sheet.add("z" + side, "its zenith distance", star.zenithDistance(), Unit.DEGREES),
        sheet.add("i" + side, "tilt, north end high", level, Unit.ARCSECONDS));
  }

  /** The sidereal time at which the star is in the axis equator, as the mean of its wires. */
  private double meanPassage(
      Solution solution, List<Pointing> pointings, Place place, Vector axis) {
    Site site = solution.site();
    IntToDoubleFunction parameters = solution::parameter;
    double time = 0;
    for (Pointing pointing : pointings) {
      double misclosure =
          condition(pointing, solution.direction(pointing), parameters).misclosure();
      time +=
          passage(site, place, axis, -misclosure, solution.siderealTime(pointing))
              / pointings.size();
    }
    return time;
  }

  private static double latitude(Passage e, Passage w, Site site, Sheet.Builder sheet) {
    double tanEast = tan(e.declination());
    double tanWest = tan(w.declination());
    double mu =
        sheet.add(
            "μ",
            "hour angle of the north end, less 180°",
            atan(
                (tanWest * cos(e.hourAngle()) - tanEast * cos(w.hourAngle()))
                    / (tanWest * sin(e.hourAngle()) + tanEast * sin(w.hourAngle()))),
            Unit.DEGREES);
    double nu =
        sheet.add(
            "ν",
            "polar distance of the north end",
            atan(tanWest / cos(w.hourAngle() - mu)),
            Unit.DEGREES);
    double latitude = sheet.add("φ′", "atan(tan ν cos μ)", atan(tan(nu) * cos(mu)), Unit.DEGREES);
    latitude +=
        sheet.add(
            "i",
            "tilt at the zenith",
            (w.level() * cos(w.zenithDistance()) * sin(e.zenithDistance())
                    + e.level() * cos(e.zenithDistance()) * sin(w.zenithDistance()))
                / sin(e.zenithDistance() + w.zenithDistance()),
            Unit.ARCSECONDS);
    if (site.latitudeShift() != 0) {
      sheet.add("Δφ", "polar motion, already taken out", site.latitudeShift(), Unit.ARCSECONDS);
    }
    return sheet.add("φ", "latitude, classical", latitude, Unit.DEGREES);
  }
}
