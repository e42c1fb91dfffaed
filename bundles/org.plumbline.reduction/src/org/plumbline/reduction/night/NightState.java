package org.plumbline.reduction.night;

import static org.plumbline.method.Angles.SECOND;

import java.util.List;
import org.plumbline.method.Angles;
import org.plumbline.method.Unit;
import org.plumbline.reduction.adjust.Budget;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.clock.NightSky;
import org.plumbline.reduction.input.ClockKind;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.set.SetWork;

/**
 * An adjusted night, on its way to a result.
 *
 * @param station where its reduction started
 */
record NightState(
    NightInput night,
    StationInput station,
    NightSky sky,
    JointSolution joint,
    Correction correction,
    List<SetWork> sets) {
  /** What the clock shows at a sidereal reading; NaN if no row that counts has a time. */
  double seconds(double reading) {
    int first = firstTimedRow();
    return first < 0
        ? Double.NaN
        : sky.clock().shown(sky.seconds(first))
            + (reading - sky.siderealReading(sky.seconds(first))) / night.clock().kind().second();
  }

  private int firstTimedRow() {
    for (SetWork work : sets) {
      for (int row : work.fit() == null ? List.<Integer>of() : work.used()) {
        if (!Double.isNaN(sky.seconds(row))) {
          return row;
        }
      }
    }
    return -1;
  }

  /** A goal in the terms of the results table, with its a priori error. */
  Estimate estimate(String goal, double value, double sigma) {
    ClockKind kind = night.clock().kind();
    if (goal.equals(Budget.LATITUDE)) {
      return Estimate.of(Estimate.LATITUDE, Unit.DEGREES, Angles.signed(value), sigma);
    } else if (!goal.equals(Budget.TIME)) {
      return Estimate.of(Estimate.AZIMUTH, Unit.DEGREES, Angles.positive(value), sigma)
          .ofMark(goal.substring(Estimate.AZIMUTH.length() + 1));
    } else if (kind.isUniversal()) {
      return Estimate.of(
          Estimate.LONGITUDE, Unit.DEGREES, Angles.signed(value + station.longitude()), sigma);
    }
    double factor = SECOND / kind.second();
    return Estimate.of(
        Estimate.CLOCK_CORRECTION, Unit.SECONDS, Angles.signed(value) * factor, sigma * factor);
  }

  /** Whether time sets determine the correction of its clock. */
  boolean solvesCorrection() {
    return joint.has(Budget.TIME) && !night.clock().kind().isUniversal();
  }
}
