package org.plumbline.diagnostics.rule;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.util.List;
import java.util.Optional;
import org.plumbline.astro.place.Weather;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Fix;
import org.plumbline.core.notation.Print;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.StationInput;

/** A temperature that the station hardly has, and would have in another unit. */
final class TemperatureForUnit {
  private static final String CELSIUS = "temperature_c";
  private static final String FAHRENHEIT = "temperature_f";

  /** °C a metre; high plateaus are warmer than the free air, so the height counts up to a limit. */
  private static final double LAPSE = 0.005;

  private static final double PLATEAU = 3500;

  /**
   * The hottest nights at sea level, in °C, and how that falls with each degree beyond the
   * subtropics.
   */
  private static final double HOTTEST = 43;

  private static final double SUBTROPICS = 35;
  private static final double COOLING = 0.4;

  /** The coldest there, and how that rises with each degree toward the equator. */
  private static final double COLDEST = -25;

  private static final double WARMING = 0.9;

  private TemperatureForUnit() {}

  static Optional<Fault> check(NightInput night, StationInput station) {
    double given = night.weather().temperature();
    double atSeaLevel =
        given + (Double.isNaN(station.height()) ? 0 : LAPSE * Math.min(PLATEAU, station.height()));
    double poleward = abs(station.latitude()) / DEGREE - SUBTROPICS;
    if (night.booking().stated().contains(CELSIUS)
        && atSeaLevel > HOTTEST - COOLING * Math.max(0, poleward)) {
      return Optional.of(
          fault(night, given, (given - 32) / 1.8, CELSIUS, "hot", "Fahrenheit", FAHRENHEIT));
    } else if (night.booking().stated().contains(FAHRENHEIT)
        && poleward < 0
        && atSeaLevel < COLDEST - WARMING * poleward) {
      return Optional.of(
          fault(night, given, given * 1.8 + 32, FAHRENHEIT, "cold", "Celsius", CELSIUS));
    }
    return Optional.empty();
  }

  private static Fault fault(
      NightInput night,
      double given,
      double other,
      String column,
      String kind,
      String unit,
      String remedy) {
    double effect =
        Weather.standard(0).refractionA() * (given - other) / (273.15 + other) / ARCSECOND;
    return Fault.warning(
            FaultCode.TEMPERATURE_DOUBTFUL,
            Print.decimal(given, 0)
                + " °C is very "
                + kind
                + " for this station. If the number is in degrees "
                + unit
                + ", name the column "
                + remedy
                + "; the difference is "
                + Print.size(effect)
                + " of refraction at 45°.")
        .at(night.source(), column)
        .mendedBy(Fix.move(List.of(night.source()), column, remedy));
  }
}
