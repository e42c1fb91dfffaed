package org.plumbline.method;

/**
 * A body that moves among the stars, whose place a method computes.
 *
 * @since 1.2
 */
@FunctionalInterface
public interface Body {
  /**
   * Its geocentric apparent place, with {@link Place#parallax} if that matters.
   *
   * @param julianDate of the pointing, in Terrestrial Time
   * @param settings of the night, with the method's own tables
   * @throws UnsolvableException if the place is not known for that date
   */
  Place at(double julianDate, Values settings);
}
