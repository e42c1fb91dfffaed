package org.plumbline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.plumbline.core.notation.Numbers;
import org.plumbline.fixtures.Examples;
import org.plumbline.fixtures.Needs;
import org.plumbline.io.CsvTables;

/** The commands geoid and compare of the packaged product. */
class GeoidCommandTest extends ProductFixture {
  private static String run(String... command) throws IOException {
    return product.execute(Map.of(), List.of(command)).succeeded().out();
  }

  @Test
  @Needs({"cct", "gdallocationinfo", "ogrinfo"})
  void projAndGdalReadTheFiles() throws IOException {
    Examples.assertHolds(
        product.run("geoid", product.example("geoid"), "-o", folder).succeeded().out(),
        "64 stations");
    List<String> station =
        CsvTables.cells(Files.readString(folder.resolve("geoid-heights.csv")), ',').get(30);
    Path point =
        Files.writeString(
            folder.resolve("point.txt"), station.get(2) + " " + station.get(1) + " 0 0\n");
    assertEquals(
        Numbers.parse(station.get(3)),
        Numbers.parse(
            run(
                    "cct",
                    "-d",
                    "4",
                    "+proj=vgridshift",
                    "+multiplier=1",
                    "+grids=" + folder.resolve("geoid.gtx"),
                    point.toString())
                .strip()
                .split("\\s+")[2]),
        0.001);
    for (String grid : List.of("geoid.gtx", "geoid.asc", "geoid-error.gtx", "geoid-error.asc")) {
      // GDAL takes the nearest node.
      assertEquals(
          Numbers.parse(station.get(grid.contains("error") ? 4 : 3)),
          Numbers.parse(
              run(
                      "gdallocationinfo",
                      "-valonly",
                      "-wgs84",
                      folder.resolve(grid).toString(),
                      station.get(2),
                      station.get(1))
                  .strip()),
          grid.contains("error") ? 0.002 : 0.02,
          grid);
    }
    Examples.assertHolds(
        run("ogrinfo", "-so", "-al", folder.resolve("contours.geojson").toString()),
        "Line String",
        "geoid_height_m: Real");
  }

  @Test
  void compareFailsPastItsLimitAlone() throws IOException {
    Path before =
        Files.writeString(
            folder.resolve("before.csv"),
            product
                .run("reduce", product.example("zurich-1927"), "--format", "csv")
                .succeeded()
                .out());
    Path after =
        Examples.copy(
            "zurich-1927",
            folder.resolve("after"),
            (table, text) -> text.replace("21:21:34.732", "21:21:34.932"));
    Examples.assertHolds(
        product
            .run("compare", before, product.example("zurich-1927"), "--limit", 0)
            .succeeded()
            .out(),
        " 0 changed");
    Examples.assertHolds(
        product.run("compare", before, after, "--limit", 3).succeeded().out(),
        "clock_correction",
        "-0.199 s");
    product.run("compare", before, after, "--limit", 1).failed(1, "[limit-passed]");
    product
        .run("compare", before, product.example("geoid"), "--limit", 9)
        .failed(1, "no result in common");
  }

  @Test
  void reduceBeginsWithTheAnswer() throws IOException {
    String text = product.run("reduce", product.example("alpine-profile")).succeeded().out();
    Examples.assertHolds(
        text.lines().limit(8).collect(Collectors.joining("\n")), "Latitude", "Valley");
    Path faulty =
        Examples.copy(
            "alpine-profile",
            folder,
            (table, rows) -> rows.replace("my_true_latitude", "true_latitude"));
    text = product.run("reduce", faulty).out();
    assertTrue(
        text.indexOf("Needs attention") > 0
            && text.indexOf("Needs attention") < text.indexOf("Night Valley-1"),
        text);
  }
}
