package org.plumbline.report.format;

import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.report.format.Json.object;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.analysis.TestLevels;
import org.plumbline.method.Sheet;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Fields;
import org.plumbline.reduction.result.Covariance;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Fit;
import org.plumbline.reduction.result.NetworkResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.report.CampaignReport;
import org.plumbline.report.Style;

/** A report as JSON (docs/report.schema.json), and its stations and links as GeoJSON (RFC 7946). */
public final class JsonReport {
  private JsonReport() {}

  public static void write(CampaignReport report, boolean sheets, OutputStream out)
      throws IOException {
    Results results = report.reduction();
    NetworkResult network = results.network();
    TestLevels levels = TestLevels.of(results.snapshot());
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
                .map(
                    night ->
                        object(
                            "night",
                            night.input().name(),
                            "station",
                            night.input().station(),
                            "clock_epoch_s",
                            night.epoch(),
                            "fit",
                            fit(night.fit()),
                            "covariance",
                            covariance(night.covariance()),
                            "sets",
                            night.sets().stream()
                                .map(
                                    set ->
                                        set(
                                            set,
                                            sheets,
                                            report.detail() == CampaignReport.Detail.FULL,
                                            levels)))),
            "network",
            object(
                "fit",
                fit(network.fit()),
                "covariance",
                covariance(network.covariance()),
                "residuals",
                network.residuals().stream()
                    .map(
                        one ->
                            object(
                                "observation",
                                one.label(),
                                "observed_s",
                                one.observed(),
                                "residual_s",
                                one.residual(),
                                "sigma_s",
                                one.sigma())),
                "loops",
                network.loops().stream()
                    .map(
                        loop ->
                            object(
                                "stations",
                                loop.stations().stream(),
                                "misclosure_s",
                                loop.misclosure()))),
            "messages",
            report.faults().stream()
                .map(fault -> object("severity", fault.severity().word(), "text", fault.text()))),
        out);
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
        estimate.unit().symbol());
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

  private static Object set(SetResult set, boolean sheet, boolean pointings, TestLevels levels) {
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
                        pointing.row().target(),
                        "clock_s",
                        pointing.seconds(),
                        "excluded",
                        pointing.isUsed()
                            ? null
                            : Cells.text(pointing.row().source(), Fields.EXCLUDE),
                        "residual_arcsec",
                        pointing.residual() / ARCSECOND,
                        "redundancy",
                        pointing.redundancy(),
                        "test",
                        pointing.test(),
                        "detectable_arcsec",
                        levels.smallestDetectable(pointing) / ARCSECOND)));
  }

  static void writeMap(CampaignReport report, OutputStream out) throws IOException {
    Results results = report.reduction();
    Map<String, double[]> places = new HashMap<>();
    // A map wants the place on the ellipsoid; the astronomical one is some hundred metres off.
    results
        .stations()
        .forEach(
            station ->
                places.put(
                    station.name(),
                    Double.isNaN(
                            station.input().geodeticLatitude()
                                + station.input().geodeticLongitude())
                        ? new double[] {station.longitude() / DEGREE, station.latitude() / DEGREE}
                        : new double[] {
                          station.input().geodeticLongitude() / DEGREE,
                          station.input().geodeticLatitude() / DEGREE
                        }));
    places.values().removeIf(place -> Double.isNaN(place[0] + place[1]));
    Stream<Object> stations =
        results.stations().stream()
            .map(
                station ->
                    feature(
                        places.containsKey(station.name())
                            ? object(
                                "type",
                                "Point",
                                "coordinates",
                                Arrays.stream(places.get(station.name())))
                            : null,
                        object(
                            "kind",
                            "station",
                            "name",
                            station.name(),
                            "position",
                            Double.isNaN(
                                    station.input().geodeticLatitude()
                                        + station.input().geodeticLongitude())
                                ? "astronomical"
                                : "geodetic",
                            "height_m",
                            station.input().height()),
                        station.estimates()));
    Stream<Object> links =
        results.network().links().stream()
            .map(
                link ->
                    feature(
                        places.containsKey(link.from()) && places.containsKey(link.to())
                            ? object(
                                "type",
                                "LineString",
                                "coordinates",
                                Stream.of(link.from(), link.to())
                                    .map(end -> Arrays.stream(places.get(end))))
                            : null,
                        object("kind", "link", "name", link.id()),
                        link.estimates()));
    Json.write(
        object(
            "type",
            "FeatureCollection",
            "name",
            report.title(),
            "features",
            Stream.concat(stations, links)),
        out);
  }

  private static Object feature(
      Object geometry, Map<Object, Object> properties, List<Estimate> estimates) {
    for (Estimate estimate : estimates) {
      String name = estimate.key().replace(' ', '_');
      properties.put(
          name + "_" + estimate.unit().symbol(), estimate.value() / estimate.unit().size());
      properties.put(
          name + "_sigma_" + estimate.unit().symbol(), estimate.sigma() / estimate.unit().size());
    }
    return object("type", "Feature", "geometry", geometry, "properties", properties);
  }
}
