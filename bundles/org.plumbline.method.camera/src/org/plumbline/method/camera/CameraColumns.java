package org.plumbline.method.camera;

import java.util.List;
import org.plumbline.image.match.Point;
import org.plumbline.image.match.Similarity;
import org.plumbline.method.Column;
import org.plumbline.method.OwnTable;
import org.plumbline.method.TextColumn;
import org.plumbline.method.Unit;
import org.plumbline.method.Values;

/** What the zenith camera reads of a book. */
final class CameraColumns {
  static final TextColumn FILE = text("file", "The frame's image, as the table frames names it");
  static final TextColumn EXCLUDE = text("exclude", "Why the frame is not measured");

  static final Column X =
      Column.reading("x_px", Unit.NUMBER, "The star's column; the first pixel's centre is 1");
  static final Column Y = Column.reading("y_px", Unit.NUMBER, "The star's row, likewise");
  static final Column X_ERROR =
      new Column(
          "x_error_px", Column.Table.OBSERVATIONS, Unit.NUMBER, "Standard deviation of x_px", 0.1);
  static final Column Y_ERROR =
      new Column(
          "y_error_px", Column.Table.OBSERVATIONS, Unit.NUMBER, "Standard deviation of y_px", 0.1);

  static final Column TILT_X =
      new Column(
          "tilt_x_arcsec",
          Column.Table.OWN,
          Unit.ARCSECONDS,
          "Positive when the axis leans toward what is imaged at greater x",
          0);
  static final Column TILT_Y =
      new Column("tilt_y_arcsec", Column.Table.OWN, Unit.ARCSECONDS, "Likewise for y", 0);

  static final OwnTable FRAMES =
      new OwnTable(
          "frames",
          FILE,
          List.of(TILT_X, TILT_Y),
          List.of(
              text("night", "The frame's night"),
              text("set", "Its set"),
              text("method", "Its method"),
              text("time", "Mid-exposure"),
              text("face", "I or II"),
              EXCLUDE));

  /** The table of centroids that were measured elsewhere. */
  static final String CENTROIDS = "centroids";

  static final Column PIXEL =
      ofInstrument("pixel_arcsec", Unit.ARCSECONDS, "A camera's scale, to 5%", Double.NaN);
  static final Column SHUTTER_DELAY =
      ofInstrument(
          "shutter_delay_s", Unit.SECONDS, "How much later than recorded a camera exposes", 0);
  static final Column FRAME_ERROR =
      ofInstrument(
          "frame_error_arcsec",
          Unit.ARCSECONDS,
          "Error common to a frame's stars: its tilt reading, and image motion",
          0.15);
  static final Column TILT_SCALE =
      ofInstrument(
          "tilt_scale",
          Unit.NUMBER,
          "True tilt over the tiltmeters' reading, if it is not near 1",
          Double.NaN);
  static final Column TILT_TURN =
      ofInstrument(
          "tilt_turn_deg",
          Unit.DEGREES,
          "Turn of the tiltmeters from the image's x toward its y, if it is not near 0",
          Double.NaN);
  static final Column WIDTH =
      ofInstrument("width_px", Unit.NUMBER, "A frame's columns, where no image tells", Double.NaN);
  static final Column HEIGHT =
      ofInstrument("height_px", Unit.NUMBER, "A frame's rows, where no image tells", Double.NaN);

  static final List<Column> ALL =
      List.of(
          X,
          Y,
          X_ERROR,
          Y_ERROR,
          PIXEL,
          SHUTTER_DELAY,
          FRAME_ERROR,
          TILT_SCALE,
          TILT_TURN,
          WIDTH,
          HEIGHT,
          Column.STAR_ERROR);

  /** Sidereal time for one unit of mean time. */
  private static final double SIDEREAL = 1.0027379;

  private CameraColumns() {}

  /** The shutter's delay, as an angle of the Earth's rotation. */
  static double delay(Values settings) {
    return SIDEREAL * settings.get(SHUTTER_DELAY);
  }

  /** From the tiltmeters' readings to tilts along the image's axes, as the book has it. */
  static Similarity calibration(Values settings) {
    double scale = or(settings, TILT_SCALE, 1);
    double turn = or(settings, TILT_TURN, 0);
    return new Similarity(new Point(0, 0), scale * Math.cos(turn), scale * Math.sin(turn), false);
  }

  static double or(Values values, Column column, double fallback) {
    return values.has(column) ? values.get(column) : fallback;
  }

  private static TextColumn text(String name, String description) {
    return new TextColumn(name, description, List.of());
  }

  private static Column ofInstrument(String name, Unit unit, String description, double fallback) {
    return new Column(name, Column.Table.INSTRUMENTS, unit, description, fallback);
  }
}
