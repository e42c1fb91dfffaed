package org.plumbline.method.camera;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.tan;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.plumbline.image.match.Point;
import org.plumbline.image.match.Similarity;
import org.plumbline.method.Angles;
import org.plumbline.method.Condition;
import org.plumbline.method.Noise;
import org.plumbline.method.Parameter;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetModel;
import org.plumbline.method.Sheet;
import org.plumbline.method.Site;
import org.plumbline.method.Solution;
import org.plumbline.method.Unit;
import org.plumbline.method.UnsolvableException;
import org.plumbline.method.Values;
import org.plumbline.method.Vector;

/** The conditions of a zenith camera's set: x and y of each star, as angles. */
final class CameraModel implements SetModel {
  static final String PIXEL_NAME = "pixel";
  static final String AXIS_X_NAME = "axis_x";
  static final String AXIS_Y_NAME = "axis_y";
  static final String TILT_SCALE_NAME = "tilt_scale";
  static final String TILT_TURN_NAME = "tilt_turn";
  static final String TILT_SCALE_Y_NAME = "tilt_scale_y_less_x";
  static final String TILT_SKEW_NAME = "tilt_skew";

  /** The parameters by their index. The axis is p x₀ and p y₀. Each frame has three more. */
  private static final int PIXEL = 0;

  private static final int AXIS = 1;
  private static final int DISTORTION = 3;
  private static final int TILT_SCALE = 4;
  private static final int TILT_SCALE_Y = 5;
  private static final int TILT_TURN = 6;
  private static final int TILT_SKEW = 7;
  private static final int FRAMES = 8;

  /** Within a frame's three: its turn, then the error common to its x, and to its y. */
  private static final int TURN_OF_FRAME = 0;

  private static final int ERROR_OF_FRAME = 1;
  private static final int PER_FRAME = 3;

  /**
   * What is known of tiltmeters without a calibration: their scale to 1%, and their turn to 0.5°.
   */
  private static final double SCALE_DOUBT = 0.01;

  private static final double TURN_DOUBT = 0.5 * DEGREE;

  /** With fewer frames, nothing would check a scale and a turn of the second tiltmeter's own. */
  private static final int FOR_BOTH = 10;

  /** A lens that moves a star 1° from its axis by more than this is not a zenith camera's. */
  private static final double DISTORTION_DOUBT = 20 * ARCSECOND;

  private final Site site;
  private final Values settings;
  private final List<SetFrame> frames;
  private final Map<String, Integer> indices = new HashMap<>();
  private final double pixel;
  private final double delay;
  private final Similarity calibration;

  /** Near the zenith, refraction only shrinks the field. */
  private final double shrinking;

  CameraModel(Site site, Values settings, List<SetFrame> frames) {
    this.site = site;
    this.settings = settings;
    this.frames = frames;
    frames.forEach(frame -> indices.put(frame.file(), indices.size()));
    pixel = mean(Similarity::pixel);
    delay = CameraColumns.delay(settings);
    calibration = CameraColumns.calibration(settings);
    shrinking = 1 - site.refraction(DEGREE) / tan(DEGREE);
  }

  private double mean(ToDoubleFunction<Similarity> value) {
    return frames.stream().map(SetFrame::plate).mapToDouble(value).average().orElseThrow();
  }

