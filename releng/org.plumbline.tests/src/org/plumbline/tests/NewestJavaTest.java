package org.plumbline.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The packaged product on the newest Java of the machine, whose XML parser has the tightest limits.
 */
class NewestJavaTest extends ProductFixture {
  private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");
  private static final int POINTINGS = 60_000;

  /**
   * Among the Java that runs the tests, its neighbours, and those that variables such as
   * JAVA_HOME_25_X64 name. The test is left out if none is newer than 17.
   */
  private static Path newest() throws IOException {
    Path own = Path.of(System.getProperty("java.home"));
    SortedMap<Integer, Path> homes = new TreeMap<>(Map.of(Runtime.version().feature(), own));
    try (Stream<Path> neighbours = Files.list(own.getParent())) {
      Stream<Path> named =
          System.getenv().entrySet().stream()
              .filter(variable -> variable.getKey().startsWith("JAVA_HOME_"))
              .map(variable -> Path.of(variable.getValue()));
      for (Path home : Stream.concat(neighbours, named).toList()) {
        if (Files.exists(home.resolve("release")) && Files.exists(home.resolve("bin/java"))) {
          Matcher version = VERSION.matcher(Files.readString(home.resolve("release")));
          if (version.find()) {
            homes.putIfAbsent(Integer.parseInt(version.group(1)), home);
          }
        }
      }
    }
    assumeTrue(
        homes.lastKey() > 17,
        "It needs a Java newer than 17, beside the default one or named by a variable such as JAVA_HOME_25.");
    return homes.get(homes.lastKey());
  }

  @Test
  void aLargeBookComesBackFromItsCampaignAndItsWorkbook() throws IOException {

    Map<String, String> java = Map.of("JAVA_HOME", newest().toString());
    Path book = Files.createDirectories(folder.resolve("book"));
    Files.writeString(book.resolve("stations.csv"), "station,latitude,longitude\nS,47,8\n");
    Files.writeString(book.resolve("nights.csv"), "night,station,date,clock\nn,S,2021-10-10,utc\n");
    Files.writeString(
        book.resolve("observations.csv"),
        IntStream.range(0, POINTINGS)
            .mapToObj(i -> "n,1,azimuth,Tower,\"27°05'16." + i + "\"\"\",<&>" + i + "\n")
            .collect(
                Collectors.joining("", "night,set,method,mark,direction_deg,my_remark\n", "")));
    product.runWith(java, "import", book, "-o", folder.resolve("large.campaign")).succeeded();
    product
        .runWith(
            java, "export", folder.resolve("large.campaign"), "-o", folder.resolve("large.xlsx"))
        .succeeded();
    product
        .runWith(java, "export", folder.resolve("large.xlsx"), "-o", folder.resolve("back"))
        .succeeded();
    assertEquals(
        -1,
        Files.mismatch(book.resolve("observations.csv"), folder.resolve("back/observations.csv")));
  }

  @Test
  void theWorkbenchStartsWithoutAWarningOfJavas() throws Exception {
    String output = product.startWorkbenches(Map.of("JAVA_HOME", newest().toString()), 1);
    assertEquals(List.of(), output.lines().filter(line -> line.startsWith("WARNING")).toList());
  }

  @Test
  void reducesReportsAndRunsItsMethodsWithoutAComplaintOfJavas() throws IOException {
    Map<String, String> java = Map.of("JAVA_HOME", newest().toString());
    Path book = product.example("zurich-1927");
    Product.Run usual = product.run("reduce", book).succeeded();
    assertEquals(usual, product.runWith(java, "reduce", book));
    product.runWith(java, "report", book, "-o", folder.resolve("report.pdf")).succeeded();
    assertTrue(Files.readString(folder.resolve("report.pdf"), ISO_8859_1).startsWith("%PDF"));
  }
}
