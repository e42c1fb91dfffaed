package org.plumbline.method.camera;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.method.Angles.DEGREE;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.notation.Print;
import org.plumbline.fixtures.Books;
import org.plumbline.image.match.Point;
import org.plumbline.image.match.Similarity;
import org.plumbline.method.Condition;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.SetModel;
import org.plumbline.method.Vector;
import org.plumbline.model.snapshot.SnapshotReader;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.sky.NightSky;

/** The adjustment of centroids. */
class CameraTest extends CameraFixture {
  private Results changed(String name, UnaryOperator<String> change) throws IOException {
    return reduce(
        Books.copy(
            EXAMPLE, folder, (table, text) -> table.equals(name) ? change.apply(text) : text));
  }

  /** Each frame's tilts, in arcseconds, pass through a change. */
  private static String withTilts(String frames, UnaryOperator<Point> change) {
    return Pattern.compile("(?m)(-?[\\d.]+),(-?[\\d.]+)$")
        .matcher(frames)
        .replaceAll(
            found -> {
              Point tilt =
                  change.apply(
                      new Point(
                          Double.parseDouble(found.group(1)), Double.parseDouble(found.group(2))));
              return Print.decimal(tilt.x(), 4) + "," + Print.decimal(tilt.y(), 4);
            });
  }

  @Test
  void theExampleIsQuietAndNearItsTruth() throws IOException {
    Results results = reduce(Books.book(EXAMPLE));
    assertQuiet(results);
    assertNear(results, 0.02);
  }

  @Test
  void aMillisecondOfShutterDelayIsFifteenMilliarcseconds() throws IOException {
    double delayed =
        Books.value(
            changed("instruments", text -> text.replace("3.67,0.0", "3.67,0.1")),
            "night",
            "n1",
            "longitude");
    assertEquals(
        -1.5041,
        3600 * (delayed - Books.value(reduce(Books.book(EXAMPLE)), "night", "n1", "longitude")),
        0.0002);
  }

  @Test
  void theTiltmetersZerosDropOutAndTheirScaleAndTurnAreFound() throws IOException {
    Results results =
        changed(
            "frames",
            text ->
                withTilts(
                    text,
                    new Similarity(new Point(40, -25), cos(-0.2) / 1.2, sin(-0.2) / 1.2, false)
                        ::apply));

    assertNear(results, 0.03);
    assertEquals(1.2 * cos(0.2), Books.value(results, "night", "n1", "tilt_scale"), 0.01);
    assertEquals(1.2 * sin(0.2) / DEGREE, Books.value(results, "night", "n1", "tilt_turn"), 0.5);
  }

  @Test
  void tiltsOfTheWrongSignGiveTheRightResultAndAWarning() throws IOException {
    Results results =
        changed("frames", text -> withTilts(text, tilt -> new Point(-tilt.x(), -tilt.y())));
    assertNear(results, 0.05);
    Books.assertSays(results.faults(), Fault.Severity.WARNING, "true tilts are -1.0");
  }

  @Test
  void oneWrongTiltIsFlaggedInItsSetAndNotTakenForTheTiltmetersScale() throws IOException {
    Results results = changed("frames", text -> text.replace("22.86", "32.86"));
    assertEquals(1, Books.codes(results, Fault.Severity.WARNING).size());
    assertTrue(Books.candidates(results.decisions().get(0)).contains("set n1/2"));
    assertEquals(Optional.empty(), Books.find(results, "night", "n1", "tilt_scale"));
    assertNear(
        results,
        3 * 3600 * Books.sigma(results, "night", "n1", "longitude")
            + 3 * 3600 * Books.sigma(results, "night", "n1", "latitude"));
  }

  @Test
  void aBlankTiltIsNotAQuietZero() throws IOException {
    Books.assertSays(
        changed("frames", text -> text.replace("15.12", "")).faults(),
        Fault.Severity.WARNING,
        "A tilt is blank");
  }

  @Test
  void aWrongMatchIsRejected() throws IOException {
    Results results =
        changed(
            "observations", text -> text.replaceFirst("frame01.fits,[\\d.]+", "frame01.fits,5"));
    Books.assertSays(
        results.faults(), Fault.Severity.WARNING, "frame01.fits", "rejected as a wrong match");
    assertNear(results, 0.02);
  }

