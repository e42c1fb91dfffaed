package org.plumbline.reduction.adjust;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.SECOND;

import org.plumbline.core.notation.Words;

/** Names the slips of a clock reading. */
public final class ClockSlips {
  /** A slip fits a blunder if it is within so many mean errors of it. */
  public static final double FITS = 3.5;

  /** With a larger mean error, nearly every size is within reach of a whole second. */
  private static final double SHARP = 0.15 * SECOND;

  private ClockSlips() {}

  /** The whole seconds that a reading is late by an angle, if such fit; else the empty string. */
  public static String wholeSeconds(double late, double sigma) {
    double whole = Math.rint(late / SECOND);
    return sigma < SHARP && whole != 0 && abs(late - whole * SECOND) < FITS * sigma
        ? name(whole)
        : "";
  }

  /** For a reading that is late by whole seconds. */
  public static String name(double seconds) {
    long size = Math.round(abs(seconds));
    return "clock reading "
        + (size % 60 == 0 ? Words.count(size / 60, "minute") : Words.count(size, "second"))
        + " too "
        + (seconds > 0 ? "late" : "early");
  }
}
