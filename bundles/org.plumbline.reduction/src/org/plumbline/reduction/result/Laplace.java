package org.plumbline.reduction.result;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.tan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.method.Unit;
import org.plumbline.reduction.stochastic.Errors;

/** Geodetic azimuth = A − η tan φ − (ξ sin A − η cos A) cot z: its derivatives by ξ and η. */
public record Laplace(Estimate azimuth, double byXi, double byEta) {
  public static final String CORRECTION = "laplace_correction";

  /** For each azimuth. A mark without a zenith reading is on the horizon. */
  public static List<Laplace> of(
      List<Estimate> azimuths, double latitude, List<NightResult> nights) {
    Map<String, Double> zeniths =
        nights.stream()
            .filter(any -> !azimuths.isEmpty())
            .flatMap(night -> night.input().rows().stream())
            .filter(
                row -> !row.target().isInSky() && row.isUsed() && row.values().has(Column.ZENITH))
            .collect(
                Collectors.groupingBy(
                    row -> row.target().name(),
                    Collectors.averagingDouble(
                        row -> abs(Angles.signed(row.values().get(Column.ZENITH))))));
    return azimuths.stream()
        .map(
            azimuth -> {
              double z = zeniths.getOrDefault(azimuth.mark(), PI / 2);
              return new Laplace(
                  azimuth,
                  -sin(azimuth.value()) / tan(z),
                  -tan(latitude) + cos(azimuth.value()) / tan(z));
            })
        .toList();
  }

  /** The correction and the geodetic azimuth. */
  List<Estimate> estimates(Optional<Estimate> xi, Estimate eta) {
    double correction = byEta * eta.value() + xi.map(north -> byXi * north.value()).orElse(0.0);
    Errors errors =
        eta.errors().times(byEta).plus(xi.map(Estimate::errors).orElse(Errors.NONE), byXi);
    return List.of(
        Estimate.of(CORRECTION, Unit.ARCSECONDS, correction, errors).ofMark(azimuth.mark()),
        Estimate.of(
                "geodetic_azimuth",
                Unit.DEGREES,
                azimuth.value() + correction,
                errors.plus(azimuth.errors(), 1))
            .ofMark(azimuth.mark()));
  }
}
