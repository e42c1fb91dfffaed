package org.plumbline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.fixtures.Examples;

/** Every command that writes: onto its input, onto another book, and with a write that fails. */
class WritingTest extends ProductFixture {
  private static final String PLAN = "plan --latitude 47 --longitude 8 --date 2021-10-10 --hours 1";

  @TempDir private static Path originals;

  @BeforeAll
  static void makeTheBooks() throws IOException {
    Examples.copy("geoid", originals.resolve("field"), (table, text) -> text);
    Examples.copy("doellen-reversed", originals.resolve("book"), (table, text) -> text);
    Examples.copy("zurich-1927", originals.resolve("other"), (table, text) -> text);
    Files.writeString(
        originals.resolve("coast.geojson"),
        "{\"type\": \"LineString\", \"coordinates\": [[8, 47], [9, 48]]}");
    for (String command :
        List.of(
            "import other -o other.campaign",
            "export other -o other.xlsx",
            "import book -o book.campaign",
            "export book -o book.xlsx",
            PLAN + " -o programme")) {
      run(originals, "", command).succeeded();
    }
    Files.createSymbolicLink(originals.resolve("link.csv"), Path.of("book/nights.csv"));
    Files.createSymbolicLink(originals.resolve("link.campaign"), Path.of("book/nights.csv"));
    Files.createSymbolicLink(originals.resolve("link.xlsx"), Path.of("book.campaign"));
    Files.createSymbolicLink(originals.resolve("link.html"), Path.of("book.campaign"));
    Files.createSymbolicLink(originals.resolve("linked"), Path.of("book"));
  }

  @BeforeEach
  void copyTheBooks() throws IOException {
    product.execute(Map.of(), List.of("cp", "-a", originals + "/.", folder.toString())).succeeded();
    Files.createLink(folder.resolve("hard.csv"), folder.resolve("book/stations.csv"));
  }

  /** The shell runs the preparation first. */
  private static Product.Run run(Path in, String preparation, String command) throws IOException {
    return product.execute(
        Map.of(),
        List.of(
            "sh",
            "-c",
            "cd \"$1\"; " + preparation + "\nexec \"$0\" " + command,
            product.install().resolve("plumbline").toString(),
            in.toString()));
  }

  private Product.Run run(String command) throws IOException {
    return run(folder, "", command);
  }

  /** The bytes of a file, or of every file below a folder. */
  private static Map<Path, String> content(Path top) throws IOException {
    Map<Path, String> content = new TreeMap<>();
    try (Stream<Path> files = Files.walk(top)) {
      for (Path file : files.toList()) {
        content.put(
            top.relativize(file),
            Files.isRegularFile(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "");
      }
    }
    return content;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "geoid field -o field/stations.csv",
        "report book -o book/../book/observations.csv",
        "report book -o link.csv",
        "report linked -o hard.csv",
        "report book -o book/signals.csv",
        "report book.xlsx -o linked/../book.xlsx",
        "import book -o link.campaign",
        "export book.campaign -o link.xlsx",
        "analyse book.campaign -o link.html",
        "plan book.campaign --date 2021-10-10 --hours 1 -o link.html"
      })
  void aResultIsNotWrittenOntoItsInput(String command) throws IOException {
    var before = content(folder);
    run(command).failed(2, "[usage]");
    assertEquals(before, content(folder));
  }

  @ParameterizedTest
  @CsvSource({
    "import book -o other.campaign, other.campaign, other.backup-1.campaign",
    "export book -o other.xlsx, other.xlsx, other.backup-1.xlsx",
    "export book.campaign -o other, other, other.backup-1",
    PLAN + " -o other.campaign, other.campaign, other.backup-1.campaign",
    "plan book.campaign --date 2021-10-10 --hours 1 -o book.campaign, book.campaign, book.backup-1.campaign",
    "simulate programme -o other.xlsx, other.xlsx, other.backup-1.xlsx",
    "simulate programme -o programme, programme, programme.backup-1",
    "analyse book -o other, other, other.backup-1",
    "forecast --latitude 47 -o link.html, book.campaign, book.backup-1.campaign",
    "report book -o other.xlsx, other.xlsx, other.backup-1.xlsx",
    "report book -o other/observations.csv, other, other.backup-1",
    "geoid field -o other/stations.csv, other, other.backup-1",
    "report book -o coast.geojson, coast.geojson, coast.backup-1.geojson",
    "geoid field -o coast.geojson, coast.geojson, coast.backup-1.geojson"
  })
  void aBookThatIsReplacedIsKeptAsItWas(String command, String book, String backup)
      throws IOException {
    Examples.assertHolds(run(command).succeeded().err(), backup, "[backup-kept]");
    assertEquals(content(originals.resolve(book)), content(folder.resolve(backup)));
    assertNotEquals(content(originals.resolve(book)), content(folder.resolve(book)));
  }

  @Test
  void aBackupOpensAndGivesTheEarlierResults() throws IOException {
    run("import book -o other.campaign").succeeded();
    run("import programme -o other.campaign").succeeded();
    assertEquals(
        run("reduce other --format csv").out(),
        run("reduce other.backup-1.campaign --format csv").succeeded().out());
    assertEquals(
        run("reduce book --format csv").out(),
        run("reduce other.backup-2.campaign --format csv").succeeded().out());
  }

