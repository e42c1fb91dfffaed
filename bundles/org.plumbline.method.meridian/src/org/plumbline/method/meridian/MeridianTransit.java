package org.plumbline.method.meridian;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.plumbline.method.Column;
import org.plumbline.method.Goal;
import org.plumbline.method.Method;
import org.plumbline.method.Place;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.SetModel;
import org.plumbline.method.Sky;
import org.plumbline.method.TransitModel;
import org.plumbline.method.UnsolvableException;
import org.plumbline.method.Vector;

/** Time from transits through the meridian. */
@Component
public final class MeridianTransit implements Method {
  private static final Vector WEST = new Vector(0, -1, 0);
  private static final double TIME_TO_RESET = 45 * SECOND;
  private static final double LOWEST = 65 * DEGREE;
  private static final int TIME_STARS = 3;

  /** A star this far from the equator tells the azimuth more than the time. */
  private static final double POLAR = 62 * DEGREE;

  @Override
  public String id() {
    return "meridian-transit";
  }

  @Override
  public String faceLetters() {
    return "WE";
  }

  @Override
  public String title() {
    return "Time in the meridian";
  }

  @Override
  public String help() {
    return """
        Time from transits through the meridian. A set is all stars at one setting in azimuth: time \
        stars, and one far from the zenith, best near the pole, above or below it. Reverse within \
        the night, so that the collimation can be found.
        Q is the west end of the axis, and level is positive when that end is high. Face I is +1, \
        face II is −1. Each pointing gives
          s · Q = −sin f
          f = offset + face · (c + w)
        Classical (Mayer); below the pole, δ counts as 180° − δ and α as α + 12 h:
          u = α − U − [a sin(φ − δ) + i cos(φ − δ) + f − 0.0213 s cos φ] sec δ
        Errors: m* for the place of each star, and for a transit
          m₀² = a₀² sin² p + b₀² / V²""";
  }

  @Override
  public Set<Goal> goals() {
    return Set.of(Goal.TIME);
  }

  @Override
  public List<Column> columns() {
    return TransitModel.COLUMNS;
  }

  @Override
  public SetModel setUp(SetData set) {
    if (set.pointings().stream().map(Pointing::target).distinct().count() < 2) {
      throw new UnsolvableException(
          "It has one star only, so the azimuth cannot be told from the clock. Put all stars of one setting in azimuth into one set.");
    }
    return new MayerModel(set);
  }

  /** Each star near the pole with the time stars that follow it. */
  @Override
  public List<List<Pointing>> propose(Sky sky) {
    var transits = new ArrayList<List<Pointing>>();
    for (Place star : sky.stars()) {
      for (double hourAngle : new double[] {0, PI}) {
        double time = sky.timeAt(star, hourAngle);
        if (time < sky.to()
            && abs(star.declination()) < 84 * DEGREE
            && sky.site().direction(star, time).zenithDistance() < LOWEST) {
          transits.add(TransitModel.contacts(sky, star, WEST, time, 30 * ARCSECOND));
        }
      }
    }
    transits.removeIf(List::isEmpty);
    transits.sort(Comparator.comparingDouble(transit -> transit.get(0).time()));
    return transits.stream()
        .filter(MeridianTransit::isPolar)
        .map(polar -> withTimeStars(polar, transits))
        .toList();
  }

  /** Empty if too few follow. */
  private static List<Pointing> withTimeStars(List<Pointing> polar, List<List<Pointing>> transits) {
    var set = new ArrayList<>(polar);
    int count = 0;
    for (List<Pointing> next : transits) {
      if (!isPolar(next) && next.get(0).time() > set.get(set.size() - 1).time() + TIME_TO_RESET) {
        set.addAll(next);
        if (++count == TIME_STARS) {
          return set;
        }
      }
    }
    return List.of();
  }

  private static boolean isPolar(List<Pointing> transit) {
    return abs(transit.get(0).place().declination()) > POLAR;
  }
}
