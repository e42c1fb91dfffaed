package org.plumbline.image.match;

import org.plumbline.image.measure.Centroid;

/** A point or an offset in a plane. */
public record Point(double x, double y) {
  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  public double squared() {
    return x * x + y * y;
  }

  public static Point of(Centroid centroid) {
    return new Point(centroid.x(), centroid.y());
  }
}
