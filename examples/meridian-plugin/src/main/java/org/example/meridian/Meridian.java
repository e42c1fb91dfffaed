package org.example.meridian;

import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.plumbline.method.Column;
import org.plumbline.method.Goal;
import org.plumbline.method.Method;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.SetModel;
import org.plumbline.method.Sky;
import org.plumbline.method.TransitModel;
import org.plumbline.method.Unit;
import org.plumbline.method.UnsolvableException;
import org.plumbline.method.Values;

/** Time from meridian transits. The annotation publishes it as an OSGi service. */
@Component
public final class Meridian implements Method {
  /** A column of our own in the observations. */
  static final Column WIRES =
      new Column(
          "wires_averaged",
          Column.Table.OBSERVATIONS,
          Unit.NUMBER,
          "How many wires the reading is the mean of",
          1);

  /** A setting of our own in the instruments. */
  static final Column PIVOTS =
      new Column(
          "pivot_inequality_arcsec",
          Column.Table.INSTRUMENTS,
          Unit.ARCSECONDS,
          "Added to the level in face I, taken from it in face II",
          0);

  @Override
  public String id() {
    return "meridian";
  }

  @Override
  public String title() {
    return "Time from meridian transits";
  }

  @Override
  public String help() {
    return """
        Time from transits through the meridian. A set is a group of stars at one setting of the \
        azimuth: time stars, and a star near the pole at its upper or lower culmination. Reverse \
        within the night, so that the collimation can be found.
        Level is positive when the west end of the axis is high. Face I is +1, face II is −1.
        Mayer's formula: u = α − U − [a sin(φ − δ) + i cos(φ − δ) + f − aberration] sec δ, with \
        f = offset + face · (c + w). Below the pole δ counts as 180° − δ, and α as α + 12 h.""";
  }

  @Override
  public Set<Goal> goals() {
    return Set.of(Goal.TIME);
  }

  @Override
  public List<Column> columns() {
    return Stream.concat(TransitModel.COLUMNS.stream(), Stream.of(WIRES, PIVOTS)).toList();
  }

  @Override
  public SetModel setUp(SetData set) {
    if (set.pointings().stream().map(Pointing::target).distinct().count() < 2) {
      throw new UnsolvableException(
          "It has one star only, so the azimuth cannot be told from the clock. Add a star of another declination.");
    }
    return new MeridianModel(set);
  }

  /** Each star near the pole with the three time stars that cross the meridian next. */
  @Override
  public List<List<Pointing>> propose(Sky sky) {
    double latitude = sky.site().latitude();
    List<Pointing> transits =
        sky.stars().stream()
            .filter(star -> Math.abs(star.declination() - latitude) < 60 * DEGREE)
            .map(star -> Pointing.onStar(star, sky.timeAt(star, 0), 0, Values.EMPTY))
            .sorted(Comparator.comparingDouble(Pointing::time))
            .toList();
    var sets = new ArrayList<List<Pointing>>();
    for (Pointing polar : transits) {
      var set = new ArrayList<>(List.of(polar));
      for (Pointing next : isPolar(polar) ? transits : List.<Pointing>of()) {
        if (set.size() < 4
            && !isPolar(next)
            && next.time() > set.get(set.size() - 1).time() + 90 * SECOND) {
          set.add(next);
        }
      }
      if (set.size() == 4) {
        sets.add(set);
      }
    }
    return sets;
  }

  private static boolean isPolar(Pointing transit) {
    return Math.abs(transit.place().declination()) > 70 * DEGREE;
  }
}
