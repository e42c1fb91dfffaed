package org.plumbline.method.theodolite;

import static java.lang.Math.abs;
import static java.lang.Math.atan2;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.plumbline.method.Column;
import org.plumbline.method.Condition;
import org.plumbline.method.Goal;
import org.plumbline.method.Noise;
import org.plumbline.method.Parameter;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.SetModel;
import org.plumbline.method.Sheet;
import org.plumbline.method.Solution;
import org.plumbline.method.Unit;
import org.plumbline.method.Vector;

/**
 * Micrometer settings on a pair. The telescope stays in the meridian, so its wire is a great circle
 * through the east and west points, and measures the zenith distance projected on the meridian.
 */
final class TalcottModel implements SetModel {
  private static final int SETTING = 0;
  private static final int LEVEL = 1;
  private static final int SCREW = 2;

  /** A screw value less sure than this comes from the noise of the readings, and is biased. */
  private static final double SCREW_LIMIT = ARCSECOND;

  private final SetData set;
  private final List<Parameter> parameters;

  TalcottModel(SetData set, double guessedScrew) {
    this.set = set;
    boolean given = set.settings().has(HorrebowTalcott.SCREW);
    double screw = given ? set.settings().get(HorrebowTalcott.SCREW) : guessedScrew;
    Pointing first = set.pointings().get(0);
    Vector star = set.direction(first);
    parameters =
        List.of(
            Parameter.unknown(
                "setting",
                Unit.DEGREES,
                Parameter.Scope.SET,
                meridianDistance(star) - screw * turns(first, star)),
            Parameter.level(),
            given
                ? Parameter.held("screw", Unit.ARCSECONDS, Parameter.Scope.INSTRUMENT, screw)
                : new Parameter(
                    "screw",
                    Unit.ARCSECONDS,
                    Parameter.Scope.INSTRUMENT,
                    Parameter.Role.UNKNOWN,
                    screw,
                    SCREW_LIMIT));
  }

  static double meridianDistance(Vector star) {
    return atan2(abs(star.north()), star.up());
  }

  /** +1 south of the zenith, −1 north of it. */
  private static double side(Vector star) {
    return star.north() < 0 ? 1 : -1;
  }

  /** The reading, counted so that it grows with the zenith distance. */
  private static double turns(Pointing pointing, Vector star) {
    return pointing.get(HorrebowTalcott.MICROMETER)
        * (pointing.face() == 0 ? 1 : pointing.face() * side(star));
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  /** Refraction lifts a star along its vertical; this is its share in the meridian. */
  private double refraction(Vector star) {
    double z = meridianDistance(star);
    return set.site().refraction(z - set.site().refraction(z));
  }

  @Override
  public Condition condition(Pointing pointing, Vector star, IntToDoubleFunction values) {
    double side = side(star);
    double z = meridianDistance(star);
    double observed =
        values.applyAsDouble(SETTING)
            + values.applyAsDouble(SCREW) * turns(pointing, star)
            + side * (pointing.get(Column.LEVEL) + values.applyAsDouble(LEVEL));
    double slope =
        (1 - Sighting.refractionSlope(set.site(), z))
            / (star.north() * star.north() + star.up() * star.up());
    return new Condition(
        observed + refraction(star) - z,
        new Vector(side * star.up(), 0, abs(star.north())).times(slope),
        1,
        side,
        turns(pointing, star));
  }

  @Override
  public Noise noise(Pointing pointing, Vector star, double speed) {
    return Sighting.noise(set, Sighting.MICROMETER_ERROR, speed);
  }

  @Override
  public Sheet sheet(Solution solution) {
    var sheet = new Sheet.Builder();
    Map<Boolean, List<Pointing>> sides =
        set.pointings().stream()
            .collect(Collectors.partitioningBy(pointing -> side(solution.direction(pointing)) > 0));
    sheet.add(
        "δs",
        "declination of " + sides.get(true).get(0).target(),
        sides.get(true).get(0).place().declination(),
        Unit.DEGREES);
    sheet.add(
        "δn",
        "declination of " + sides.get(false).get(0).target(),
        sides.get(false).get(0).place().declination(),
        Unit.DEGREES);
    double latitude =
        classical(
            solution,
            sheet,
            term ->
                (mean(sides.get(true), solution, term) - mean(sides.get(false), solution, term))
                    / 2);
    return sheet.build(
        Goal.LATITUDE, sheet.add("φ", "latitude, classical", latitude, Unit.DEGREES));
  }

  /** Takes what gives half the difference of a term, south less north. */
  private double classical(
      Solution solution,
      Sheet.Builder sheet,
      Function<ToDoubleBiFunction<Pointing, Vector>, Double> halfDifference) {
    double site = solution.site().latitude() + solution.site().latitudeShift();
    double screw = sheet.add("R", "value of one turn", solution.parameter(SCREW), Unit.ARCSECONDS);
    double latitude =
        sheet.add(
            "(δs + δn) / 2",
            "mean declination",
            halfDifference.apply((pointing, star) -> side(star) * pointing.place().declination()),
            Unit.DEGREES);
    latitude +=
        sheet.add(
            "R (Ms − Mn) / 2",
            "micrometer",
            screw * halfDifference.apply(TalcottModel::turns),
            Unit.ARCSECONDS);
    latitude +=
        sheet.add(
            "i",
            "level",
            halfDifference.apply((pointing, star) -> side(star) * pointing.get(Column.LEVEL)),
            Unit.ARCSECONDS);
    latitude +=
        sheet.add(
            "(rs − rn) / 2",
            "refraction",
            halfDifference.apply((pointing, star) -> refraction(star)),
            Unit.ARCSECONDS);
    latitude +=
        sheet.add(
            "κ",
            "reduction to the meridian",
            halfDifference.apply(
                (pointing, star) ->
                    side(star) * (site - pointing.place().declination()) - meridianDistance(star)),
            Unit.ARCSECONDS);
    latitude +=
        sheet.add(
            "−Δφ", "reduction to the IERS pole", -solution.site().latitudeShift(), Unit.ARCSECONDS);
    return latitude;
  }

  private static double mean(
      List<Pointing> pointings, Solution solution, ToDoubleBiFunction<Pointing, Vector> term) {
    return pointings.stream()
        .mapToDouble(pointing -> term.applyAsDouble(pointing, solution.direction(pointing)))
        .average()
        .orElseThrow();
  }
}
