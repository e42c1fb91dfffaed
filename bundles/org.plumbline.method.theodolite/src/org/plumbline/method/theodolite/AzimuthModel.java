package org.plumbline.method.theodolite;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.tan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.method.Condition;
import org.plumbline.method.Limb;
import org.plumbline.method.Noise;
import org.plumbline.method.Parameter;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.SetModel;
import org.plumbline.method.Sheet;
import org.plumbline.method.Solution;
import org.plumbline.method.Unit;
import org.plumbline.method.UnsolvableException;
import org.plumbline.method.Vector;

/** Horizontal directions: azimuth = reading + orientation + the effect of tilt and collimation. */
final class AzimuthModel implements SetModel {
  private static final int ORIENTATION = 0;
  private static final int LEVEL = 1;
  private static final int COLLIMATION = 2;

  private final SetData set;
  private final List<Parameter> parameters = new ArrayList<>();
  private final Map<String, Integer> marks = new LinkedHashMap<>();

  AzimuthModel(SetData set, Pointing star) {
    this.set = set;
    Vector centre = set.direction(star);
    double orientation =
        centre.azimuth() + SunSights.turning(star, centre.zenithDistance()) - faceOne(star);
    parameters.add(
        Parameter.unknown("orientation", Unit.DEGREES, Parameter.Scope.SET, orientation));
    parameters.add(Parameter.level());
    parameters.add(Parameter.collimation(set.settings()));
    for (Pointing pointing : set.pointings()) {
      if (pointing.isMark() && marks.putIfAbsent(pointing.target(), parameters.size()) == null) {
        parameters.add(
            Parameter.azimuthOf(
                pointing.target(), Angles.positive(faceOne(pointing) + orientation)));
      }
    }
  }

  private static double faceOne(Pointing pointing) {
    return pointing.get(Column.DIRECTION) - (pointing.face() < 0 ? PI : 0);
  }

  private static double zenithDistance(Pointing pointing, Vector star) {
    if (!pointing.isMark()) {
      return star.zenithDistance();
    }
    return pointing.has(Column.ZENITH) ? Sighting.zenithDistance(pointing) : PI / 2;
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public Condition condition(Pointing pointing, Vector star, IntToDoubleFunction values) {
    double z = zenithDistance(pointing, star);
    double level = pointing.get(Column.LEVEL) + values.applyAsDouble(LEVEL);
    double collimation = pointing.face() * values.applyAsDouble(COLLIMATION);
    double observed =
        faceOne(pointing)
            + values.applyAsDouble(ORIENTATION)
            + (level * cos(z) + collimation) / sin(z);
    double[] derivatives = new double[parameters.size()];
    derivatives[ORIENTATION] = 1;
    derivatives[LEVEL] = cos(z) / sin(z);
    derivatives[COLLIMATION] = pointing.face() / sin(z);
    if (pointing.isMark()) {
      Integer mark = marks.get(pointing.target());
      if (mark == null) {
        throw new UnsolvableException("Every pointing on " + pointing.target() + " is excluded.");
      }
      derivatives[mark] = -1;
      return new Condition(
          Angles.signed(observed - values.applyAsDouble(mark)), Vector.ZERO, derivatives);
    }
    double limb = SunSights.turning(pointing, z);
    Vector byStar =
        new Vector(star.east(), -star.north(), 0)
            .plus(
                Sighting.zenithGradient(star)
                    .times(-level - collimation * cos(z) + tan(limb) * sin(z) * cos(z)))
            .times(1 / (sin(z) * sin(z)));
    return new Condition(Angles.signed(observed - limb - star.azimuth()), byStar, derivatives);
  }

  /** Both faces weigh alike, so that a set gives their plain mean, as printed computations do. */
  @Override
  public Noise noise(Pointing pointing, Vector star, double speed) {
    return Sighting.noise(set, Sighting.DIRECTION_ERROR, speed);
  }

  @Override
  public Sheet sheet(Solution solution) {
    var sheet = new Sheet.Builder();
    for (Pointing pointing : set.pointings()) {
      addPointing(sheet, solution, pointing);
    }
    sheet.add(
        "o",
        "azimuth of the circle's zero",
        Angles.positive(solution.parameter(ORIENTATION)),
        Unit.DEGREES);
    marks.forEach(
        (mark, index) ->
            sheet.add(
                "A",
                "azimuth of " + mark,
                Angles.positive(solution.parameter(index)),
                Unit.DEGREES));
    return sheet.build();
  }

  private static void addPointing(Sheet.Builder sheet, Solution solution, Pointing pointing) {
    Vector star = pointing.isMark() ? Vector.ZERO : solution.direction(pointing);
    double z = zenithDistance(pointing, star);
    sheet.add(
        "r",
        "direction to " + pointing.target() + ", as in face I",
        Angles.positive(faceOne(pointing)),
        Unit.DEGREES);
    sheet.add("i cot z", "tilt", pointing.get(Column.LEVEL) / tan(z), Unit.ARCSECONDS);
    sheet.add(
        "±c / sin z",
        "collimation",
        pointing.face() * solution.parameter(COLLIMATION) / sin(z),
        Unit.ARCSECONDS);
    if (!pointing.isMark()) {
      sheet.add(
          "t",
          "its hour angle",
          solution.siderealTime(pointing) - pointing.place().rightAscension(),
          Unit.HOURS);
      sheet.add("a", "its azimuth", Angles.positive(star.azimuth()), Unit.DEGREES);
    }
    if (SunSights.isDisc(pointing)) {
      sheet.add(
          "±s / sin z",
          "from its centre to the limb",
          SunSights.turning(pointing, z),
          Unit.ARCSECONDS);
    }
  }

  @Override
  public List<String> warnings() {
    return SunSights.warnings(set, Limb.LEFT, Limb.RIGHT);
  }
}
