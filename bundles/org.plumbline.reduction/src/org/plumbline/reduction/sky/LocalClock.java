package org.plumbline.reduction.sky;

import org.plumbline.reduction.input.ClockKind;

/** A clock that keeps its station's own time, so that time sets give its correction and rate. */
abstract class LocalClock implements ClockKind {
  @Override
  public String title() {
    return "local " + word() + " time";
  }

  @Override
  public boolean isUniversal() {
    return false;
  }

  @Override
  public double time(double correction, double eastward) {
    return correction * second();
  }

  @Override
  public double correction(double time, double given) {
    return time / second();
  }

  @Override
  public double openRate(double rate) {
    return rate;
  }
}
