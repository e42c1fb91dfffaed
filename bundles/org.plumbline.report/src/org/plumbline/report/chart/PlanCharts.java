package org.plumbline.report.chart;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import org.plumbline.planning.Forecast;
import org.plumbline.planning.Programme;

/** The charts of forecasts and programmes. */
public final class PlanCharts {
  private PlanCharts() {}

  public static Chart factor(Forecast forecast) {
    var plot = new Plot("zenith distance of the time star (°)", false, "F(z, Φ)", 0.05);
    plot.curve(
        0, Math.min(75, abs(forecast.latitude()) / DEGREE + 10), z -> forecast.factor(z * DEGREE));
    plot.point(
        "",
        forecast.bestZenithDistance() / DEGREE,
        forecast.factor(forecast.bestZenithDistance()),
        0,
        true,
        null,
        "z₀");
    return plot.chart("F(z, Φ), with its least value at z₀");
  }

  public static Chart latitudeError(Forecast forecast) {
    var plot =
        new Plot(
            "zenith distance of both stars (°)", false, "standard deviation of a pair (″)", 0.05);
    plot.curve(0, 65, z -> forecast.latitudeError(z * DEGREE) / ARCSECOND);
    return plot.chart("Standard deviation of the latitude in the prime vertical");
  }

  public static Chart sky(Programme programme) {
    var plot = new SkyPlot();
    programme
        .sets()
        .forEach(
            set ->
                set.passages().stream()
                    .map(passage -> passage.get(passage.size() / 2))
                    .forEach(
                        step ->
                            plot.add(
                                set.method().id(),
                                step.direction(),
                                step.pointing().target(),
                                null)));
    return plot.chart("The programme on the sky, by azimuth and zenith distance");
  }

  /** A lane for each method, and a bar for each set. */
  public static Chart timeline(Programme programme) {
    return new Timeline(programme).chart();
  }
}