  @Override
  public List<Parameter> parameters() {
    boolean both = settings.rows(CameraColumns.FRAMES).size() >= FOR_BOTH;
    var all =
        new ArrayList<>(
            List.of(
                Parameter.unknown(
                    PIXEL_NAME, Unit.ARCSECONDS, Parameter.Scope.SET, pixel * shrinking),
                Parameter.unknown(
                    AXIS_X_NAME,
                    Unit.ARCSECONDS,
                    Parameter.Scope.SET,
                    pixel * mean(plate -> plate.origin().x())),
                Parameter.unknown(
                    AXIS_Y_NAME,
                    Unit.ARCSECONDS,
                    Parameter.Scope.SET,
                    pixel * mean(plate -> plate.origin().y())),
                new Parameter(
                    "distortion_at_1_degree",
                    Unit.ARCSECONDS,
                    Parameter.Scope.NIGHT,
                    Parameter.Role.REFINED,
                    0,
                    DISTORTION_DOUBT),
                ofTiltmeters(TILT_SCALE_NAME, Unit.NUMBER, 1, SCALE_DOUBT, true),
                ofTiltmeters(TILT_SCALE_Y_NAME, Unit.NUMBER, 0, SCALE_DOUBT, both),
                ofTiltmeters(TILT_TURN_NAME, Unit.DEGREES, 0, TURN_DOUBT, true),
                ofTiltmeters(TILT_SKEW_NAME, Unit.DEGREES, 0, TURN_DOUBT, both)));
    // The least error keeps the weight finite where the book says 0.
    double error = Math.max(settings.get(CameraColumns.FRAME_ERROR), 1e-4 * ARCSECOND);
    for (int i = 1; i <= frames.size(); i++) {
      all.add(
          Parameter.unknown(
              "turn_of_frame_" + i,
              Unit.DEGREES,
              Parameter.Scope.SET,
              frames.get(i - 1).plate().turn()));
      all.add(Parameter.random("x_of_frame_" + i, error));
      all.add(Parameter.random("y_of_frame_" + i, error));
    }
    return all;
  }

  private static Parameter ofTiltmeters(
      String name, Unit unit, double start, double doubt, boolean open) {
    return new Parameter(
        name,
        unit,
        Parameter.Scope.INSTRUMENT,
        open ? Parameter.Role.REFINED : Parameter.Role.HELD,
        start,
        doubt);
  }

  private int frameOf(Pointing pointing) {
    Integer index = indices.get(pointing.text(CameraColumns.FILE));
    if (index == null) {
      throw new UnsolvableException(
          "No row of the frame " + pointing.text(CameraColumns.FILE) + " counts.");
    }
    return index;
  }

  /**
   * p x − p x₀ + tilt_x + e_x − (ξ cos θ − η sin θ)(1 + k r²) for x. That for y is the same with θ
   * less by 90°.
   */
  @Override
  public Condition condition(Pointing pointing, Vector star, IntToDoubleFunction parameters) {
    int axis = pointing.condition();
    int frame = frameOf(pointing);
    int own = FRAMES + PER_FRAME * frame;
    double hand = frames.get(frame).plate().mirrored() ? -1 : 1;
    Vector exposed = star.plus(site.motion(star).times(delay));
    double east = exposed.east() / exposed.up();
    double north = exposed.north() / exposed.up();
    double turn = parameters.applyAsDouble(own + TURN_OF_FRAME) - axis * PI / 2;
    double byEast = shrinking * cos(turn);
    double byNorth = -shrinking * hand * sin(turn);
    double along = byEast * east + byNorth * north;
    double cubic = parameters.applyAsDouble(DISTORTION) / (DEGREE * DEGREE * DEGREE);
    double squared = east * east + north * north;
    double stretch = 1 + cubic * squared;
    double read = pointing.get(axis == 0 ? CameraColumns.X : CameraColumns.Y);

    double[] derivatives = new double[FRAMES + PER_FRAME * frames.size()];
    derivatives[PIXEL] = read;
    derivatives[AXIS + axis] = -1;
    derivatives[DISTORTION] = -along * squared / (DEGREE * DEGREE * DEGREE);
    derivatives[own + TURN_OF_FRAME] = -stretch * hand * (byNorth * east - byEast * north);
    derivatives[own + ERROR_OF_FRAME + axis] = 1;
    double misclosure =
        read * parameters.applyAsDouble(PIXEL)
            - parameters.applyAsDouble(AXIS + axis)
            + tilt(pointing, axis, parameters, derivatives)
            + parameters.applyAsDouble(own + ERROR_OF_FRAME + axis)
            - stretch * along;

    double alongEast = stretch * byEast + 2 * cubic * along * east;
    double alongNorth = stretch * byNorth + 2 * cubic * along * north;
    return new Condition(
        misclosure,
        new Vector(-alongNorth, -alongEast, alongEast * east + alongNorth * north)
            .times(1 / exposed.up()),
        derivatives);
  }

