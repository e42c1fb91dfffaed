package org.plumbline.reduction.stochastic;

/**
 * One error that is independent of all others, and has a variance of 1. Results that name the same
 * source share it.
 *
 * @param owner the night, star, station or instrument whose error it is
 * @param part tells apart the components of one owner's error
 * @param varianceFactor by which its a priori variance was multiplied
 */
public record Source(Kind kind, String owner, int part, double varianceFactor) {
  /** The shares of an error budget. Their names are keys of the JSON report. */
  public enum Kind {
    TIMING("timing"),
    POINTING("pointing"),
    SET("common to a set"),
    NIGHT("common to a night"),
    SIGNAL("signals"),
    DIFFERENCE("differences"),
    FLAGGED("suspect observations"),
    STAR("star place"),
    LATITUDE("given latitude"),
    LONGITUDE("given longitude"),
    CLOCK("given clock correction"),
    RATE("assumed clock rate"),
    CONSTANT("given instrument constants"),
    REFRACTION("refraction"),
    TRANSMISSION("assumed transmission time"),
    EARTH("Earth orientation"),
    DATUM("fixed longitude"),
    GIVEN("given deflection"),
    COLLOCATION("collocation");

    private final String title;

    Kind(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }

    /**
     * Whether it is an error of the observations, and not of what the book gives or of a suspect.
     */
    public boolean isObserved() {
      return compareTo(FLAGGED) < 0 || this == STAR;
    }
  }

  public Source(Kind kind, String owner, int part) {
    this(kind, owner, part, 1);
  }

  public static Source of(Kind kind, String owner) {
    return new Source(kind, owner, 0);
  }

  /**
   * Sources are looked up by the million, and a record's own methods are slow without the
   * optimising compiler.
   */
  @Override
  public int hashCode() {
    return (kind.ordinal() * 31 + owner.hashCode()) * 31 + part;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Source source
        && kind == source.kind
        && part == source.part
        && owner.equals(source.owner);
  }
}
