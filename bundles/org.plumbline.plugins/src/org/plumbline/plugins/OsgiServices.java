package org.plumbline.plugins;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.plumbline.core.Version;
import org.plumbline.reduction.Reducer;

/** The services of the running framework. */
record OsgiServices(BundleContext context) implements Offer.Source {
  @Override
  public <S> List<Offer<S>> offers(Class<S> type) {
    try {
      return context.getServiceReferences(type, null).stream()
          .sorted(Comparator.comparing(reference -> reference.getBundle().getSymbolicName()))
          .map(this::offer)
          .toList();
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private <S> Offer<S> offer(ServiceReference<S> reference) {
    Bundle bundle = reference.getBundle();
    boolean plugin = PluginLoader.isPlugin(bundle);
    return new Offer<>(
        plugin ? bundle.getSymbolicName() : "",
        plugin ? bundle.getVersion().toString() : Version.number(),
        plugin
            ? PluginJar.apiOf(Objects.toString(bundle.getHeaders("").get("Import-Package"), ""))
                .getMinor()
            : 0,
        () -> context.getService(reference));
  }

  @Override
  public Reducer reducer() {
    return context.getService(context.getServiceReference(Reducer.class));
  }
}
