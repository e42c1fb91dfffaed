package org.plumbline.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.plumbline.method.Pointing;
import org.plumbline.method.Vector;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.sky.NightClock;

/** An observing programme for one night. Times are seconds on the night's clock. */
public record Programme(
    PlanRequest request,
    NightClock clock,
    double begin,
    double end,
    List<PlannedSet> sets,
    List<String> warnings) {
  /** In seconds. */
  private static final double PAUSE = 1800;

  /** One pointing: when, and where its star stands. */
  public record Step(Pointing pointing, double seconds, Vector direction) {}

  /** One set, with its expected standard deviations by goal. */
  public record PlannedSet(InstalledMethod method, List<Step> steps, Map<String, Double> errors) {
    /** The steps in runs on one target, without a long pause: a line of the sheet for each. */
    public List<List<Step>> passages() {
      var passages = new ArrayList<List<Step>>();
      Step last = null;
      for (Step step : steps) {
        if (last == null
            || !step.pointing().target().equals(last.pointing().target())
            || step.seconds() - last.seconds() > PAUSE) {
          passages.add(new ArrayList<>());
        }
        last = step;
        passages.get(passages.size() - 1).add(step);
      }
      return passages;
    }
  }
}
