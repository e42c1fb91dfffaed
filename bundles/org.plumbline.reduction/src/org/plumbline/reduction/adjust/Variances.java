package org.plumbline.reduction.adjust;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.hipparchus.util.KthSelector;
import org.plumbline.reduction.input.Options;

/** Estimates the variance of a level from residuals. Every rung uses these. */
public final class Variances {
  /** This times the median size is the mean error of a normal distribution. */
  private static final double MEDIAN_TO_SIGMA = 1.4826;

  /** That estimate's own relative error, times the root of the number of values. */
  private static final double MEDIAN_ERROR = 1.2;

  /** The weights settle to 0.1% in fewer rounds than this. */
  private static final int ROUNDS = 20;

  /**
   * A residual whose expected square is redundancy × (known + scale × the level's variance).
   *
   * @param known the variance from all else
   */
  public record Sample(double residual, double redundancy, double known, double scale) {
    public double variance(double level) {
      return known + scale * level;
    }
  }

  /**
   * A level's variance without its outliers.
   *
   * @param outliers indices of the doubtful samples that stay out
   */
  public record Screened(double variance, Set<Integer> outliers) {}

  private static final double SETTLED = 1e-9;

  private Variances() {}

  /** By weighted moments, which is maximum likelihood once the weights have settled. */
  public static double estimate(Level level, List<Sample> samples) {
    double redundancy = samples.stream().mapToDouble(Sample::redundancy).sum();
    double observed = level.prior();
    for (int round = 0; round < ROUNDS && redundancy > 0; round++) {
      double variance = level.with(observed, redundancy);
      double excess = 0;
      double capacity = 0;
      for (Sample sample : samples) {
        double weight = sample.scale() / Math.pow(sample.variance(variance), 2);
        excess +=
            weight * (sample.residual() * sample.residual() - sample.redundancy() * sample.known());
        capacity += weight * sample.redundancy() * sample.scale();
      }
      double before = observed;
      observed = Math.max(0, excess / capacity);
      if (abs(observed - before) <= SETTLED * variance) {
        break;
      }
    }
    return level.with(observed, redundancy);
  }

  /**
   * Starts from the samples that pass against the prior, and takes in each doubtful one that passes
   * against the estimate so far. So a blunder enters no variance, and a prior that is too small
   * makes no blunders.
   */
  public static Screened screen(
      Level level, List<Sample> passed, Map<Integer, Sample> doubtful, double critical) {
    var taken = new ArrayList<>(passed);
    Set<Integer> outliers = new TreeSet<>(doubtful.keySet());
    while (true) {
      double variance = estimate(level, taken);
      double forTests = Math.max(variance, level.prior());
      List<Integer> fitting =
          outliers.stream()
              .filter(
                  index ->
                      abs(doubtful.get(index).residual())
                          <= critical * sqrt(doubtful.get(index).variance(forTests)))
              .toList();
      if (fitting.isEmpty()) {
        return new Screened(variance, outliers);
      }
      fitting.forEach(
          index -> {
            taken.add(doubtful.get(index));
            outliers.remove(index);
          });
    }
  }

  /** What a model's variances are multiplied by, after a fit. */
  public static double factor(Fit fit, Options options) {
    return Level.of("", 1, options).with(Math.max(0, fit.squares()) / fit.freedom(), fit.freedom());
  }

  /**
   * How many times too small the error model is at least, by a measure that blunders do not move.
   */
  public static double spread(double[] tests) {
    double[] sizes = new double[tests.length];
    int count = 0;
    int small = 0;
    for (double test : tests) {
      if (Double.isFinite(test)) {
        sizes[count++] = abs(test);
      }
    }
    double factor = MEDIAN_TO_SIGMA * (1 - MEDIAN_ERROR / sqrt(count));
    for (int i = 0; i < count; i++) {
      small += factor * sizes[i] <= 1 ? 1 : 0;
    }
    // Where the model holds, counting spares the search for the median.
    return count == 0 || small > count / 2
        ? 1
        : factor * new KthSelector().select(Arrays.copyOf(sizes, count), null, count / 2);
  }
}
