package org.plumbline.method.theodolite;

import static org.plumbline.method.Angles.DEGREE;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.plumbline.method.Angles;
import org.plumbline.method.Goal;
import org.plumbline.method.Method;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.Sky;
import org.plumbline.method.UnsolvableException;

/** Latitude and time together, from zenith distances or equal altitudes in several azimuths. */
@Component(service = Method.class)
public final class ZenithPosition extends ZenithMethod {
  /**
   * Two lines of position that cross at this angle make the position four times as poor as either.
   */
  static final double LEAST_SOLAR_SPREAD = 20 * DEGREE;

  @Override
  public String id() {
    return "zenith-position";
  }

  @Override
  public String title() {
    return "Position from zenith distances";
  }

  @Override
  String purpose() {
    return """
        Latitude and longitude (or clock correction) from timed zenith readings of stars spread \
        round the horizon. For equal altitudes give the same reading in every row, or none.""";
  }

  @Override
  public Set<Goal> goals() {
    return Set.of(Goal.TIME, Goal.LATITUDE);
  }

  @Override
  List<String> checkGeometry(SetData set) {
    boolean sun = set.pointings().stream().allMatch(SunSights::isDisc);
    if (!sun && set.pointings().stream().map(Pointing::target).distinct().count() < 2) {
      throw new UnsolvableException(
          "It has one star only. A position needs stars in at least two azimuths: add one, or use zenith-latitude.");
    }
    double gap = widestGap(set);
    if (sun) {
      double spread = Angles.TURN - gap;
      return spread > LEAST_SOLAR_SPREAD
          ? List.of()
          : List.of(
              "The Sun moves by "
                  + Math.round(spread / DEGREE)
                  + "° only in azimuth, so the set gives little more than one line of position. Put readings that are hours apart into one set.");
    }
    return gap < 160 * DEGREE
        ? List.of()
        : List.of(
            "The spread in azimuth is poor: no star over "
                + Math.round(gap / DEGREE)
                + "° of the horizon, so errors of refraction do not cancel. Add stars there.");
  }

  private static double widestGap(SetData set) {
    double[] azimuths =
        set.pointings().stream()
            .mapToDouble(pointing -> set.direction(pointing).azimuth())
            .sorted()
            .toArray();
    double gap = azimuths[0] + Angles.TURN - azimuths[azimuths.length - 1];
    for (int i = 1; i < azimuths.length; i++) {
      gap = Math.max(gap, azimuths[i] - azimuths[i - 1]);
    }
    return gap;
  }

  @Override
  public List<List<Pointing>> propose(Sky sky) {
    return sky.sun().isEmpty() ? ZenithRounds.propose(sky, 6) : ZenithRounds.onSunForPosition(sky);
  }
}
