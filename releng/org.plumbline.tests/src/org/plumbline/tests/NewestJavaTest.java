package org.plumbline.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The packaged product on the newest Java of the machine, whose XML parser has the tightest limits.
 */
class NewestJavaTest {
  private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");
  private static final int POINTINGS = 60_000;

  @TempDir private Path work;

  /** Among the neighbours of the one that runs the tests. */
  private static Path newest() throws IOException {
    Path own = Path.of(System.getProperty("java.home"));
    SortedMap<Integer, Path> homes = new TreeMap<>(Map.of(Runtime.version().feature(), own));
    try (Stream<Path> folders = Files.list(own.getParent())) {
      for (Path home :
          folders
              .filter(
                  folder ->
                      Files.exists(folder.resolve("release"))
                          && Files.exists(folder.resolve("bin/java")))
              .toList()) {
        Matcher version = VERSION.matcher(Files.readString(home.resolve("release")));
        if (version.find()) {
          homes.putIfAbsent(Integer.parseInt(version.group(1)), home);
        }
      }
    }
    return homes.get(homes.lastKey());
  }

  @Test
  void aLargeBookComesBackFromItsCampaignAndItsWorkbook() throws IOException {
    var product = new Product(work);
    Map<String, String> java = Map.of("JAVA_HOME", newest().toString());
    Path book = Files.createDirectories(work.resolve("book"));
    Files.writeString(book.resolve("stations.csv"), "station,latitude,longitude\nS,47,8\n");
    Files.writeString(book.resolve("nights.csv"), "night,station,date,clock\nn,S,2021-10-10,utc\n");
    Files.writeString(
        book.resolve("observations.csv"),
        IntStream.range(0, POINTINGS)
            .mapToObj(i -> "n,1,azimuth,Tower,\"27°05'16." + i + "\"\"\",<&>" + i + "\n")
            .collect(
                Collectors.joining("", "night,set,method,mark,direction_deg,my_remark\n", "")));
    product.runWith(java, "import", book, "-o", "large.campaign").succeeded();
    product.runWith(java, "export", "large.campaign", "-o", "large.xlsx").succeeded();
    product.runWith(java, "export", "large.xlsx", "-o", "back").succeeded();
    assertEquals(
        -1,
        Files.mismatch(book.resolve("observations.csv"), work.resolve("back/observations.csv")));
  }

  @Test
  void reducesReportsAndRunsItsMethodsWithoutAComplaintOfJavas() throws IOException {
    var product = new Product(work);
    Map<String, String> java = Map.of("JAVA_HOME", newest().toString());
    Path book = product.example("zurich-1927");
    Product.Run usual = product.run("reduce", book).succeeded();
    assertEquals(usual, product.runWith(java, "reduce", book));
    product.runWith(java, "report", book, "-o", "report.pdf").succeeded();
    assertTrue(Files.readString(work.resolve("report.pdf"), ISO_8859_1).startsWith("%PDF"));
  }
}
