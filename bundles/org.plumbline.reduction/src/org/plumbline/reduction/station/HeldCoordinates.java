package org.plumbline.reduction.station;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.method.Angles;
import org.plumbline.reduction.adjust.Errors;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Source;
import org.plumbline.reduction.adjust.Terms;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.night.NightAdjustment;
import org.plumbline.reduction.night.Sources;

/** The errors of the latitude and longitude that a station's nights hold. */
public final class HeldCoordinates {
  /**
   * A coordinate this near the geodetic one is a copy of it; so are two that are rounded to
   * seconds.
   */
  private static final double COPIED = 0.05 * ARCSECOND;

  private static final double ROUNDED = 0.6 * ARCSECOND;

  private final StationNights station;
  private final Options options;

  private HeldCoordinates(StationNights station, Options options) {
    this.station = station;
    this.options = options;
  }

  /**
   * By the sources that stand for them. Each is the nights' own mean, or else the book's value.
   *
   * @param byNetwork the errors of the longitude, if the network alone determines it
   */
  public static Map<Source, Errors> of(
      StationNights station, Options options, Optional<Errors> byNetwork) {
    var held = new HeldCoordinates(station, options);
    StationInput given = station.station().orGeodetic();
    Source north = Sources.heldLatitude(given.name());
    Source east = Sources.heldLongitude(given.name());
    Errors latitude =
        held.observed(Estimate.LATITUDE, given.latitude())
            .orElseGet(() -> byBook(given, Estimate.LATITUDE, options))
            .solveFor(north);
    Errors longitude =
        held.observed(Estimate.LONGITUDE, given.longitude())
            .or(() -> byNetwork)
            .orElseGet(() -> byBook(given, Estimate.LONGITUDE, options))
            .resolve(Map.of(north, latitude))
            .solveFor(east);
    return Map.of(north, latitude.resolve(Map.of(east, longitude)), east, longitude);
  }

  private Optional<Errors> observed(String key, double start) {
    List<NightValue> values =
        station.values(key).stream().filter(value -> !value.excluded()).toList();
    if (values.isEmpty()) {
      return Optional.empty();
    }
    double nightError = options.get(Option.NIGHT_ERROR_ARCSEC) * ARCSECOND * station.onTheSky(key);
    double[] gains =
        StationIteration.adjust(
                values.stream()
                    .map(
                        value ->
                            new NightAdjustment.Coordinate(
                                value.estimate().value(), Math.pow(value.estimate().apriori(), 2)))
                    .toList(),
                Double.isNaN(start) ? 0 : start)
            .gains(Terms.of(0));
    var sum = new Errors.Builder();
    for (int i = 0; i < gains.length; i++) {
      sum.add(values.get(i).estimate().errors(), gains[i])
          .add(values.get(i).source(), gains[i] * nightError);
    }
    return Optional.of(sum.build());
  }

  /** The errors of the book's own latitude or longitude. */
  public static Errors byBook(StationInput station, String quantity, Options options) {
    StationInput given = station.orGeodetic();
    boolean latitude = quantity.equals(Estimate.LATITUDE);
    double northward = abs(given.latitude() - given.geodeticLatitude());
    double eastward = abs(Angles.signed(given.longitude() - given.geodeticLongitude()));
    boolean geodetic =
        northward < ROUNDED && eastward < ROUNDED || (latitude ? northward : eastward) < COPIED;
    double usual =
        options.get(
            geodetic ? Option.GEODETIC_POSITION_ERROR_ARCSEC : Option.POSITION_ERROR_ARCSEC);
    double set =
        options.isSet(Option.POSITION_ERROR_ARCSEC)
                && !options.isSet(Option.GEODETIC_POSITION_ERROR_ARCSEC)
            ? options.get(Option.POSITION_ERROR_ARCSEC)
            : usual;
    double error = Double.isNaN(given.positionError()) ? set * ARCSECOND : given.positionError();
    return Errors.of(
        Source.of(latitude ? Source.Kind.LATITUDE : Source.Kind.LONGITUDE, given.name()),
        error * StationNights.onTheSky(given, quantity));
  }
}
