package org.plumbline.astro.notation;

/** Text that cannot be read. The message gives cause and remedy; the caller adds the place. */
public final class NotationException extends IllegalArgumentException {
  public NotationException(String text, String problem) {
    super("“" + Words.shorten(text) + "” " + problem);
  }
}