  @Test
  void theDerivativesAreThoseOfTheCondition() throws IOException {
    Snapshot snapshot = new SnapshotReader(Books.METHODS).read(Books.campaign(EXAMPLE));
    NightInput night = snapshot.nights().get(0);
    NightSky sky =
        NightSky.of(night, snapshot.stations().get(0), 0, new Stars(snapshot.stars(), Books.DATA));
    List<Pointing> pointings =
        IntStream.range(0, night.rows().size())
            .filter(i -> night.rows().get(i).set() == 0)
            .mapToObj(i -> sky.pointing(night.rows().get(i), sky.seconds(i)))
            .toList();
    var set = new SetData(sky.site(), pointings, night.settings(), 0);
    SetModel model = new ZenithCamera().setUp(set);
    double[] values =
        model.parameters().stream().mapToDouble(parameter -> parameter.value() + 1e-5).toArray();
    for (Pointing pointing : pointings) {
      Vector star = set.direction(pointing);
      Condition stated = model.condition(pointing, star, i -> values[i]);
      for (int index : IntStream.range(0, values.length).toArray()) {
        assertEquals(
            (model.condition(pointing, star, i -> values[i] + (i == index ? 1e-6 : 0)).misclosure()
                    - stated.misclosure())
                / 1e-6,
            stated.byParameter(index),
            1e-8,
            model.parameters().get(index).name());
      }
      Vector step = new Vector(0.3e-7, -0.5e-7, 0.8e-7);
      assertEquals(
          model.condition(pointing, star.plus(step), i -> values[i]).misclosure()
              - stated.misclosure(),
          stated.byStar().dot(step),
          1e-13);
    }
  }

  /**
   * The stars' errors are drawn once for all frames, and the tilts' once for all stars of a frame.
   */
  @ParameterizedTest
  @CsvSource({"0.15, 0.15, false", "0.15, 0.15, true", "1.5, 0.15, false", "0.15, 0.6, true"})
  void statedErrorsAreTrue(double starError, double tiltError, boolean oneSet) throws IOException {
    var random = new Random(1);
    double squares = 0;
    int runs = 40;
    Books.write(folder, "settings", "setting,value\nlevel_error_arcsec,0.001\n");
    for (int run = 0; run < runs; run++) {
      Results results =
          reduce(
              Books.copy(
                  EXAMPLE,
                  folder,
                  (table, text) ->
                      disturbed(
                          table,
                          oneSet ? text.replaceAll("n1,\\d", "n1,1") : text,
                          starError,
                          tiltError,
                          random)));
      squares +=
          Math.pow(miss(results).y() / 3600 / Books.sigma(results, "night", "n1", "latitude"), 2)
              + Math.pow(
                  miss(results).x()
                      / 3600
                      / cos(LATITUDE * DEGREE)
                      / Books.sigma(results, "night", "n1", "longitude"),
                  2);
    }
    System.out.println(
        "Camera: true over stated errors " + Print.decimal(sqrt(squares / 2 / runs), 2));
    assertEquals(1, sqrt(squares / 2 / runs), 0.25);
  }

  private static String disturbed(
      String table, String text, double starError, double tiltError, Random random) {
    return switch (table) {
      case "frames" ->
          withTilts(
              text,
              tilt ->
                  tilt.minus(
                      new Point(
                          tiltError * random.nextGaussian(), tiltError * random.nextGaussian())));

      case "stars" ->
          Pattern.compile(",(3\\d\\d\\.\\d+),(4\\d\\.\\d+),")
              .matcher(text)
              .replaceAll(
                  found ->
                      ","
                          + (Double.parseDouble(found.group(1))
                              + starError / 3600 / cos(LATITUDE * DEGREE) * random.nextGaussian())
                          + ","
                          + (Double.parseDouble(found.group(2))
                              + starError / 3600 * random.nextGaussian())
                          + ",");
      case "instruments" ->
          "instrument,star_error_s,frame_error_arcsec\ncamera,"
              + starError / 15
              + ","
              + tiltError
              + "\n";
      default -> text;
    };
  }
}
