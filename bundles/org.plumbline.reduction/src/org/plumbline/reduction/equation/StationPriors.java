package org.plumbline.reduction.equation;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.List;
import org.plumbline.method.Angles;
import org.plumbline.method.Goal;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.stochastic.Errors;
import org.plumbline.reduction.stochastic.Source;
import org.plumbline.reduction.testing.Family;

/** What the book knows of a station's coordinates. */
public final class StationPriors {
  /**
   * A coordinate this near the geodetic one is a copy of it; so are two that are rounded to
   * seconds.
   */
  private static final double COPIED = 0.05 * ARCSECOND;

  private static final double ROUNDED = 0.6 * ARCSECOND;

  private StationPriors() {}

  /**
   * A coordinate that the station's sets are meant to determine is only a starting value, also if
   * those sets fail.
   */
  public static Prior of(
      StationInput station, boolean latitude, List<NightInput> nights, Options options) {
    boolean observed = nights.stream().anyMatch(night -> determines(night, latitude));
    double scale = latitude ? 1 : onTheSky(station);
    double value = latitude ? station.orGeodetic().latitude() : station.orGeodetic().longitude();
    Source source =
        Source.of(latitude ? Source.Kind.LATITUDE : Source.Kind.LONGITUDE, station.name());
    return observed
        ? Prior.approximate(value, Prior.APPROXIMATE * scale, source)
        : Prior.given(value, sigma(station, latitude, options), Family.COORDINATE, source);
  }

  /** Whether a night has sets for the latitude, or else for the longitude. */
  public static boolean determines(NightInput night, boolean latitude) {
    return (latitude || night.clock().kind().isUniversal())
        && night.sets().stream()
            .anyMatch(
                set ->
                    set.method() != null
                        && set.method().goals().contains(latitude ? Goal.LATITUDE : Goal.TIME));
  }

  /** The standard deviation of a coordinate that is given. */
  public static double sigma(StationInput station, boolean latitude, Options options) {
    StationInput given = station.orGeodetic();
    double northward = abs(given.latitude() - given.geodeticLatitude());
    double eastward = abs(Angles.signed(given.longitude() - given.geodeticLongitude()));
    boolean geodetic =
        northward < ROUNDED && eastward < ROUNDED || (latitude ? northward : eastward) < COPIED;
    boolean general =
        options.isSet(Option.POSITION_ERROR_ARCSEC)
            && !options.isSet(Option.GEODETIC_POSITION_ERROR_ARCSEC);
    double usual =
        options.get(
                geodetic && !general
                    ? Option.GEODETIC_POSITION_ERROR_ARCSEC
                    : Option.POSITION_ERROR_ARCSEC)
            * ARCSECOND;
    return (Double.isNaN(given.positionError()) ? usual : given.positionError())
        * (latitude ? 1 : onTheSky(station));
  }

  /** A fixed longitude defines the datum, and has an error only if the book gives it one. */
  static Errors datumError(StationInput station, Options options) {
    double set =
        options.isSet(Option.POSITION_ERROR_ARCSEC)
            ? options.get(Option.POSITION_ERROR_ARCSEC) * ARCSECOND
            : 0;
    return Errors.of(
        Source.of(Source.Kind.DATUM, station.name()),
        (Double.isNaN(station.positionError()) ? set : station.positionError())
            * onTheSky(station));
  }

  /** What an angle on the sky is in longitude. */
  public static double onTheSky(StationInput station) {
    double latitude = station.orGeodetic().latitude();
    return Double.isNaN(latitude) ? 1 : 1 / cos(latitude);
  }
}
