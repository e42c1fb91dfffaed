package org.plumbline.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.plumbline.method.Method;

/**
 * What a jar says of itself, without being loaded.
 *
 * @param problem why it cannot run, or the empty string
 * @param contributions what it adds to the workbench, such as "view Transits"
 */
record PluginJar(Path file, String id, String version, String problem, List<String> contributions) {
  private static final String API_PACKAGE = Method.class.getPackageName();
  private static final Pattern API_IMPORT =
      Pattern.compile(
          "org\\.plumbline\\.(?:method|workbench|api)[a-z.]*;[^,]*?version=\"?[\\[(]?(\\d+)\\.(\\d+)");
  private static final Pattern CONTRIBUTION =
      Pattern.compile("<(view|command)\\s[^>]*?\\bname=\"([^\"]*)\"");

  /** The bundles and packages that only the workbench has. */
  private static final Pattern OF_WORKBENCH =
      Pattern.compile(
          "(org\\.plumbline\\.workbench|org\\.eclipse\\.(e4|ui|swt|jface|help|nebula|core\\.(databinding|commands|expressions)|emf\\.(edit|databinding))|org\\.osgi\\.service\\.event|jakarta\\.(inject|annotation))(\\..*)?");

  /** A longer number counts as newer without being parsed, since it might overflow. */
  private static final int MOST_VERSION_DIGITS = 6;

  static PluginJar inspect(Path file) {
    String name = file.getFileName().toString();
    try (var jar = new JarFile(file.toFile())) {
      java.util.jar.Attributes headers =
          Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new).getMainAttributes();
      String symbolic = Objects.requireNonNullElse(headers.getValue("Bundle-SymbolicName"), "");
      String id = symbolic.split(";", -1)[0].strip();
      if (!id.matches("\\w[\\w.-]*")) {
        return new PluginJar(
            file,
            name,
            "",
            "corrupt: it is not an OSGi bundle, having no Bundle-SymbolicName. Build it with bnd.",
            List.of());
      }
      Version needed = apiOf(Objects.requireNonNullElse(headers.getValue("Import-Package"), ""));
      List<String> contributions = contributions(jar);
      String problem = "";
      if (needed.compareTo(apiVersion()) > 0) {
        problem =
            "built for a newer API: it needs "
                + needed.getMajor()
                + "."
                + needed.getMinor()
                + ", and this is "
                + apiVersion()
                + ". Update Plumbline.";
      } else if (!contributions.isEmpty() && !symbolic.contains("singleton")) {
        problem =
            "corrupt: Eclipse reads plugin.xml only in a singleton. Add ;singleton:=true to its Bundle-SymbolicName.";
      }
      return new PluginJar(
          file,
          id,
          Objects.requireNonNullElse(headers.getValue("Bundle-Version"), "0.0.0"),
          problem,
          contributions);
    } catch (IOException | SecurityException e) {
      return new PluginJar(
          file,
          name,
          "",
          "corrupt: it cannot be read as a jar. Fetch or build it again.",
          List.of());
    }
  }

  private static List<String> contributions(JarFile jar) throws IOException {
    if (jar.getEntry("plugin.xml") == null) {
      return List.of();
    }
    try (InputStream text = jar.getInputStream(jar.getEntry("plugin.xml"))) {
      return CONTRIBUTION
          .matcher(new String(text.readNBytes(1 << 20), UTF_8))
          .results()
          .map(found -> found.group(1) + " " + found.group(2))
          .toList();
    }
  }

  /** The newest version of the API that any of these imports asks for. */
  static Version apiOf(String imports) {
    return API_IMPORT
        .matcher(imports)
        .results()
        .map(needed -> new Version(number(needed.group(1)), number(needed.group(2)), 0))
        .max(Comparator.naturalOrder())
        .orElse(new Version(1, 0, 0));
  }

  private static int number(String digits) {
    return digits.length() > MOST_VERSION_DIGITS ? Integer.MAX_VALUE : Integer.parseInt(digits);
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

  PluginJar failed(String cause) {
    return new PluginJar(file, id, version, cause, contributions);
  }

  Plugin plugin(boolean enabled) {
    return new Plugin(
        id,
        version,
        file,
        problem.isEmpty() && enabled ? contributions : List.of(),
        enabled ? problem : "",
        enabled);
  }

  /**
   * The jar with its needs of the workbench made optional, so that the rest of it runs in a
   * command.
   */
  InputStream withoutWorkbench() throws IOException, BundleException {
    var bytes = new ByteArrayOutputStream();
    try (var jar = new JarFile(file.toFile(), false)) {
      var manifest = new Manifest(jar.getManifest());
      for (String header : List.of("Import-Package", "Require-Bundle")) {
        String needs = manifest.getMainAttributes().getValue(header);
        if (needs != null && !needs.isBlank()) {
          manifest
              .getMainAttributes()
              .putValue(
                  header,
                  Stream.of(ManifestElement.parseHeader(header, needs))
                      .map(PluginJar::relaxed)
                      .collect(Collectors.joining(",")));
        }
      }
      try (var copy = new JarOutputStream(bytes, manifest)) {
        // A signature would not fit the changed manifest.
        for (JarEntry entry :
            jar.stream()
                .filter(one -> !one.getName().matches("(?i)META-INF/[^/]*\\.(MF|SF|RSA|DSA|EC)"))
                .toList()) {
          copy.putNextEntry(new JarEntry(entry.getName()));
          jar.getInputStream(entry).transferTo(copy);
        }
      }
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }

  private static String relaxed(ManifestElement need) {
    return OF_WORKBENCH.matcher(need.getValueComponents()[0]).matches()
        ? need.getValue() + ";resolution:=optional"
        : need.toString();
  }
}
