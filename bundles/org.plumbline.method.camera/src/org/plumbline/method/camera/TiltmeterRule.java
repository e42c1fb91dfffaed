package org.plumbline.method.camera;

import static org.plumbline.method.Angles.DEGREE;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.plumbline.method.exchange.PlausibilityRule;
import org.plumbline.method.exchange.Reduction;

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
    Map<String, Map<String, Double>> byNight = new LinkedHashMap<>();
    for (String night : reduction.nights()) {
      // Asking for the whole results table would slow every large book without a camera.
      if (reduction
          .covariance("night", night)
          .filter(matrix -> matrix.names().stream().anyMatch(name -> name.startsWith("tilt_")))
          .isPresent()) {
        byNight.put(night, new HashMap<>());
      }
    }
    if (!byNight.isEmpty()) {
      reduction.results().stream()
          .filter(result -> result.scope().equals("night") && byNight.containsKey(result.id()))
          .forEach(result -> byNight.get(result.id()).put(result.quantity(), result.value()));
    }
    return byNight.entrySet().stream()
        .flatMap(
            night ->
                doubt(night.getValue())
                    .map(text -> new Finding("night", night.getKey(), text))
                    .stream())
        .toList();
  }

  private static Optional<String> doubt(Map<String, Double> found) {
    double scale = found.getOrDefault(CameraModel.TILT_SCALE_NAME, 1.0);
    double turn = found.getOrDefault(CameraModel.TILT_TURN_NAME, 0.0) * DEGREE;
    double scaleY = scale + found.getOrDefault(CameraModel.TILT_SCALE_Y_NAME, 0.0);
    double turnY = turn + found.getOrDefault(CameraModel.TILT_SKEW_NAME, 0.0) * DEGREE;
    return Optional.of(
            String.format(
                Locale.ROOT,
                "The stars fit only if the true tilts are %+.2f x %+.2f y and %+.2f x %+.2f y, with x and y as read, and they are used so. Check the tilts' signs, columns and unit; if they are right, give the instrument's tilt_scale and tilt_turn_deg.",
                scale,
                -turnY,
                turn,
                scaleY))
        .filter(
            any -> Math.max(Math.hypot(scale - 1, turn), Math.hypot(scaleY - 1, turnY)) > USUAL);
  }
}
