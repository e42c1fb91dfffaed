package org.plumbline.method.altitudes;

import static java.lang.Math.acos;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.plumbline.method.Angles;
import org.plumbline.method.Goal;
import org.plumbline.method.Sheet;
import org.plumbline.method.Solution;
import org.plumbline.method.Unit;

/** The astrolabe's classical sheet: lines of position from assumed values, all weighed alike. */
final class PositionLines {
  private static final double LATITUDE_STEP = 10 * ARCSECOND;

  /** value = Δφ · north + Δu cos φ · east, with the wire's mean taken out of each. */
  private record Line(double north, double east, double value) {}

  private PositionLines() {}

  static Sheet sheet(Solution solution, List<List<Crossing>> wires) {
    var sheet = new Sheet.Builder();
    double latitude =
        sheet.add(
            "φ₀",
            "assumed latitude",
            LATITUDE_STEP * Math.rint(solution.site().latitude() / LATITUDE_STEP),
            Unit.DEGREES);
    double correction =
        sheet.add(
            "u₀",
            "assumed clock correction",
            SECOND * Math.rint(wires.get(0).get(0).correction() / SECOND),
            Unit.SECONDS);
    var lines = new ArrayList<Line>();
    for (List<Crossing> wire : wires) {
      var own = new ArrayList<Line>();
      for (Crossing one : wire) {
        own.add(line(one, latitude, correction, sheet));
      }
      lines.addAll(centred(own));
    }
    double northNorth = sum(lines, line -> line.north() * line.north());
    double northEast = sum(lines, line -> line.north() * line.east());
    double eastEast = sum(lines, line -> line.east() * line.east());
    double north = sum(lines, line -> line.north() * line.value());
    double east = sum(lines, line -> line.east() * line.value());
    double determinant = northNorth * eastEast - northEast * northEast;
    correction +=
        sheet.add(
            "Δu",
            "by least squares",
            (northNorth * east - northEast * north) / determinant / cos(latitude),
            Unit.SECONDS);
    latitude +=
        sheet.add(
            "Δφ", "likewise", (eastEast * north - northEast * east) / determinant, Unit.ARCSECONDS);
    latitude +=
        sheet.add(
            "−Δφp",
            "reduction to the IERS pole",
            -solution.site().latitudeShift(),
            Unit.ARCSECONDS);
    sheet.add("u", "clock correction, classical", correction, Unit.SECONDS);
    sheet.add("φ", "latitude, classical", latitude, Unit.DEGREES);
    return new Sheet(sheet.build().lines(), Map.of(Goal.TIME, correction, Goal.LATITUDE, latitude));
  }

  private static Line line(Crossing one, double latitude, double correction, Sheet.Builder sheet) {
    double hourAngle = one.hourAngle() - one.correction() + correction;
    double z =
        acos(
            sin(latitude) * sin(one.declination())
                + cos(latitude) * cos(one.declination()) * cos(hourAngle));
    sheet.add("A", "azimuth of " + one.title(), Angles.positive(one.azimuth()), Unit.DEGREES);
    return new Line(
        cos(one.azimuth()),
        sin(one.azimuth()),
        sheet.add(
            "z₀",
            "computed, with aberration, less the level",
            z + one.aberration() - one.level(),
            Unit.DEGREES));
  }

  private static double sum(List<Line> lines, ToDoubleFunction<Line> term) {
    return lines.stream().mapToDouble(term).sum();
  }

  private static List<Line> centred(List<Line> own) {
    var mean =
        new Line(
            sum(own, Line::north) / own.size(),
            sum(own, Line::east) / own.size(),
            sum(own, Line::value) / own.size());
    return own.stream()
        .map(
            line ->
                new Line(
                    line.north() - mean.north(),
                    line.east() - mean.east(),
                    line.value() - mean.value()))
        .toList();
  }
}
