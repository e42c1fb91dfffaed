package org.plumbline.geoid;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.reduction.result.StationResult;

/**
 * Checks of the input for mistakes that leave no residual to test: nothing checks a station far
 * from all others, and a model's errors pass for signal. They only warn, and change no result.
 */
record GeoidDoubts(List<StationResult> stations, List<Datum> deflections) {
  /** So few stations have no extent to compare a distance with. */
  private static final int FEWEST = 4;

  /** A station is astray if it is this far from all others, in metres and in their own extent. */
  private static final double FAR = 300_000;

  private static final double MANY_EXTENTS = 10;

  /** A model is damaged if it leaves a deflection so much larger than all that were observed. */
  private static final double SPOILT = 30 * ARCSECOND;

  List<Fault> all(GeoidModel model) {
    return Stream.of(astray(), model(model)).flatMap(Optional::stream).toList();
  }

  private Fault warning(Datum datum, FaultCode code, String text) {
    return Fault.warning(code, text).at(stations.get(datum.station()).input().source());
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
