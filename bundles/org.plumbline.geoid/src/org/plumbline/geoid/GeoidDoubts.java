package org.plumbline.geoid;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.StationResult;

/** Mistakes that spoil a whole geoid, and that no test of single observations finds. */
record GeoidDoubts(List<StationResult> stations, List<Datum> deflections, List<Datum> heights) {
  /** As χ²: odds of 20,000 to one, since real fields follow no covariance exactly. */
  private static final double CONVINCING = 20;

  /** Fewer stations fit in any way. */
  private static final int FEWEST = 4;

  /** A station is astray if it is this far from all others, in metres and in their own extent. */
  private static final double FAR = 300_000;

  private static final double MANY_EXTENTS = 10;

  /** A model is damaged if it leaves a deflection so much larger than all that were observed. */
  private static final double SPOILT = 30 * ARCSECOND;

  List<Fault> all(GeoidModel model) {
    return Stream.of(astray().or(this::signs), model(model)).flatMap(Optional::stream).toList();
  }

  private Fault warning(Datum datum, FaultCode code, String text) {
    return Fault.warning(code, text).at(stations.get(datum.station()).input().source());
  }

  private Optional<Fault> signs() {
    if (deflections.stream().map(Datum::spot).distinct().count() < FEWEST) {
      return Optional.empty();
    }
    var likelihood = new Likelihood(Stream.concat(deflections.stream(), heights.stream()).toList());
    // Reversing both components is the same as reversing the heights.
    List<List<Datum>> both =
        List.of(heights, heights.stream().map(datum -> datum.with(-datum.value())).toList());
    List<double[]> found =
        Stream.of(deflections, changed(GeoidDoubts::westward), changed(GeoidDoubts::swapped))
            .parallel()
            .map(version -> likelihood.deviances(version, both))
            .toList();
    Map<String, Double> versions =
        new TreeMap<>(
            Map.of(
                "both have the other sign",
                found.get(0)[1],
                "η has the other sign",
                found.get(1)[0],
                "ξ has the other sign",
                found.get(1)[1],
                "ξ and η have changed places",
                found.get(2)[0]));
    double best = Collections.min(versions.values());
    versions.values().removeIf(deviance -> deviance > best + CONVINCING / 3);
    return Optional.of(String.join(", or ", versions.keySet()))
        .filter(any -> best < found.get(0)[0] - CONVINCING)
        .map(
            cause ->
                warning(
                    deflections.get(0),
                    FaultCode.SIGN_DOUBTFUL,
                    "The book's deflections fit one geoid far better if "
                        + cause
                        + "; as they stand, its heights are of no use. ξ and η are astronomical less geodetic, positive north and east."));
  }

  private List<Datum> changed(UnaryOperator<Datum> change) {
    return deflections.stream().map(change).toList();
  }

  private static Datum westward(Datum datum) {
    return datum.quantity().equals(Estimate.ETA) ? datum.with(-datum.value()) : datum;
  }

  private static Datum swapped(Datum datum) {
    return new Datum(
        datum.station(),
        datum.quantity().equals(Estimate.XI) ? Estimate.ETA : Estimate.XI,
        datum.spot(),
        datum.value(),
        datum.errors());
  }

  private Optional<Fault> astray() {
    Datum middle =
        deflections.stream()
            .min(
                Comparator.comparingDouble(
                    datum ->
                        deflections.stream()
                            .limit(50)
                            .mapToDouble(other -> datum.spot().distance(other.spot()))
                            .sum()))
            .orElseThrow();
    List<Datum> outward =
        deflections.stream()
            .collect(
                Collectors.toMap(Datum::station, datum -> datum, (one, any) -> one, TreeMap::new))
            .values()
            .stream()
            .sorted(Comparator.comparingDouble(datum -> middle.spot().distance(datum.spot())))
            .toList();
    if (outward.size() <= FEWEST) {
      return Optional.empty();
    }
    Datum last = outward.get(outward.size() - 1);
    double distance = middle.spot().distance(last.spot());
    return Optional.of(last)
        .filter(
            any ->
                distance
                    > Math.max(
                        FAR,
                        2
                            * MANY_EXTENTS
                            * middle.spot().distance(outward.get(outward.size() - 2).spot())))
        .map(
            any ->
                warning(
                    last,
                    FaultCode.GEOID_DOUBTFUL,
                    "It is "
                        + Print.decimal(distance / 1000, 0)
                        + " km from the other stations, so with it they give a profile and no surface. Check its coordinates and their signs."));
  }

  private Optional<Fault> model(GeoidModel model) {
    double largest = deflections.stream().mapToDouble(datum -> abs(datum.value())).max().orElse(0);
    ToDoubleFunction<Datum> left =
        datum -> abs(datum.value() - model.of(datum.quantity(), datum.spot()));
    return deflections.stream()
        .max(Comparator.comparingDouble(left))
        .filter(datum -> left.applyAsDouble(datum) > largest + SPOILT)
        .map(
            datum ->
                warning(
                    datum,
                    FaultCode.GEOID_DOUBTFUL,
                    "The model's deflection is "
                        + Print.decimal(left.applyAsDouble(datum) / ARCSECOND, 0)
                        + "″ from it, so the model makes the geoid worse. Check the grid for damaged nodes, and that it is in metres."));
  }
}
