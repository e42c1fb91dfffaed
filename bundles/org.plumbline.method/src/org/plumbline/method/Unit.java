package org.plumbline.method;

import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.HOUR;
import static org.plumbline.method.Angles.SECOND;

/** How a value is written in books and results. In code, angles and times are always radians. */
public enum Unit {
  /** Degrees, decimal or sexagesimal. */
  DEGREES("deg", DEGREE),
  /** Hours, minutes and seconds. */
  HOURS("h", HOUR),
  ARCSECONDS("arcsec", ARCSECOND),
  /** Seconds of time. */
  SECONDS("s", SECOND),
  /** A clock rate; in code, a pure ratio. */
  SECONDS_PER_HOUR("s/h", 1.0 / 3600),
  NUMBER("", 1),
  /** A pure number that a sheet shows as in printed computations: its logarithm plus 10. */
  LOGARITHM("", 1),
  /**
   * A length.
   *
   * @since 1.2
   */
  METRES("m", 1);

  private final String symbol;
  private final double size;

  Unit(String symbol, double size) {
    this.symbol = symbol;
    this.size = size;
  }

  /** The unit's name in the results table. */
  public String symbol() {
    return symbol;
  }

  /** One of this unit, as a value in code. */
  public double size() {
    return size;
  }
}
