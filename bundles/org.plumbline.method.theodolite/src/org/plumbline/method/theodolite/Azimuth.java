package org.plumbline.method.theodolite;

import static java.lang.Math.PI;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.method.Goal;
import org.plumbline.method.Limb;
import org.plumbline.method.Method;
import org.plumbline.method.Place;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.SetModel;
import org.plumbline.method.Sky;
import org.plumbline.method.TextColumn;
import org.plumbline.method.UnsolvableException;
import org.plumbline.method.Values;
import org.plumbline.method.Vector;

/** The astronomical azimuth of ground marks, from horizontal directions to a timed star. */
@Component
public final class Azimuth implements Method {
  private static final double INTERVAL = 60 * SECOND;

  /** Nearer to the zenith, a tilt of the axis counts more than twice. */
  private static final double STEEPEST = 25 * DEGREE;

  @Override
  public String id() {
    return "azimuth";
  }

  @Override
  public String title() {
    return "Azimuth of a mark";
  }

  @Override
  public String help() {
    return """
        The azimuth of a mark from clockwise directions r to it and to the pole star or any timed \
        star. A set is one setting o of the circle; read both faces. A mark without a zenith \
        reading is on the horizon.
        The level i is positive when the left end of the axis is high, facing the target. The \
        collimation c is added in face I and taken away in face II:
          A = r + o + i cot z ± c / sin z
        Errors: direction_error_arcsec for a reading, a₀ for the clock, and m* for each star's place."""
        + SunSights.HELP;
  }

  @Override
  public Set<Goal> goals() {
    return Set.of();
  }

  @Override
  public List<Column> columns() {
    return List.of(
        Column.DIRECTION,
        Column.ZENITH,
        Column.LEVEL,
        Column.COLLIMATION,
        Sighting.DIRECTION_ERROR,
        Column.A0,
        Column.STAR_ERROR);
  }

  @Override
  public boolean usesMarks() {
    return true;
  }

  @Override
  public SetModel setUp(SetData set) {
    if (set.pointings().stream().noneMatch(Pointing::isMark)) {
      throw new UnsolvableException(
          "It has no mark. Add a direction to the mark, with its name in the column mark.");
    }
    Pointing star =
        set.pointings().stream()
            .filter(pointing -> !pointing.isMark())
            .findFirst()
            .orElseThrow(
                () -> new UnsolvableException("It has no star. Add a timed direction to a star."));
    return new AzimuthModel(set, star);
  }

  @Override
  public Column reading(Pointing pointing) {
    return Column.DIRECTION;
  }

  /**
   * The mark, the pole star or the Sun in both faces, and the mark. That is due south until the
   * observer names one.
   */
  @Override
  public List<List<Pointing>> propose(Sky sky) {
    if (!sky.sun().isEmpty()) {
      return SunSights.starts(sky)
          .filter(start -> SunSights.centre(sky, start).zenithDistance() > STEEPEST)
          .mapToObj(
              start ->
                  betweenMarks(
                      SunSights.round(
                          sky,
                          start + INTERVAL,
                          (sun, time, face) -> onLimb(sky, sun, time, face))))
          .toList();
    }
    return sky.poleStar().stream()
        .flatMap(
            pole ->
                SunSights.starts(sky)
                    .mapToObj(
                        start ->
                            betweenMarks(
                                List.of(
                                    sight(sky, pole, start + INTERVAL, 1),
                                    sight(sky, pole, start + 2 * INTERVAL, -1)))))
        .toList();
  }

  private static List<Pointing> betweenMarks(List<Pointing> stars) {
    var set = new ArrayList<>(stars);
    set.add(0, Pointing.onMark("Mark", stars.get(0).time() - INTERVAL, 1, reading(PI, 1)));
    set.add(
        Pointing.onMark(
            "Mark", stars.get(stars.size() - 1).time() + INTERVAL, -1, reading(PI, -1)));
    return set;
  }

  private static Pointing sight(Sky sky, Place star, double time, int face) {
    return Pointing.onStar(
        star, time, face, reading(sky.site().direction(star, time).azimuth(), face));
  }

  private static Pointing onLimb(Sky sky, Place sun, double time, int face) {
    Limb limb = face > 0 ? Limb.LEFT : Limb.RIGHT;
    Vector centre = sky.site().direction(sun, time);
    return Pointing.onStar(
        sun,
        time,
        face,
        reading(centre.azimuth() + limb.inAzimuth(sun.radius(), centre.zenithDistance()), face)
            .with(Limb.COLUMN, limb.word()));
  }

  private static Values reading(double azimuth, int face) {
    return Values.EMPTY.with(Column.DIRECTION, Angles.positive(azimuth + (face < 0 ? PI : 0)));
  }

  @Override
  public boolean usesSun() {
    return true;
  }

  @Override
  public List<TextColumn> textColumns() {
    return List.of(Limb.COLUMN);
  }
}
