package org.plumbline.geoid;

import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How stations lie, in metres.
 *
 * @param spacing the median distance to the nearest other one
 * @param diameter the greatest distance between two
 * @param end a station at one end of that
 */
public record Layout(List<Spot> spots, double spacing, double diameter, Spot end) {
  /** Stations nearer than this are one place. */
  private static final double SAME_PLACE = 10;

  /** Across, as a share of along: stations lie on a line if all are this narrow. */
  private static final double STRAIGHT = 0.12;

  /**
   * Or if five neighbours usually are this narrow, and the road is less than twice the diameter.
   */
  private static final double WINDING = 0.3;

  static Layout of(List<Spot> spots) {
    double[] nearest =
        spots.stream()
            .mapToDouble(
                one ->
                    spots.stream()
                        .mapToDouble(one::distance)
                        .filter(gap -> gap > SAME_PLACE)
                        .min()
                        .orElse(SAME_PLACE))
            .sorted()
            .toArray();
    ToDoubleFunction<Spot> reach = one -> spots.stream().mapToDouble(one::distance).max().orElse(0);
    Spot end = spots.stream().max(Comparator.comparingDouble(reach)).orElseThrow();
    return new Layout(
        spots, nearest[nearest.length / 2], Math.max(SAME_PLACE, reach.applyAsDouble(end)), end);
  }

  /** The stations nearest to a place, the nearest first. */
  List<Spot> around(Spot place, int count) {
    return spots.stream().sorted(Comparator.comparingDouble(place::distance)).limit(count).toList();
  }

  /** Whether they lie along one road. */
  public boolean isLine() {
    if (narrowness(spots) < STRAIGHT) {
      return true;
    }
    return shortestTree() < 2 * diameter
        && spots.stream().filter(one -> narrowness(around(one, 5)) < WINDING).count()
            > spots.size() / 2;
  }

  /** The ratio of the principal axes. */
  private static double narrowness(List<Spot> group) {
    Spot centre = Spot.amid(group);
    double northNorth = 0;
    double northEast = 0;
    double eastEast = 0;
    for (Spot spot : group) {
      double[] lever = Functional.height(spot).trend(centre);
      northNorth += lever[1] * lever[1];
      northEast += lever[1] * lever[2];
      eastEast += lever[2] * lever[2];
    }
    double spread = hypot(northNorth - eastEast, 2 * northEast);
    return sqrt(
        Math.max(0, northNorth + eastEast - spread)
            / (northNorth + eastEast + spread + SAME_PLACE));
  }

  /** The length of the shortest lines that join all, by Prim's method. */
  private double shortestTree() {
    double[] gaps = spots.stream().mapToDouble(end::distance).toArray();
    boolean[] joined = new boolean[gaps.length];
    double length = 0;
    for (int count = 0; count < gaps.length; count++) {
      int next =
          IntStream.range(0, gaps.length)
              .filter(i -> !joined[i])
              .boxed()
              .min(Comparator.comparingDouble(i -> gaps[i]))
              .orElseThrow();
      joined[next] = true;
      length += gaps[next];
      Arrays.setAll(gaps, i -> Math.min(gaps[i], spots.get(i).distance(spots.get(next))));
    }
    return length;
  }
}