  @Test
  void aScriptMayReplaceItsOwnResultsAndGetsNoBackups() throws IOException {
    for (String book : List.of("book", "other")) {
      for (String result : List.of("r.xlsx", "r.geojson", "book/results.csv")) {
        run("report " + book + " -o " + result).succeeded();
      }
      run("import other -o other.campaign").succeeded();
    }
    assertEquals(
        List.of(),
        content(folder).keySet().stream()
            .filter(name -> name.toString().contains("backup"))
            .toList());
  }

  @Test
  void anEmptyBookDoesNotReplaceAFullOne() throws IOException {
    var before = content(folder);
    run("new other").failed(1, "[file-in-the-way]");
    run("plugins new my-method other").failed(1, "[file-in-the-way]");
    assertEquals(before, content(folder));
  }

  /** The system refuses to let a file grow past 512 bytes, as a full disk would. */
  @ParameterizedTest
  @CsvSource({
    "import book -o other.campaign, other.campaign",
    "export book -o other, other/",
    "export book -o other.xlsx, other.xlsx",
    PLAN + " -o other, other/",
    "simulate programme -o other, other/",
    "report book -o other.xlsx, other.xlsx",
    "report book -o report.pdf, report.pdf",
    "analyse book -o analysis.html, analysis.html",
    "forecast --latitude 47 -o forecast.html, forecast.html",
    "geoid field -o coast.geojson, coast.geojson",
    "geoid field -o field, field/",
    "new new.xlsx, new.xlsx"
  })
  void aWriteThatFailsNamesTheFileAndChangesNothing(String command, String file)
      throws IOException {
    var before = content(folder);
    Product.Run failed = run(folder, "trap '' XFSZ; ulimit -f 1", command + " >/dev/null");
    failed.failed(1, file, "[file-access]");
    assertEquals(before, content(folder));
  }

  /** The limit also cuts what Equinox writes into its cache. */
  @Test
  void aCommandWorksOnceTheDiskHasRoomAgain() throws IOException {
    run(folder, "trap '' XFSZ; ulimit -f 1", "export book -o other").failed(1, "[file-access]");
    run("export book -o other").succeeded();
  }

  @Test
  void aPlugInProjectThatCouldNotBeWrittenCanBeBegunAgain() throws IOException {
    run(folder, "trap '' XFSZ; ulimit -f 1", "plugins new mine")
        .failed(1, "mine/", "[file-access]");
    run("plugins new mine").succeeded();
    assertTrue(Files.exists(folder.resolve("mine/pom.xml")));
  }

  @Test
  void theBackupOfAPrivateFolderIsPrivate() throws IOException {
    var own = PosixFilePermissions.fromString("rwx------");
    Files.setPosixFilePermissions(folder.resolve("other"), own);
    run("export book -o other").succeeded();
    assertEquals(own, Files.getPosixFilePermissions(folder.resolve("other.backup-1")));
  }

  @Test
  void aPlugInThatCannotBeWrittenCanBeInstalledLater() throws IOException {
    String home = "export PLUMBLINE_HOME=\"$PWD/home\"";
    Files.copy(
        Examples.FIXTURES.resolve("frozen/meridian-api-1.0.jar"), folder.resolve("meridian.jar"));
    run(folder, home, "methods").succeeded();
    run(folder, home + "; trap '' XFSZ; ulimit -f 1", "plugins install meridian.jar >/dev/null")
        .failed(1, "meridian.jar", "[plugin-refused]");
    run(folder, home, "plugins install meridian.jar").succeeded();
  }

  @Test
  void starsThatCannotBeWrittenLeaveTheEarlierOnes() throws IOException {
    String home = "export PLUMBLINE_HOME=\"$PWD/home\"";
    run(folder, home, "data add " + stars("Old ", 1).getFileName()).succeeded();
    var before = content(folder.resolve("home/data"));
    run(
            folder,
            home + "; trap '' XFSZ; ulimit -f 1",
            "data add " + stars("New ", 100).getFileName())
        .failed(1, "own-stars.txt", "[file-access]");
    assertEquals(before, content(folder.resolve("home/data")));
  }

  private Path stars(String prefix, int count) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, "stars", ".csv"),
        IntStream.range(0, count)
            .mapToObj(i -> prefix + i + "," + i / 100.0 + ",10,0,0,2000\n")
            .collect(
                Collectors.joining("", "star,ra_deg,dec_deg,pm_ra_mas,pm_dec_mas,epoch\n", "")));
  }

  @Test
  void starsThatAreAddedAtTheSameTimeAllStay() throws IOException {
    Map<String, String> home = Map.of("PLUMBLINE_HOME", folder.resolve("home").toString());
    var running = new ArrayList<Process>();
    for (int table = 0; table < 3; table++) {
      Path stars = stars("List" + table + " no ", 20_000);
      running.add(
          product
              .prepare(
                  home,
                  List.of(
                      product.install().resolve("plumbline").toString(),
                      "data",
                      "add",
                      stars.toString()))
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start());
    }
    assertTrue(running.stream().allMatch(process -> process.onExit().join().exitValue() == 0));
    for (int table = 0; table < 3; table++) {
      product.runWith(home, "star", "List" + table + " no 19999", "--at", "2020-01-01").succeeded();
    }
  }
}
