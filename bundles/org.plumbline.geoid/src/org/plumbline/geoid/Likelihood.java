package org.plumbline.geoid;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells which of several ways to read the observations fits best, by the likelihood of a sample of
 * them.
 */
public final class Likelihood {
  /** So many neighbours show whether deflections are the slopes of one surface. */
  private static final int CLUSTER = 28;

  private static final int MOST_HEIGHTS = 16;

  private final Set<Spot> sample = new HashSet<>();

  /** For observations of which one at least is a deflection. */
  public Likelihood(List<Datum> data) {
    List<Spot> deflected =
        data.stream().filter(datum -> !datum.isHeight()).map(Datum::spot).distinct().toList();
    Spot centre = Spot.amid(deflected);
    deflected.stream()
        .sorted(Comparator.comparingDouble(centre::distance))
        .limit(CLUSTER)
        .forEach(sample::add);
    data.stream()
        .filter(Datum::isHeight)
        .map(Datum::spot)
        .sorted(Comparator.comparingDouble(centre::distance))
        .limit(MOST_HEIGHTS)
        .forEach(sample::add);
  }

  /** Whether an observation is in the sample. */
  boolean counts(Datum datum) {
    return sample.contains(datum.spot());
  }

  /** Minus twice the logarithm of the likelihood, up to a constant. */
  double deviance(List<Datum> data) {
    return deviances(
        data.stream().filter(datum -> !datum.isHeight()).toList(),
        List.of(data.stream().filter(Datum::isHeight).toList()))[0];
  }

  /**
   * Minus twice the logarithm of the likelihood, up to a constant, for each version of the heights.
   * They all share the deflections.
   */
  public double[] deviances(List<Datum> deflections, List<List<Datum>> heights) {
    List<Datum> taken =
        deflections.stream().filter(datum -> sample.contains(datum.spot())).toList();
    Kernel kernel =
        KernelSearch.of(taken, Layout.of(Observed.of(taken).deflected()), Double.NaN).get(0);
    return heights.stream()
        .mapToDouble(
            version ->
                new Collocation(
                        Observed.of(
                            Stream.concat(
                                    taken.stream(),
                                    version.stream().filter(datum -> sample.contains(datum.spot())))
                                .toList()),
                        kernel)
                    .deviance())
        .toArray();
  }
}
