package org.plumbline.method.doellen;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.DEGREE;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.method.Goal;
import org.plumbline.method.Noise;
import org.plumbline.method.Place;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.Sheet;
import org.plumbline.method.Site;
import org.plumbline.method.Solution;
import org.plumbline.method.TransitModel;
import org.plumbline.method.Unit;
import org.plumbline.method.UnsolvableException;
import org.plumbline.method.Vector;

/** The conditions of one Döllen set; Q is the west end of the axis in both hemispheres. */
final class DoellenModel extends TransitModel {
  private static final double LOWEST_LATITUDE = 30 * DEGREE;

  private final SetData set;
  private final List<Pointing> pole;
  private final List<List<Pointing>> timeStars;
  private final double start;

  private final Noise poleNoise;

  private DoellenModel(
      SetData set, List<Pointing> pole, List<List<Pointing>> timeStars, double start) {
    super(
        set,
        westEnd(set.site().direction(pole.get(0).place(), pole.get(0).time() + start)).azimuth());
    this.set = set;
    this.pole = pole;
    this.timeStars = timeStars;
    this.start = start;
    poleNoise =
        new Noise(
            0,
            set.settings().get(Column.B0_POLE)
                / (sqrt(2) * set.settings().get(Column.MAGNIFICATION)));
  }

  static DoellenModel of(SetData set, List<Pointing> pole, List<List<Pointing>> timeStars) {
    double hemisphere = set.site().latitude() < 0 ? -1 : 1;
    Pointing first = pole.get(0);
    Pointing transit = timeStars.get(0).get(0);
    double hourAngle = transit.time() - transit.place().rightAscension();
    // Only the guess of the clock can tell a lower transit from a clock that is 12 h off.
    boolean lower = cos(hourAngle + set.clockCorrection()) < 0 && set.direction(transit).up() > 0;
    hourAngle -= lower ? PI : 0;
    double declination = hemisphere * transit.place().declination();
    var triangle =
        new Triangle(
            abs(set.site().latitude()),
            hemisphere * first.place().declination(),
            lower ? PI - declination : declination,
            first.time() - first.place().rightAscension() - hourAngle);
    double start = Angles.signed(triangle.x() - triangle.m() - hourAngle);
    if (Double.isNaN(start)) {
      throw new UnsolvableException(
          first.target()
              + " and "
              + transit.target()
              + " never share a vertical at this latitude. Check the stars and the latitude.");
    }
    return new DoellenModel(set, pole, timeStars, start);
  }

  /** The west end of a level axis whose telescope points at the pole star. */
  static Vector westEnd(Vector poleStar) {
    return Vector.toward(poleStar.azimuth() - Math.copySign(PI / 2, poleStar.north()), 0);
  }

  @Override
  public OptionalDouble approximateClockCorrection() {
    return OptionalDouble.of(start);
  }

  @Override
  public Noise noise(Pointing pointing, Vector star, double speed) {
    return Doellen.isPoleStar(pointing.place()) ? poleNoise : super.noise(pointing, star, speed);
  }

  @Override
  public List<String> warnings() {
    var warnings = new ArrayList<>(super.warnings());
    if (abs(set.site().latitude()) < LOWEST_LATITUDE) {
      warnings.add(
          "Below 30° of latitude the pole star stands too low for Döllen's method. Prefer meridian transits or zenith distances.");
    }
    return warnings;
  }

  @Override
  public Sheet sheet(Solution solution) {
    var sheet = new Sheet.Builder();
    sheet.add("φ", "latitude", solution.site().latitude(), Unit.DEGREES);
    double sum = 0;
    for (List<Pointing> star : timeStars) {
      sum += classical(solution, star, sheet);
    }
    if (timeStars.size() > 1) {
      sheet.add("u", "mean of the time stars", sum / timeStars.size(), Unit.SECONDS);
    }
    return sheet.build(Goal.TIME, sum / timeStars.size());
  }

  private double classical(Solution solution, List<Pointing> star, Sheet.Builder sheet) {
    Site site = solution.site();

    Pointing middle = star.get(star.size() / 2);
    Place place = middle.place();
    double correction = solution.siderealTime(middle) - middle.time();
    IntToDoubleFunction parameters = solution::parameter;
    double collimation = collimation(parameters);
    ToDoubleFunction<Pointing> level = pointing -> pointing.get(Column.LEVEL);
    Vector axis = Vector.toward(solution.parameter(AZIMUTH), mean(star, level));
    // Offsets and wires are taken out of the time star's readings; the collimation stays for Δt.
    double f = collimation * mean(star, Pointing::face);
    double centre = passage(site, place, axis, f, solution.siderealTime(middle));
    double transit =
        mean(
                star,
                pointing ->
                    solution.siderealTime(pointing)
                        + centre
                        - passage(site, place, axis, distance(pointing, parameters), centre))
            - correction;
    double poleTime = mean(pole, solution::siderealTime);
    return new ClassicalTime(
            site,
            new ClassicalTime.Passage(
                pole.get(pole.size() / 2).place(),
                pole.size(),
                poleTime - correction,
                poleTime,
                mean(pole, pointing -> distance(pointing, parameters)),
                mean(pole, level)),
            new ClassicalTime.Passage(place, star.size(), transit, centre, f, mean(star, level)),
            sheet)
        .correction(solution.parameter(AZIMUTH));
  }

  private static double mean(List<Pointing> pointings, ToDoubleFunction<Pointing> value) {
    double sum = 0;
    for (Pointing pointing : pointings) {
      sum += value.applyAsDouble(pointing);
    }
    return sum / pointings.size();
  }
}
