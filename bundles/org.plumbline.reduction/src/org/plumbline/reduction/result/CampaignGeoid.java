package org.plumbline.reduction.result;

import static java.lang.Math.abs;
import static java.lang.Math.sin;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Unit;
import org.plumbline.reduction.adjust.Errors;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Source;
import org.plumbline.reduction.geoid.Datum;
import org.plumbline.reduction.geoid.Geoid;
import org.plumbline.reduction.geoid.GeoidModel;
import org.plumbline.reduction.geoid.Misfit;
import org.plumbline.reduction.geoid.Spot;
import org.plumbline.reduction.input.KnownGeoid;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.input.TextOption;

/**
 * The geoid of a campaign's stations.
 *
 * @param stations with their geoid heights
 * @param anchored whether the book gives a height; else the first station with a deflection has the
 *     model's, or 0
 * @param reduced whether the normal curvature of the plumb line was applied
 */
public record CampaignGeoid(
    Geoid geoid,
    List<StationResult> stations,
    boolean anchored,
    boolean reduced,
    List<Fault> faults) {
  /** ξ at the geoid is less than at a height by this much a metre, times sin 2φ. */
  private static final double CURVATURE = 0.17e-3 * ARCSECOND;

  /** In metres, for a height without an error of its own. */
  private static final double LEAST_ERROR = 0.001;

  /** Empty without a deflection. */
  public static Optional<CampaignGeoid> of(
      List<StationResult> stations, Options options, GeoidModel model) {
    boolean reduced = options.text(TextOption.NORMAL_CURVATURE).equals("yes");
    var faults = new ArrayList<Fault>();
    var data = new ArrayList<Datum>();
    IntStream.range(0, stations.size())
        .forEach(i -> data.addAll(deflections(i, stations.get(i), reduced, faults)));
    if (data.isEmpty()) {
      return Optional.empty();
    }
    List<Datum> heights = heights(stations);
    Datum first = data.get(0);
    data.addAll(
        heights.isEmpty()
            ? List.of(
                height(
                    first.station(),
                    stations.get(first.station()),
                    model.of(Estimate.GEOID_HEIGHT, first.spot()),
                    0))
            : heights);
    double length = 1000 * options.get(Option.GEOID_LENGTH_KM);
    Geoid fitted = Geoid.of(data, model, length);
    Geoid geoid =
        covering(fitted, data, stations, faults)
            .map(wider -> Geoid.of(wider, model, length))
            .orElse(fitted);
    geoid
        .leftOut()
        .forEach(
            misfit ->
                faults.add(
                    misfit(
                        misfit,
                        stations,
                        "It is left out of the geoid. Check it, and the station's geodetic coordinates.")));
    return Optional.of(
        new CampaignGeoid(
            geoid,
            stations.parallelStream().map(station -> withHeight(station, geoid)).toList(),
            !heights.isEmpty(),
            reduced,
            List.copyOf(faults)));
  }

  private static List<Datum> heights(List<StationResult> stations) {
    var heights = new ArrayList<Datum>();
    for (int i = 0; i < stations.size(); i++) {
      KnownGeoid known = stations.get(i).input().known();
      if (known.hasHeight() && spot(stations.get(i)).isPresent()) {
        heights.add(height(i, stations.get(i), known.height(), known.heightError()));
      }
    }
    return heights;
  }

  /** Empty if it has no coordinates. */
  public static Optional<Spot> spot(StationResult station) {
    StationInput input = station.input();
    double latitude =
        Double.isNaN(input.geodeticLatitude()) ? station.latitude() : input.geodeticLatitude();
    double longitude =
        Double.isNaN(input.geodeticLongitude()) ? station.longitude() : input.geodeticLongitude();
    return Double.isNaN(latitude + longitude)
        ? Optional.empty()
        : Optional.of(Spot.at(latitude, longitude));
  }

  private static List<Datum> deflections(
      int index, StationResult station, boolean reduced, List<Fault> faults) {
    Optional<Spot> spot = spot(station);
    double height = station.input().height();
    if (reduced && Double.isNaN(height) && station.find(Estimate.XI).isPresent()) {
      faults.add(
          Fault.warning(
                  FaultCode.GEOID_DOUBTFUL,
                  "The station has no height, so the curvature of the plumb line is not applied to it. Give its height_m.")
              .at(station.input().source(), "height_m"));
    }
    double curvature =
        reduced && !Double.isNaN(height) ? CURVATURE * height * sin(2 * station.latitude()) : 0;
    return Stream.of(Estimate.XI, Estimate.ETA)
        .flatMap(key -> station.find(key).stream())
        .filter(any -> spot.isPresent())
        .map(
            part ->
                new Datum(
                    index,
                    part.quantity(),
                    spot.get(),
                    part.value() - (part.quantity().equals(Estimate.XI) ? curvature : 0),
                    part.errors()))
        .toList();
  }

  private static Datum height(int index, StationResult station, double height, double error) {
    return new Datum(
        index,
        Estimate.GEOID_HEIGHT,
        spot(station).orElseThrow(),
        height,
        Errors.of(
            Source.of(Source.Kind.GIVEN, "height " + station.name()),
            error > LEAST_ERROR ? error : LEAST_ERROR));
  }

  /**
   * Where too few observations are left to tell which is wrong, the errors of all that may be are
   * widened to cover the misfit.
   */
  private static Optional<List<Datum>> covering(
      Geoid geoid, List<Datum> data, List<StationResult> stations, List<Fault> faults) {
    List<Misfit> open =
        geoid.misfits().stream()
            .filter(one -> abs(one.test()) > Geoid.CRITICAL && one.datum().isHeight())
            .toList();
    open.forEach(
        one ->
            faults.add(
                misfit(
                    one,
                    stations,
                    "Nothing tells which height is wrong, so the mean errors cover each. Check them, or give geoid_height_error_m.")));
    return Optional.of(open)
        .filter(any -> !open.isEmpty())
        .map(
            any ->
                data.stream()
                    .map(
                        datum ->
                            open.stream()
                                .filter(
                                    one ->
                                        datum.isHeight()
                                            && one.datum().station() == datum.station())
                                .findFirst()
                                .map(
                                    one ->
                                        height(
                                            datum.station(),
                                            stations.get(datum.station()),
                                            datum.value(),
                                            abs(one.residual())))
                                .orElse(datum))
                    .toList());
  }

  private static Fault misfit(Misfit misfit, List<StationResult> stations, String remedy) {
    Datum datum = misfit.datum();
    String size =
        datum.isHeight()
            ? Print.signed(misfit.residual(), 3) + " m"
            : Print.signed(misfit.residual() / ARCSECOND, 1) + "″";
    return Fault.warning(
            FaultCode.GEOID_MISFIT,
            "Its "
                + Map.of(Estimate.XI, "ξ", Estimate.ETA, "η")
                    .getOrDefault(datum.quantity(), "geoid height")
                + " is "
                + size
                + " from what the other stations give, which is "
                + Print.decimal(abs(misfit.test()), 0)
                + " mean errors. "
                + remedy)
        .at(
            stations.get(datum.station()).input().source(),
            datum.quantity() + (datum.isHeight() ? "_m" : "_arcsec"));
  }

  private static StationResult withHeight(StationResult station, Geoid geoid) {
    Stream<Estimate> height =
        spot(station).stream()
            .map(
                spot ->
                    Estimate.of(
                        Estimate.GEOID_HEIGHT,
                        Unit.METRES,
                        geoid.height(spot),
                        Errors.of(
                            Source.of(Source.Kind.COLLOCATION, station.name()),
                            geoid.error(spot))));
    return new StationResult(
        station.input(),
        Stream.concat(
                station.estimates().stream()
                    .filter(own -> !own.quantity().equals(Estimate.GEOID_HEIGHT)),
                height)
            .toList(),
        station.comparisons(),
        station.nights(),
        station.tests());
  }
}
