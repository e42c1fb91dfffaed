package org.plumbline.method.camera;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.plumbline.image.file.FitsWriter;
import org.plumbline.image.file.ImageFiles;
import org.plumbline.image.file.StarImage;
import org.plumbline.image.match.Point;
import org.plumbline.image.match.Similarity;
import org.plumbline.image.match.Tangent;
import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.method.Place;
import org.plumbline.method.Values;
import org.plumbline.method.exchange.Bench;
import org.plumbline.method.exchange.TextTable;

/**
 * Writes a FITS file for each row of the table frames, with the book's station, scale and tilts as
 * the truth.
 */
final class SimulatedFrames {
  private static final String ORIGIN = "Plumbline simulation";
  private static final double EXPOSURE_SECONDS = 0.4;
  private static final int USUAL_WIDTH = 768;
  private static final int USUAL_HEIGHT = 512;

  /** Stars in a frame: in all, and the fewest listed ones that need no simulated list. */
  private static final int STARS = 180;

  private static final int ENOUGH = 12;

  /**
   * The faintest star, and the faintest listed one, in a frame of 0.4 square degrees; a wider one
   * is less deep.
   */
  private static final double FAINTEST = 14.2;

  private static final double UNLISTED_DEPTH = 1.7;
  private static final double USUAL_AREA = 0.4 * DEGREE * DEGREE;
  private static final double FAINTEST_ELECTRONS = 500;

  /** Of one star against the others of its frame. */
  private static final double SEEING = 0.1 * ARCSECOND;

  private final long seed;
  private final double noise;
  private final Map<String, SimulatedSky.Star> listed = new ConcurrentSkipListMap<>();

  SimulatedFrames(long seed, double noise) {
    this.seed = seed;
    this.noise = noise;
  }

