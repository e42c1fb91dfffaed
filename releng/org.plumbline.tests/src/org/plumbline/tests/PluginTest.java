package org.plumbline.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.plumbline.fixtures.Examples;

/**
 * Plug-ins built with plain Maven from the unpacked archive alone, a frozen one, and jars that
 * cannot run.
 */
class PluginTest extends ProductFixture {
  private Path jar(String name, String... headers) throws IOException {
    var manifest =
        new Manifest(
            new ByteArrayInputStream(
                ("Manifest-Version: 1.0\nBundle-ManifestVersion: 2\n"
                        + String.join("\n", headers)
                        + "\n")
                    .getBytes(UTF_8)));
    Path file = Files.createDirectories(folder.resolve("plugins")).resolve(name);
    new JarOutputStream(Files.newOutputStream(file), manifest).close();
    return file;
  }

  @Test
  void buildsInstallsUsesAndRemovesTheExample() throws IOException {
    Path source = buildExample();
    Path jar = source.resolve("target/meridian-1.0.0.jar");
    Path book = source.resolve("book");
    Examples.assertHolds(
        product.run("plugins", "check", jar, "--book", book).succeeded().out(), "meridian passes");
    Examples.assertHolds(
        product.run("plugins", "install", jar).succeeded().out(),
        "method meridian",
        "view Transits",
        "your rights");
    Examples.assertMatches(
        Examples.FIXTURES.resolve("meridian-expected.csv"),
        product.run("reduce", book, "--format", "csv", "--strict").table());
    product.run("report", book, "-o", folder.resolve("report.html")).succeeded();
    Examples.assertHolds(
        Files.readString(folder.resolve("report.html")),
        "-7.315 s",
        "below the pole",
        "pivot_inequality_arcsec",
        "Error budget",
        "Residuals by wires averaged",
        "org.example.meridian 1.0.0",
        product.execute(Map.of(), List.of("sha256sum", jar.toString())).out().substring(0, 64));
    Path many =
        Examples.copy(
            "meridian-plugin/book",
            folder.resolve("many"),
            (table, text) -> text.replace(",9\n", ",99\n"));
    Examples.assertHolds(
        product.run("reduce", many).succeeded().err(),
        "observations.csv:2",
        "more wires than",
        "[plugin-rule]");
    product
        .run(
            "validate",
            Examples.copy(
                "meridian-plugin/book",
                folder.resolve("bad"),
                (table, text) -> text.replace(",9\n", ",nine\n")))
        .failed(1, "column wires_averaged", "not a number");

    disablesAndRemoves(jar, book);
  }

  private void disablesAndRemoves(Path jar, Path book) throws IOException {
    product.run("plugins", "disable", "meridian").succeeded();
    product.run("reduce", book).failed(1, "“meridian” is not installed");
    product.run("plugins", "enable", "org.example.meridian").succeeded();
    Files.copy(jar, product.home().resolve("plugins/second.jar"));
    Examples.assertHolds(product.run("plugins", "list").succeeded().out(), "running", "duplicate");
    product.run("plugins", "remove", "org.example.meridian").succeeded();
    product.run("reduce", book).failed(1, "“meridian” is not installed");

    product.run("import", book, "-o", folder.resolve("x.campaign")).succeeded();
    product.run("export", folder.resolve("x.campaign"), "-o", folder.resolve("back")).succeeded();
    assertEquals(
        Files.readString(book.resolve("observations.csv")),
        Files.readString(folder.resolve("back/observations.csv")));
  }

  /** Builds a copy of the example, and returns its folder. */
  private Path buildExample() throws IOException {
    Path source = folder.resolve("source");
    product
        .execute(
            Map.of(),
            List.of(
                "cp",
                "-R",
                "--no-preserve=mode",
                product.example("meridian-plugin").toString(),
                source.toString()))
        .succeeded();
    build(source);
    return source;
  }

  private void build(Path project) throws IOException {

    product
        .execute(
            Map.of(),
            List.of(
                "mvn",
                "-B",
                "-q",
                "-f",
                project.toString(),
                "package",
                "-Dplumbline=" + product.install()))
        .succeeded();
  }

