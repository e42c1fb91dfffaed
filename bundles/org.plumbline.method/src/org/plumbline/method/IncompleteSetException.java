package org.plumbline.method;

/**
 * A set lacks a part through no fault of the book, as when clouds took one face. It is left out
 * with a warning, where {@link UnsolvableException} gives an error.
 *
 * @since 1.2
 */
public final class IncompleteSetException extends RuntimeException {
  public IncompleteSetException(String message) {
    super(message);
  }
}
