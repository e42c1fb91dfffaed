package org.example.meridian;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.method.Condition;
import org.plumbline.method.Goal;
import org.plumbline.method.Noise;
import org.plumbline.method.Place;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.Sheet;
import org.plumbline.method.Solution;
import org.plumbline.method.TransitModel;
import org.plumbline.method.Unit;
import org.plumbline.method.Vector;

/** One group of transits. Q is the west end of the axis, so its azimuth is near −90°. */
final class MeridianModel extends TransitModel {
  private static final double ABERRATION = 0.320 * ARCSECOND;

  private final SetData set;

  MeridianModel(SetData set) {
    super(set, -PI / 2);
    this.set = set;
  }

  private double level(Pointing pointing) {
    return pointing.get(Column.LEVEL) + pointing.face() * set.settings().get(Meridian.PIVOTS);
  }

  @Override
  public Condition condition(Pointing pointing, Vector star, IntToDoubleFunction values) {
    return super.condition(pointing.with(Column.LEVEL, level(pointing)), star, values);
  }

  @Override
  public Noise noise(Pointing pointing, Vector star, double speed) {
    Noise one = super.noise(pointing, star, speed);
    double root = sqrt(pointing.get(Meridian.WIRES));
    return new Noise(one.timing() / root, one.pointing() / root);
  }

  /** The star farthest from the pole is above it, and passes when the sidereal time is its α. */
  @Override
  public OptionalDouble approximateClockCorrection() {
    return set.pointings().stream()
        .sorted(Comparator.comparingDouble(pointing -> abs(pointing.place().declination())))
        .mapToDouble(pointing -> pointing.place().rightAscension() - pointing.time())
        .findFirst();
  }

  /** Mayer's formula for each transit, with the azimuth and collimation that the engine found. */
  @Override
  public Sheet sheet(Solution solution) {
    var sheet = new Sheet.Builder();
    double latitude = solution.site().latitude();
    // The engine's azimuths refer to the IERS pole; Mayer's formula wants the meridian of date.
    double westEnd = solution.parameter(AZIMUTH) + solution.site().longitudeShift() / sin(latitude);
    double azimuth =
        sheet.add(
            "a",
            "azimuth of the axis; positive if its west end is south",
            Angles.signed(-PI / 2 - westEnd),
            Unit.SECONDS);
    sheet.add("c", "collimation", collimation(solution::parameter), Unit.SECONDS);
    double sum = 0;
    double weights = 0;
    for (Pointing pointing : set.pointings()) {
      Place place = pointing.place();
      boolean lower = cos(solution.siderealTime(pointing) - place.rightAscension()) < 0;
      double declination = lower ? PI - place.declination() : place.declination();
      double terms =
          azimuth * sin(latitude - declination)
              + level(pointing) * cos(latitude - declination)
              + distance(pointing, solution::parameter)
              - (place.aberrationIncluded() ? 0 : ABERRATION * cos(latitude));
      double correction =
          sheet.add(
              "u",
              place.star() + (lower ? ", below the pole" : ""),
              Angles.signed(place.rightAscension() + (lower ? PI : 0) - pointing.time())
                  - terms / cos(declination),
              Unit.SECONDS);
      double weight = Math.pow(cos(declination), 2);
      sum += weight * correction;
      weights += weight;
    }
    return sheet.build(
        Goal.TIME, sheet.add("u", "clock correction, mean by cos² δ", sum / weights, Unit.SECONDS));
  }
}
