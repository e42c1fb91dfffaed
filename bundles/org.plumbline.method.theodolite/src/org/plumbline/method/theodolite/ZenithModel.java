package org.plumbline.method.theodolite;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.util.ArrayList;
import java.util.List;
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
import org.plumbline.method.Vector;

/** Timed zenith readings: z + index in face I, 360° − z + index in face II. */
final class ZenithModel implements SetModel {
  static final Column FLEXURE =
      new Column(
          "flexure_arcsec",
          Column.Table.INSTRUMENTS,
          Unit.ARCSECONDS,
          "Flexure b of the tube: true z = reading + b sin z; estimated if blank",
          Double.NaN);
  static final List<Column> COLUMNS =
      List.of(Column.ZENITH, FLEXURE, Sighting.ZENITH_ERROR, Column.A0, Column.STAR_ERROR);

  private static final int INDEX = 0;
  private static final int SCALE = 1;
  private static final int BENDING = 2;
  private static final String BENDING_NAME = "flexure";

  /** A geodetic theodolite bends by about this much; a poorer estimate would only add noise. */
  private static final double FLEXURE_LIMIT = 0.5 * ARCSECOND;

  /** About what a standard atmosphere is good to. */
  private static final double SCALE_LIMIT = 0.02;

  /** Lower stars need more than two terms of refraction. */
  private static final double LOWEST = 80 * DEGREE;

  private final SetData set;
  private final List<String> warnings;

  /** No row has a reading: all stars crossed one unknown altitude. */
  private final boolean equalAltitudes;

  ZenithModel(SetData set, List<String> warnings) {
    this.set = set;
    this.warnings = new ArrayList<>(warnings);
    this.warnings.addAll(SunSights.warnings(set, Limb.UPPER, Limb.LOWER));
    equalAltitudes = set.pointings().stream().noneMatch(pointing -> pointing.has(Column.ZENITH));
    if (set.pointings().stream()
        .anyMatch(pointing -> set.direction(pointing).zenithDistance() > LOWEST)) {
      this.warnings.add(
          "A star stands less than 10° high, where the model of refraction fails. Exclude it.");
    }
  }

  @Override
  public List<Parameter> parameters() {
    if (equalAltitudes) {
      return List.of(
          Parameter.unknown(
              "common_zenith_distance",
              Unit.DEGREES,
              Parameter.Scope.SET,
              set.direction(set.pointings().get(0)).zenithDistance()));
    }
    return List.of(
        Parameter.optional("index_error", Parameter.Scope.SET, 10 * ARCSECOND),
        new Parameter(
            Parameter.REFRACTION_SCALE,
            Unit.NUMBER,
            Parameter.Scope.SET,
            Parameter.Role.REFINED,
            1,
            SCALE_LIMIT),
        set.settings().has(FLEXURE)
            ? Parameter.held(
                BENDING_NAME,
                Unit.ARCSECONDS,
                Parameter.Scope.INSTRUMENT,
                set.settings().get(FLEXURE))
            : new Parameter(
                BENDING_NAME,
                Unit.ARCSECONDS,
                Parameter.Scope.INSTRUMENT,
                Parameter.Role.REFINED,
                0,
                FLEXURE_LIMIT));
  }

  @Override
  public Condition condition(Pointing pointing, Vector star, IntToDoubleFunction values) {
    Vector byStar = Sighting.zenithGradient(star).times(-1);
    double computed = star.zenithDistance() + SunSights.lowering(pointing);
    if (equalAltitudes) {
      return new Condition(values.applyAsDouble(0) - computed, byStar, 1);
    }
    double observed = observed(pointing, values);
    double scale = values.applyAsDouble(SCALE);
    double refraction = set.site().refraction(observed);
    return new Condition(
        observed + values.applyAsDouble(BENDING) * sin(observed) + scale * refraction - computed,
        byStar,
        -face(pointing)
            * (1
                + values.applyAsDouble(BENDING) * cos(observed)
                + scale * Sighting.refractionSlope(set.site(), observed)),
        refraction,
        sin(observed));
  }

  /** The reading itself shows the face. */
  private static double face(Pointing pointing) {
    return Angles.signed(pointing.get(Column.ZENITH)) < 0 ? -1 : 1;
  }

  private static double observed(Pointing pointing, IntToDoubleFunction values) {
    return Sighting.zenithDistance(pointing) - face(pointing) * values.applyAsDouble(INDEX);
  }

  @Override
  public Noise noise(Pointing pointing, Vector star, double speed) {
    return Sighting.noise(set, Sighting.ZENITH_ERROR, speed);
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public Sheet sheet(Solution solution) {
    var sheet = new Sheet.Builder();
    if (equalAltitudes) {
      sheet.add(
          "z₀",
          "common zenith distance, refraction taken out",
          solution.parameter(0),
          Unit.DEGREES);
    } else {
      sheet.add("index", "index error", solution.parameter(INDEX), Unit.ARCSECONDS);
      sheet.add("k", "scale of the refraction", solution.parameter(SCALE), Unit.NUMBER);
      sheet.add(
          "b", "flexure; b sin z′ is added to z′", solution.parameter(BENDING), Unit.ARCSECONDS);
    }
    for (Pointing pointing : set.pointings()) {
      Vector star = solution.direction(pointing);
      sheet.add(
          "t",
          "hour angle of " + pointing.target(),
          solution.siderealTime(pointing) - pointing.place().rightAscension(),
          Unit.HOURS);
      sheet.add("A", "its azimuth", Angles.positive(star.azimuth()), Unit.DEGREES);
      if (!equalAltitudes) {
        double observed =
            sheet.add(
                "z′",
                "reading, less the index error",
                observed(pointing, solution::parameter),
                Unit.DEGREES);
        sheet.add(
            "R",
            "refraction",
            solution.parameter(SCALE) * set.site().refraction(observed),
            Unit.ARCSECONDS);
      }
      if (SunSights.isDisc(pointing)) {
        sheet.add(
            "s", "from the limb to the centre", -SunSights.lowering(pointing), Unit.ARCSECONDS);
      }
      sheet.add("z", "zenith distance, computed", star.zenithDistance(), Unit.DEGREES);
    }
    sheet.add("φ", "latitude", solution.site().latitude(), Unit.DEGREES);
    return sheet.build();
  }
}
