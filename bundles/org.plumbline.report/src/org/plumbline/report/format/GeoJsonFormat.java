package org.plumbline.report.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.plumbline.method.exchange.Report;
import org.plumbline.method.exchange.ReportFormat;
import org.plumbline.method.exchange.Result;

/** Stations and links for a GIS (RFC 7946). */
@Component
public final class GeoJsonFormat implements ReportFormat {
  @Override
  public String extension() {
    return "geojson";
  }

  @Override
  public void write(Report report, OutputStream out) throws IOException {
    Map<String, Object> tree = report.tree();
    Map<List<String>, List<Result>> results =
        report.reduction().results().stream()
            .filter(result -> !result.scope().equals("set"))
            .collect(Collectors.groupingBy(result -> List.of(result.scope(), result.id())));
    Map<Object, List<Object>> points = new HashMap<>();
    var features = new ArrayList<Object>();
    for (Map<?, ?> station : maps(tree.get("stations"))) {
      Map<?, ?> position = (Map<?, ?>) station.get("position");
      List<Object> point =
          Arrays.asList(position.get("longitude_deg"), position.get("latitude_deg"));
      points.put(station.get("station"), point);
      Map<String, Object> properties =
          object(
              "kind",
              "station",
              "name",
              station.get("station"),
              "position",
              position.get("kind"),
              "height_m",
              position.get("height_m"));
      addResults(station, results, properties);
      features.add(
          feature(
              point.contains(null) ? null : object("type", "Point", "coordinates", point),
              properties));
    }
    for (Map<?, ?> link : maps(((Map<?, ?>) tree.get("network")).get("links"))) {
      List<List<Object>> ends = List.of(points.get(link.get("from")), points.get(link.get("to")));
      Map<String, Object> properties = object("kind", "link", "name", link.get("link"));
      results
          .getOrDefault(List.of("link", (String) link.get("link")), List.of())
          .forEach(result -> add(result.quantity(), result, properties));
      features.add(
          feature(
              ends.stream().anyMatch(end -> end.contains(null))
                  ? null
                  : DateLine.geometry(
                      ends.stream()
                          .flatMap(List::stream)
                          .mapToDouble(Double.class::cast)
                          .toArray()),
              properties));
    }
    Json.write(collection(report.title(), tree.get("provenance"), features), out);
  }

  private static Object collection(String name, Object provenance, List<Object> features) {
    return object(
        "type", "FeatureCollection", "name", name, "provenance", provenance, "features", features);
  }

  /** A station's covariance names its results: a quantity, and behind a space its mark. */
  private static void addResults(
      Map<?, ?> station, Map<List<String>, List<Result>> results, Map<String, Object> properties) {
    String name = (String) station.get("station");
    for (Object key : (List<?>) ((Map<?, ?>) station.get("covariance")).get("names")) {
      String[] parts = key.toString().split(" ", 2);
      results
          .getOrDefault(
              parts.length == 1 ? List.of("station", name) : List.of("mark", name + "/" + parts[1]),
              List.of())
          .stream()
          .filter(result -> result.quantity().equals(parts[0]))
          .forEach(result -> add(key.toString().replace(' ', '_'), result, properties));
    }
  }

  private static void add(String name, Result result, Map<String, Object> properties) {
    properties.put(name + "_" + result.unit(), result.value());
    properties.put(name + "_sigma_" + result.unit(), result.sigma());
  }

  private static Object feature(Object geometry, Map<String, Object> properties) {
    return object("type", "Feature", "geometry", geometry, "properties", properties);
  }

  private static List<Map<?, ?>> maps(Object list) {
    return ((List<?>) list).stream().<Map<?, ?>>map(item -> (Map<?, ?>) item).toList();
  }

  private static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return object;
  }
}
