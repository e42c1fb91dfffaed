package org.plumbline.report.format;

import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.SECOND;
import static org.plumbline.report.format.Json.object;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.core.fault.Fault;
import org.plumbline.method.Sheet;
import org.plumbline.method.Unit;
import org.plumbline.reduction.adjust.Covariance;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Fit;
import org.plumbline.reduction.adjust.TestLevels;
import org.plumbline.reduction.adjust.Tested;
import org.plumbline.reduction.adjust.TestedRow;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.network.NetworkResult;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.set.SetResult;
import org.plumbline.report.CampaignReport;
import org.plumbline.report.style.Style;

/** A report as JSON (docs/report.schema.json). */
public final class JsonReport {
  private JsonReport() {}

  public static void write(CampaignReport report, boolean sheets, OutputStream out)
      throws IOException {
    Results results = report.reduction();
    TestLevels levels = TestLevels.of(results.snapshot().options());
    Json.write(
        object(
            "format",
            "plumbline-report",
            "version",
            1,
            "title",
            report.title(),
            "provenance",
            report.provenance(),
            "results",
            results.lines().stream().map(JsonReport::line),
            "nights",
            results.nights().stream()
                .filter(night -> report.detail() != CampaignReport.Detail.SUMMARY)
                .map(night -> night(night, sheets, report)),
            "stations",
            results.stations().stream().map(station -> station(station, levels)),
            "network",
            network(results.network(), levels),
            "messages",
            report.faults().stream().map(JsonReport::message)),
        out);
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
        "fit",
        fit(night.fit()),
        "covariance",
        covariance(night.covariance()),
        "sets",
        night.sets().stream()
            .map(set -> set(set, sheets, pointings, report.reduction().snapshot())));
  }

  private static Object station(StationResult station, TestLevels levels) {
    return object(
        "station",
        station.name(),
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
      Map<Object, Object> object, TestedRow row, Unit unit, TestLevels levels) {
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

  private static Object shares(Estimate estimate) {
    Map<Object, Object> shares = object();
    estimate
        .errors()
        .shares()
        .forEach(
            (kind, variance) ->
                shares.put(
                    kind.name().toLowerCase(Locale.ROOT), sqrt(variance) / estimate.unit().size()));
    return shares;
  }

  private static Object fit(Fit fit) {
    return object(
        "squares", fit.squares(), "freedom", fit.freedom(), "probability", fit.probability());
  }

  private static Object covariance(Covariance covariance) {
    return object(
        "names",
        covariance.names().stream(),
        "matrix",
        IntStream.range(0, covariance.names().size())
            .mapToObj(row -> Arrays.stream(covariance.rows().apply(row))));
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
            .map(
                pointing ->
                    object(
                        "target",
                        pointing.row().target().name(),
                        "clock_s",
                        pointing.seconds(),
                        "excluded",
                        pointing.isUsed()
                            ? null
                            : snapshot.reasonToExclude(pointing.row().source()),
                        "residual_arcsec",
                        pointing.residual() / ARCSECOND,
                        "redundancy",
                        pointing.redundancy(),
                        "test",
                        pointing.test(),
                        "detectable_arcsec",
                        levels.smallestDetectable(pointing) / ARCSECOND)));
  }

  private static String nightName(StationResult station, TestedRow row) {
    return station.nights().stream()
        .map(NightResult::input)
        .filter(night -> night.source().equals(row.source()))
        .findFirst()
        .orElseThrow()
        .name();
  }
}
