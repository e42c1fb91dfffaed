package org.plumbline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.Version;
import org.plumbline.fixtures.Examples;

/** The start of the packaged product, under the conditions that users' machines have. */
class LauncherTest extends ProductFixture {
  @Test
  void theVersionNamesTheCommitAndSoDoesAReport() throws IOException {
    String commit =
        product.execute(Map.of(), List.of(Examples.ROOT + "/releng/commit")).succeeded().out();
    String version = product.run("--version").succeeded().out().strip();
    Examples.assertHolds(version, Version.number(), commit.strip().replace("-modified", ""));
    product
        .run("report", product.example("zurich-1927"), "-o", folder.resolve("r.html"))
        .succeeded();
    Examples.assertHolds(
        Files.readString(folder.resolve("r.html")), version.replace("Plumbline ", ""));
  }

  /** Java 8 reads class files up to version 52. */
  @Test
  void aJavaThatIsTooOldCanRunTheClassThatSaysSo() throws IOException {
    try (var jar = new JarFile(product.install().resolve("launcher.jar").toFile())) {
      String main = jar.getManifest().getMainAttributes().getValue("Main-Class");
      var bytes =
          new DataInputStream(jar.getInputStream(jar.getEntry(main.replace('.', '/') + ".class")));
      bytes.skipNBytes(6);
      assertEquals(52, bytes.readUnsignedShort());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "PLUMBLINE_OPTS, -Xmx128m",
    "PLUMBLINE_OPTS, -Xmx128m -XX:+UseSerialGC",
    "_JAVA_OPTIONS, -XX:+UseG1GC",
    "JAVA_TOOL_OPTIONS, -XX:+UseSerialGC"
  })
  void aUsersOptionsStopNothingAndPutNothingAmongTheResults(String variable, String options)
      throws IOException {
    Product.Run run =
        product.runWith(
            Map.of(variable, options), "reduce", product.example("zurich-1927"), "--format", "csv");
    assertEquals(
        "scope,id,quantity,value,sigma,unit", run.succeeded().out().lines().findFirst().orElse(""));
  }

  /** The program for Windows passes them in this way. */
  @Test
  void argumentsComeThroughTheEnvironmentAndTheirWildcardsAreExpanded() throws IOException {
    Examples.assertHolds(
        product
            .runWith(
                Map.of(
                    "PLUMBLINE_OPTS",
                    "-Dplumbline.argumentsInEnvironment=2",
                    "PLUMBLINE_ARGUMENT_1",
                    "reduce",
                    "PLUMBLINE_ARGUMENT_2",
                    product.example("zurich-19*").toString()))
            .succeeded()
            .out(),
        "+3.98 s");
  }

  /** An older archive has the same jars under other names. Here they are not even readable. */
  @Test
  void theJarsOfAnOlderArchiveInTheSameFolderAreLeftAlone() throws IOException {
    Path install = folder.resolve("plumbline");
    product
        .execute(
            Map.of(),
            List.of(
                "tar",
                "-xzf",
                Product.ARCHIVES + "/plumbline-linux.gtk.x86_64.tar.gz",
                "-C",
                folder.toString()))
        .succeeded();
    try (Stream<Path> jars = Files.list(install.resolve("plugins"))) {
      for (Path jar : jars.toList()) {
        Files.createFile(
            jar.resolveSibling(jar.getFileName().toString().replaceFirst("_\\d.*", "_0.0.1.jar")));
      }
    }
    Map<String, String> home = Map.of("PLUMBLINE_HOME", folder.resolve("home").toString());
    assertEquals(
        product.run("--version"),
        product.execute(home, List.of(install + "/plumbline", "--version")));
    String classPath =
        product.execute(home, List.of(install + "/plumbline", "classpath")).succeeded().out();
    assertTrue(classPath.contains("org.plumbline.api_") && !classPath.contains("_0.0.1.jar"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.eclipse.equinox.launcher.jar", "org.eclipse.osgi.jar"})
  void aDamagedCacheIsMadeAnew(String jar, @TempDir Path home) throws IOException {
    Map<String, String> environment = Map.of("PLUMBLINE_HOME", home.toString());
    product.runWith(environment, "--version").succeeded();
    Files.write(
        home.resolve("cache/command-1/configuration").resolve(jar),
        new byte[10],
        StandardOpenOption.TRUNCATE_EXISTING);
    Examples.assertHolds(product.runWith(environment, "--version").err(), "Try again");
    product.runWith(environment, "--version").succeeded();
  }
}
