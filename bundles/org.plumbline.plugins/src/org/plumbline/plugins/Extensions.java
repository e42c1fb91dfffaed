package org.plumbline.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.file.Sha256;
import org.plumbline.core.notation.Words;
import org.plumbline.method.Method;
import org.plumbline.method.exchange.Importer;
import org.plumbline.method.exchange.Measurer;
import org.plumbline.method.exchange.NightChart;
import org.plumbline.method.exchange.PlausibilityRule;
import org.plumbline.method.exchange.ReportFormat;
import org.plumbline.reduction.Reducer;
import org.plumbline.reduction.input.Guard;
import org.plumbline.reduction.input.Guarded;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Methods;

/** The methods and other services in use: the built-in ones first, then those of plug-ins. */
public final class Extensions {
  public static final String TRUST =
      "A plug-in runs with your rights: it can read and change your files. Install only what you trust.";

  /**
   * The minor version of the API with which a method was built in, if that is not the first. A
   * plug-in that was built for an earlier one keeps the name.
   */
  private static final Map<String, Integer> BUILT_IN_SINCE =
      Map.of("meridian-transit", 2, "zinger", 2, "pewzow", 2, "astrolabe", 2, "zenith-camera", 2);

  private final Offer.Source source;
  private final Map<String, List<String>> provides = new HashMap<>();
  private final Map<String, String> versions = new TreeMap<>();
  private final Map<String, String> problems = new HashMap<>();
  private final Methods methods;
  private final List<Importer> importers;
  private final List<Measurer> measurers;
  private final Map<String, ReportFormat> formats = new TreeMap<>();
  private final List<Guarded<PlausibilityRule>> rules;
  private final List<Guarded<NightChart>> charts;
  private final List<Plugin> plugins;

  /** The jars are those that the source's offers come from, with what is known of them so far. */
  public Extensions(Offer.Source source, List<Plugin> jars, Map<String, Integer> builtInSince) {
    this.source = source;
    measurers =
        services(
            Measurer.class,
            "measurer",
            Map.of(),
            measurer -> measurer.tables().get(0),
            (measurer, offer) -> measurer);
    methods =
        new Methods(
            services(
                Method.class,
                "method",
                builtInSince,
                Method::id,
                (method, offer) -> install(method, offer, builtInSince)),
            measurers.stream()
                .flatMap(measurer -> measurer.tables().stream())
                .collect(Collectors.toSet()));
    importers =
        services(
            Importer.class,
            "importer",
            Map.of(),
            Importer::extension,
            (importer, offer) -> importer);
    services(
            ReportFormat.class,
            "report format",
            Map.of(),
            ReportFormat::extension,
            (format, offer) -> Map.entry(format.extension(), format))
        .forEach(format -> formats.put(format.getKey(), format.getValue()));
    rules =
        services(
            PlausibilityRule.class,
            "rule",
            Map.of(),
            PlausibilityRule::id,
            (rule, offer) -> new Guarded<>(rule, "rule", rule.id()));
    charts =
        services(
            NightChart.class,
            "chart",
            Map.of(),
            NightChart::title,
            (chart, offer) -> new Guarded<>(chart, "chart", chart.title()));
    plugins = jars.stream().map(this::withServices).toList();
  }

  Extensions(Offer.Source source, List<Plugin> jars) {
    this(source, jars, BUILT_IN_SINCE);
  }

  /** With the user's plug-ins, which are read anew; call it again after a change. */
  public static Extensions load() throws IOException {
    return PluginFolder.load();
  }

  /**
   * Under OSGi the same as {@link #load}; else what the class path has. Further methods go first.
   */
  public static Extensions forLibrary(List<Method> further) throws IOException {
    boolean inOsgi =
        Stream.<Class<?>>iterate(
                Extensions.class.getClassLoader().getClass(),
                Objects::nonNull,
                Class::getSuperclass)
            .flatMap(type -> Stream.of(type.getInterfaces()))
            .anyMatch(type -> type.getName().equals("org.osgi.framework.BundleReference"));
    return inOsgi && further.isEmpty()
        ? load()
        : new Extensions(new ClassPathServices(further), List.of());
  }

