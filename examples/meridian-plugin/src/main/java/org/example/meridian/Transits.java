package org.example.meridian;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.plumbline.method.exchange.NightChart;
import org.plumbline.method.exchange.PlausibilityRule;
import org.plumbline.method.exchange.ReducedPointing;
import org.plumbline.method.exchange.Reduction;

/** A chart and a rule on the wires of a night's transits. */
@Component
public final class Transits implements NightChart, PlausibilityRule {
  /** No reticle has more. */
  private static final int MOST_WIRES = 25;

  static List<ReducedPointing> of(Reduction reduction, String night) {
    return reduction.pointings(night).stream()
        .filter(one -> one.method().equals("meridian") && one.used())
        .toList();
  }

  @Override
  public String title() {
    return "Residuals by wires averaged";
  }

  @Override
  public String horizontalTitle() {
    return "wires";
  }

  @Override
  public String verticalTitle() {
    return "residual (″)";
  }

  @Override
  public List<Point> points(Reduction reduction, String night) {
    return of(reduction, night).stream()
        .map(one -> new Point(one.set(), one.values().get(Meridian.WIRES), one.residual(), 0))
        .toList();
  }

  @Override
  public String id() {
    return "meridian-wires";
  }

  @Override
  public List<Finding> check(Reduction reduction) {
    return reduction.nights().stream()
        .flatMap(night -> of(reduction, night).stream())
        .filter(one -> one.values().get(Meridian.WIRES) > MOST_WIRES)
        .map(
            one ->
                new Finding(
                    "set",
                    one.set(),
                    one.target()
                        + " is the mean of more wires than a reticle has, and so weighs too much. Check wires_averaged."))
        .toList();
  }
}
