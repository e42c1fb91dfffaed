package org.plumbline.report.chart;

import static java.lang.Math.abs;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.core.fault.Refusal;
import org.plumbline.method.exchange.NightChart;
import org.plumbline.method.exchange.Reduction;
import org.plumbline.reduction.input.Guarded;

/** The charts that plug-ins add to a night. */
public final class AddedCharts {
  private AddedCharts() {}

  /** A chart whose plug-in fails says so in its place. */
  public static List<Chart> of(
      List<Guarded<NightChart>> sources, Reduction reduction, String night) {
    return sources.stream()
        .flatMap(
            source -> {
              try {
                return source.call(chart -> draw(chart, reduction, night)).stream();
              } catch (Refusal e) {
                return Stream.of(
                    new Chart(
                        source.name(),
                        0.06,
                        drawing -> drawing.text(Ink.ALERT, 2, 12, 0, e.getMessage())));
              }
            })
        .toList();
  }

  private static Optional<Chart> draw(NightChart source, Reduction reduction, String night) {
    List<NightChart.Point> points =
        source.points(reduction, night).stream()
            .filter(point -> Double.isFinite(point.x() + point.y()))
            .toList();
    double largest = points.stream().mapToDouble(point -> abs(point.y())).max().orElse(0);
    // Equal values still need an axis.
    var plot =
        new Plot(
            Objects.requireNonNull(source.horizontalTitle()),
            false,
            Objects.requireNonNull(source.verticalTitle()),
            largest == 0 ? 1 : largest * 1e-6);
    points.forEach(
        point ->
            plot.point(
                Objects.requireNonNull(point.series()),
                point.x(),
                point.y(),
                point.error(),
                true,
                null,
                point.series()));
    return points.isEmpty() ? Optional.empty() : Optional.of(plot.chart(source.title()));
  }
}
