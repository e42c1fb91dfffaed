package org.plumbline.method.altitudes;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.plumbline.method.Angles.DEGREE;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.plumbline.method.Angles;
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
import org.plumbline.method.UnsolvableException;

/** Latitude from a north and a south star at one altitude. */
@Component
public final class Pewzow implements Method {
  @Override
  public String id() {
    return "pewzow";
  }

  @Override
  public String title() {
    return "Pewzow's latitude";
  }

  @Override
  public String help() {
    return """
        Latitude from a star in the north and one in the south that cross one altitude, best on \
        one side of the meridian and equally far from it. A set is one pair: clamp the telescope, \
        and turn the instrument between the stars. Classical:
          tan φ = (cos δ_s cos t_s − cos δ_n cos t_n) / (sin δ_n − sin δ_s)
        """
        + AlmucantarModel.HELP;
  }

  @Override
  public Set<Goal> goals() {
    return Set.of(Goal.LATITUDE);
  }

  @Override
  public List<Column> columns() {
    return AlmucantarModel.COLUMNS;
  }

  @Override
  public SetModel setUp(SetData set) {
    var model = new AlmucantarModel(set, Pewzow::sheet);
    if (set.pointings().stream().map(Pointing::target).distinct().count() < 2) {
      throw new UnsolvableException(
          "It has one star only. A pair needs one north and one south: add the other.");
    }
    return model;
  }

  @Override
  public List<List<Pointing>> propose(Sky sky) {
    return Passage.pairs(
        sky,
        (first, second) ->
            abs(cos(first.azimuth())) > cos(40 * DEGREE)
                && abs(Angles.signed(first.azimuth() + second.azimuth() - PI)) < 8 * DEGREE);
  }

  private static Sheet sheet(Solution solution, List<List<Crossing>> wires) {
    var sheet = new Sheet.Builder();
    double latitude =
        Crossing.meanOfPairs(
            wires, one -> cos(one.azimuth()), (north, south) -> latitude(north, south, sheet));
    latitude +=
        sheet.add(
            "−Δφ", "reduction to the IERS pole", -solution.site().latitudeShift(), Unit.ARCSECONDS);
    return sheet.build(
        Goal.LATITUDE, sheet.add("φ", "latitude, classical", latitude, Unit.DEGREES));
  }

  private static double latitude(Crossing north, Crossing south, Sheet.Builder sheet) {
    sheet.add("tn", "hour angle of " + north.title(), north.hourAngle(), Unit.HOURS);
    sheet.add("ts", "hour angle of " + south.title(), south.hourAngle(), Unit.HOURS);
    double latitude =
        sheet.add(
            "φ′",
            "by the formula",
            atan(
                (cos(south.declination()) * cos(south.hourAngle())
                        - cos(north.declination()) * cos(north.hourAngle()))
                    / (sin(north.declination()) - sin(south.declination()))),
            Unit.DEGREES);
    double slope = cos(north.azimuth()) - cos(south.azimuth());
    latitude += sheet.add("Δi", "level", (south.level() - north.level()) / slope, Unit.ARCSECONDS);
    return latitude
        + sheet.add(
            "Δκ",
            "diurnal aberration",
            (north.aberration() - south.aberration()) / slope,
            Unit.ARCSECONDS);
  }
}
