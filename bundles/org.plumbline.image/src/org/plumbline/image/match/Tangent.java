package org.plumbline.image.match;

import static java.lang.Math.sqrt;

import org.plumbline.method.Vector;

/** A gnomonic projection. At "up", its x is east and its y north. */
public record Tangent(Vector centre, Vector east, Vector north) {
  public static final Tangent UP =
      new Tangent(new Vector(0, 0, 1), new Vector(0, 1, 0), new Vector(1, 0, 0));

  /** In radians at the centre. */
  public Point project(Vector direction) {
    double height = direction.dot(centre);
    return new Point(direction.dot(east) / height, direction.dot(north) / height);
  }

  public Vector direction(Point point) {
    return unit(centre.plus(east.times(point.x())).plus(north.times(point.y())));
  }

  /** The projection about one of its points, with the axes turned no more than they must. */
  Tangent movedTo(Point point) {
    Vector moved = direction(point);
    Vector first = unit(east.plus(moved.times(-east.dot(moved))));
    return new Tangent(
        moved,
        first,
        unit(north.plus(moved.times(-north.dot(moved))).plus(first.times(-north.dot(first)))));
  }

  private static Vector unit(Vector vector) {
    return vector.times(1 / sqrt(vector.dot(vector)));
  }
}
