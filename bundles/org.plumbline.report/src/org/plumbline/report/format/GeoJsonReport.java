package org.plumbline.report.format;

import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.report.format.Json.object;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.network.NetworkResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.report.CampaignReport;

/** The stations and links of a report as GeoJSON (RFC 7946). */
final class GeoJsonReport {
  /**
   * In radians. A map wants the place on the ellipsoid; the astronomical one is some hundred metres
   * off.
   */
  private record Position(double longitude, double latitude, boolean geodetic) {
    static Position of(StationResult station) {
      StationInput given = station.input();
      return Double.isNaN(given.geodeticLatitude() + given.geodeticLongitude())
          ? new Position(station.longitude(), station.latitude(), false)
          : new Position(given.geodeticLongitude(), given.geodeticLatitude(), true);
    }

    boolean isKnown() {
      return !Double.isNaN(longitude + latitude);
    }

    DoubleStream coordinates() {
      return DoubleStream.of(longitude / DEGREE, latitude / DEGREE);
    }
  }

  private GeoJsonReport() {}

  static void write(CampaignReport report, OutputStream out) throws IOException {
    Results results = report.reduction();
    Map<String, Position> positions = new HashMap<>();
    results.stations().forEach(station -> positions.put(station.name(), Position.of(station)));
    Stream<Object> features =
        Stream.concat(
            results.stations().stream().map(GeoJsonReport::station),
            results.network().links().stream().map(link -> link(link, positions)));
    Json.write(
        object("type", "FeatureCollection", "name", report.title(), "features", features), out);
  }

  private static Object station(StationResult station) {
    Position position = Position.of(station);
    return feature(
        position.isKnown() ? object("type", "Point", "coordinates", position.coordinates()) : null,
        object(
            "kind",
            "station",
            "name",
            station.name(),
            "position",
            position.geodetic() ? "geodetic" : "astronomical",
            "height_m",
            station.input().height()),
        station.estimates());
  }

  private static Object link(NetworkResult.Difference link, Map<String, Position> positions) {
    List<Position> ends = List.of(positions.get(link.from()), positions.get(link.to()));
    return feature(
        ends.stream().allMatch(Position::isKnown)
            ? object("type", "LineString", "coordinates", ends.stream().map(Position::coordinates))
            : null,
        object("kind", "link", "name", link.id()),
        link.estimates());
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
