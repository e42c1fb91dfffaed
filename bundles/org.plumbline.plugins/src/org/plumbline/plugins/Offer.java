package org.plumbline.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.plumbline.reduction.Reducer;

/**
 * A service that is on offer, from OSGi or from the class path.
 *
 * @param owner the plug-in's id; the empty string for what is built in
 * @param api the minor version of the API that a plug-in was built for
 */
public record Offer<S>(String owner, String version, int api, Supplier<S> service) {
  /** Where services come from. */
  public interface Source {
    <S> List<Offer<S>> offers(Class<S> type);

    Reducer reducer();

    /** The jar of an owner that is not among the plug-ins of the user's folder. */
    default Optional<Path> jarOf(String owner) {
      return Optional.empty();
    }
  }

  boolean isBuiltIn() {
    return owner.isEmpty();
  }
}
