package org.plumbline.method.exchange;

import java.util.List;

/**
 * A part of a figure. Lengths are points, with y downward; colours are 0xRRGGBB, for a white
 * ground. Later releases may add kinds, which a format can pass over.
 *
 * @since 1.2
 */
public interface Shape {
  /** The height of all text. */
  double FONT = 10;

  /** Connected lines through x, y pairs. */
  record Line(int colour, double width, List<Double> points) implements Shape {}

  /** A marker, with words that tell what it stands for. */
  record Dot(int colour, double x, double y, double radius, boolean filled, String tip)
      implements Shape {}

  /** Text on a baseline; the anchor is 0 for its start, 0.5 for its middle, 1 for its end. */
  record Text(int colour, double x, double y, double anchor, String text) implements Shape {}
}
