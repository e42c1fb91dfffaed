package org.example.sampleplugin;

import static java.lang.Math.acos;
import static java.lang.Math.asin;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;

import java.util.List;
import java.util.function.IntToDoubleFunction;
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

/** One set. Its condition is: reading − index error − the star's altitude = 0. */
record SampleMethodModel(SetData set) implements SetModel {
  private static final int INDEX = 0;

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.unknown("index_error", Unit.ARCSECONDS, Parameter.Scope.SET, 0));
  }

  @Override
  public Condition condition(Pointing pointing, Vector star, IntToDoubleFunction parameters) {
    double altitude = asin(star.up());
    double misclosure =
        pointing.get(SampleMethod.ALTITUDE) - parameters.applyAsDouble(INDEX) - altitude;
    // Its gradient by the star's north, east and up; then its derivative by each parameter.
    return new Condition(misclosure, new Vector(0, 0, -1 / cos(altitude)), -1);
  }

  @Override
  public Noise noise(Pointing pointing, Vector star, double speed) {
    return new Noise(0, set.settings().get(SampleMethod.ERROR));
  }

  /** With tan M = tan δ / cos t, each star gives cos(φ − M) = sin h / √(sin² δ + cos² δ cos² t). */
  @Override
  public Sheet sheet(Solution solution) {
    var sheet = new Sheet.Builder();
    double index = sheet.add("e", "index error", solution.parameter(INDEX), Unit.ARCSECONDS);
    double sum = 0;
    for (Pointing pointing : set.pointings()) {
      double declination = pointing.place().declination();
      double across =
          cos(declination)
              * cos(solution.siderealTime(pointing) - pointing.place().rightAscension());
      double arc =
          acos(sin(pointing.get(SampleMethod.ALTITUDE) - index) / hypot(sin(declination), across));
      double latitude =
          atan2(sin(declination), across) + (solution.direction(pointing).north() > 0 ? -arc : arc);
      sum += sheet.add("φ", "from " + pointing.target(), latitude, Unit.DEGREES);
    }
    double mean = sum / set.pointings().size() - solution.site().latitudeShift();
    return sheet.build(
        Goal.LATITUDE, sheet.add("φ", "mean, for the IERS pole", mean, Unit.DEGREES));
  }
}
