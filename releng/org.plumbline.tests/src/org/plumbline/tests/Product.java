package org.plumbline.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.plumbline.fixtures.Examples;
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

  /** Opens several windows at once, and returns what they printed. Their logs must be empty. */
  String startWorkbenches(Map<String, String> java, int count) throws Exception {
    assumeTrue(System.getenv("DISPLAY") != null, "It needs a display, or Xvfb.");
    var environment = new HashMap<>(java);
    environment.put("DISPLAY", System.getenv("DISPLAY"));
    Path output = Files.createTempFile(work, "workbench", ".txt");
    List<String> command =
        List.of(install + "/plumbline", "workbench", example("zurich-1927").toString());
    var started = new ArrayList<Process>();
    try {
      for (int i = 1; i <= count; i++) {
        started.add(
            prepare(environment, command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(output.toFile()))
                .start());
        // An imported book is unsaved work, so its recovery copy shows that the window is up.
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
        while (recoveryCopies() < i) {
          assertTrue(
              started.get(i - 1).isAlive() && System.nanoTime() < deadline,
              Files.readString(output));
          Thread.sleep(200);
        }
        Path log = home().resolve("cache/workbench-" + i + "/workspace/.metadata/.log");
        assertEquals("", Files.exists(log) ? Files.readString(log) : "");
      }
    } finally {
      started.forEach(process -> process.destroyForcibly().onExit().join());
    }
    return Files.readString(output);
  }

  private int recoveryCopies() {
    String[] names =
        home().resolve("recovery").toFile().list((any, name) -> name.endsWith(".campaign"));
    return names == null ? 0 : names.length;
  }

  /** Root may write anywhere, so the installation is also checked for changes. */
  void assertUntouchedAndRelease() throws IOException {
    String changed =
        execute(Map.of(), List.of("find", install.toString(), "-perm", "-u+w")).succeeded().out();
    execute(Map.of(), List.of("chmod", "-R", "u+w", install.toString())).succeeded();
    assertEquals("", changed);
  }
}
