package org.plumbline.method.camera;

import static org.plumbline.method.Angles.DEGREE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.plumbline.image.match.Point;
import org.plumbline.method.exchange.PlausibilityRule;
import org.plumbline.method.exchange.Reduction;
import org.plumbline.method.exchange.Result;

/**
 * Doubts tiltmeters that come out far from what the book says. In a short night, one wrong tilt can
 * pass for that.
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
    var findings = new ArrayList<Finding>();
    Map<String, Point> byNight = new LinkedHashMap<>();
    for (Result result : reduction.results()) {
      if (result.quantity().equals(CameraModel.TILT_SCALE_NAME) && result.scope().equals("night")) {
        byNight.merge(
            result.id(),
            new Point(result.value(), 0),
            (known, own) -> new Point(own.x(), known.y()));
      } else if (result.quantity().equals(CameraModel.TILT_TURN_NAME)
          && result.scope().equals("night")) {
        byNight.merge(
            result.id(),
            new Point(1, result.value() * DEGREE),
            (known, own) -> new Point(known.x(), own.y()));
      }
    }
    for (String night : byNight.keySet()) {
      double along = byNight.get(night).x();
      double across = byNight.get(night).y();
      if (Math.hypot(along - 1, across) > USUAL) {
        findings.add(
            new Finding(
                "night",
                night,
                String.format(
                    Locale.ROOT,
                    "The tilts fit the stars only if they are scaled by %.2f and turned by %.0f°, and they are used so. Check the tilts, their signs and their unit; if they are right, give the instrument's tilt_scale and tilt_turn_deg.",
                    Math.hypot(along, across),
                    Math.atan2(across, along) / DEGREE)));
      }
    }
    return findings;
  }
}
