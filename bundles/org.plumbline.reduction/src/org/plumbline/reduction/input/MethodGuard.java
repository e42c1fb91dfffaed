package org.plumbline.reduction.input;

import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Supplier;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.method.UnsolvableException;

/** Turns whatever a method throws into the failure of one set. */
public final class MethodGuard {
  private MethodGuard() {}

  public static <T> T call(InstalledMethod method, Supplier<T> work) {
    try {
      return Objects.requireNonNull(work.get(), "it returned nothing");
    } catch (UnsolvableException e) {
      throw new Refusal(FaultCode.METHOD_REFUSED, e.getMessage());
    } catch (Refusal | UncheckedIOException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new Refusal(
          FaultCode.METHOD_FAILED,
          "The method " + method.id() + " failed (" + e + "). Tell its author.");
    }
  }
}
