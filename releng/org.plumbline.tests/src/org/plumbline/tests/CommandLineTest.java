package org.plumbline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.plumbline.fixtures.Examples;
import org.plumbline.fixtures.Samples;

/** The commands of the packaged product. */
class CommandLineTest extends ProductFixture {
  @Test
  void everyCommandAndReportHasTheOneListOfFaults() throws IOException {
    Path book =
        Examples.copy(
            "doellen-unreversed",
            folder.resolve("book"),
            (table, text) -> text.replace("9:59:59.03222", "10:00:00.03222"));
    String reduced = product.run("reduce", book).succeeded().err();
    Examples.assertHolds(
        reduced, "observations.csv:7:", "1 second too late", "[pointing-flagged]\n");
    assertTrue(reduced.lines().allMatch(line -> line.matches(".* \\[[a-z0-9-]+]")), reduced);
    assertEquals(reduced, product.run("validate", book).succeeded().err());
    assertEquals(reduced, product.run("analyse", book, "--runs", 0).succeeded().err());
    Path page = folder.resolve("report.html");
    assertEquals(
        reduced + "Wrote " + page + "\n",
        product.run("report", book, "-o", page, "--detail", "summary").succeeded().err());
    Examples.assertHolds(Files.readString(page), "pointing-flagged");
    Examples.assertHolds(
        product.run("reduce", book, "--format", "json").out().replace(" ", ""),
        "\"code\":\"pointing-flagged\"");
    product.run("reduce", folder.resolve("nothing")).failed(1, "[file-missing]");
  }

  @Test
  void reducesZurichWithItsErrorAndComputation() throws IOException {
    Examples.assertHolds(
        product.run("reduce", product.example("zurich-1927")).succeeded().out(),
        "+3.98 s",
        "±0.06 s",
        "+173.307 s",
        "7.784606n");
  }

  @Test
  void severalRunAtOnceOnAFreshHome() {
    Map<String, String> home = Map.of("PLUMBLINE_HOME", folder.toString());
    List<CompletableFuture<Void>> runs =
        Stream.of("campaign-utc", "total-station", "longitude-signals", "catalogue-and-iers")
            .map(
                name ->
                    CompletableFuture.runAsync(
                        () -> {
                          try {
                            Examples.assertMatches(
                                Examples.FIXTURES.resolve("expected/" + name + ".csv"),
                                product
                                    .runWith(
                                        home, "reduce", product.example(name), "--format", "csv")
                                    .table());
                          } catch (IOException e) {
                            throw new UncheckedIOException(e);
                          }
                        },
                        task -> new Thread(task).start()))
            .toList();
    runs.forEach(CompletableFuture::join);
  }

  @Test
  void runsWithoutAWritableHome() throws IOException {
    Path blocked = Files.writeString(folder.resolve("file"), "").resolve("home");
    Examples.assertHolds(
        product
            .runWith(
                Map.of("PLUMBLINE_HOME", blocked.toString()),
                "reduce",
                product.example("zurich-1927"))
            .succeeded()
            .out(),
        "+3.98 s");
  }

  @Test
  void wrongUsageExitsWithTwo() throws IOException {
    product.run().failed(2, "Usage");
    product.run("reduce", product.example("zurich-1927"), "-debug").failed(2, "-debug");
    product.run("reduce", product.example("zurich-1927"), "--format", "doc").failed(2, "--format");
    product.run("forecast", "--latitude", "47 61").failed(2, "60 or more minutes");
    product
        .run("report", product.example("zurich-1927"), "-o", folder.resolve("x.doc"))
        .failed(2, ".pdf");
  }

  @Test
  void faultyDataExitsWithOneAndNamesEveryFault() throws IOException {
    product.run("reduce", folder.resolve("nothing")).failed(1, "does not exist");
    product.run("workbench").failed(1, "needs a display");
    Examples.copy(
        "zurich-1927",
        folder,
        (table, text) -> text.replace("21:21:00", "21:61:00").replace("19 29", "99 29"));
    product
        .run("validate", folder)
        .failed(1, "observations.csv:2:5: error", "observations.csv:3:9: error");
  }

