package org.plumbline.plugins;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.plumbline.core.Version;
import org.plumbline.diagnostics.StandardReducer;
import org.plumbline.method.Method;
import org.plumbline.method.exchange.Importer;
import org.plumbline.method.exchange.Measurer;
import org.plumbline.method.exchange.NightChart;
import org.plumbline.method.exchange.PlausibilityRule;
import org.plumbline.method.exchange.ReportFormat;
import org.plumbline.reduction.Reducer;

/** The services that jars on a plain class path list in META-INF/services, and further methods. */
record ClassPathServices(List<Method> further) implements Offer.Source {
  @Override
  public <S> List<Offer<S>> offers(Class<S> type) {
    Stream<Offer<S>> listed =
        ServiceLoader.load(type, ClassPathServices.class.getClassLoader()).stream()
            .filter(provider -> further.stream().noneMatch(provider.type()::isInstance))
            .map(provider -> offer(provider.type(), provider::get));
    Stream<Offer<S>> given =
        further.stream()
            .filter(type::isInstance)
            .map(method -> offer(method.getClass(), () -> type.cast(method)));
    return Stream.concat(listed, given).toList();
  }

  @Override
  public Optional<Path> jarOf(String owner) {
    return Stream.of(
            Method.class,
            Importer.class,
            Measurer.class,
            ReportFormat.class,
            PlausibilityRule.class,
            NightChart.class)
        .<Class<?>>flatMap(
            type ->
                ServiceLoader.load(type, ClassPathServices.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::type))
        .filter(type -> type.getName().equals(owner))
        .findFirst()
        .or(
            () ->
                further.stream()
                    .<Class<?>>map(Object::getClass)
                    .filter(type -> type.getName().equals(owner))
                    .findFirst())
        .map(type -> type.getProtectionDomain().getCodeSource())
        .map(CodeSource::getLocation)
        .filter(place -> place.getProtocol().equals("file"))
        .map(place -> Path.of(URI.create(place.toString().replace(" ", "%20"))))
        .filter(Files::isRegularFile);
  }

  /** What a foreign class was built for is not known, so it counts as old, and keeps its name. */
  private static <S> Offer<S> offer(Class<?> type, Supplier<S> service) {
    boolean ours = type.getName().matches("org\\.plumbline\\.(method|io|report)\\..*");
    return new Offer<>(
        ours ? "" : type.getName(),
        ours
            ? Version.number()
            : Objects.requireNonNullElse(type.getPackage().getImplementationVersion(), "0.0.0"),
        0,
        service);
  }

  @Override
  public Reducer reducer() {
    return new StandardReducer();
  }
}
