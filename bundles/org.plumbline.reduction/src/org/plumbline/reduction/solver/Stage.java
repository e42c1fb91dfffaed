package org.plumbline.reduction.solver;

/**
 * When an unknown is eliminated. Earlier stages go first, which is Helmert's division into blocks.
 */
public enum Stage {
  /** The error of a star's place within one set. */
  STAR,
  SET,
  /**
   * The random effect of a set. It follows the set's own unknowns, so that its pivot is the weight
   * of the set's result.
   */
  SET_EFFECT,
  /** A night's clock correction, or its azimuth of a mark. */
  NIGHT_RESULT,
  NIGHT_EFFECT,
  NIGHT,
  /** What nights share: stations, instruments, observers and links. */
  COMMON,
  /**
   * A considered parameter. It has a column, and is estimated only under a hypothesis that it is
   * wrong.
   */
  FIXED
}
