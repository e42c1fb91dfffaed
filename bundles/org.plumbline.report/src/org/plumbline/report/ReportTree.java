package org.plumbline.report;

import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.diagnostics.DecisionMessages;
import org.plumbline.method.Sheet;
import org.plumbline.method.Unit;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.result.Covariance;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.NetworkResult;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.PointingResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.result.TestedRow;
import org.plumbline.reduction.stochastic.Fit;
import org.plumbline.reduction.testing.Decision;
import org.plumbline.reduction.testing.TestLevels;
import org.plumbline.reduction.testing.Tested;
import org.plumbline.report.style.Style;

/** A report as the maps and lists of docs/report.schema.json. A long list is made as it is read. */
public final class ReportTree {
  private ReportTree() {}

  public static Map<String, Object> of(CampaignReport report, boolean sheets) {
    Results results = report.reduced();
    TestLevels levels = TestLevels.of(results.snapshot().options());
    return object(
        "format",
        "plumbline-report",
        "version",
        1,
        "title",
        report.title(),
        "provenance",
        report.provenance(),
        "results",
        Lazy.map(results.lines(), ReportTree::line),
        "nights",
        Lazy.map(
            report.detail() == CampaignReport.Detail.SUMMARY ? List.of() : results.nights(),
            night -> night(night, sheets, report)),
        "stations",
        Lazy.map(results.stations(), station -> station(station, levels)),
        "network",
        network(results.network(), levels),
        "decisions",
        results.decisions().stream().map(ReportTree::decision),
        "messages",
        report.faults().stream().map(ReportTree::message));
  }

  private static Object night(NightResult night, boolean sheets, CampaignReport report) {
    boolean pointings = report.detail() == CampaignReport.Detail.FULL;
    return object(
        "night",
        night.input().name(),
        "station",
        night.input().station(),
        "span",
        night.span() == null
            ? null
            : object(
                "from",
                night.span().start().toString(),
                "to",
                night.span().end().toString(),
                "scale",
                night.span().scale()),
        "clock_epoch_s",
        night.epoch(),
        "star_catalogues",
        night.catalogues().entrySet().stream()
            .map(star -> object("star", star.getKey(), "catalogue", star.getValue())),
        "fit",
        fit(night.fit()),
        "covariance",
        covariance(night.covariance()),
        "sets",
        night.sets().stream().map(set -> set(set, sheets, pointings, report.reduced().snapshot())));
  }

  private static Object station(StationResult station, TestLevels levels) {
    return object(
        "station",
        station.name(),
        "position",
        position(station),
        "covariance",
        covariance(station.covariance()),
        "nights",
        station.tests().stream()
            .map(
                row ->
                    tested(
                        object("night", nightName(station, row), "quantity", row.label()),
                        row,
                        Unit.ARCSECONDS,
                        levels)));
  }

  private static Object tested(
      Map<String, Object> object, TestedRow row, Unit unit, TestLevels levels) {
    Tested tested = row.tested();
    object.putAll(
        object(
            "residual_" + unit.symbol(),
            tested.residual() / unit.size(),
            "sigma_" + unit.symbol(),
            row.sigma() / unit.size(),
            "redundancy",
            tested.redundancy(),
            "test",
            tested.test(),
            "detectable_" + unit.symbol(),
            levels.smallestDetectable(tested) / unit.size()));
    return object;
  }

  private static Object network(NetworkResult network, TestLevels levels) {
    return object(
        "fit",
        fit(network.fit()),
        "covariance",
        covariance(network.covariance()),
        "links",
        network.links().stream()
            .map(link -> object("link", link.id(), "from", link.from(), "to", link.to())),
        "residuals",
        network.residuals().stream()
            .map(
                one ->
                    tested(
                        object("observation", one.label(), "observed_s", one.observed() / SECOND),
                        one,
                        Unit.SECONDS,
                        levels)),
        "loops",
        network.loops().stream()
            .map(
                loop ->
                    object(
                        "stations", loop.stations().stream(), "misclosure_s", loop.misclosure())));
  }

  /** Without the file's name, so that a book and its campaign give the same bytes. */
  private static Object message(Fault fault) {
    return object(
        "severity", fault.severity().word(), "code", fault.code().word(), "text", fault.text());
  }

