package org.plumbline.reduction.night;

/**
 * What turns a night's sidereal readings into sidereal time.
 *
 * @param epoch the sidereal reading at which the time holds
 */
record Correction(double time, double rate, double epoch) {
  double at(double reading) {
    return time + (rate == 0 ? 0 : rate * (reading - epoch));
  }
}
