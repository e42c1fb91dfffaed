package org.plumbline.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.file.AtomicFile;
import org.plumbline.core.file.Home;
import org.plumbline.core.notation.Words;
import org.plumbline.method.Method;
import org.plumbline.method.exchange.Importer;
import org.plumbline.method.exchange.ReportFormat;
import org.plumbline.reduction.Reducer;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Methods;

/**
 * The methods, importers and report formats in use: the built-in ones first, then the user's
 * plug-ins.
 */
public final class Extensions {
  public static final String TRUST =
      "A plug-in runs with your rights: it can read and change your files. Install only what you trust.";

  /** A jar in the user's folder. The problem is the empty string if all of it runs. */
  public record Plugin(
      String id, String version, Path file, List<String> provides, String problem) {}

  private final BundleContext context;
  private final Map<Bundle, List<String>> provides = new HashMap<>();
  private final Map<Bundle, String> problems = new HashMap<>();
  private final Methods methods;
  private final List<Importer> importers;
  private final Map<String, ReportFormat> formats = new TreeMap<>();
  private final List<Plugin> plugins;

  private Extensions() throws IOException {
    context = FrameworkUtil.getBundle(Extensions.class).getBundleContext();
    List<PluginLoader.Loaded> jars = new PluginLoader(context).load(folder());
    methods =
        new Methods(
            services(
                Method.class,
                "method",
                (method, bundle) -> InstalledMethod.of(method, bundle.getVersion().toString()),
                InstalledMethod::id));
    importers =
        services(Importer.class, "importer", (importer, bundle) -> importer, Importer::extension);
    services(
            ReportFormat.class,
            "report format",
            (format, bundle) -> format,
            ReportFormat::extension)
        .forEach(format -> formats.put(format.extension(), format));
    plugins =
        jars.stream()
            .map(
                jar ->
                    new Plugin(
                        jar.id(),
                        jar.version(),
                        jar.file(),
                        provides.getOrDefault(jar.bundle(), List.of()),
                        problems.getOrDefault(jar.bundle(), jar.problem())))
            .toList();
  }

  /** Reads the folder anew; call it again after a change. */
  public static synchronized Extensions load() throws IOException {
    return new Extensions();
  }

  public static Path folder() {
    return Home.folder().resolve("plugins");
  }

  public static String productVersion() {
    return FrameworkUtil.getBundle(Extensions.class).getVersion().toString();
  }

  private <S, T> List<T> services(
      Class<S> type, String kind, BiFunction<S, Bundle, T> describe, Function<T, String> name) {
    List<ServiceReference<S>> references;
    try {
      references = new ArrayList<>(context.getServiceReferences(type, null));
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
    references.sort(
        Comparator.comparing(
                (ServiceReference<S> reference) -> PluginLoader.isPlugin(reference.getBundle()))
            .thenComparing(reference -> reference.getBundle().getSymbolicName()));
    Map<String, T> found = new LinkedHashMap<>();
    for (ServiceReference<S> reference : references) {
      Bundle bundle = reference.getBundle();
      try {
        T service =
            describe.apply(
                Objects.requireNonNull(
                    context.getService(reference), "its component cannot be created"),
                bundle);
        String id = name.apply(service);
        if (found.putIfAbsent(Words.keyword(id), service) == null) {
          provides.computeIfAbsent(bundle, any -> new ArrayList<>()).add(kind + " " + id);
        } else {
          problems.put(
              bundle,
              "duplicate: the "
                  + kind
                  + " "
                  + id
                  + " is installed already, and stays in use. Remove one of the two.");
        }
      } catch (RuntimeException | LinkageError e) {
        problems.put(bundle, "failed to start: " + e + ". Tell its author.");
      }
    }
    return List.copyOf(found.values());
  }

  public Reducer reducer() {
    return context.getService(context.getServiceReference(Reducer.class));
  }

  public Methods methods() {
    return methods;
  }

  public List<Importer> importers() {
    return importers;
  }

  /** By the ending of their files. */
  public Map<String, ReportFormat> formats() {
    return Collections.unmodifiableMap(formats);
  }

  public List<Plugin> plugins() {
    return plugins;
  }

  /**
   * Copies a jar into the folder, in place of any of its id. One that does not run changes nothing.
   */
  public static synchronized Plugin install(Path jar) throws IOException {
    byte[] content = Files.readAllBytes(jar);
    PluginLoader.Loaded inspected = PluginLoader.inspect(jar);
    String problem = inspected.problem();
    if (problem.isEmpty()) {
      Map<Path, byte[]> replaced = new HashMap<>();
      Path target = folder().resolve(inspected.id() + ".jar");
      for (Plugin old : load().plugins()) {
        if (old.id().equals(inspected.id()) || old.file().equals(target)) {
          replaced.put(old.file(), Files.readAllBytes(old.file()));
          Files.delete(old.file());
        }
      }
      boolean runs = false;
      try {
        AtomicFile.write(target, out -> out.write(content));
        Plugin installed =
            load().plugins().stream()
                .filter(plugin -> plugin.file().equals(target))
                .findFirst()
                .orElseThrow();
        problem = installed.problem();
        runs = problem.isEmpty();
        if (runs) {
          return installed;
        }
      } finally {
        if (!runs) {
          Files.deleteIfExists(target);
          for (var old : replaced.entrySet()) {
            AtomicFile.write(old.getKey(), out -> out.write(old.getValue()));
          }
        }
      }
    }
    throw new FileFault(FaultCode.PLUGIN_REFUSED, jar + " is not installed; " + problem);
  }

  /** Removes by the plug-in's id, the name of its file, or the id of a method that it gives. */
  public static synchronized List<Plugin> remove(String name) throws IOException {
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
    for (Plugin plugin : named) {
      Files.delete(plugin.file());
    }
    return named;
  }
}