  @Test
  void aSetThatFailsLeavesTheOthersInTheOutput() throws IOException {
    Product.Run run =
        product.run(
            "reduce",
            Examples.copy(
                "doellen-reversed",
                folder,
                (table, text) -> text.replaceAll("n1,2,doellen,alpha UMi.*\n", "")),
            "--format",
            "csv");
    run.failed(1, "set n1/2", "one star only");
    Examples.assertHolds(run.out(), "set,n1/3,clock_correction,-12.345");
  }

  @Test
  void importsExportsAndReducesAlike() throws IOException {
    product
        .run("import", product.example("doellen-unreversed"), "-o", folder.resolve("x.campaign"))
        .succeeded();
    product.run("export", folder.resolve("x.campaign"), "-o", folder.resolve("x.xlsx")).succeeded();
    Examples.assertMatches(
        Examples.FIXTURES.resolve("expected/doellen-unreversed.csv"),
        product.run("reduce", folder.resolve("x.xlsx"), "--format", "csv").table());
  }

  @Test
  void plansSimulatesAndAnalyses() throws IOException {
    product
        .run(
            "plan",
            "--latitude",
            "-41 17",
            "--longitude",
            "174 46 E",
            "--date",
            "3.6.2020",
            "--hours",
            2,
            "-o",
            folder.resolve("plan"),
            "-o",
            folder.resolve("plan.pdf"))
        .succeeded();
    product
        .run(
            "simulate",
            folder.resolve("plan"),
            "-o",
            folder.resolve("book"),
            "--latitude",
            "-41 17 05",
            "--noise",
            0)
        .succeeded();
    Examples.assertHolds(
        product.run("analyse", folder.resolve("book"), "--runs", 20).succeeded().out(),
        "-41°17′05.0",
        "Error budget",
        "Monte Carlo",
        "All observations pass");
  }

  @Test
  void tellsOfStarsDataMethodsAndLevelling() throws IOException {
    // ERFA gives 1h36m05.852s at that time.
    Examples.assertHolds(
        product.run("star", "alf", "UMi", "--at", "1927-08-30T22:15:00Z").succeeded().out(),
        "1:36:05.85");
    product.run("star", "Polarsi", "--at", "2000-01-01").failed(1, "Polaris");
    product
        .run("data", "add", Files.writeString(folder.resolve("finals"), Samples.FINALS))
        .succeeded();
    Examples.assertHolds(
        product.run("data", "status").succeeded().out(),
        "finals2000A",
        "predicted from 2030-01-01");
    Examples.assertHolds(
        product.run("methods").succeeded().out(), "doellen", "prime-vertical", "horrebow-talcott");
    Examples.assertHolds(
        product
            .run("levelling", product.example("alpine-profile"), "lake", "pass")
            .succeeded()
            .out(),
        "above Lake");
  }

  @Test
  void theShippedCompletionKnowsEveryCommand() throws IOException {
    String script =
        "source \"$0\"; COMP_WORDS=(plumbline red); COMP_CWORD=1; COMP_LINE='plumbline red'; _complete_plumbline; echo \"${COMPREPLY[@]}\"";
    assertEquals(
        "reduce",
        product
            .execute(
                Map.of("PATH", product.install() + ":" + System.getenv("PATH")),
                List.of(
                    "bash", "-c", script, product.install().resolve("completion.bash").toString()))
            .succeeded()
            .out()
            .strip());
  }

  @Test
  void everyArchiveHasItsLauncherAndItsNativeParts() throws IOException {
    try (var zip =
        new ZipFile(Product.ARCHIVES.resolve("plumbline-win32.win32.x86_64.zip").toFile())) {
      Examples.assertHolds(
          zip.stream().map(ZipEntry::getName).collect(Collectors.joining(" ")),
          "plumbline/plumbline.cmd",
          "swt.win32",
          "NOTICE.md",
          "examples/zurich-1927");
    }
    Examples.assertHolds(
        product
            .execute(
                Map.of(),
                List.of(
                    "tar",
                    "-tzf",
                    Product.ARCHIVES.resolve("plumbline-macosx.cocoa.aarch64.tar.gz").toString()))
            .succeeded()
            .out(),
        "/plumbline\n",
        "swt.cocoa",
        "LICENSE.md");
    assertTrue(Files.exists(Product.ARCHIVES.resolveSibling("repository/content.jar")));
  }

  @Test
  void theWorkbenchStartsTwiceWithACleanLog() throws Exception {
    product.startWorkbenches(Map.of(), 2);
  }
}
