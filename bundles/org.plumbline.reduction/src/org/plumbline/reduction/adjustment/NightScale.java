package org.plumbline.reduction.adjustment;

import static org.plumbline.method.Angles.SECOND;

import org.plumbline.method.Angles;
import org.plumbline.method.Unit;
import org.plumbline.reduction.equation.NightState;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.input.ClockKind;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.sky.NightSky;
import org.plumbline.reduction.stochastic.Errors;

/**
 * Turns a night's unknowns into the terms of the results table.
 *
 * @param state at the adjusted values
 * @param byLongitude the part of a local clock's time that comes from the station's longitude, and
 *     not from the clock
 * @param shown what the clock shows at the state's epoch, in seconds
 */
record NightScale(NightState state, double byLongitude, double shown) {
  static NightScale of(NightState state, double byLongitude) {
    NightSky sky = state.sky();
    synchronized (sky) {
      return new NightScale(
          state,
          byLongitude,
          sky.clock().shown(sky.middle())
              + (state.epoch() - sky.siderealReading(sky.middle()))
                  / state.night().clock().kind().second());
    }
  }

  /** What the clock shows at a sidereal reading. */
  double seconds(double reading) {
    return shown + (reading - state.epoch()) / state.night().clock().kind().second();
  }

  /** A set's goal. */
  Estimate ofSet(String key, double value, double sigma) {
    boolean time = key.equals(Quantity.TIME);
    double origin =
        !time
            ? 0
            : state.night().clock().kind().isUniversal()
                ? state.station().longitude()
                : -byLongitude;
    return named(
        key,
        (quantity, unit, factor) ->
            Estimate.of(quantity, unit, Angles.signed(value + origin) * factor, sigma * factor));
  }

  /** A night's goal; its longitude counts from Greenwich. */
  Estimate ofNight(String key, double value, Errors errors) {
    return named(
        key,
        (quantity, unit, factor) ->
            Estimate.adjusted(quantity, unit, Angles.signed(value) * factor, errors.times(factor)));
  }

  private interface Maker {
    Estimate of(String quantity, Unit unit, double factor);
  }

  private Estimate named(String key, Maker maker) {
    ClockKind kind = state.night().clock().kind();
    if (key.equals(Quantity.LATITUDE)) {
      return maker.of(Estimate.LATITUDE, Unit.DEGREES, 1);
    } else if (key.startsWith(Quantity.AZIMUTH)) {
      return maker
          .of(Estimate.AZIMUTH, Unit.DEGREES, 1)
          .ofMark(key.substring(Quantity.AZIMUTH.length()));
    }
    return kind.isUniversal()
        ? maker.of(Estimate.LONGITUDE, Unit.DEGREES, 1)
        : maker.of(Estimate.CLOCK_CORRECTION, Unit.SECONDS, SECOND / kind.second());
  }
}
