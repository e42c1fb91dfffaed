package org.plumbline.report.chart;

import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Words;
import org.plumbline.method.Angles;
import org.plumbline.method.Unit;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.set.PointingResult;
import org.plumbline.reduction.set.SetResult;
import org.plumbline.report.style.Style;

/** The charts of a night and of a station. */
public final class ResultCharts {
  /** What residuals are plotted against. */
  public enum Against {
    TIME("time"),
    ZENITH_DISTANCE("zenith distance"),
    AZIMUTH("azimuth");

    private final String words;

    Against(String words) {
      this.words = words;
    }
  }

  private ResultCharts() {}

  public static Chart residuals(NightResult night, Against against) {
    var plot =
        new Plot(
            against == Against.TIME ? "clock reading" : against.words + " (°)",
            against == Against.TIME,
            "residual (″)",
            0.2);
    for (SetResult set : night.sets()) {
      for (PointingResult pointing : set.pointings()) {
        double x =
            against == Against.TIME
                ? pointing.seconds()
                : !pointing.row().target().isInSky()
                    ? Double.NaN
                    : (against == Against.AZIMUTH
                            ? Angles.positive(pointing.direction().azimuth())
                            : pointing.direction().zenithDistance())
                        / DEGREE;
        plot.point(
            set.method(),
            x,
            pointing.residual() / ARCSECOND,
            0,
            pointing.isUsed(),
            pointing.row().source(),
            pointing.target()
                + ", set "
                + set.input().name()
                + ": "
                + Print.signed(pointing.residual() / ARCSECOND, 2)
                + "″"
                + (pointing.isUsed() ? "" : ", excluded"));
      }
    }
    return plot.chart(
        "Residuals by "
            + against.words
            + (night.pointings().allMatch(PointingResult::isUsed)
                ? ""
                : "; hollow red ones are excluded"));
  }

  /** For each result of the night, its sets with error bars and the adjusted line. */
  public static List<Chart> sets(NightResult night, Style style) {
    return night.estimates().stream()
        .filter(estimate -> night.budgets().containsKey(estimate.key()))
        .map(
            result -> {
              boolean time = result.unit() == Unit.SECONDS;
              double rate =
                  !time
                      ? 0
                      : Estimate.find(night.estimates(), Estimate.CLOCK_RATE)
                          .map(Estimate::value)
                          .orElse(
                              Double.isNaN(night.input().clock().rate())
                                  ? 0
                                  : night.input().clock().rate());
              var plot =
                  new Plot(
                      "clock reading",
                      true,
                      time ? "clock correction (s)" : "set less night (″)",
                      time ? 0.01 : 0.2);
              var times = new DoubleSummaryStatistics();
              night
                  .sets()
                  .forEach(
                      set ->
                          Estimate.find(set.estimates(), result.key())
                              .ifPresent(
                                  own -> {
                                    times.accept(set.seconds());
                                    plot.point(
                                        set.method(),
                                        set.seconds(),
                                        time
                                            ? own.value() / SECOND
                                            : Angles.signed(own.value() - result.value())
                                                / ARCSECOND,
                                        own.sigma() / (time ? SECOND : ARCSECOND),
                                        true,
                                        set.input().source(),
                                        "Set " + set.input().name() + ": " + style.withError(own));
                                  }));
              plot.curve(
                  times.getMin() - 30,
                  times.getMax() + 30,
                  seconds -> time ? result.value() / SECOND + rate * (seconds - night.epoch()) : 0);
              return plot.chart(
                  Style.capital(Style.name(result))
                      + (rate == 0 ? " by set" : " by set, with its rate"));
            })
        .toList();
  }

  /** For each result of the station, its nights with error bars. */
  public static List<Chart> nights(StationResult station, Style style) {
    var charts = new ArrayList<Chart>();
    Stream.concat(
            station.estimates().stream()
                .filter(estimate -> station.budgets().containsKey(estimate.key()))
                .map(Estimate::key),
            Stream.of(Estimate.CLOCK_CORRECTION))
        .forEach(
            key -> {
              List<NightResult> nights =
                  station.nights().stream()
                      .filter(night -> night.budgets().containsKey(key))
                      .toList();
              boolean time = key.equals(Estimate.CLOCK_CORRECTION);
              var plot =
                  new Plot(
                      "night",
                      false,
                      time ? "clock correction (s)" : "night less station (″)",
                      time ? 0.01 : 0.2);
              plot.categories(
                  nights.stream().map(night -> Words.shorten(night.input().name())).toList());
              for (int i = 0; i < nights.size(); i++) {
                Estimate own = Estimate.find(nights.get(i).estimates(), key).orElseThrow();
                double unit = time ? SECOND : ARCSECOND;
                plot.point(
                    "",
                    i,
                    Angles.signed(own.value() - station.find(key).map(Estimate::value).orElse(0.0))
                        / unit,
                    own.sigma() / unit,
                    true,
                    nights.get(i).input().source(),
                    nights.get(i).input().name() + ": " + style.withError(own));
                if (i == 0) {
                  charts.add(plot.chart(Style.capital(Style.name(own)) + ", night by night"));
                }
              }
            });
    return charts;
  }

  public static Chart sky(NightResult night) {
    var plot = new SkyPlot();
    night
        .sets()
        .forEach(
            set ->
                set.pointings().stream()
                    .filter(PointingResult::isUsed)
                    .forEach(
                        pointing ->
                            plot.add(
                                set.method(),
                                pointing.direction(),
                                pointing.target(),
                                pointing.row().source())));
    return plot.chart("The pointings on the sky, by azimuth and zenith distance");
  }
}
