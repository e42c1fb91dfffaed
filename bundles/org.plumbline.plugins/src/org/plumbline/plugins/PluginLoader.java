package org.plumbline.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.FileFault;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.file.Log;
import org.plumbline.reduction.input.Guard;

/** Keeps the framework's bundles in step with some jars, and notes why a jar cannot run. */
final class PluginLoader {
  private static final String PREFIX = "plumbline-plugin:";

  private final BundleContext context;
  private final Map<PluginJar, Bundle> bundles = new HashMap<>();

  PluginLoader(BundleContext context) {
    this.context = context;
  }

  static boolean isPlugin(Bundle bundle) {
    return bundle.getLocation().startsWith(PREFIX);
  }

  /** Has these jars run, and no others; each comes back with its problem, if it has one. */
  List<PluginJar> load(List<Path> files) throws IOException {
    Map<String, Path> wanted = new LinkedHashMap<>();
    files.forEach(
        file ->
            wanted.put(
                PREFIX
                    + file.toAbsolutePath()
                    + "@"
                    + file.toFile().lastModified()
                    + "+"
                    + file.toFile().length(),
                file));
    uninstall(
        Arrays.stream(context.getBundles())
            .filter(bundle -> isPlugin(bundle) && !wanted.containsKey(bundle.getLocation()))
            .toList());
    var installed = new ArrayList<PluginJar>();
    wanted.forEach((location, file) -> installed.add(install(location, PluginJar.inspect(file))));
    // All are installed before any starts, since one may be a library of another.
    return installed.stream().map(this::start).toList();
  }

  private void uninstall(List<Bundle> gone) throws IOException {
    if (gone.isEmpty()) {
      return;
    }
    try {
      for (Bundle bundle : gone) {
        bundle.uninstall();
      }
      var done = new CountDownLatch(1);
      context
          .getBundle(0)
          .adapt(FrameworkWiring.class)
          .refreshBundles(gone, event -> done.countDown());
      done.await(10, TimeUnit.SECONDS);
    } catch (BundleException e) {
      throw new FileFault(
          FaultCode.PLUGIN_REFUSED, "A removed plug-in cannot be unloaded: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private PluginJar install(String location, PluginJar jar) {
    Bundle known = context.getBundle(location);
    if (!jar.problem().isEmpty()) {
      return jar;
    } else if (known != null) {
      bundles.put(jar, known);
      return jar;
    }
    if (isInstalled(jar.id())) {
      return jar.failed(
          "duplicate: another bundle has the id "
              + jar.id()
              + ". Remove "
              + jar.file().getFileName()
              + ".");
    }
    try (InputStream content =
        isInstalled("org.eclipse.ui.workbench")
            ? Files.newInputStream(jar.file())
            : jar.withoutWorkbench()) {
      bundles.put(jar, context.installBundle(location, content));
      return jar;
    } catch (BundleException | IOException | IllegalArgumentException e) {
      // The jar has been read before, so what fails here is the framework's copy of it.
      boolean copying =
          e instanceof BundleException failure && failure.getType() == BundleException.READ_ERROR;
      return jar.failed(
          copying
              ? "it cannot be copied into the program's cache. Check that the disk has room."
              : "corrupt: " + e.getMessage());
    }
  }

  private boolean isInstalled(String id) {
    return Arrays.stream(context.getBundles())
        .anyMatch(bundle -> id.equals(bundle.getSymbolicName()));
  }

  private PluginJar start(PluginJar jar) {
    Bundle bundle = bundles.get(jar);
    try {
      return bundle == null ? jar : new Guard("It", true).call(() -> start(jar, bundle));
    } catch (Refusal e) {
      return jar.failed("failed to start: " + e.getMessage());
    }
  }

  private PluginJar start(PluginJar jar, Bundle bundle) {
    try {
      bundle.start(Bundle.START_TRANSIENT);
      return jar;
    } catch (BundleException e) {
      if (e.getType() == BundleException.RESOLVE_ERROR) {
        return jar.failed(
            "unresolved: it needs "
                + missing(bundle)
                + ", which is not installed. Install that too, or tell its author.");
      }
      Log.writeOnce("The plug-in " + jar.id() + " failed to start.", e);
      return jar.failed(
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
}
