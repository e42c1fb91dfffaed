package org.plumbline.method.theodolite;

import static java.lang.Math.PI;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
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
import org.plumbline.method.Sky;
import org.plumbline.method.UnsolvableException;
import org.plumbline.method.Values;

/** The astronomical azimuth of ground marks, from horizontal directions to a timed star. */
@Component
public final class Azimuth implements Method {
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
        The azimuth of a mark from clockwise directions to it and to the pole star or any timed \
        star. A set is one setting of the circle; read both faces.
        Level is positive when the left end of the axis is high, facing the target, and adds \
        i cot z to the direction. The collimation adds c / sin z in face I and takes it away in \
        face II. A mark without a zenith reading is on the horizon.
        Errors: direction_error_arcsec for a reading, a₀ for the clock, and m* for each star's place.""";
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
   * Mark, pole star, pole star, mark. The plan's mark is due south until the observer names one.
   */
  @Override
  public List<List<Pointing>> propose(Sky sky) {
    var sets = new ArrayList<List<Pointing>>();
    sky.poleStar()
        .ifPresent(
            pole -> {
              for (double start = sky.from(); start < sky.to(); start += 120 * SECOND) {
                var set = new ArrayList<Pointing>();
                for (int i = 0; i < 4; i++) {
                  double time = start + 60 * SECOND * i;
                  int face = i < 2 ? 1 : -1;
                  boolean mark = i % 3 == 0;
                  double azimuth = mark ? PI : sky.site().direction(pole, time).azimuth();
                  Values values =
                      Values.EMPTY.with(
                          Column.DIRECTION, Angles.positive(azimuth + (face < 0 ? PI : 0)));
                  set.add(
                      mark
                          ? Pointing.onMark("Mark", time, face, values)
                          : Pointing.onStar(pole, time, face, values));
                }
                sets.add(set);
              }
            });
    return sets;
  }
}
