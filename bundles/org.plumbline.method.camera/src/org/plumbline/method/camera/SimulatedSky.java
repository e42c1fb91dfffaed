package org.plumbline.method.camera;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.plumbline.method.Angles;

/** Simulated stars of the ICRS: the same for a seed, in whatever order they are asked for. */
final class SimulatedSky {
  /** Angles in radians. */
  record Star(String name, double rightAscension, double declination, double magnitude) {}

  /** The count of stars grows by 10^0.35 with each magnitude. */
  private static final double GROWTH = 0.35;

  private final long seed;
  private final double cell;
  private final int perCell;
  private final double faintest;

  /** With so many stars, down to a magnitude, in each square of a side in radians. */
  SimulatedSky(long seed, double cell, int perCell, double faintest) {
    this.seed = seed;
    this.cell = cell;
    this.perCell = perCell;
    this.faintest = faintest;
  }

  /** At least those within a radius. */
  List<Star> around(double rightAscension, double declination, double radius) {
    var stars = new ArrayList<Star>();
    for (long band = (long) Math.floor((declination - radius) / cell);
        band * cell <= declination + radius;
        band++) {
      double middle = Math.min(abs((band + 0.5) * cell), PI / 2);
      long count = Math.max(1, Math.round(Angles.TURN * cos(middle) / cell));
      long reach = (long) Math.min(count / 2.0, radius / cell + 2);
      long centre = (long) (Angles.positive(rightAscension) / Angles.TURN * count);
      for (long step = -reach; step <= reach && step + reach < count; step++) {
        addCell(band, Math.floorMod(centre + step, count), count, stars);
      }
    }
    return stars;
  }

  private void addCell(long band, long index, long count, List<Star> stars) {
    var random = new SplittableRandom(new SplittableRandom(seed).nextLong() + (band << 32) + index);
    for (int i = 1; i <= perCell; i++) {
      var star =
          new Star(
              "SIM " + band + "-" + index + "-" + i,
              Angles.TURN * (index + random.nextDouble()) / count,
              (band + random.nextDouble()) * cell,
              faintest + Math.log10(1 - random.nextDouble()) / GROWTH);
      if (abs(star.declination()) < PI / 2) {
        stars.add(star);
      }
    }
  }
}
