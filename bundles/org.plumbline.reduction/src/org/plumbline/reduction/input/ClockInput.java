package org.plumbline.reduction.input;

import static java.lang.Math.abs;

import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Print;

/**
 * A night's clock as the book gives it.
 *
 * @param correction seconds
 * @param epoch null if not given
 * @param rate a pure ratio
 */
public record ClockInput(
    ClockKind kind, double correction, ClockReading epoch, double rate, Reckoning reckoning) {
  public ClockInput with(Reckoning other) {
    return new ClockInput(kind, correction, epoch, rate, other);
  }

  /** "UTC", "UTC + 2 h", "local mean time from noon". */
  public String title() {
    double zone = reckoning.zone() / 3600;
    return (reckoning.gps() ? "GPS time" : kind.title())
        + (zone == 0
            ? ""
            : (zone < 0 ? " − " : " + ") + Print.exact(Math.rint(abs(zone) * 1e4) / 1e4) + " h")
        + (reckoning.fromNoon() ? " from noon" : "");
  }

  /** Seconds; 0 if the book gives none. */
  public double correctionOrZero() {
    return Double.isNaN(correction) ? 0 : correction;
  }

  /** Whether it tells the time without a time set. A universal clock is right unless corrected. */
  public boolean isKnown() {
    return kind.isUniversal() || !Double.isNaN(correction);
  }

  /** The rate that the adjustment must apply; NaN if it is to be estimated. */
  public double openRate() {
    return kind.openRate(rate);
  }

  /** The rate at which a set starts. */
  public double startingRate() {
    return Double.isNaN(openRate()) ? 0 : openRate();
  }

  public boolean drifts() {
    return rate != 0 && !Double.isNaN(rate);
  }
}
