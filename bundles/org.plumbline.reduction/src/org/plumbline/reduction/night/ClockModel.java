package org.plumbline.reduction.night;

import java.util.Optional;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.reduction.clock.NightSky;

/** A night's clock, corrected: what a time signal needs. */
public final class ClockModel {
  /**
   * The errors of a correction and of its rate, at the epoch where they are independent.
   *
   * @param epoch a sidereal time
   */
  public record Errors(double epoch, double correction, double rate) {}

  private final NightSky sky;
  private final Correction correction;
  private final Errors errors;

  ClockModel(NightSky sky, Correction correction, Errors errors) {
    this.sky = sky;
    this.correction = correction;
    this.errors = errors;
  }

  /** Local apparent sidereal time at a reading, for the IERS pole. */
  public double siderealTime(ClockReading reading) {
    synchronized (sky) {
      double uncorrected = sky.siderealReading(sky.seconds(reading));
      return uncorrected - sky.site().longitudeShift() + correction.at(uncorrected);
    }
  }

  /** Empty if the book gives the correction. */
  public Optional<Errors> errors() {
    return Optional.ofNullable(errors);
  }
}
