package org.plumbline.reduction.adjust;

import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;

/**
 * A variance that observations of one kind share, and that their residuals help to find.
 *
 * @param prior what the book or the default says of it
 * @param freedom the degrees of freedom that the prior is worth
 */
public record Level(String name, double prior, double freedom) {
  /** For observations whose variance is known. */
  public static final Level NONE = new Level("", 0, 1);

  public static Level of(String name, double prior, Options options) {
    return new Level(name, prior, options.get(Option.PRIOR_FREEDOM));
  }

  /** The mean of the prior and of what the data say, each by its degrees of freedom. */
  public double with(double observed, double redundancy) {
    return redundancy > 0
        ? (freedom * prior + redundancy * observed) / (freedom + redundancy)
        : prior;
  }
}