  /**
   * The true tilt along an axis of the image; it fills in its derivatives. With the readings t
   * after the book's calibration, it is a t_x − (b + e) t_y and b t_x + (a + d) t_y. That is
   * linear, so a wrong reading cannot keep the night from converging; a and b are the scale and the
   * turn while that is small.
   */
  private double tilt(
      Pointing pointing, int axis, IntToDoubleFunction parameters, double[] derivatives) {
    Point read =
        calibration.apply(
            new Point(pointing.get(CameraColumns.TILT_X), pointing.get(CameraColumns.TILT_Y)));
    derivatives[TILT_SCALE] = axis == 0 ? read.x() : read.y();
    derivatives[TILT_SCALE_Y] = axis == 0 ? 0 : read.y();
    derivatives[TILT_TURN] = axis == 0 ? -read.y() : read.x();
    derivatives[TILT_SKEW] = axis == 0 ? -read.y() : 0;
    return derivatives[TILT_SKEW] * parameters.applyAsDouble(TILT_SKEW)
        + derivatives[TILT_SCALE] * parameters.applyAsDouble(TILT_SCALE)
        + derivatives[TILT_SCALE_Y] * parameters.applyAsDouble(TILT_SCALE_Y)
        + derivatives[TILT_TURN] * parameters.applyAsDouble(TILT_TURN);
  }

  /** A wrong match gets its miss as its error, which leaves it no say. */
  @Override
  public Noise noise(Pointing pointing, Vector star, double speed) {
    Double miss = frames.get(frameOf(pointing)).wrong().get(pointing.target());
    return new Noise(
        0,
        pixel
            * (miss != null
                ? miss
                : pointing.get(
                    pointing.condition() == 0 ? CameraColumns.X_ERROR : CameraColumns.Y_ERROR)));
  }

  @Override
  public List<String> warnings() {
    var warnings = new ArrayList<String>();
    if (!frames.stream().allMatch(SetFrame::hasTilts)) {
      warnings.add(
          "A tilt is blank in the table frames, and is taken as 0; the result is off by half of what it was. Give tilt_x_arcsec and tilt_y_arcsec, or 0 for a camera that levels itself.");
    }
    frames.forEach(
        frame ->
            frame
                .wrong()
                .forEach(
                    (star, miss) ->
                        warnings.add(
                            String.format(
                                Locale.ROOT,
                                "%s is %.1f pixels off in %s, so it is rejected as a wrong match. Check its name, or exclude the row.",
                                star,
                                miss,
                                frame.file()))));
    return warnings;
  }

  @Override
  public Sheet sheet(Solution solution) {
    var sheet = new Sheet.Builder();
    double scale = sheet.add("p", "one pixel", solution.parameter(PIXEL), Unit.ARCSECONDS);
    double axisX =
        sheet.add(
            "x₀",
            "column of the plumb line at zero tilt",
            solution.parameter(AXIS) / scale,
            Unit.NUMBER);
    double axisY = sheet.add("y₀", "its row", solution.parameter(AXIS + 1) / scale, Unit.NUMBER);
    double[] unused = new double[FRAMES];
    for (int i = 0; i < frames.size(); i++) {
      SetFrame frame = frames.get(i);

      sheet.add(
          "θ",
          "turn of "
              + frame.file()
              + ", by "
              + (frame.stars().size() - frame.wrong().size())
              + " stars",
          Angles.positive(solution.parameter(FRAMES + PER_FRAME * i + TURN_OF_FRAME)),
          Unit.DEGREES);
      sheet.add(
          "x_z",
          "x₀ − tilt_x / p, the column of its zenith",
          axisX - tilt(frame.stars().get(0), 0, solution::parameter, unused) / scale,
          Unit.NUMBER);
      sheet.add(
          "y_z",
          "y₀ − tilt_y / p, its row",
          axisY - tilt(frame.stars().get(0), 1, solution::parameter, unused) / scale,
          Unit.NUMBER);
    }
    return sheet.build();
  }
}
