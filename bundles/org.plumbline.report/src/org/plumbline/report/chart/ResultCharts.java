package org.plumbline.report.chart;

import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Words;
import org.plumbline.method.Angles;
import org.plumbline.method.Unit;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.PointingResult;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.report.style.Style;

/** The charts of a night and of a station. */
public final class ResultCharts {
  /** The least span of an axis of angles, so that rounding does not look like scatter. */
  private static final double LEAST_ARCSECONDS = 0.2;

  /** The same for an axis of clock corrections. */
  private static final double LEAST_SECONDS = 0.01;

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
    boolean byTime = against == Against.TIME;
    var plot =
        new Plot(
            byTime ? "clock reading" : against.words + " (°)",
            byTime,
            "residual (″)",
            LEAST_ARCSECONDS);
    for (SetResult set : night.sets()) {
      for (PointingResult pointing : set.pointings()) {
        plot.point(
            set.method(),
            abscissa(pointing, against),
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
                + (pointing.isUsed() ? "" : ", excluded")
                + (pointing.row().source().line() > 0
                    ? " (line " + pointing.row().source().line() + ")"
                    : ""));
      }
    }
    return plot.chart(
        "Residuals by "
            + against.words
            + (night.pointings().allMatch(PointingResult::isUsed)
                ? ""
                : "; hollow red ones are excluded"));
  }

  private static double abscissa(PointingResult pointing, Against against) {
    if (against != Against.TIME && !pointing.row().target().isInSky()) {
      return Double.NaN;
    }
    return switch (against) {
      case TIME -> pointing.seconds();
      case ZENITH_DISTANCE -> pointing.direction().zenithDistance() / DEGREE;
      case AZIMUTH -> Angles.positive(pointing.direction().azimuth()) / DEGREE;
    };
  }

  /** For each result of the night, its sets with error bars and the adjusted line. */
  public static List<Chart> sets(NightResult night, Style style) {
    Map<String, List<Part<SetResult>>> parts = byKey(night.sets(), SetResult::estimates);
    return night.goals().stream()
        .map(result -> bySet(night, result, parts.getOrDefault(result.key(), List.of()), style))
        .toList();
  }

  /** A set's or a night's own estimate of a result. */
  private record Part<T>(T owner, Estimate estimate) {}

  private static <T> Map<String, List<Part<T>>> byKey(
      List<T> owners, Function<T, List<Estimate>> estimates) {
    return owners.stream()
        .flatMap(owner -> estimates.apply(owner).stream().map(own -> new Part<>(owner, own)))
        .collect(Collectors.groupingBy(part -> part.estimate().key()));
  }

  private static Chart bySet(
      NightResult night, Estimate result, List<Part<SetResult>> sets, Style style) {
    boolean time = result.unit() == Unit.SECONDS;
    double rate = time ? clockRate(night) : 0;
    double unit = time ? SECOND : ARCSECOND;
    Plot plot =
        time
            ? new Plot("clock reading", true, "clock correction (s)", LEAST_SECONDS)
            : new Plot("clock reading", true, "set less night (″)", LEAST_ARCSECONDS);
    var times = new DoubleSummaryStatistics();
    for (Part<SetResult> part : sets) {
      SetResult set = part.owner();
      Estimate own = part.estimate();
      times.accept(set.seconds());
      double value = time ? own.value() : Angles.signed(own.value() - result.value());
      plot.point(
          set.method(),
          set.seconds(),
          value / unit,
          own.sigma() / unit,
          true,
          set.input().source(),
          "Set " + set.input().name() + ": " + style.withError(own));
    }
    plot.curve(
        times.getMin() - 30,
        times.getMax() + 30,
        seconds -> time ? result.value() / SECOND + rate * (seconds - night.epoch()) : 0);
    return plot.chart(
        Words.capital(Style.name(result)) + (rate == 0 ? " by set" : " by set, with its rate"));
  }

  /** The adjusted rate, else the book's, else zero. */
  private static double clockRate(NightResult night) {
    double given = night.input().clock().rate();
    return Estimate.find(night.estimates(), Estimate.CLOCK_RATE)
        .map(Estimate::value)
        .orElse(Double.isNaN(given) ? 0 : given);
  }

  /** For each result of the station, its nights with error bars. */
  public static List<Chart> nights(StationResult station, Style style) {
    Map<String, List<Part<NightResult>>> parts = byKey(station.nights(), NightResult::goals);
    var charts = new ArrayList<Chart>();
    for (Estimate result : station.estimates()) {
      if (parts.containsKey(result.key())) {
        charts.add(byNight(parts.get(result.key()), result.value(), style));
      }
    }
    if (parts.containsKey(Estimate.CLOCK_CORRECTION)) {
      charts.add(byNight(parts.get(Estimate.CLOCK_CORRECTION), 0, style));
    }
    return charts;
  }

  private static Chart byNight(List<Part<NightResult>> nights, double mean, Style style) {
    Estimate first = nights.get(0).estimate();
    boolean time = first.key().equals(Estimate.CLOCK_CORRECTION);
    double unit = time ? SECOND : ARCSECOND;
    Plot plot =
        time
            ? new Plot("night", false, "clock correction (s)", LEAST_SECONDS)
            : new Plot("night", false, "night less station (″)", LEAST_ARCSECONDS);
    plot.categories(
        nights.stream().map(part -> Words.shorten(part.owner().input().name())).toList());
    for (int i = 0; i < nights.size(); i++) {
      NightResult night = nights.get(i).owner();
      Estimate own = nights.get(i).estimate();
      plot.point(
          "",
          i,
          Angles.signed(own.value() - mean) / unit,
          own.sigma() / unit,
          true,
          night.input().source(),
          night.input().name() + ": " + style.withError(own));
    }
    return plot.chart(Words.capital(Style.name(first)) + ", night by night");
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
