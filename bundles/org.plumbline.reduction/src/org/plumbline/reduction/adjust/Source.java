package org.plumbline.reduction.adjust;

/**
 * One error that is independent of all others, and has a variance of 1. Results that name the same
 * source share it.
 *
 * @param owner the night, star, station or instrument whose error it is
 * @param part tells apart the components of one owner's error
 */
public record Source(Kind kind, String owner, int part) {
  /** The shares of an error budget. */
  public enum Kind {
    TIMING("timing"),
    POINTING("pointing"),
    SET("common to a set"),
    NIGHT("common to a night"),
    SIGNAL("signals"),
    DIFFERENCE("differences"),
    FLAGGED("flagged observations"),
    STAR("star place"),
    LATITUDE("latitude held"),
    LONGITUDE("longitude held"),
    CLOCK("clock correction held"),
    RATE("clock rate held"),
    CONSTANT("instrument constants held"),
    REFRACTION("refraction"),
    TRANSMISSION("transmission time held"),
    EARTH("Earth orientation"),
    DATUM("fixed longitude"),
    SHARED("instrument constants estimated"),
    GIVEN("deflection given"),
    COLLOCATION("collocation"),

    /**
     * Stands for the error of another result that is not known yet; its factor is a sensitivity.
     */
    PENDING("");

    private final String title;

    Kind(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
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

  public static Source of(Kind kind, String owner) {
    return new Source(kind, owner, 0);
  }
}
