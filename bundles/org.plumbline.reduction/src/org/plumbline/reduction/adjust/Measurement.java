package org.plumbline.reduction.adjust;

/**
 * An observation above the night, with all that is known of its error.
 *
 * @param share the part of its error whose size is estimated
 */
public record Measurement(
    Terms terms, double value, Known known, Share share, Role role, Limits limits) {
  /**
   * Errors whose size is known.
   *
   * @param variance the part of them that shows in residuals, since not all observations share it
   * @param apriori their variance by the error model alone
   */
  public record Known(Errors errors, double variance, double apriori) {
    public static final Known NONE = new Known(Errors.NONE, 0, 0);

    public static Known of(Errors errors) {
      return new Known(errors, errors.variance(), errors.variance());
    }
  }

  /** An error of its own, whose variance is the scale times that of a level. */
  public record Share(Level level, double scale, Source source) {
    public static final Share NONE = new Share(Level.NONE, 0, Source.of(Source.Kind.PENDING, ""));
  }

  /**
   * When a blunder is too large to stay in.
   *
   * @param gross the size from which it is left out
   * @param expected what the book's coordinates make of the value; NaN if nothing
   */
  public record Limits(double gross, double expected) {
    public static final Limits NONE = new Limits(Double.POSITIVE_INFINITY, Double.NaN);
  }

  /** What it is to the adjustment. */
  public enum Role {
    /** It counts, and is tested. */
    OBSERVED,
    /** It only gets a residual. */
    EXCLUDED,
    /** It counts, and is never to blame. */
    ASSUMED,
    /** It keeps an unknown from hiding a blunder, and takes no part in the results. */
    PLAUSIBLE
  }

  /** An unknown that is about 0, with this mean error. */
  public static Measurement zero(Terms terms, Known known, Role role) {
    return new Measurement(terms, 0, known, Share.NONE, role, Limits.NONE);
  }

  public double variance(double level) {
    return known.variance() + share.scale() * level;
  }

  /** With a further error that shows in no residual. */
  public Measurement sharing(Errors common) {
    return new Measurement(
        terms,
        value,
        new Known(known.errors().plus(common, 1), known.variance(), known.apriori()),
        share,
        role,
        limits);
  }
}
