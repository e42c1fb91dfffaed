package org.plumbline.reduction;

import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Supplier;
import org.plumbline.method.UnsolvableException;
import org.plumbline.reduction.snapshot.InstalledMethod;

/** Turns whatever a method throws into the failure of one set. */
public final class MethodGuard {
  private MethodGuard() {}

  public static <T> T call(InstalledMethod method, Supplier<T> work) {
    try {
      return Objects.requireNonNull(work.get(), "it returned nothing");
    } catch (UnsolvableException | UncheckedIOException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new UnsolvableException(
          "The method " + method.id() + " failed (" + e + "). Tell its author.");
    }
  }
}
