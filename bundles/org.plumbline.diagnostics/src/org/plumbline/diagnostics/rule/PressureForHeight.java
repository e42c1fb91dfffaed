package org.plumbline.diagnostics.rule;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.List;
import java.util.Optional;
import org.plumbline.astro.place.Weather;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Fix;
import org.plumbline.core.notation.Print;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.StationInput;

/** A pressure that the air does not have at the station's height. */
final class PressureForHeight {
  private static final String COLUMN = "pressure_hpa";

  /** Hardly a clear night lies outside these, in hPa reduced to sea level. */
  private static final double LOWEST = 955;

  private static final double HIGHEST = 1050;

  /** Cold and warm air masses widen that range with height, in hPa a metre. */
  private static final double WIDENING = 0.007;

  private static final double MERCURY = 1.333224;
  private static final double FOOT = 0.3048;

  private PressureForHeight() {}

  static Optional<Fault> check(NightInput night, StationInput station) {
    double pressure = night.weather().pressure();
    double height = station.height();
    if (Double.isNaN(pressure + height) || fits(pressure, height)) {
      return Optional.empty();
    }
    double usual = Weather.standard(height).pressure();
    // At 45° the refraction equals its constant A.
    double effect = Weather.standard(height).refractionA() * (pressure / usual - 1) / ARCSECOND;
    String column =
        night.booking().stated().stream()
            .filter(name -> name.startsWith("pressure"))
            .findFirst()
            .orElse(COLUMN);
    Fault fault =
        Fault.warning(
                FaultCode.PRESSURE_DOUBTFUL,
                "The pressure is "
                    + Print.decimal(pressure, 0)
                    + " hPa, but the air at "
                    + Print.decimal(height, 0)
                    + " m has about "
                    + Print.decimal(usual, 0)
                    + " hPa; the difference is "
                    + Print.size(effect)
                    + " of refraction at 45°.")
            .at(night.source(), column);
    return Optional.of(explain(fault, night, height));
  }

  private static Fault explain(Fault fault, NightInput night, double height) {
    double pressure = night.weather().pressure();
    boolean plain = fault.column().equals(COLUMN);
    String feet =
        fits(pressure, height * FOOT) && !fits(pressure, 0)
            ? " If the height is in feet, name its column height_ft."
            : "";
    if (plain && fits(pressure * MERCURY, height)) {
      return fault
          .and("It fits as millimetres of mercury (mmHg): name the column pressure_mmhg." + feet)
          .mendedBy(Fix.move(List.of(night.source()), COLUMN, "pressure_mmhg"));
    } else if (fits(pressure, 0) || plain && fits(pressure * MERCURY, 0)) {
      boolean certain = plain && fits(pressure, 0);
      return fault
          .and(
              "It fits as a weather report's, reduced to sea level"
                  + (certain
                      ? ": name the column pressure_sea_level_hpa."
                      : ", in inches or millimetres of mercury: give it in hPa under pressure_sea_level_hpa.")
                  + feet)
          .mendedBy(
              certain ? Fix.move(List.of(night.source()), COLUMN, "pressure_sea_level_hpa") : null);
    }
    return fault.and("Check it, its unit and the station's height." + feet);
  }

  private static boolean fits(double pressure, double height) {
    double reduced =
        pressure * Weather.standard(0).pressure() / Weather.standard(height).pressure();
    return reduced > LOWEST - WIDENING * abs(height) && reduced < HIGHEST + WIDENING * abs(height);
  }
}
