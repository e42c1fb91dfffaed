package org.plumbline.method.camera;

import static java.lang.Math.hypot;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.plumbline.image.file.ImageFiles;
import org.plumbline.image.file.StarImage;
import org.plumbline.image.match.Field;
import org.plumbline.image.match.Identification;
import org.plumbline.image.match.Identified;
import org.plumbline.image.match.KnownStar;
import org.plumbline.image.match.Match;
import org.plumbline.image.measure.Centroid;
import org.plumbline.image.measure.StarFinder;
import org.plumbline.method.Column;
import org.plumbline.method.Place;
import org.plumbline.method.Values;
import org.plumbline.method.exchange.Bench;

/**
 * Finds the listed stars in one frame: in its image, or among the centroids that the book brings
 * for it.
 */
final class FrameSearch {
  /**
   * The stars are not found, though nothing is wrong with the file. The message has cause and
   * remedy.
   */
  static final class NotIdentified extends Exception {
    NotIdentified(String message) {
      super(message);
    }
  }

  /** The book's scale is good to 5%, of the true one or of itself. */
  private static final double PIXEL_DOUBT = 0.06;

  /** 5′ in each coordinate. */
  private static final double POSITION_DOUBT = 7.5 * 60 * ARCSECOND;

  /** The axis may be off the image's centre by this share of its shorter side. */
  private static final double OFF_CENTRE = 0.2;

  /**
   * Files of so many bytes, and packed ones of a quarter of that, are measured one at a time, to
   * bound the memory.
   */
  private static final long LARGE = 24 << 20;

  private static final Object ONE_AT_A_TIME = new Object();

  /** A standard deviation for centroids that state none; the faces' agreement then scales it. */
  private static final double UNSTATED_ERROR = 0.1;

  private static final int LONGEST_SIDE = 16_384;

  private record Spots(int width, int height, List<Centroid> centroids) {}

  private FrameSearch() {}

  static Frame of(FrameRow row, Bench.Moment moment, Path folder, List<FrameRow> brought)
      throws IOException, NotIdentified {
    Values settings = moment.settings();
    double pixel = settings.get(CameraColumns.PIXEL);
    Spots spots = brought.isEmpty() ? measured(row.path(folder)) : brought(brought, settings);
    var field =
        new Field(
            spots.width(),
            spots.height(),
            pixel,
            PIXEL_DOUBT,
            POSITION_DOUBT + OFF_CENTRE * Math.min(spots.width(), spots.height()) * pixel);
    if (field.reach() > 20 * DEGREE) {
      throw new IOException(
          "By pixel_arcsec it is more than 25° wide, which no zenith camera is. Correct that.");
    }
    if (spots.centroids().size() < Identification.FEWEST) {
      throw new NotIdentified(
          "It shows " + spots.centroids().size() + " stars, and may be clouded.");
    }
    return identified(row, moment, field, spots.centroids());
  }

  private static Frame identified(
      FrameRow row, Bench.Moment moment, Field field, List<Centroid> centroids)
      throws NotIdentified {
    Values settings = moment.settings();
    double time = moment.siderealTime() + CameraColumns.delay(settings);
    List<Place> places = moment.stars(field.reach());
    if (places.size() < Identification.FEWEST) {
      throw new NotIdentified(
          "Only "
              + places.size()
              + " stars are listed around its zenith. Check its time and the station, and give the stars in the book, or add Tycho-2 or Gaia with “plumbline data add”.");
    }
    List<KnownStar> stars =
        places.stream()
            .map(
                place ->
                    new KnownStar(
                        place.star(), moment.site().direction(place, time), place.magnitude()))
            .toList();
    Identified found =
        Identification.of(field, centroids, stars)
            .orElseThrow(
                () ->
                    new NotIdentified(
                        "Its stars are not those listed around its zenith: it is clouded, or shows another field. If the sky was clear, check its time and the clock, the station (to 5′) and pixel_arcsec (to 5%)."
                            + (places.stream().allMatch(place -> Double.isNaN(place.magnitude()))
                                ? " A list that goes much deeper than the image needs its magnitudes."
                                : "")));
    List<Match> single =
        found.matches().stream().filter(match -> !match.centroid().blended()).toList();
    return new Frame(
        row,
        moment.reading(),
        single.size() < Identification.FEWEST - 1 ? found.matches() : single,
        found.plate().isMirrored(),
        found.plate().pixel(),
        places.stream()
            .collect(
                Collectors.toMap(
                    Place::star,
                    place -> hypot(place.error(), settings.get(Column.STAR_ERROR)),
                    Math::max)));
  }

  private static Spots measured(Path file) throws IOException {
    boolean plain = FrameRow.key(file.toString()).matches(".*\\.f(its?|ts)");
    if (file.toFile().length() < (plain ? LARGE : LARGE / 4)) {
      return spots(ImageFiles.read(file));
    }
    synchronized (ONE_AT_A_TIME) {
      return spots(ImageFiles.read(file));
    }
  }

  private static Spots spots(StarImage image) {
    return new Spots(image.width(), image.height(), StarFinder.find(image));
  }

  /** Without the instrument's width_px and height_px, the frame ends at its last stars. */
  private static Spots brought(List<FrameRow> rows, Values settings) throws IOException {
    var centroids = new ArrayList<Centroid>();
    double width = CameraColumns.or(settings, CameraColumns.WIDTH, 0);
    double height = CameraColumns.or(settings, CameraColumns.HEIGHT, 0);
    for (FrameRow row : rows) {
      double x = coordinate(row, CameraColumns.X);
      double y = coordinate(row, CameraColumns.Y);
      double flux = row.number("flux");
      centroids.add(
          new Centroid(
              x - 1,
              y - 1,
              error(row, CameraColumns.X_ERROR),
              error(row, CameraColumns.Y_ERROR),
              Double.isNaN(flux) ? 0 : flux,
              false));
      width = Math.max(width, x);
      height = Math.max(height, y);
    }
    centroids.sort(Comparator.comparingDouble(centroid -> -centroid.flux()));
    return new Spots(
        (int) Math.min(width + 1, LONGEST_SIDE),
        (int) Math.min(height + 1, LONGEST_SIDE),
        centroids);
  }

  private static double coordinate(FrameRow row, Column column) throws IOException {
    double value = row.number(column.name());
    if (!(value >= 0 && value < LONGEST_SIDE)) {
      throw new IOException(
          row.place(column.name())
              + ": "
              + column.name()
              + " must be from 0 to "
              + LONGEST_SIDE
              + ". Count pixels from the image's corner.");
    }
    return value;
  }

  private static double error(FrameRow row, Column column) throws IOException {
    double stated = row.number(column.name());
    return stated > 0 ? stated : UNSTATED_ERROR;
  }
}
