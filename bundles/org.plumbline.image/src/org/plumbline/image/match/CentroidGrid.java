package org.plumbline.image.match;

import java.util.BitSet;
import java.util.List;
import org.plumbline.image.measure.Centroid;

/** The centroids of an image, by square cells, to find the nearest within a tolerance. */
final class CentroidGrid {
  private final List<Centroid> centroids;
  private final double tolerance;
  private final int columns;

  /**
   * For each cell, the first centroid in it; for each centroid, the next in its cell. Both count
   * from 1.
   */
  private final int[] first;

  private final int[] next;

  /** The pixels that may be within the tolerance of a centroid. Most searches end with this. */
  private final BitSet covered = new BitSet();

  private final int width;

  CentroidGrid(List<Centroid> centroids, Field field, double tolerance) {
    this.centroids = centroids;
    this.tolerance = tolerance;
    columns = (int) (field.width() / (2 * tolerance)) + 3;
    first = new int[columns * ((int) (field.height() / (2 * tolerance)) + 3)];
    next = new int[centroids.size() + 1];
    width = field.width();
    for (int i = 0; i < centroids.size(); i++) {
      int cell = cell(centroids.get(i).x(), centroids.get(i).y());
      next[i + 1] = first[cell];
      first[cell] = i + 1;
      cover(centroids.get(i));
    }
  }

  private void cover(Centroid one) {
    int left = (int) Math.max(0, one.x() - tolerance);
    int right = (int) Math.min(width - 1, one.x() + tolerance);
    for (int y = (int) Math.max(0, one.y() - tolerance); y <= one.y() + tolerance; y++) {
      covered.set(y * width + left, y * width + right + 1);
    }
  }

  /** False only if there is no centroid within the tolerance. The point must be in the image. */
  boolean mayHit(double x, double y) {
    return covered.get((int) y * width + (int) x);
  }

  private int cell(double x, double y) {
    return (int) (y / (2 * tolerance) + 1) * columns + (int) (x / (2 * tolerance) + 1);
  }

  int size() {
    return centroids.size();
  }

  double tolerance() {
    return tolerance;
  }

  /** Null if there is none. The point must be in the image. */
  Centroid nearest(Point point) {
    int corner = cell(point.x() - tolerance, point.y() - tolerance);
    Centroid best = null;
    double least = tolerance * tolerance;
    for (int step = 0; step < 4; step++) {
      for (int at = first[corner + step / 2 * columns + step % 2]; at > 0; at = next[at]) {
        Centroid one = centroids.get(at - 1);
        double squared = Point.of(one).minus(point).squared();
        if (squared < least) {
          best = one;
          least = squared;
        }
      }
    }
    return best;
  }
}
