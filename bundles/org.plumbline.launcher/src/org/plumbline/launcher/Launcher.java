package org.plumbline.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Starts Equinox for the command line or the workbench. Arguments and exit code pass through system
 * properties, because Equinox would take some arguments for itself and report a failure as a crash.
 */
final class Launcher {
  private Launcher() {}

  static void launch(String[] arguments) {
    int code;
    try {
      code = run(passed(arguments));
    } catch (IOException | URISyntaxException e) {
      System.err.println(
          "error: Plumbline cannot start: " + e + ". Unpack it again. [cannot-start]");
      code = 1;
    }
    System.exit(code);
  }

  /**
   * On Windows they come in the environment, since Java reads its command line in the ANSI code
   * page.
   */
  private static String[] passed(String[] arguments) {
    Integer count = Integer.getInteger("plumbline.argumentsInEnvironment");
    return count == null
        ? arguments
        : IntStream.rangeClosed(1, count)
            .mapToObj(i -> Objects.requireNonNullElse(System.getenv("PLUMBLINE_ARGUMENT_" + i), ""))
            .flatMap(argument -> Wildcards.expand(argument).stream())
            .toArray(String[]::new);
  }

  private static int run(String[] arguments) throws IOException, URISyntaxException {
    Path install = installFolder();
    Path home = homeFolder();
    boolean workbench = asksForWorkbench(arguments);
    if (workbench && lacksDisplay()) {
      System.err.println(
          "error: The workbench needs a display, and none is set. The other commands work without one; see “plumbline --help”. [cannot-start]");
      return 1;
    }
    System.setProperty("plumbline.home", home.toString());
    System.setProperty("plumbline.install", install.toString());
    System.setProperty(
        "plumbline.arguments",
        String.join("\0", Stream.concat(Stream.of(""), Stream.of(arguments)).toList()));
    System.setProperty("java.awt.headless", "true");

    try (Slot slot = Slot.take(home, install, workbench ? "workbench" : "command")) {
      Path plainInstall = PlainNames.of(install, slot.standIn());
      if (!workbench) {
        System.setProperty(
            "org.eclipse.equinox.simpleconfigurator.configUrl",
            slot.headlessBundles(install).toFile().toURI().toString());
      }
      int code = startEquinox(install, slot, equinoxOptions(plainInstall, slot, workbench));
      if (code != 0) {
        slot.spoil();
        System.err.println(
            "error: Plumbline did not start. Try again; if it fails again, unpack it anew. [cannot-start]");
      }
      return code != 0 ? 1 : Integer.getInteger("plumbline.exit", 0);
    }
  }

  private static Path installFolder() throws URISyntaxException {
    return Path.of(Launcher.class.getProtectionDomain().getCodeSource().getLocation().toURI())
        .getParent();
  }

  private static Path homeFolder() {
    String chosen = System.getenv("PLUMBLINE_HOME");
    return (chosen == null || chosen.isBlank()
            ? Path.of(System.getProperty("user.home"), ".plumbline")
            : Path.of(chosen))
        .toAbsolutePath();
  }

  /** Anything but "workbench [FILE]" goes to the command line, which explains the usage. */
  private static boolean asksForWorkbench(String[] arguments) {
    return arguments.length > 0
        && arguments.length <= 2
        && arguments[0].equals("workbench")
        && !arguments[arguments.length - 1].startsWith("-");
  }

  private static boolean lacksDisplay() {
    return System.getProperty("os.name").equals("Linux")
        && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
            .map(System::getenv)
            .allMatch(value -> value == null || value.isEmpty());
  }

  private static String[] equinoxOptions(Path install, Slot slot, boolean workbench) {
    String data = workbench ? slot.workspace().toString() : "@none";
    String application = workbench ? "org.plumbline.ui.workbench" : "org.plumbline.cli.application";
    return new String[] {
      "-nosplash",
      "-install",
      install.toString(),
      "-configuration",
      slot.configuration().toString(),
      "-data",
      data,
      "-application",
      application
    };
  }

  private static int startEquinox(Path install, Slot slot, String[] options) throws IOException {
    Path launcher = UnsignedJars.of("org.eclipse.equinox.launcher", install, slot.configuration());
    String framework =
        UnsignedJars.of("org.eclipse.osgi", install, slot.configuration()).toString();
    // The property is a list, with no way to quote a comma.
    if (!framework.contains(",")) {
      System.setProperty("osgi.frameworkClassPath", "file:" + framework);
    }
    try (var loader = new URLClassLoader(new URL[] {launcher.toUri().toURL()})) {
      Class<?> main = loader.loadClass("org.eclipse.equinox.launcher.Main");
      return (Integer)
          main.getMethod("run", String[].class)
              .invoke(main.getConstructor().newInstance(), (Object) options);
    } catch (ReflectiveOperationException | LinkageError e) {
      // Most likely a damaged copy; the caller has the cache made anew.
      System.err.println(Objects.requireNonNullElse(e.getCause(), e));
      return 1;
    }
  }
}
