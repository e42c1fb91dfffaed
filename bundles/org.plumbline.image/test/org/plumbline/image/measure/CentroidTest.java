package org.plumbline.image.measure;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.image.file.StarImage;
import org.plumbline.image.match.Point;

/** Centroids against the truth of images that the test draws. */
class CentroidTest {
  private static final int SIDE = 400;

  private final Random random = new Random(3);
  private final double[] light = new double[SIDE * SIDE];
  private final List<Point> truths = new ArrayList<>();

  /**
   * A Moffat profile, which the product's Gaussian does not fit, drawn out along a slanting trail.
   */
  private Point star(double x, double y, double electrons, double core, double trail) {
    int steps = 1 + (int) (2 * trail);
    for (int step = 0; step < steps; step++) {
      double along = trail * ((step + 0.5) / steps - 0.5);
      for (int row = (int) y - 19; row <= y + 19; row++) {
        for (int column = (int) x - 19; column <= x + 19; column++) {
          light[row * SIDE + column] +=
              electrons
                  / steps
                  * 3
                  / (PI * core * core)
                  * Math.pow(
                      1
                          + new Point(column - x - 0.8 * along, row - y - 0.6 * along).squared()
                              / (core * core),
                      -4);
        }
      }
    }
    return new Point(x, y);
  }

  private void grid(double electrons, double core, double trail) {
    for (int i = 0; i < 81; i++) {
      truths.add(
          star(
              40 + 40 * (i % 9) + random.nextDouble(),
              40 + 40 * (i / 9) + random.nextDouble(),
              electrons * (1 + i % 4),
              core,
              trail));
    }
  }

  /** The sky falls by half from the middle to the corners. */
  private List<Centroid> measure(double full) {
    float[] pixels = new float[light.length];
    for (int i = 0; i < pixels.length; i++) {
      double electrons =
          light[i] + 600 * (1 - new Point(i % SIDE - 200, i / SIDE - 200).squared() / 160_000);
      pixels[i] =
          (float) Math.min(full, Math.rint(electrons + sqrt(electrons) * random.nextGaussian()));
    }
    return StarFinder.find(new StarImage(SIDE, SIDE, pixels, 65_535, 1, Map.of()));
  }

  private static Centroid nearest(List<Centroid> found, Point truth) {
    return found.stream()
        .min(Comparator.comparingDouble(one -> Point.of(one).minus(truth).squared()))
        .orElseThrow();
  }

  private double scatter(List<Centroid> found) {
    return sqrt(
        truths.stream()
            .mapToDouble(truth -> Point.of(nearest(found, truth)).minus(truth).squared() / 2)
            .average()
            .orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({"1.7, 0, 2500", "3.2, 0, 5000", "8, 0, 20000", "3.2, 6, 8000", "3.2, 14, 15000"})
  void eachStarIsFoundOnceAndItsErrorIsTrue(double core, double trail, double electrons) {
    grid(electrons, core, trail);
    List<Centroid> found = measure(65_535);
    assertEquals(truths.size(), found.size(), 1);
    double ratio =
        sqrt(
            truths.stream()
                .mapToDouble(
                    truth ->
                        Point.of(nearest(found, truth)).minus(truth).squared()
                            / 2
                            / nearest(found, truth).variance())
                .average()
                .orElseThrow());
    assertEquals(1, ratio, 0.25);
    assertTrue(found.stream().filter(Centroid::blended).count() <= 2);
  }

  @Test
  void hotPixelsAreNoStarsAndMoveNone() {
    grid(10_000, 3.2, 0);
    for (Point truth : truths) {
      light[((int) truth.y() + 2) * SIDE + (int) truth.x() + 2] += 3000;
      light[((int) truth.y() + 20) * SIDE + (int) truth.x() + 20] += 50_000;
    }
    List<Centroid> found = measure(65_535);
    assertEquals(truths.size(), found.size());
    assertTrue(scatter(found) < 0.035, () -> "" + scatter(found));
  }

  @Test
  void aSensorThatIsFullBelowTheFilesLimitStillGivesCentres() {
    grid(20_000, 3.2, 0);
    List<Centroid> found = measure(4095);
    assertEquals(truths.size(), found.size());
    assertTrue(scatter(found) < 0.03, () -> "" + scatter(found));
    assertTrue(found.stream().filter(one -> one.errorX() >= 0.1).count() > 40);
  }

  @Test
  void aBlendIsMarkedAndANeighbourIsNot() {
    grid(20_000, 3.2, 0);
    star(truths.get(0).x() + 2.5, truths.get(0).y(), 10_000, 3.2, 0);
    star(truths.get(4).x() + 7, truths.get(4).y(), 20_000, 3.2, 0);
    List<Centroid> found = measure(65_535);
    assertTrue(nearest(found, truths.get(0)).blended());
    assertFalse(nearest(found, truths.get(4)).blended());
    assertEquals(truths.get(4).x(), nearest(found, truths.get(4)).x(), 0.06);
  }

  @Test
  void aCloudedOrEmptyImageHasNoStars() {
    assertEquals(List.of(), measure(65_535));
    assertEquals(
        List.of(),
        StarFinder.find(new StarImage(SIDE, SIDE, new float[SIDE * SIDE], 65_535, 1, Map.of())));
  }
}
