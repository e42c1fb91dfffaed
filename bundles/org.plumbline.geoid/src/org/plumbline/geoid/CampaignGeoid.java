package org.plumbline.geoid;

import static java.lang.Math.sin;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Unit;
import org.plumbline.reduction.input.KnownGeoid;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.input.TextOption;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.stochastic.Errors;
import org.plumbline.reduction.stochastic.Source;
import org.plumbline.reduction.testing.TestLevels;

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
    List<Fault> faults)
    implements Results.Surface {
  /** ξ at the geoid is less than at a height by this much a metre, times sin 2φ. */
  private static final double CURVATURE = 0.17e-3 * ARCSECOND;

  /** In metres, for a height without an error of its own. */
  private static final double LEAST_ERROR = 0.001;

  /**
   * From so many such heights on, their fit chooses among these errors; a larger misfit is a
   * blunder.
   */
  private static final int FEWEST_TO_TELL = 3;

  private static final List<Double> HEIGHT_ERRORS = List.of(LEAST_ERROR, 0.003, 0.01, 0.02, 0.04);

  /** The geoid that results have, if any. */
  public static Optional<CampaignGeoid> in(Results results) {
    return results.geoid().map(CampaignGeoid.class::cast);
  }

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
    List<Datum> deflections = List.copyOf(data);
    double unstated = unstatedError(stations, deflections, faults);
    List<Datum> heights = heights(stations, unstated);
    faults.addAll(new GeoidDoubts(stations, deflections).all(model));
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
    TestLevels levels = TestLevels.of(options);
    Explanation explanation =
        Explanation.of(
            data, read -> GeoidScreening.of(Geoid.less(model, read), length, levels), levels);
    faults.addAll(new GeoidMessages(stations, explanation).all(first));
    Geoid geoid = Geoid.of(data, model, length, explanation);
    return Optional.of(
        new CampaignGeoid(
            geoid,
            stations.parallelStream().map(station -> withHeight(station, geoid)).toList(),
            !heights.isEmpty(),
            reduced,
            List.copyOf(faults)));
  }

  /** The error of the heights that state none: of several, that which their fit shows. */
  private static double unstatedError(
      List<StationResult> stations, List<Datum> deflections, List<Fault> faults) {
    List<StationResult> blank =
        stations.stream()
            .filter(
                station ->
                    station.input().known().hasHeight()
                        && Double.isNaN(station.input().known().heightError()))
            .toList();
    if (blank.size() < FEWEST_TO_TELL) {
      return LEAST_ERROR;
    }
    List<List<Datum>> versions =
        HEIGHT_ERRORS.stream().map(error -> heights(stations, error)).toList();
    double[] deviances =
        new Likelihood(Stream.concat(deflections.stream(), versions.get(0).stream()).toList())
            .deviances(deflections, versions);
    double least = Arrays.stream(deviances).min().orElseThrow();
    double error =
        HEIGHT_ERRORS.get(
            IntStream.range(0, deviances.length)
                .filter(i -> deviances[i] <= least + 1)
                .findFirst()
                .orElse(0));
    faults.add(
        Fault.note(
                FaultCode.GEOID_DOUBTFUL,
                "No geoid_height_error_m is given, so "
                    + Print.exact(error)
                    + " m is taken, as the heights' fit suggests.")
            .at(blank.get(0).input().source()));
    return error;
  }

  private static List<Datum> heights(List<StationResult> stations, double unstated) {
    var heights = new ArrayList<Datum>();
    for (int i = 0; i < stations.size(); i++) {
      KnownGeoid known = stations.get(i).input().known();
      if (known.hasHeight() && spot(stations.get(i)).isPresent()) {
        heights.add(
            height(
                i,
                stations.get(i),
                known.height(),
                Double.isNaN(known.heightError()) ? unstated : known.heightError()));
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
