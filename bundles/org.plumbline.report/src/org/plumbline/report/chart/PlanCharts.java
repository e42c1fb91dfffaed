package org.plumbline.report.chart;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
        new Plot("zenith distance of both stars (°)", false, "mean error of a pair (″)", 0.05);
    plot.curve(0, 65, z -> forecast.latitudeError(z * DEGREE) / ARCSECOND);
    return plot.chart("Mean error of the latitude in the prime vertical");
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
    List<String> lanes =
        programme.sets().stream().map(set -> set.method().id()).distinct().toList();
    return new Chart(
        "Timeline; the numbers are sets",
        0.07 + 0.06 * lanes.size(),
        drawing -> {
          double left = 8 + lanes.stream().mapToDouble(Drawing::widthOf).max().orElse(0);
          double width = drawing.width() - left - 16;
          double bottom = drawing.height() - 20;
          double lane = bottom / lanes.size();
          Axis time =
              Axis.of(
                  DoubleStream.of(programme.begin(), programme.end()), 60, (int) width / 55, true);
          for (double tick : time.ticks()) {
            drawing.line(
                Ink.GRID,
                0.6,
                left + time.share(tick) * width,
                2,
                left + time.share(tick) * width,
                bottom);
            drawing.text(
                Ink.MUTED,
                left + time.share(tick) * width,
                bottom + 13,
                0.5,
                time.clockLabel(tick));
          }
          IntStream.range(0, lanes.size())
              .forEach(i -> drawing.text(Ink.TEXT, 2, (i + 0.7) * lane + 3.5, 0, lanes.get(i)));
          double[] free = new double[lanes.size()];
          for (int i = 0; i < programme.sets().size(); i++) {
            Programme.PlannedSet set = programme.sets().get(i);
            int row = lanes.indexOf(set.method().id());
            double from = left + time.share(set.steps().get(0).seconds()) * width;
            double to =
                Math.max(
                    from + 1,
                    left + time.share(set.steps().get(set.steps().size() - 1).seconds()) * width);
            drawing.line(Ink.series(row), 9, from, (row + 0.7) * lane, to, (row + 0.7) * lane);
            if ((from + to) / 2 > free[row]) {
              drawing.text(
                  Ink.MUTED, (from + to) / 2, (row + 0.7) * lane - 8, 0.5, String.valueOf(i + 1));
              free[row] = (from + to) / 2 + 15;
            }
          }
        });
  }
}
