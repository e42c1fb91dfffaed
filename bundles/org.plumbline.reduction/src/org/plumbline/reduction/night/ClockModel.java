package org.plumbline.reduction.night;

import java.util.Map;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.reduction.adjust.Errors;
import org.plumbline.reduction.adjust.Source;
import org.plumbline.reduction.clock.NightSky;

/** A night's clock, corrected: what a time signal needs. */
public final class ClockModel {
  /**
   * The errors of the sidereal time at an epoch, and of its rate.
   *
   * @param epoch a sidereal time; NaN if the book does not say when its correction holds
   * @param observed whether time sets determine it, so that the error of their night comes on top
   */
  public record Drift(double epoch, Errors time, Errors rate, boolean observed) {}

  private final NightSky sky;
  private final Correction correction;
  private final Drift drift;

  ClockModel(NightSky sky, Correction correction, Drift drift) {
    this.sky = sky;
    this.correction = correction;
    this.drift = drift;
  }

  /** Local apparent sidereal time at a reading, for the IERS pole. */
  public double siderealTime(ClockReading reading) {
    synchronized (sky) {
      double uncorrected = sky.siderealReading(sky.seconds(reading));
      return uncorrected - sky.site().longitudeShift() + correction.at(uncorrected);
    }
  }

  public Drift drift() {
    return drift;
  }

  ClockModel resolve(Map<Source, Errors> known) {
    return new ClockModel(
        sky,
        correction,
        new Drift(
            drift.epoch, drift.time.resolve(known), drift.rate.resolve(known), drift.observed));
  }
}
