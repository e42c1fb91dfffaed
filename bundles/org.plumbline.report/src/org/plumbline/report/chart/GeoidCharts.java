package org.plumbline.report.chart;

import java.util.List;
import org.plumbline.report.geoid.Profile;
import org.plumbline.report.style.Style;

/** The chart of a geoid along a line. */
public final class GeoidCharts {
  private GeoidCharts() {}

  public static Chart profile(List<Profile> line) {
    var plot = new Plot("distance (km)", false, "geoid height (m)", 0.01);
    line.forEach(
        point ->
            plot.point(
                "",
                point.distance() / 1000,
                point.height().value(),
                point.height().sigma(),
                true,
                point.station().input().source(),
                point.station().name() + ": " + Style.USUAL.withError(point.height())));
    return plot.chart("The geoid's profile");
  }
}
