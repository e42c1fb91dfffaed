package org.plumbline.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.plumbline.io.CsvTables;

/** The Linux archive, unpacked read-only outside the checkout, in a path with a space. */
final class Product {
  /** A finished command. */
  record Run(int code, String out, String err) {
    Run succeeded() {
      assertEquals(0, code, err + out);
      return this;
    }

    /** A user's mistake gets its exit code and its message, and no stack trace. */
    void failed(int expected, String... message) {
      assertEquals(expected, code, err);
      Examples.assertHolds(err, message);
      assertFalse(err.contains("\tat ") || err.contains("Exception"), err);
    }

    Stream<List<String>> table() throws IOException {
      return CsvTables.cells(succeeded().out, ',').stream();
    }
  }

  static final Path ARCHIVES =
      Examples.ROOT.resolve("releng/org.plumbline.product/target/products");

  private final Path work;
  private final Path install;

  Product(Path work) throws IOException {
    this.work = work;
    Path unpacked = Files.createDirectories(work.resolve("My Programs"));
    execute(
            Map.of(),
            List.of(
                "tar",
                "-xzf",
                ARCHIVES.resolve("plumbline-linux.gtk.x86_64.tar.gz").toString(),
                "-C",
                unpacked.toString()))
        .succeeded();
    install = unpacked.resolve("plumbline");
    execute(Map.of(), List.of("chmod", "-R", "a-w", install.toString())).succeeded();
  }

  Path install() {
    return install;
  }

  Path example(String name) {
    return install.resolve("examples").resolve(name);
  }

  Path home() {
    return work.resolve("home");
  }

  Run run(Object... arguments) throws IOException {
    return runWith(Map.of(), arguments);
  }

  Run runWith(Map<String, String> environment, Object... arguments) throws IOException {
    return execute(
        environment,
        Stream.concat(Stream.of(install.resolve("plumbline")), Stream.of(arguments))
            .map(Object::toString)
            .toList());
  }

  /** Runs a program in the work folder, with no display. */
  Run execute(Map<String, String> environment, List<String> command) throws IOException {
    Path out = Files.createTempFile(work, "out", ".txt");
    Path err = Files.createTempFile(work, "err", ".txt");
    Process process =
        prepare(environment, command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    int code = process.onExit().orTimeout(10, TimeUnit.MINUTES).join().exitValue();
    return new Run(
        code,
        new String(Files.readAllBytes(out), UTF_8),
        new String(Files.readAllBytes(err), UTF_8));
  }

  ProcessBuilder prepare(Map<String, String> environment, List<String> command) {
    var builder = new ProcessBuilder(command).directory(work.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "SOURCE_DATE_EPOCH"));
    builder.environment().put("PLUMBLINE_HOME", home().toString());
    builder.environment().putAll(environment);
    return builder;
  }

  /** Root may write anywhere, so the installation is also checked for changes. */
  void assertUntouchedAndRelease() throws IOException {
    String changed =
        execute(Map.of(), List.of("find", install.toString(), "-perm", "-u+w")).succeeded().out();
    execute(Map.of(), List.of("chmod", "-R", "u+w", install.toString())).succeeded();
    assertEquals("", changed);
  }
}
