package org.plumbline.method;

/** A set cannot be solved. The message tells the user the cause and the remedy. */
public final class UnsolvableException extends RuntimeException {
  public UnsolvableException(String message) {
    super(message);
  }
}
