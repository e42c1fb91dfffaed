package org.plumbline.method;

/** Common units in radians, and reduction of angles to one turn. */
public final class Angles {
  public static final double DEGREE = Math.PI / 180;
  public static final double ARCSECOND = DEGREE / 3600;
  public static final double HOUR = 15 * DEGREE;

  /** One second of time, 15″. */
  public static final double SECOND = HOUR / 3600;

  public static final double TURN = 2 * Math.PI;

  private Angles() {}

  /** The same direction from −π to π. */
  public static double signed(double angle) {
    return angle - TURN * Math.rint(angle / TURN);
  }

  /** The same direction from 0 up to 2π. */
  public static double positive(double angle) {
    double reduced = angle - TURN * Math.floor(angle / TURN);
    return reduced < TURN ? reduced : 0;
  }
}
