package org.plumbline.image.measure;

import java.util.BitSet;

/** The pixels around a point, as far as they are in the image; all four bounds are included. */
record Window(int left, int top, int right, int bottom) {
  static Window around(double x, double y, double across, double down, Light light) {
    return new Window(
        (int) Math.max(0, Math.rint(x - across)),
        (int) Math.max(0, Math.rint(y - down)),
        (int) Math.min(light.width - 1, Math.rint(x + across)),
        (int) Math.min(light.height - 1, Math.rint(y + down)));
  }

  boolean has(BitSet marked, int width) {
    for (int y = top; y <= bottom; y++) {
      for (int x = left; x <= right; x++) {
        if (marked.get(y * width + x)) {
          return true;
        }
      }
    }
    return false;
  }
}
