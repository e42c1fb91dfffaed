package org.plumbline.reduction.adjust;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.method.Angles;
import org.plumbline.method.Unit;

/**
 * An adjustment of angles whose mean errors stay true. Levels get their variances from prior and
 * residuals, a gross blunder is left out, a smaller one is covered by the errors, and held
 * quantities pass their errors on.
 */
public final class Estimation {
  private final List<Measurement> measurements;
  private final Map<Level, Double> variances;
  private final List<Outlier> outliers;
  private final Adjustment forTests;
  private final Adjustment free;
  private final Adjustment solution;
  private final ErrorTable errors;
  private final double[] modelVariances;

  private Estimation(
      List<Measurement> measurements, OutlierSearch search, Collection<Integer> smallest) {
    this.measurements = measurements;
    variances = search.variances();
    outliers = search.outliers();
    double[] own = measurements.stream().mapToDouble(this::variance).toArray();
    double[] tested =
        IntStream.range(0, own.length)
            .mapToDouble(i -> search.adjustment().equation(i).variance())
            .toArray();
    List<Errors> rows = new ArrayList<>(measurements.stream().map(this::errors).toList());
    outliers.forEach(outlier -> treat(outlier, own, tested, rows));
    forTests = search.adjustment().reweighted(tested);
    free = forTests.reweighted(own);
    solution = free.withSmallest(smallest);
    errors = new ErrorTable(rows);
    modelVariances =
        measurements.stream()
            .mapToDouble(
                one -> one.known().apriori() + one.share().scale() * one.share().level().prior())
            .toArray();
  }

  /**
   * Tests, weighs and solves.
   *
   * @param smallest unknowns that are kept as small as can be, where the measurements leave a
   *     choice
   */
  public static Estimation solve(
      int unknowns,
      List<Measurement> measurements,
      Collection<Integer> smallest,
      TestLevels levels) {
    return new Estimation(
        measurements, OutlierSearch.run(unknowns, measurements, levels.critical()), smallest);
  }

  private double variance(Measurement measurement) {
    boolean counts =
        measurement.role() == Measurement.Role.OBSERVED
            || measurement.role() == Measurement.Role.ASSUMED;
    return counts
        ? measurement.variance(variances.get(measurement.share().level()))
        : Double.POSITIVE_INFINITY;
  }

  private Errors errors(Measurement measurement) {
    Measurement.Share share = measurement.share();
    return measurement
        .known()
        .errors()
        .plus(Errors.of(share.source(), sqrt(share.scale() * variances.get(share.level()))), 1);
  }

  /**
   * Each of k rivals holds the blunder with a chance of 1 / k; a gross one also loses its weight.
   */
  private void treat(Outlier outlier, double[] own, double[] tested, List<Errors> rows) {
    List<Snooping.Finding> candidates = outlier.finding().candidates();
    for (Snooping.Finding candidate : candidates) {
      int index = candidate.index();
      double cover = candidate.size() * candidate.size() / candidates.size();
      rows.set(
          index,
          rows.get(index)
              .plus(
                  Errors.of(
                      new Source(
                          Source.Kind.FLAGGED,
                          measurements.get(index).share().source().toString(),
                          index),
                      sqrt(cover)),
                  1));
      if (outlier.isLeftOut()) {
        own[index] = Double.POSITIVE_INFINITY;
        tested[index] = Double.POSITIVE_INFINITY;
      } else if (outlier.gross()) {
        own[index] += cover;
      }
    }
  }

  public double value(Terms terms) {
    return solution.value(terms);
  }

  /**
   * A function of the unknowns, added to its starting value.
   *
   * @param fit gives the a posteriori error
   */
  public Estimate estimate(String quantity, Unit unit, double start, Terms terms, Fit fit) {
    double[] gains = solution.gains(terms);
    double apriori = 0;
    for (int i = 0; i < gains.length; i++) {
      apriori += gains[i] * gains[i] * modelVariances[i];
    }
    return Estimate.of(quantity, unit, Angles.signed(start + value(terms)), errors.combine(gains))
        .besides(sqrt(apriori), fit.ratio());
  }

  /** The adjustment before its datum is chosen, which tells what is determined. */
  public Adjustment free() {
    return free;
  }

  /** A measurement's test; one that is left out or excluded has only a residual. */
  public Tested tested(int index) {
    return forTests.tested(index);
  }

  /** The mean error by which a measurement is weighted. */
  public double sigma(int index) {
    return sqrt(
        measurements.get(index).variance(variances.get(measurements.get(index).share().level())));
  }

  public List<Outlier> outliers() {
    return outliers;
  }

  /** The prior, if no measurement belongs to the level. */
  public double variance(Level level) {
    return variances.getOrDefault(level, level.prior());
  }

  /** How some of the measurements fit the error model alone. */
  public Fit fit(IntStream indices) {
    return indices
        .filter(i -> free.equation(i).weight() > 0 && modelVariances[i] > 0)
        .mapToObj(
            i ->
                new Fit(
                    Math.pow(free.tested(i).residual(), 2) / modelVariances[i],
                    free.tested(i).redundancy()))
        .reduce(Fit.NONE, Fit::plus);
  }
}
