package org.plumbline.method.camera;

import static org.plumbline.method.Angles.DEGREE;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import org.osgi.service.component.annotations.Component;
import org.plumbline.method.exchange.PlausibilityRule;
import org.plumbline.method.exchange.Reduction;
import org.plumbline.method.exchange.Result;

/**
 * Doubts tiltmeters that come out far from what the book says. A wrong sign or unit is likelier.
 */
@Component
public final class TiltmeterRule implements PlausibilityRule {
  /** By how much of a tilt scale and turn together may change it without a word. */
  private static final double USUAL = 0.15;

  @Override
  public String id() {
    return "tiltmeters";
  }

  @Override
  public List<Finding> check(Reduction reduction) {
    return reduction.nights().stream()
        .flatMap(
            night ->
                doubt(
                    (quantity, usual) ->
                        reduction.result("night", night, quantity).map(Result::value).orElse(usual))
                    .map(text -> new Finding("night", night, text))
                    .stream())
        .toList();
  }

  private static Optional<String> doubt(BiFunction<String, Double, Double> found) {
    double scale = found.apply(CameraModel.TILT_SCALE_NAME, 1.0);
    double turn = found.apply(CameraModel.TILT_TURN_NAME, 0.0) * DEGREE;
    double scaleY = scale + found.apply(CameraModel.TILT_SCALE_Y_NAME, 0.0);
    double turnY = turn + found.apply(CameraModel.TILT_SKEW_NAME, 0.0) * DEGREE;
    if (Math.max(Math.hypot(scale - 1, turn), Math.hypot(scaleY - 1, turnY)) <= USUAL) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "The stars fit only if the true tilts are %+.2f x %+.2f y and %+.2f x %+.2f y, with x and y as read, and they are used so. Check the tilts' signs, columns and unit; if they are right, give the instrument's tilt_scale and tilt_turn_deg.",
            scale,
            -turnY,
            turn,
            scaleY));
  }
}
