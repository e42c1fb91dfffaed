package org.plumbline.image.match;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.image.measure.Centroid;
import org.plumbline.method.Angles;
import org.plumbline.method.Vector;

/** Seeded fields at any turn, mirrored or not. */
class IdentificationTest {
  private static final Field NARROW = new Field(768, 512, 3.6 * ARCSECOND, 0.06, 0.2 * DEGREE);

  /** The true direction of the centre is in the plane about "up". */
  private record Scene(List<Centroid> centroids, List<KnownStar> stars, Point centre) {}

  /** The listed stars are of any brightness, and as many again are listed outside the image. */
  private static Scene scene(
      Random random, Field field, int listed, int unlisted, double distortion) {
    double turn = random.nextDouble(Angles.TURN);
    double pixel = field.pixel() * random.nextDouble(0.95, 1.05);
    double hand = random.nextBoolean() ? 1 : -1;
    Vector centre =
        Vector.toward(
            random.nextDouble(Angles.TURN), PI / 2 - 0.85 * field.slack() * random.nextDouble());
    Vector first = Vector.toward(centre.azimuth() + PI / 2, 0);
    Vector second = Vector.toward(centre.azimuth(), -centre.zenithDistance());
    var centroids = new ArrayList<Centroid>();
    var stars = new ArrayList<KnownStar>();
    for (int i = 0; i < 2 * listed + unlisted; i++) {
      boolean outside = i >= listed && i < 2 * listed;
      var offset =
          new Point(
              (field.width() - 20) * (random.nextDouble() - 0.5),
              (field.height() - 20)
                  * (outside ? 0.6 + 0.3 * random.nextDouble() : random.nextDouble() - 0.5));
      double scale =
          pixel
              * (1
                  - distortion
                      * offset.squared()
                      / new Point(field.width() / 2.0, field.height() / 2.0).squared());
      Vector toward =
          centre
              .plus(first.times(scale * (offset.x() * cos(turn) - offset.y() * sin(turn))))
              .plus(second.times(hand * scale * (offset.x() * sin(turn) + offset.y() * cos(turn))));
      if (i < 2 * listed) {
        stars.add(
            new KnownStar(
                String.valueOf(centroids.size()),
                toward.times(1 / sqrt(toward.dot(toward))),
                Double.NaN));
      }
      if (!outside) {
        centroids.add(
            new Centroid(
                (field.width() - 1) / 2.0 + offset.x() + 0.1 * random.nextGaussian(),
                (field.height() - 1) / 2.0 + offset.y() + 0.1 * random.nextGaussian(),
                0.1,
                0.1,
                centroids.size(),
                false));
      }
    }
    Collections.shuffle(centroids, random);
    return new Scene(centroids, stars, Tangent.UP.project(centre));
  }

  @Test
  void eightListedStarsAmongThreeHundredAreFound() {
    var random = new Random(1);
    for (int run = 0; run < 60; run++) {
      Scene scene = scene(random, NARROW, 8, 300, 0);
      Identified found = Identification.of(NARROW, scene.centroids(), scene.stars()).orElseThrow();
      assertTrue(found.matches().size() >= 7);
      Map<String, Point> truths =
          scene.centroids().stream()
              .collect(Collectors.toMap(one -> String.valueOf((int) one.flux()), Point::of));
      found
          .matches()
          .forEach(
              match ->
                  assertTrue(
                      truths.get(match.star().name()).minus(Point.of(match.centroid())).squared()
                          < 1));
    }
  }

  @Test
  void anotherFieldIsNeverAccepted() {
    var random = new Random(2);
    for (int run = 0; run < 30; run++) {
      int listed = List.of(8, 25, 120).get(run % 3);
      assertEquals(
          Optional.empty(),
          Identification.of(
              NARROW,
              scene(random, NARROW, listed, 300, 0).centroids(),
              scene(random, NARROW, listed, 0, 0).stars()));
    }
  }

  @ParameterizedTest
  @CsvSource({"40, 0.01, 25", "40, -0.03, 40", "110, 0.04, 150"})
  void aWideDistortedFieldGivesItsCentreWithinItsError(
      double arcseconds, double distortion, int listed) {
    var random = new Random(3);
    var field =
        new Field(1024, 768, arcseconds * ARCSECOND, 0.1, 0.16 * 1024 * arcseconds * ARCSECOND);
    double squares = 0;
    for (int run = 0; run < 20; run++) {
      Scene scene = scene(random, field, listed, 100, distortion);
      List<KnownStar> inImage =
          IntStream.range(0, 2 * listed)
              .mapToObj(i -> new KnownStar("", scene.stars().get(i).direction(), i % listed))
              .toList();
      Identified found =
          Identification.of(
                  field,
                  scene.centroids().stream()
                      .sorted(Comparator.comparingDouble(Centroid::flux))
                      .toList(),
                  inImage)
              .orElseThrow();
      assertTrue(found.matches().size() > 0.85 * listed);
      squares +=
          Tangent.UP.project(found.plate().centre()).minus(scene.centre()).squared()
              / Math.pow(found.centreError(), 2);
    }
    assertEquals(1, sqrt(squares / 40), 0.35);
  }
}
