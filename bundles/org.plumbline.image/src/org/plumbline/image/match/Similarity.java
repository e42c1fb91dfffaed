package org.plumbline.image.match;

import static java.lang.Math.atan2;
import static java.lang.Math.hypot;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A turn, a scale and a shift of the plane, mirrored or not: x = x₀ + a ξ − b η, y = y₀ + b ξ + a
 * η, with −η for η if mirrored.
 */
public record Similarity(Point origin, double a, double b, boolean mirrored) {
  /** The one that takes two points exactly to two others. */
  static Similarity through(
      Point from, Point fromOther, Point to, Point toOther, boolean mirrored) {
    double sign = mirrored ? -1 : 1;
    double east = fromOther.x() - from.x();
    double north = sign * (fromOther.y() - from.y());
    double across = toOther.x() - to.x();
    double down = toOther.y() - to.y();
    double length = east * east + north * north;
    return about(
        from,
        to,
        (across * east + down * north) / length,
        (down * east - across * north) / length,
        mirrored);
  }

  private static Similarity about(Point from, Point to, double a, double b, boolean mirrored) {
    double north = mirrored ? -from.y() : from.y();
    return new Similarity(
        new Point(to.x() - a * from.x() + b * north, to.y() - b * from.x() - a * north),
        a,
        b,
        mirrored);
  }

  /** By least squares; a weight may be 0. */
  public static Similarity fit(
      List<Point> from, List<Point> to, double[] weights, boolean mirrored) {
    Point start = mean(from, weights);
    Point end = mean(to, weights);
    double a = 0;
    double b = 0;
    double squares = 0;
    for (int i = 0; i < weights.length; i++) {
      Point sky = from.get(i).minus(start);
      Point image = to.get(i).minus(end);
      double north = mirrored ? -sky.y() : sky.y();
      a += weights[i] * (image.x() * sky.x() + image.y() * north);
      b += weights[i] * (image.y() * sky.x() - image.x() * north);
      squares += weights[i] * sky.squared();
    }
    return about(start, end, a / squares, b / squares, mirrored);
  }

  /**
   * Of those through two of the points, the one with the least median miss; nearly half of the
   * points may be wrong.
   */
  public static Similarity robust(List<Point> from, List<Point> to) {
    var random = new SplittableRandom(from.size());
    Similarity best = null;
    double least = Double.POSITIVE_INFINITY;
    // With half of the points wrong, all 40 trials of a hand fail once in 100,000 times.
    for (int trial = 0; trial < 80; trial++) {
      int first = random.nextInt(from.size());
      int second = (first + 1 + random.nextInt(from.size() - 1)) % from.size();
      Similarity one =
          through(from.get(first), from.get(second), to.get(first), to.get(second), trial % 2 == 1);
      double[] misses = new double[from.size()];
      Arrays.setAll(misses, i -> one.apply(from.get(i)).minus(to.get(i)).squared());
      Arrays.sort(misses);
      double miss = misses[Math.min(misses.length - 1, misses.length / 2 + 1)];
      if (best == null || miss < least) {
        best = one;
        least = Double.isNaN(miss) ? least : miss;
      }
    }
    return best;
  }

  private static Point mean(List<Point> points, double[] weights) {
    double x = 0;
    double y = 0;
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      x += weights[i] * points.get(i).x();
      y += weights[i] * points.get(i).y();
      sum += weights[i];
    }
    return new Point(x / sum, y / sum);
  }

  public Point apply(Point point) {
    double north = mirrored ? -point.y() : point.y();
    return new Point(
        origin.x() + a * point.x() - b * north, origin.y() + b * point.x() + a * north);
  }

  /** The inverse's linear part, for an offset. */
  public Point back(Point offset) {
    double size = a * a + b * b;
    double north = (a * offset.y() - b * offset.x()) / size;
    return new Point((a * offset.x() + b * offset.y()) / size, mirrored ? -north : north);
  }

  /** Of the first plane, for one unit of the second. */
  public double pixel() {
    return 1 / hypot(a, b);
  }

  public double turn() {
    return atan2(b, a);
  }
}
