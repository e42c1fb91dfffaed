package org.plumbline.report.geoid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.plumbline.method.Angles.DEGREE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.file.Content;
import org.plumbline.core.notation.Print;
import org.plumbline.geoid.CampaignGeoid;
import org.plumbline.geoid.Contour;
import org.plumbline.geoid.Grid;
import org.plumbline.io.BookFiles;
import org.plumbline.io.CsvTables;
import org.plumbline.io.Outputs;
import org.plumbline.report.format.DateLine;
import org.plumbline.report.format.Json;

/** Writes a campaign's geoid. Its grids are made when a file first needs them. */
public final class GeoidFiles {
  /** Along the longer side of a grid whose step is not given, there are at least so many. */
  private static final int NODES = 60;

  private static final int CONTOURS = 20;

  private final CampaignGeoid found;
  private final double step;
  private final double interval;
  private final Map<Path, Content> files = new LinkedHashMap<>();
  private Grid heights;
  private Grid errors;

  /** The grid's step is in degrees, the contours' interval in metres; NaN leaves each open. */
  public GeoidFiles(CampaignGeoid found, double step, double interval) {
    this.found = found;
    this.step = step;
    this.interval = interval;
  }

  /** Writes what a name's ending asks for, or everything into a folder, and returns the files. */
  public List<Path> write(Path target, Outputs outputs) throws IOException {
    files.clear();
    boolean line = found.geoid().surface().layout().isLine();
    String ending = Files.isDirectory(target) ? "" : BookFiles.extension(target);
    if (line && ending.matches("gtx|asc|geojson")) {
      throw new Refusal(
          FaultCode.GEOID_DOUBTFUL,
          "The stations lie along one line, so they give a profile and no surface, and "
              + target
              + " is not written. Name a folder or a .csv file, or add stations off the line.");
    }
    switch (ending) {
      case "gtx", "asc" -> grids(target, ending);
      case "geojson" -> contours(target);
      case "csv" -> table(target, line);
      default -> {
        table(target.resolve(line ? "profile.csv" : "geoid-heights.csv"), line);
        if (!line) {
          grids(target.resolve("geoid.gtx"), "gtx");
          grids(target.resolve("geoid.asc"), "asc");
          contours(target.resolve("contours.geojson"));
        }
      }
    }
    List<Path> written = List.copyOf(files.keySet());
    outputs.results(
        written.get(0).resolveSibling(""),
        draft -> {
          for (Path file : written) {
            draft.add(String.valueOf(file.getFileName()), files.get(file));
          }
        });
    return written.stream().filter(file -> !BookFiles.extension(file).equals("prj")).toList();
  }

  private Grid heights() {
    if (heights == null) {
      heights = Grid.heights(found.geoid(), step, NODES);
    }
    return heights;
  }

  private void grids(Path file, String ending) {
    errors = errors == null ? heights().errors(found.geoid()) : errors;
    for (Grid grid : List.of(heights(), errors)) {
      String stem = BookFiles.stem(file) + (grid == errors ? "-error." : ".");
      Path own = grid == errors ? file.resolveSibling(stem + ending) : file;
      if (ending.equals("gtx")) {
        files.put(own, out -> GridFiles.writeGtx(grid, out));
      } else {
        files.put(own, out -> GridFiles.writeAscii(grid, out));
        files.put(
            file.resolveSibling(stem + "prj"),
            out -> out.write(GridFiles.GEOGRAPHIC.getBytes(UTF_8)));
      }
    }
  }

  private void contours(Path file) {
    List<Object> features =
        Contour.of(
                heights(),
                Double.isNaN(interval) ? Contour.interval(heights(), CONTOURS) : interval)
            .stream()
            .<Object>map(
                line ->
                    new TreeMap<>(
                            Map.of(
                                "type",
                                "Feature",
                                "properties",
                                Map.of("geoid_height_m", line.height()),
                                "geometry",
                                DateLine.geometry(
                                    DoubleStream.of(line.points())
                                        .map(degrees -> Math.rint(degrees * 1e7) / 1e7)
                                        .toArray())))
                        .descendingMap())
            .toList();
    files.put(
        file,
        out ->
            Json.write(
                new TreeMap<>(Map.of("type", "FeatureCollection", "features", features))
                    .descendingMap(),
                out));
  }

  private void table(Path file, boolean line) {
    List<String> header =
        List.of(
            "station", "latitude_deg", "longitude_deg", "geoid_height_m", "sigma_m", "distance_km");
    int columns = header.size() - (line ? 0 : 1);
    Stream<List<String>> rows =
        Profile.of(found).stream()
            .map(
                point ->
                    List.of(
                            point.station().name(),
                            Print.exact(point.spot().latitude() / DEGREE),
                            Print.exact(point.spot().longitude() / DEGREE),
                            Print.exact(point.height().value()),
                            Print.exact(point.height().sigma()),
                            Print.exact(point.distance() / 1000))
                        .subList(0, columns));
    files.put(file, out -> CsvTables.write(header.subList(0, columns), rows, out));
  }
}