  private static InstalledMethod install(
      Method method, Offer<Method> offer, Map<String, Integer> builtInSince) {
    InstalledMethod.Origin plugin =
        isOlder(offer, method.id(), builtInSince)
            ? InstalledMethod.Origin.OLDER_PLUGIN
            : InstalledMethod.Origin.PLUGIN;
    return InstalledMethod.of(
        method, offer.isBuiltIn() ? InstalledMethod.Origin.BUILT_IN : plugin, offer.version());
  }

  private static boolean isOlder(Offer<?> offer, String name, Map<String, Integer> builtInSince) {
    return builtInSince.entrySet().stream()
        .anyMatch(
            since ->
                Words.keyword(since.getKey()).equals(Words.keyword(name))
                    && offer.api() < since.getValue());
  }

  private <S, T> List<T> services(
      Class<S> type,
      String kind,
      Map<String, Integer> builtInSince,
      Function<S, String> name,
      BiFunction<S, Offer<S>, T> describe) {
    Map<String, T> found = new LinkedHashMap<>();
    Set<String> builtIn = new HashSet<>();
    for (Offer<S> offer :
        source.offers(type).stream().sorted(Comparator.comparing(Offer::owner)).toList()) {
      try {
        Map.Entry<String, T> made =
            new Guard("A " + kind + " of " + offer.owner(), !offer.isBuiltIn())
                .call(
                    () -> {
                      S service =
                          Objects.requireNonNull(
                              offer.service().get(), "its component cannot be created");
                      return Map.entry(name.apply(service), describe.apply(service, offer));
                    });
        String key = Words.keyword(made.getKey());
        if (!found.containsKey(key) || isOlder(offer, key, builtInSince) && builtIn.remove(key)) {
          found.put(key, made.getValue());
          versions.put(offer.owner(), offer.version());
          provides
              .computeIfAbsent(offer.owner(), any -> new ArrayList<>())
              .add(kind + " " + made.getKey());
        } else {
          problems.put(
              offer.owner(),
              "duplicate: the "
                  + kind
                  + " "
                  + made.getKey()
                  + " is installed already, and stays in use. Remove one of the two.");
        }
        if (offer.isBuiltIn()) {
          builtIn.add(key);
        }
      } catch (Refusal e) {
        problems.put(offer.owner(), "failed to start: " + e.getMessage());
      }
    }
    return List.copyOf(found.values());
  }

  private Plugin withServices(Plugin jar) {
    if (!jar.enabled() || !jar.problem().isEmpty()) {
      return jar;
    }
    return new Plugin(
        jar.id(),
        jar.version(),
        jar.file(),
        Stream.concat(provides.getOrDefault(jar.id(), List.of()).stream(), jar.provides().stream())
            .toList(),
        problems.getOrDefault(jar.id(), ""),
        true);
  }

  public Reducer reducer() {
    return source.reducer();
  }

  public Methods methods() {
    return methods;
  }

  public List<Importer> importers() {
    return importers;
  }

  public List<Measurer> measurers() {
    return measurers;
  }

  /** By the ending of their files. */
  public Map<String, ReportFormat> formats() {
    return Collections.unmodifiableMap(formats);
  }

  public List<Guarded<PlausibilityRule>> rules() {
    return rules;
  }

  public List<Guarded<NightChart>> charts() {
    return charts;
  }

  public List<Plugin> plugins() {
    return plugins;
  }

  /**
   * The id, version and SHA-256 of each third party's plug-in that gives a service that is used.
   *
   * @param used is asked for a service's kind and name, such as "method meridian"
   */
  public List<String> identify(Predicate<String> used) throws IOException {
    var lines = new ArrayList<String>();
    for (String owner : versions.keySet()) {
      if (!owner.isEmpty() && provides.get(owner).stream().anyMatch(used)) {
        Optional<Path> jar =
            plugins.stream()
                .filter(plugin -> plugin.enabled() && plugin.id().equals(owner))
                .map(Plugin::file)
                .findFirst()
                .or(() -> source.jarOf(owner));
        lines.add(
            owner
                + " "
                + versions.get(owner)
                + (jar.isPresent()
                    ? ", SHA-256 " + Sha256.of(out -> Files.copy(jar.get(), out))
                    : ", which is not in a jar"));
      }
    }
    return lines;
  }

  /** Why a service is not in use, by its owner. */
  public Map<String, String> problems() {
    return Collections.unmodifiableMap(problems);
  }
}