  @Test
  void aNewProjectBuildsPassesInstallsAndReducesItsOwnSimulation() throws IOException {
    Map<String, String> home = Map.of("PLUMBLINE_HOME", folder.resolve("home").toString());
    Path project = folder.resolve("my project");
    Path jar = project.resolve("target/new-1.0.0.jar");
    product.runWith(home, "plugins", "new", "new", project).succeeded();
    assertFalse(Files.readString(project.resolve("pom.xml")).contains("Programs"));
    build(project);
    Examples.assertHolds(
        product.runWith(home, "plugins", "check", jar).succeeded().out(), "new passes on 12 sets");
    product.runWith(home, "plugins", "install", jar).succeeded();
    product
        .runWith(
            home,
            "plan",
            "--method",
            "new",
            "--latitude",
            "-33",
            "--longitude",
            "8",
            "--date",
            "2021-10-10",
            "--hours",
            "1",
            "-o",
            folder.resolve("plan"))
        .succeeded();
    product
        .runWith(home, "simulate", folder.resolve("plan"), "-o", folder.resolve("book"))
        .succeeded();
    assertTrue(
        product
            .runWith(home, "reduce", folder.resolve("book"), "--format", "csv", "--strict")
            .table()
            .anyMatch(row -> row.get(0).equals("station") && row.get(2).equals("latitude")));

    logsWhatItThrows(project, jar, home);
  }

  private void logsWhatItThrows(Path project, Path jar, Map<String, String> home)
      throws IOException {
    Path model = project.resolve("src/main/java/org/example/newplugin/NewMethodModel.java");
    Files.writeString(
        model,
        Files.readString(model)
            .replace(
                "var sheet = new Sheet.Builder();",
                "var sheet = new Sheet.Builder(); List.of().get(0);"));
    product
        .execute(
            Map.of(),
            List.of("mvn", "-B", "-q", "-f", project.toString(), "package", "-DskipTests"))
        .succeeded();
    product.runWith(home, "plugins", "install", jar).succeeded();
    assertEquals(1, product.runWith(home, "plugins", "check", jar).code());
    String trace = "at org.example.newplugin.NewMethodModel.sheet";
    assertFalse(product.runWith(home, "reduce", folder.resolve("book")).err().contains(trace));
    Examples.assertHolds(Files.readString(folder.resolve("home/plumbline.log")), trace);
    Examples.assertHolds(
        product.runWith(home, "reduce", folder.resolve("book"), "--debug").err(), trace);
  }

  @Test
  void aJarBuiltForTheFirstApiStillReducesItsBook() throws IOException {
    Map<String, String> home = Map.of("PLUMBLINE_HOME", folder.toString());
    product
        .runWith(
            home, "plugins", "install", Examples.FIXTURES.resolve("frozen/meridian-api-1.0.jar"))
        .succeeded();
    Examples.assertMatches(
        Examples.FIXTURES.resolve("meridian-expected.csv"),
        product
            .runWith(
                home,
                "reduce",
                product.example("meridian-plugin/book"),
                "--format",
                "csv",
                "--strict")
            .table());
  }

  @Test
  void jarsThatCannotRunAreListedWithTheReasonAndHarmNothing() throws IOException {
    Path newer =
        jar(
            "newer.jar",
            "Bundle-SymbolicName: newer",
            "Import-Package: org.plumbline.method;version=\"[1.7,2)\"");
    Path needy = jar("needy.jar", "Bundle-SymbolicName: needy", "Import-Package: org.nowhere");
    jar("twin.jar", "Bundle-SymbolicName: org.plumbline.method.doellen");
    Files.writeString(folder.resolve("plugins/broken.jar"), "no zip");
    Map<String, String> home = Map.of("PLUMBLINE_HOME", folder.toString());
    Examples.assertHolds(
        product.runWith(home, "plugins", "list").succeeded().out(),
        "corrupt",
        "newer API: it needs 1.7",
        "unresolved",
        "org.nowhere",
        "duplicate");
    Examples.assertHolds(
        product.runWith(home, "reduce", product.example("zurich-1927")).succeeded().out(),
        "+3.98 s");
    product.runWith(home, "plugins", "remove", "broken.jar").succeeded();
    product.run("plugins", "install", newer).failed(1, "newer API");
    product.run("plugins", "install", needy).failed(1, "unresolved");
    assertFalse(Files.exists(product.home().resolve("plugins/needy.jar")));
  }
}
