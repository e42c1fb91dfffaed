package org.plumbline.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;

/**
 * The example plug-in, built with plain Maven against the packaged API jar, and jars that cannot
 * run.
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
        product.run("plugins", "install", jar).succeeded().out(), "method meridian", "your rights");
    Examples.assertMatches(
        Examples.HERE.resolve("meridian-expected.csv"),
        product.run("reduce", book, "--format", "csv", "--strict").table());
    product.run("report", book, "-o", folder.resolve("report.html")).succeeded();
    Examples.assertHolds(
        Files.readString(folder.resolve("report.html")),
        "-7.315 s",
        "below the pole",
        "pivot_inequality_arcsec",
        "Error budget");
    product
        .run(
            "validate",
            Examples.copy(
                "meridian-plugin/book",
                folder.resolve("bad"),
                (table, text) -> text.replace(",9\n", ",nine\n")))
        .failed(1, "column wires_averaged", "not a number");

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
    product
        .execute(
            Map.of(),
            List.of(
                "mvn",
                "-B",
                "-q",
                "-f",
                source.toString(),
                "package",
                "-Dplumbline=" + product.install()))
        .succeeded();
    return source;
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