  private static Object line(Results.Line line) {
    Estimate estimate = line.estimate();
    double unit = estimate.unit().size();
    return object(
        "scope",
        line.scope(),
        "id",
        line.id(),
        "quantity",
        estimate.quantity(),
        "value",
        estimate.value() / unit,
        "sigma",
        estimate.sigma() / unit,
        "sigma_a_priori",
        estimate.apriori() / unit,
        "sigma_a_posteriori",
        estimate.aposteriori() / unit,
        "unit",
        estimate.unit().symbol(),
        "shares",
        shares(estimate));
  }

  private static Object decision(Decision decision) {
    return object(
        "subject",
        decision.source().subject(),
        "line",
        decision.source().line(),
        "hypothesis",
        word(decision.family()),
        "code",
        DecisionMessages.code(decision).word(),
        "action",
        word(decision.action()),
        "test",
        decision.test(),
        "text",
        DecisionMessages.finding(decision),
        "rivals",
        DecisionMessages.rivals(decision),
        "changes",
        decision.effects().stream()
            .map(
                effect ->
                    object(
                        "result", effect.result(), "change_arcsec", effect.change() / ARCSECOND)));
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static Object shares(Estimate estimate) {
    Map<String, Object> shares = object();
    estimate
        .errors()
        .shares()
        .forEach(
            (kind, variance) -> shares.put(word(kind), sqrt(variance) / estimate.unit().size()));
    return shares;
  }

  private static Object fit(Fit fit) {
    return object(
        "squares", fit.squares(), "freedom", fit.freedom(), "probability", fit.probability());
  }

  private static Object covariance(Covariance covariance) {
    return object("names", covariance.names(), "matrix", Lazy.matrix(covariance).rows());
  }

  private static Object set(SetResult set, boolean sheet, boolean pointings, Snapshot snapshot) {
    TestLevels levels = TestLevels.of(snapshot.options());
    return object(
        "set",
        set.input().name(),
        "method",
        set.method(),
        "failure",
        set.failure().isEmpty() ? null : set.failure(),
        "sheet",
        (sheet ? set.sheet().get() : List.<Sheet.Line>of())
            .stream()
                .map(
                    line ->
                        object(
                            "symbol",
                            line.symbol(),
                            "meaning",
                            line.meaning(),
                            "value",
                            line.value() / line.unit().size(),
                            "unit",
                            line.unit().symbol(),
                            "text",
                            Style.USUAL.sheet(line))),
        "pointings",
        set.pointings().stream()
            .filter(any -> pointings)
            .map(pointing -> pointing(pointing, snapshot, levels)));
  }

  private static Object pointing(PointingResult pointing, Snapshot snapshot, TestLevels levels) {
    return object(
        "target",
        pointing.row().target().name(),
        "time",
        pointing.row().typedTime(),
        "clock_s",
        pointing.seconds(),
        "excluded",
        pointing.row().isUsed() ? null : snapshot.reasonToExclude(pointing.row().source()),
        "status",
        word(pointing.status()),
        "residual_arcsec",
        pointing.residual() / ARCSECOND,
        "redundancy",
        pointing.redundancy(),
        "test",
        pointing.test(),
        "detectable_arcsec",
        levels.smallestDetectable(pointing) / ARCSECOND);
  }

  private static String nightName(StationResult station, TestedRow row) {
    return station.nights().stream()
        .map(NightResult::input)
        .filter(night -> night.source().equals(row.source()))
        .findFirst()
        .orElseThrow()
        .name();
  }

  /** A map wants the place on the ellipsoid; the astronomical one is some hundred metres off. */
  private static Object position(StationResult station) {
    StationInput given = station.input();
    boolean geodetic = !Double.isNaN(given.geodeticLatitude() + given.geodeticLongitude());
    return object(
        "kind",
        geodetic ? "geodetic" : "astronomical",
        "longitude_deg",
        (geodetic ? given.geodeticLongitude() : station.longitude()) / DEGREE,
        "latitude_deg",
        (geodetic ? given.geodeticLatitude() : station.latitude()) / DEGREE,
        "height_m",
        given.height());
  }

  /** From names and values in turn. A stream becomes a list, and NaN null. */
  private static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      Object value = namesAndValues[i + 1];
      boolean blank = value instanceof Double number && !Double.isFinite(number);
      object.put(
          (String) namesAndValues[i],
          value instanceof Stream<?> items ? items.toList() : blank ? null : value);
    }
    return object;
  }
}
