package org.plumbline.reduction.result;

import static java.lang.Math.cos;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.method.Angles;
import org.plumbline.method.Unit;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.stochastic.Errors;
import org.plumbline.reduction.stochastic.Source;

/**
 * Adds to a station's coordinates what follows from them.
 *
 * @param anchored whether its longitude counts from Greenwich, and not from approximate values
 */
public record StationSummary(
    StationInput station,
    List<NightResult> nights,
    Optional<Estimate> latitude,
    Optional<Estimate> longitude,
    boolean anchored) {
  /** For a deflection from elsewhere without an error: that of a good classical station. */
  static final double USUAL_ERROR = 0.3 * ARCSECOND;

  /** In the order of the results table. */
  public List<Estimate> estimates(List<Estimate> azimuths) {
    double phi = latitude.map(Estimate::value).orElse(station.orGeodetic().latitude());
    Optional<Estimate> xi =
        latitude.flatMap(own -> deflection(Estimate.XI, own, station.geodeticLatitude(), 1));
    Optional<Estimate> eta =
        longitude
            .filter(any -> anchored)
            .flatMap(own -> deflection(Estimate.ETA, own, station.geodeticLongitude(), cos(phi)));
    var all = new ArrayList<Estimate>();
    Stream.of(
            latitude,
            longitude,
            xi.or(() -> given(Estimate.XI, station.known().xi())),
            eta.or(() -> given(Estimate.ETA, station.known().eta())))
        .flatMap(Optional::stream)
        .forEach(all::add);
    for (Laplace laplace : Laplace.of(azimuths, phi, nights)) {
      all.add(laplace.azimuth());
      eta.ifPresent(east -> all.addAll(laplace.estimates(xi, east)));
    }
    return List.copyOf(all);
  }

  private static Optional<Estimate> deflection(
      String quantity, Estimate astronomical, double geodetic, double factor) {
    double value = Angles.signed(astronomical.value() - geodetic) * factor;
    return Double.isNaN(value)
        ? Optional.empty()
        : Optional.of(
            Estimate.adjusted(
                quantity, Unit.ARCSECONDS, value, astronomical.errors().times(factor)));
  }

  private Optional<Estimate> given(String quantity, double value) {
    double error = station.known().deflectionError();
    return Double.isNaN(value)
        ? Optional.empty()
        : Optional.of(
            Estimate.of(
                quantity,
                Unit.ARCSECONDS,
                value,
                Errors.of(
                    Source.of(Source.Kind.GIVEN, quantity + " " + station.name()),
                    Double.isNaN(error) ? USUAL_ERROR : error)));
  }
}
