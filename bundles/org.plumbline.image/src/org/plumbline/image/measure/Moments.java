package org.plumbline.image.measure;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;

import java.util.Optional;

/**
 * A star's centre and outline under a Gaussian window that adapts to both (Bernstein and Jarvis
 * 2002, AJ 123, 583).
 *
 * @param flux in the image's units
 */
record Moments(double x, double y, Outline outline, double flux) {
  private static final double REACH = 4;
  private static final int MOST_ROUNDS = 40;

  /** Pixels, for the centre and for σ. */
  private static final double SETTLED = 0.002;

  /** A wider σ, in pixels, is a cloud's or a satellite's. */
  private static final double WIDEST = 40;

  /** Empty if it does not settle. */
  static Optional<Moments> of(Light light, double x, double y, Outline start) {
    var now = new Moments(x, y, start, 0);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Moments next = now.next(light);
      if (!(next.flux > 0 && next.outline.widest() < WIDEST)) {
        break;
      }
      if (hypot(next.x - now.x, next.y - now.y) + abs(next.outline.widest() - now.outline.widest())
          < SETTLED * next.outline.widest()) {
        return Optional.of(next);
      }
      now = next;
    }
    return Optional.empty();
  }

  /** A window that matches the star halves its flux and its second moments. */
  private Moments next(Light light) {
    Window window = outline.window(x, y, REACH, light);
    double sum = 0;
    double byX = 0;
    double byY = 0;
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int row = window.top(); row <= window.bottom(); row++) {
      for (int column = window.left(); column <= window.right(); column++) {
        double across = column - x;
        double down = row - y;
        double squared = outline.squared(across, down);
        double weighted =
            squared > REACH * REACH
                ? 0
                : light.pixels[row * light.width + column] * Math.exp(-squared / 2);
        sum += weighted;
        byX += weighted * across;
        byY += weighted * down;
        xx += weighted * across * across;
        xy += weighted * across * down;
        yy += weighted * down * down;
      }
    }
    double shiftX = byX / sum;
    double shiftY = byY / sum;
    return new Moments(
        x + shiftX,
        y + shiftY,
        new Outline(
                2 * (xx / sum - shiftX * shiftX),
                2 * (xy / sum - shiftX * shiftY),
                2 * (yy / sum - shiftY * shiftY))
            .widened(),
        2 * sum);
  }
}
