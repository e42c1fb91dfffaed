package org.plumbline.reduction.sky;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.astro.place.Weather;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Site;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.StationInput;

/** A night's refraction, from its weather or else from a standard atmosphere. */
final class NightAir {
  /** The share by which refraction is off: from a thermometer 1.5 °C off, or a guess 10 °C off. */
  private static final double MEASURED = 0.005;

  private static final double GUESSED = 0.04;

  private final List<String> assumed = new ArrayList<>();

  private NightAir() {}

  /** The site with air, if a method of the night needs that. */
  static Site over(Site dry, NightInput night, StationInput station, List<Fault> faults) {
    if (night.sets().stream()
        .noneMatch(set -> set.method() != null && set.method().usesRefraction())) {
      return dry;
    }
    var air = new NightAir();
    Weather given = night.weather();
    Weather standard = Weather.standard(Double.isNaN(station.height()) ? 0 : station.height());
    var weather =
        new Weather(
            air.or(given.temperature(), standard.temperature(), " °C"),
            air.or(given.pressure(), standard.pressure(), " hPa"),
            air.or(given.humidity(), standard.humidity(), "% humidity"));
    if (!air.assumed.isEmpty()) {
      String message =
          "Weather is missing, so a standard atmosphere for "
              + (Double.isNaN(station.height()) ? "sea level" : "the station's height")
              + " is taken: "
              + String.join(", ", air.assumed)
              + ". 10 °C or 35 hPa change the refraction by 3.5%, which is 2″ at 45°.";
      boolean matters = Double.isNaN(given.temperature() + given.pressure());
      faults.add(
          Fault.note(FaultCode.WEATHER_MISSING, message)
              .as(matters ? Fault.Severity.WARNING : Fault.Severity.NOTE)
              .at(night.source()));
    }
    return dry.withRefraction(weather.refractionA(), weather.refractionB());
  }

  static double error(Weather given) {
    return Double.isNaN(given.temperature() + given.pressure()) ? GUESSED : MEASURED;
  }

  private double or(double given, double standard, String unit) {
    if (Double.isNaN(given)) {
      assumed.add(Print.decimal(standard, 0) + unit);
      return standard;
    }
    return given;
  }
}
