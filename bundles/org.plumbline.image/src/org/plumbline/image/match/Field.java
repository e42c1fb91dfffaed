package org.plumbline.image.match;

import static java.lang.Math.hypot;

/**
 * What is known of an image beforehand.
 *
 * @param pixel radians
 * @param pixelDoubt the share by which that may be off
 * @param slack how far from "up" the image's centre may be, in radians
 */
public record Field(int width, int height, double pixel, double pixelDoubt, double slack) {
  Point centre() {
    return new Point((width - 1) / 2.0, (height - 1) / 2.0);
  }

  /** From the centre to a corner, in pixels. */
  double radius() {
    return hypot(width, height) / 2;
  }

  /** The angle from "up" within which its stars are. */
  public double reach() {
    return Math.atan(radius() * pixel * (1 + pixelDoubt)) + slack;
  }

  boolean holds(Point point) {
    return holds(point.x(), point.y());
  }

  boolean holds(double x, double y) {
    return x >= 0 & y >= 0 & x <= width - 1 & y <= height - 1;
  }
}
