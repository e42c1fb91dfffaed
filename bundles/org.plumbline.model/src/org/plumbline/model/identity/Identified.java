package org.plumbline.model.identity;

import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/** The base of every object of the model. Its number lets results name it without holding it. */
public abstract class Identified extends MinimalEObjectImpl.Container {
  private static final AtomicLong COUNT = new AtomicLong();

  private final long serial = COUNT.incrementAndGet();

  /** No other object has it, not even a copy. It is not saved. */
  public final long serial() {
    return serial;
  }
}
