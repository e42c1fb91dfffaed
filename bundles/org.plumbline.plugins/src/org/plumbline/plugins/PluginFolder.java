package org.plumbline.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.file.AtomicFile;
import org.plumbline.core.file.Home;

/** The user's plug-ins: a folder of jars, and within it one of those that are disabled. */
public final class PluginFolder {
  private PluginFolder() {}

  public static Path folder() {
    return Home.folder().resolve("plugins");
  }

  private static Path disabled() {
    return folder().resolve("disabled");
  }

  private static List<Path> jars(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    }
  }

  static synchronized Extensions load() throws IOException {
    return load(jars(folder()));
  }

  private static Extensions load(List<Path> jars) throws IOException {
    BundleContext context = FrameworkUtil.getBundle(PluginFolder.class).getBundleContext();
    Stream<Plugin> running =
        new PluginLoader(context).load(jars).stream().map(jar -> jar.plugin(true));
    Stream<Plugin> resting =
        jars(disabled()).stream().map(file -> PluginJar.inspect(file).plugin(false));
    return new Extensions(new OsgiServices(context), Stream.concat(running, resting).toList());
  }

  /**
   * The services with this jar in place of any of its id, and with nothing installed. It is the
   * first plug-in.
   */
  public static synchronized Extensions tryOut(Path jar) throws IOException {
    String id = PluginJar.inspect(jar.toRealPath()).id();
    return load(
        Stream.concat(
                Stream.of(jar),
                jars(folder()).stream().filter(other -> !PluginJar.inspect(other).id().equals(id)))
            .toList());
  }

  /**
   * Copies a jar into the folder, in place of any of its id. One that does not run changes nothing.
   */
  public static synchronized Plugin install(Path jar) throws IOException {
    byte[] content = Files.readAllBytes(jar);
    Plugin tried = tryOut(jar).plugins().get(0);
    if (!tried.problem().isEmpty()) {
      load();
      throw new FileFault(FaultCode.PLUGIN_REFUSED, jar + " is not installed; " + tried.problem());
    }
    Path target = folder().resolve(tried.id() + ".jar");
    AtomicFile.write(target, out -> out.write(content));
    for (Path other : Stream.concat(jars(folder()).stream(), jars(disabled()).stream()).toList()) {
      if (!other.equals(target) && PluginJar.inspect(other).id().equals(tried.id())) {
        Files.delete(other);
      }
    }
    return tried;
  }

  /** By the plug-in's id, the name of its file, or the id of a method that it gives. */
  private static List<Plugin> named(String name) throws IOException {
    List<Plugin> named =
        load().plugins().stream()
            .filter(
                plugin ->
                    plugin.id().equals(name)
                        || plugin.file().getFileName().toString().equals(name)
                        || plugin.provides().contains("method " + name))
            .toList();
    if (named.isEmpty()) {
      throw new FileFault(
          FaultCode.PLUGIN_REFUSED,
          "No plug-in is called " + name + ". “plumbline plugins list” shows their ids.");
    }
    return named;
  }

  public static synchronized List<Plugin> remove(String name) throws IOException {
    List<Plugin> named = named(name);
    for (Plugin plugin : named) {
      Files.delete(plugin.file());
    }
    return named;
  }

  public static synchronized List<Plugin> setEnabled(String name, boolean enabled)
      throws IOException {
    List<Plugin> named = named(name);
    for (Plugin plugin : named) {
      Files.move(
          plugin.file(),
          Files.createDirectories(enabled ? folder() : disabled())
              .resolve(plugin.file().getFileName()));
    }
    return named;
  }
}
