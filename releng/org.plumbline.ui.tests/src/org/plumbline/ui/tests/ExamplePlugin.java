package org.plumbline.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.plumbline.core.file.Home;
import org.plumbline.plugins.PluginFolder;

/** Builds the example plug-in from the packaged product, and puts it into the user's folder. */
final class ExamplePlugin {
  private static final Path PRODUCT =
      Home.installed(
          "releng/org.plumbline.product/target/products/plumbline/linux/gtk/x86_64/plumbline");

  private ExamplePlugin() {}

  static void install() throws IOException, InterruptedException {
    Path source = Files.createTempDirectory(Files.createDirectories(Home.folder()), "meridian");
    run("cp", "-R", PRODUCT.resolve("examples/meridian-plugin") + "/.", source.toString());
    run(
        "mvn",
        "-B",
        "-q",
        "-f",
        source.toString(),
        "package",
        "-DskipTests",
        "-Dplumbline=" + PRODUCT);
    Files.copy(
        source.resolve("target/meridian-1.0.0.jar"),
        Files.createDirectories(PluginFolder.folder()).resolve("meridian.jar"),
        StandardCopyOption.REPLACE_EXISTING);
  }

  private static void run(String... command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
  }
}
