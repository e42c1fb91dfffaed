package org.plumbline.reduction.adjust;

/**
 * A measurement that fails its test.
 *
 * @param finding by the measurement's index, with its rivals
 * @param gross whether it is too large to stay in the results
 */
public record Outlier(Snooping.Finding finding, boolean gross) {
  /** A gross blunder is left out if it is certain which measurement holds it. */
  public boolean isLeftOut() {
    return gross && finding.rivals().isEmpty();
  }
}
