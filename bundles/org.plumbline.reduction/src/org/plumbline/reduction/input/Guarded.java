package org.plumbline.reduction.input;

import java.util.Objects;
import java.util.function.Function;

/** A plug-in's service, which is only called through its guard. */
public final class Guarded<S> {
  private final S service;
  private final String name;
  private final Guard guard;

  /** The kind is a noun, such as "rule". */
  public Guarded(S service, String kind, String name) {
    this.service = service;
    this.name = Objects.requireNonNull(name);
    guard = new Guard("The " + kind + " “" + name + "”", true);
  }

  public String name() {
    return name;
  }

  /** Once it has hung, it fails at once until the plug-ins are loaded anew. */
  public <T> T call(Function<S, T> work) {
    return guard.call(this, () -> work.apply(service));
  }
}
