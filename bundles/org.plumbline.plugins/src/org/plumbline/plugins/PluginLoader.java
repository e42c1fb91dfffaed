package org.plumbline.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.method.Method;

/**
 * Keeps the framework's bundles in step with the jars in a folder, and notes why a jar cannot run.
 */
final class PluginLoader {
  private static final String PREFIX = "plumbline-plugin:";
  private static final String API_PACKAGE = Method.class.getPackageName();
  private static final Pattern API_IMPORT =
      Pattern.compile(
          Pattern.quote(API_PACKAGE) + "[a-z.]*;[^,]*?version=\"?[\\[(]?(\\d+)\\.(\\d+)");

  /** A longer number counts as newer without being parsed, since it might overflow. */
  private static final int MOST_VERSION_DIGITS = 6;

  /** A jar: the bundle is null, and the problem is not empty, if it does not run. */
  record Loaded(Path file, String id, String version, Bundle bundle, String problem) {}

  private final BundleContext context;

  PluginLoader(BundleContext context) {
    this.context = context;
  }

  static boolean isPlugin(Bundle bundle) {
    return bundle.getLocation().startsWith(PREFIX);
  }

  /** That of the API's package; its jar has the product's version. */
  static Version apiVersion() {
    return FrameworkUtil.getBundle(Method.class)
        .adapt(BundleRevision.class)
        .getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE)
        .stream()
        .map(BundleCapability::getAttributes)
        .filter(offer -> API_PACKAGE.equals(offer.get(BundleRevision.PACKAGE_NAMESPACE)))
        .map(offer -> (Version) offer.get("version"))
        .findFirst()
        .orElseThrow();
  }

  List<Loaded> load(Path folder) throws IOException {
    Map<String, Path> wanted = new LinkedHashMap<>();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        files
            .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
            .sorted()
            .forEach(
                file ->
                    wanted.put(
                        PREFIX
                            + file.getFileName()
                            + "@"
                            + file.toFile().lastModified()
                            + "+"
                            + file.toFile().length(),
                        file));
      }
    }
    uninstall(
        Arrays.stream(context.getBundles())
            .filter(bundle -> isPlugin(bundle) && !wanted.containsKey(bundle.getLocation()))
            .toList());
    var installed = new ArrayList<Loaded>();
    wanted.forEach((location, file) -> installed.add(install(location, file)));
    // All are installed before any starts, since one may be a library of another.
    return installed.stream().map(this::start).toList();
  }

  private void uninstall(List<Bundle> bundles) throws IOException {
    if (bundles.isEmpty()) {
      return;
    }
    try {
      for (Bundle bundle : bundles) {
        bundle.uninstall();
      }
      var done = new CountDownLatch(1);
      context
          .getBundle(0)
          .adapt(FrameworkWiring.class)
          .refreshBundles(bundles, event -> done.countDown());
      done.await(10, TimeUnit.SECONDS);
    } catch (BundleException e) {
      throw new FileFault(
          FaultCode.PLUGIN_REFUSED, "A removed plug-in cannot be unloaded: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** What a jar's manifest says, without loading it. */
  static Loaded inspect(Path file) {
    String name = file.getFileName().toString();
    java.util.jar.Attributes headers;
    try (var jar = new JarFile(file.toFile())) {
      headers =
          jar.getManifest() == null
              ? new java.util.jar.Attributes()
              : jar.getManifest().getMainAttributes();
    } catch (IOException | SecurityException e) {
      return new Loaded(
          file, name, "", null, "corrupt: it cannot be read as a jar. Fetch or build it again.");
    }
    String id =
        Objects.requireNonNullElse(headers.getValue("Bundle-SymbolicName"), "")
            .split(";", -1)[0]
            .strip();
    if (!id.matches("\\w[\\w.-]*")) {
      return new Loaded(
          file,
          name,
          "",
          null,
          "corrupt: it is not an OSGi bundle, having no Bundle-SymbolicName. Build it with bnd.");
    }
    String version = Objects.requireNonNullElse(headers.getValue("Bundle-Version"), "0.0.0");
    String imports = Objects.requireNonNullElse(headers.getValue("Import-Package"), "");
    return new Loaded(file, id, version, null, apiProblem(imports));
  }

  /** Empty if this API is as new as every version that the imports ask for. */
  private static String apiProblem(String imports) {
    Matcher needed = API_IMPORT.matcher(imports);
    while (needed.find()) {
      String major = needed.group(1);
      String minor = needed.group(2);
      if (major.length() > MOST_VERSION_DIGITS
          || minor.length() > MOST_VERSION_DIGITS
          || Version.parseVersion(major + "." + minor).compareTo(apiVersion()) > 0) {
        return "built for a newer API: it needs "
            + major
            + "."
            + minor
            + ", and this is "
            + apiVersion()
            + ". Update Plumbline.";
      }
    }
    return "";
  }

  private Loaded install(String location, Path file) {
    Loaded jar = inspect(file);
    if (!jar.problem().isEmpty()) {
      return jar;
    }
    if (Arrays.stream(context.getBundles())
        .anyMatch(
            other ->
                jar.id().equals(other.getSymbolicName())
                    && !other.getLocation().equals(location))) {
      return failed(
          jar,
          "duplicate: another bundle has the id "
              + jar.id()
              + ". Remove "
              + file.getFileName()
              + ".");
    }
    try (InputStream content = Files.newInputStream(file)) {
      return new Loaded(
          file, jar.id(), jar.version(), context.installBundle(location, content), "");
    } catch (BundleException | IOException | IllegalArgumentException e) {
      return failed(jar, "corrupt: " + e.getMessage());
    }
  }

  private Loaded start(Loaded jar) {
    try {
      if (jar.bundle() != null) {
        jar.bundle().start(Bundle.START_TRANSIENT);
      }
      return jar;
    } catch (BundleException e) {

      if (e.getType() == BundleException.RESOLVE_ERROR) {
        return failed(
            jar,
            "unresolved: it needs "
                + missing(jar.bundle())
                + ", which is not installed. Install that too, or tell its author.");
      }
      return failed(
          jar,
          "failed to start: " + Objects.requireNonNullElse(e.getCause(), e) + ". Tell its author.");
    }
  }

  /** The first package or bundle that a bundle needs and nothing offers. */
  private String missing(Bundle bundle) {
    FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
    for (BundleRequirement needed :
        bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
      Map<String, String> directives = needed.getDirectives();
      if (directives.getOrDefault("resolution", "mandatory").equals("mandatory")
          && wiring.findProviders(needed).isEmpty()) {
        // An LDAP filter names what it asks for as (namespace=name).
        Matcher name =
            Pattern.compile(Pattern.quote(needed.getNamespace()) + "=([^)]+)")
                .matcher(directives.getOrDefault("filter", ""));
        return name.find() ? name.group(1) : needed.getNamespace();
      }
    }
    return "something";
  }

  private static Loaded failed(Loaded jar, String problem) {
    return new Loaded(jar.file(), jar.id(), jar.version(), null, problem);
  }
}
