package org.plumbline.method.camera;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.DEGREE;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.image.match.Point;
import org.plumbline.image.match.Similarity;
import org.plumbline.image.match.Tangent;
import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.method.IncompleteSetException;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.UnsolvableException;
import org.plumbline.method.Values;

/**
 * One frame of a set, with its first fit to the sky.
 *
 * @param stars one pointing for each
 * @param plate from the sky about the book's zenith to pixels
 * @param wrong by star, how far off those are that cannot be the stars named, in pixels
 */
record SetFrame(String file, List<Pointing> stars, Similarity plate, Map<String, Double> wrong) {
  /** Fewer could be mirrored or not. */
  private static final int FEWEST_STARS = 3;

  /** Each frame brings three unknowns, and the work grows with their square. */
  static final int MOST_FRAMES = 24;

  /** Frames that are turned by less do not separate the axis from the zenith. */
  private static final double LEAST_TURN = 45 * DEGREE;

  /**
   * A match is wrong beyond so many times both its standard deviation and the frame's median miss.
   */
  private static final double WRONG = 7;

  static List<SetFrame> of(SetData set) {
    Map<String, List<Pointing>> byFile =
        set.pointings().stream()
            .filter(pointing -> pointing.condition() == 0)
            .collect(
                Collectors.groupingBy(
                    pointing -> pointing.text(CameraColumns.FILE),
                    LinkedHashMap::new,
                    Collectors.toList()));
    if (byFile.containsKey("")) {
      throw new UnsolvableException(
          "A row's column file is blank. Name its frame there, as the table frames has it.");
    }
    if (byFile.size() > MOST_FRAMES) {
      throw new UnsolvableException(
          "It has more than " + MOST_FRAMES + " frames. Make a set of each pair of faces.");
    }
    List<SetFrame> frames =
        byFile.entrySet().stream()
            .map(frame -> fitted(frame.getKey(), frame.getValue(), set))
            .toList();
    check(frames);
    return frames;
  }

  private static void check(List<SetFrame> frames) {
    SetFrame first = frames.get(0);
    String files = frames.stream().map(SetFrame::file).collect(Collectors.joining(", "));
    if (frames.stream().anyMatch(frame -> frame.plate.mirrored() != first.plate.mirrored())) {
      throw new UnsolvableException(
          "Some of its frames are mirrored, and others not: "
              + files
              + ". Give them all as the camera wrote them.");
    }
    if (frames.stream()
        .anyMatch(
            frame -> abs(Angles.signed(frame.plate.turn() - first.plate.turn())) > LEAST_TURN)) {
      return;
    }
    if (frames.stream().map(frame -> frame.stars.get(0).face()).distinct().count() > 1) {
      throw new UnsolvableException(
          "Its faces differ, but the images are not turned: "
              + files
              + ". Check the files' names, and give the images as the camera wrote them.");
    }
    throw new IncompleteSetException(
        "It is left out, since "
            + files
            + (frames.size() == 1 ? " has" : " have")
            + " no partner in the other face.");
  }

  private static SetFrame fitted(String file, List<Pointing> stars, SetData set) {
    if (stars.stream().map(Pointing::target).distinct().count() < FEWEST_STARS) {
      throw new UnsolvableException(
          "The frame "
              + file
              + " has fewer than "
              + FEWEST_STARS
              + " stars. Add more, or exclude its rows.");
    }
    List<Point> sky = stars.stream().map(star -> Tangent.UP.project(set.direction(star))).toList();
    List<Point> image =
        stars.stream()
            .map(star -> new Point(star.get(CameraColumns.X), star.get(CameraColumns.Y)))
            .toList();
    Similarity plate = Similarity.robust(sky, image);
    double[] weights = new double[stars.size()];
    Map<String, Double> wrong = new TreeMap<>();
    for (int round = 0; round < 2; round++) {
      Similarity before = plate;
      double[] misses =
          IntStream.range(0, weights.length)
              .mapToDouble(i -> sqrt(before.apply(sky.get(i)).minus(image.get(i)).squared()))
              .toArray();
      double median =
          Arrays.stream(misses)
              .sorted()
              .toArray()[Math.min(misses.length - 1, misses.length / 2 + 1)];
      wrong.clear();
      for (int i = 0; i < weights.length; i++) {
        double error = error(stars.get(i), set.settings(), plate.pixel());
        boolean fits = !(misses[i] > WRONG * Math.max(error, median));
        weights[i] = fits ? 1 / (error * error) : 0;
        if (!fits) {
          wrong.put(stars.get(i).target(), misses[i]);
        }
      }
      plate = Similarity.fit(sky, image, weights, plate.mirrored());
    }
    if (!(plate.pixel() > 0 && plate.pixel() < DEGREE)) {
      throw new UnsolvableException(
          "The stars of the frame "
              + file
              + " give it no scale. Check x_px, y_px and the stars' names.");
    }
    return new SetFrame(file, stars, plate, wrong);
  }

  /** Of image and place together, in pixels. */
  private static double error(Pointing star, Values settings, double pixel) {
    if (!(star.get(CameraColumns.X_ERROR) > 0 && star.get(CameraColumns.Y_ERROR) > 0)) {
      throw new UnsolvableException(
          "x_error_px and y_error_px of "
              + star.target()
              + " must be positive. Correct them, or leave them blank.");
    }
    return hypot(
        Math.max(star.get(CameraColumns.X_ERROR), star.get(CameraColumns.Y_ERROR)),
        hypot(settings.get(Column.STAR_ERROR), star.place().error()) / pixel);
  }

  boolean hasTilts() {
    return stars.get(0).has(CameraColumns.TILT_X) && stars.get(0).has(CameraColumns.TILT_Y);
  }
}
