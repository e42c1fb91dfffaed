package org.plumbline.core.notation;

/** Text that cannot be read. The message gives cause and remedy; the caller adds the place. */
public final class NotationException extends IllegalArgumentException {
  private final String problem;

  /** The problem is the rest of a sentence that begins with the text. */
  public NotationException(String text, String problem, String remedy) {
    super(("“" + Words.shorten(text) + "” " + problem + " " + remedy).strip());
    this.problem = "“" + Words.shorten(text) + "” " + problem;
  }

  /** The message without its remedy, for a caller that knows a better one. */
  public String problem() {
    return problem;
  }
}