  /** Returns the simulated stars that the book must list. */
  List<TextTable> write(Bench bench, Path folder) throws IOException {
    List<FrameRow> rows = FrameRow.of(bench.table(CameraColumns.FRAMES.name()));
    for (FrameRow row : rows) {
      check(row, bench.folder());
    }
    var messages = new FrameMessages(rows);
    List<FrameTimes.Timed> timed =
        FrameTimes.of(FrameChecks.unmeasured(rows, Map.of(), messages), bench, messages);
    if (timed.size() < rows.size()) {
      throw new IOException(messages.all().get(0).place() + ": " + messages.all().get(0).text());
    }
    try {
      FrameMeasurer.inParallel(
          timed.size(),
          bench,
          index -> {
            try {
              FitsWriter.write(
                  image(
                      timed.get(index),
                      new SplittableRandom(new SplittableRandom(seed).nextLong() + index)),
                  timed.get(index).row().path(folder));
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return List.of(
        new TextTable(
            "stars",
            List.of("star", "ra_deg", "dec_deg", "pm_ra_mas", "pm_dec_mas", "epoch", "magnitude"),
            listed.values().stream()
                .map(
                    star ->
                        List.of(
                            String.format(
                                    Locale.ROOT,
                                    "%s;%.9f;%.9f;0;0;2000;%.2f",
                                    star.name(),
                                    star.rightAscension() / DEGREE,
                                    star.declination() / DEGREE,
                                    star.magnitude())
                                .split(";")))
                .toList()));
  }

  private static void check(FrameRow row, Path folder) throws IOException {
    if (!FrameRow.key(row.file()).matches("[^/\\\\:]+\\.f(its?|ts)")) {
      throw new IOException(
          row.place("file")
              + ": A simulated frame is FITS in the book's own folder. Name it like frame01.fits.");
    }
    if (row.get("time").isEmpty()) {
      throw new IOException(
          row.place("time") + ": A frame to simulate needs its time. Fill it in.");
    }
    if (Files.exists(row.path(folder)) && !isSimulated(row.path(folder))) {
      throw new IOException(
          row.path(folder)
              + " is not a simulated frame, and would be overwritten. Choose another folder.");
    }
  }

  private static boolean isSimulated(Path file) {
    try {
      return ORIGIN.equals(ImageFiles.header(file).get("ORIGIN"));
    } catch (IOException e) {
      return false;
    }
  }

  private StarImage image(FrameTimes.Timed frame, SplittableRandom random) throws IOException {
    Bench.Moment moment = frame.moment();
    Values settings = moment.settings();
    int width = side(settings, CameraColumns.WIDTH, USUAL_WIDTH);
    int height = side(settings, CameraColumns.HEIGHT, USUAL_HEIGHT);
    double pixel = settings.get(CameraColumns.PIXEL);
    double area = width * pixel * height * pixel;
    double faintest = FAINTEST - Math.log10(area / USUAL_AREA) / 0.45;
    Similarity plate = plate(frame, new Point(0.51 * width, 0.48 * height), random);
    double time = moment.siderealTime() + CameraColumns.delay(settings);
    BiFunction<Place, Double, Point> imaged =
        (place, seconds) ->
            plate.apply(
                Tangent.UP.project(moment.site().direction(place, time + seconds * SECOND)));
    var image = new SimulatedImage(width, height);
    for (Place star :
        stars(
            moment,
            0.6 * hypot(width, height) * pixel,
            area,
            faintest,
            place -> image.holds(imaged.apply(place, 0.0)))) {
      Place actual = displaced(star, noise * hypot(star.error(), settings.get(Column.STAR_ERROR)));
      Point shaken =
          imaged
              .apply(actual, 0.0)
              .minus(
                  new Point(
                      noise * SEEING / pixel * random.nextGaussian(),
                      noise * SEEING / pixel * random.nextGaussian()));
      image.add(
          shaken,
          imaged
              .apply(actual, EXPOSURE_SECONDS / 2)
              .minus(imaged.apply(actual, -EXPOSURE_SECONDS / 2)),
          FAINTEST_ELECTRONS
              * Math.pow(
                  10, 0.4 * (Double.isNaN(star.magnitude()) ? 3 : faintest - star.magnitude())));
    }
    return image.expose(
        random,
        noise,
        seed,
        Map.of("ORIGIN", "'" + ORIGIN + "'", "EXPTIME", String.valueOf(EXPOSURE_SECONDS)));
  }

  private static int side(Values settings, Column column, int usual) throws IOException {
    double side = CameraColumns.or(settings, column, usual);
    if (!(side >= 64 && side <= 8192)) {
      throw new IOException(
          "The instrument's " + column.name() + " must be from 64 to 8192 for a simulation.");
    }
    return (int) side;
  }

  /** The camera stands at a turn that the seed picks. */
  private Similarity plate(FrameTimes.Timed frame, Point axis, SplittableRandom random)
      throws IOException {
    Values settings = frame.moment().settings();
    double pixel = settings.get(CameraColumns.PIXEL);
    double scale = (1 - frame.moment().site().refraction(DEGREE) / tan(DEGREE)) / pixel;
    double turn =
        new SplittableRandom(seed).nextDouble(Angles.TURN)
            + (frame.row().get("face").matches("(?i)II|2|F?R|CR|F2") ? PI : 0)
            + 0.01 * random.nextGaussian();

    double error = noise * settings.get(CameraColumns.FRAME_ERROR);
    Point tilt =
        CameraColumns.calibration(settings)
            .apply(
                new Point(
                    ARCSECOND * reading(frame.row(), CameraColumns.TILT_X),
                    ARCSECOND * reading(frame.row(), CameraColumns.TILT_Y)))
            .minus(new Point(error * random.nextGaussian(), error * random.nextGaussian()));
    return new Similarity(
        axis.minus(new Point(tilt.x() / pixel, tilt.y() / pixel)),
        scale * cos(turn),
        scale * sin(turn),
        true);
  }

  private static double reading(FrameRow row, Column column) throws IOException {
    double value = row.number(column.name());
    return Double.isNaN(value) ? 0 : value;
  }

  /**
   * The listed stars with simulated fainter ones, and with simulated bright ones too where few are
   * listed.
   */
  private List<Place> stars(
      Bench.Moment moment, double radius, double area, double faintest, Predicate<Place> inImage) {
    var stars = new ArrayList<>(moment.stars(radius));
    boolean enough = stars.stream().filter(inImage).count() >= ENOUGH;
    // What precession adds to a place is nearly what it has added to the zenith's.
    Place moved = moment.place("", moment.siderealTime(), moment.site().latitude());
    for (SimulatedSky.Star star :
        new SimulatedSky(seed, sqrt(area) / 2, STARS / 4, faintest)
            .around(
                2 * moment.siderealTime() - moved.rightAscension(),
                2 * moment.site().latitude() - moved.declination(),
                1.1 * radius)) {
      Place place = moment.place(star.name(), star.rightAscension(), star.declination());
      boolean bright = star.magnitude() < faintest - UNLISTED_DEPTH;
      if (inImage.test(place) && !(bright && enough)) {
        stars.add(
            new Place(
                star.name(), place.rightAscension(), place.declination(), false, star.magnitude()));
        if (bright) {
          listed.put(star.name(), star);
        }
      }
    }
    return stars;
  }

  /** A star has one error of its place in all frames. */
  private Place displaced(Place star, double error) {
    var own = new SplittableRandom(new SplittableRandom(seed).nextLong() ^ star.star().hashCode());
    return new Place(
        star.star(),
        star.rightAscension() + error * own.nextGaussian() / cos(star.declination()),
        star.declination() + error * own.nextGaussian());
  }
}
