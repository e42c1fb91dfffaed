package org.plumbline.reduction.testing;

/** The kinds of hypothesis, with the one table of their prior probabilities. See docs/theory.md. */
public enum Family {
  POINTING(Nature.GROUP, 1e-2),
  /** All pointings on one star or mark within a set. */
  STAR(Nature.GROUP, 1e-3),
  SET(Nature.GROUP, 1e-3),
  NIGHT(Nature.GROUP, 1e-2),
  /** The clock correction of a night, given or observed. */
  CLOCK(Nature.GROUP, 1e-2),
  SIGNAL(Nature.GROUP, 1e-2),
  DIFFERENCE(Nature.GROUP, 1e-2),
  /** A latitude or longitude that the book gives. */
  COORDINATE(Nature.GROUP, 1e-2),
  /** A deflection or a height that enters the geoid. */
  GEOID(Nature.GROUP, 1e-2),
  /** An instrument's constant that the book gives. */
  CONSTANT(Nature.SYSTEMATIC, 1e-2),
  FIXED_LONGITUDE(Nature.SYSTEMATIC, 1e-2),
  /** All signals in one direction of a link. */
  SIGNAL_DIRECTION(Nature.SYSTEMATIC, 1e-3),
  /** A column of the observations has another sign or unit. */
  SCALE(Nature.SYSTEMATIC, 1e-3),
  /** A clock that the book takes as steady has a rate. */
  TREND(Nature.SYSTEMATIC, 1e-3),
  /** The night is meant in another way than it is written. */
  READING(Nature.SYSTEMATIC, 1e-3),
  /** A parameter that the book leaves blank is far from its usual value. */
  USUAL_VALUE(Nature.ASSUMPTION, 0.1),
  /** A value that only serves as a start is far off. */
  STARTING_VALUE(Nature.ASSUMPTION, 0.5);

  /** What a hypothesis doubts. */
  public enum Nature {
    /** Some observations, which can be left out. */
    GROUP,
    /** A parameter that is fixed. The book is reduced as it is written. */
    SYSTEMATIC,
    /** An assumption of the program's own. It is given up without a message. */
    ASSUMPTION
  }

  private final Nature nature;
  private final double probability;

  Family(Nature nature, double probability) {
    this.nature = nature;
    this.probability = probability;
  }

  public Nature nature() {
    return nature;
  }

  public double probability() {
    return probability;
  }

  /** −2 ln of its prior probability, over that of a wrong pointing. */
  public double penalty() {
    return -2 * Math.log(probability / POINTING.probability);
  }
}
