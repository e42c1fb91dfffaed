package org.plumbline.method.altitudes;

import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.tan;
import static org.plumbline.method.Angles.DEGREE;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.plumbline.method.Column;
import org.plumbline.method.Goal;
import org.plumbline.method.Method;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.SetModel;
import org.plumbline.method.Sheet;
import org.plumbline.method.Sky;
import org.plumbline.method.Solution;
import org.plumbline.method.Unit;

/** Time from an east and a west star at one altitude. */
@Component
public final class Zinger implements Method {
  @Override
  public String id() {
    return "zinger";
  }

  @Override
  public String title() {
    return "Zinger's time";
  }

  @Override
  public String help() {
    return """
        Time from a star in the east and one in the west, near the prime vertical, that cross one \
        altitude. A set is one pair: clamp the telescope, and turn the instrument between the stars.
        Classical, with δ and ε half the sum and difference of the declinations, and r and t those \
        of the hour angles, west less east:
          tan m = tan δ tan ε cot t
          sin(r + m) = tan φ tan ε cos m / sin t
        """
        + AlmucantarModel.HELP;
  }

  @Override
  public Set<Goal> goals() {
    return Set.of(Goal.TIME);
  }

  @Override
  public List<Column> columns() {
    return AlmucantarModel.COLUMNS;
  }

  @Override
  public SetModel setUp(SetData set) {
    return new AlmucantarModel(set, Zinger::sheet);
  }

  @Override
  public List<List<Pointing>> propose(Sky sky) {
    return Passage.pairs(
        sky,
        (first, second) ->
            abs(sin(first.azimuth())) > cos(30 * DEGREE)
                && abs(first.azimuth() + second.azimuth()) < 8 * DEGREE);
  }

  private static Sheet sheet(Solution solution, List<List<Crossing>> wires) {
    var sheet = new Sheet.Builder();
    double latitude = solution.site().latitude() + solution.site().latitudeShift();
    double mean =
        Crossing.meanOfPairs(
            wires,
            one -> -sin(one.azimuth()),
            (west, east) -> correction(west, east, latitude, sheet));
    return sheet.build(
        Goal.TIME, sheet.add("u", "clock correction, classical", mean, Unit.SECONDS));
  }

  private static double correction(
      Crossing west, Crossing east, double latitude, Sheet.Builder sheet) {
    double t =
        sheet.add(
            "t",
            west.title() + " less " + east.row().target() + ", half",
            (west.hourAngle() - east.hourAngle()) / 2,
            Unit.HOURS);
    double delta =
        sheet.add(
            "δ", "mean declination", (west.declination() + east.declination()) / 2, Unit.DEGREES);
    double epsilon =
        sheet.add(
            "ε",
            "half their difference",
            (west.declination() - east.declination()) / 2,
            Unit.DEGREES);
    double m =
        sheet.add(
            "m", "atan(tan δ tan ε cot t)", atan(tan(delta) * tan(epsilon) / tan(t)), Unit.SECONDS);
    double r =
        sheet.add(
            "r",
            "mean hour angle",
            asin(tan(latitude) * tan(epsilon) * cos(m) / sin(t)) - m,
            Unit.SECONDS);
    double byClock =
        sheet.add(
            "U − α",
            "the same by the clock",
            (west.hourAngle() + east.hourAngle()) / 2 - west.correction(),
            Unit.SECONDS);
    double slope = cos(latitude) * (sin(east.azimuth()) - sin(west.azimuth()));
    double level = sheet.add("Δi", "level", (west.level() - east.level()) / slope, Unit.SECONDS);
    double aberration =
        sheet.add(
            "Δκ",
            "diurnal aberration",
            (east.aberration() - west.aberration()) / slope,
            Unit.SECONDS);
    return sheet.add("u", "r − (U − α) + Δi + Δκ", r - byClock + level + aberration, Unit.SECONDS);
  }
}
