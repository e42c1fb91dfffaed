package org.plumbline.reduction.stochastic;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.reduction.solver.Adjustment;
import org.plumbline.reduction.solver.Normals;
import org.plumbline.reduction.solver.Terms;
import org.plumbline.reduction.solver.Vectors;

/**
 * Helmert's estimation for variance components that add up in one observation, as the errors of
 * timing and of sighting do. The score is that of {@link VarianceComponents}. The matrix is the
 * average information (Gilmour, Thompson and Cullis 1995), whose inverse is their covariance.
 */
public final class OverlappingComponents {
  /** A step is at most this factor, so that no variance becomes negative. */
  private static final double LARGEST_STEP = 4;

  /**
   * A component that has fallen to this share of its start is taken as 0, and is not determined.
   */
  private static final double VANISHED = 1e-4;

  /** Steps below this share of a standard deviation end the iteration. */
  private static final double CONVERGED = 0.01;

  private static final int MOST_STEPS = 40;

  /** The variances, and their standard deviations; NaN for one that is not determined. */
  public record Solution(double[] variances, double[] sigmas) {}

  /** Twice the gradient of the restricted likelihood, and twice the information. */
  public record Equations(double[] scores, double[][] information) {
    /** The shares are, for each component, each observation's derivative of its variance by it. */
    public static Equations of(Adjustment adjustment, double[][] shares) {
      int count = adjustment.model().observations();
      double[] scores = new double[shares.length];
      double[][] columns = Vectors.matrix(shares.length, count);
      for (int i = 0; i < count; i++) {
        double weight = adjustment.weight(i);
        double weighted = weight * adjustment.residual(i);
        double cofactor = weight * (1 - weight * adjustment.adjustedVariance(i));
        for (int k = 0; k < shares.length; k++) {
          scores[k] += shares[k][i] * (weighted * weighted - cofactor);
          columns[k][i] = shares[k][i] * weighted;
        }
      }
      int[] all = IntStream.range(0, count).toArray();
      List<Terms> weighted =
          Stream.of(columns)
              .map(column -> new Terms(all, column).scaled(adjustment::weight))
              .toList();
      List<Terms> roots = weighted.stream().map(adjustment::rootOfColumn).toList();
      double[][] information = Vectors.matrix(shares.length, shares.length);
      for (int k = 0; k < shares.length; k++) {
        for (int l = 0; l < shares.length; l++) {
          information[k][l] = weighted.get(k).at(columns[l]) - roots.get(k).dot(roots.get(l));
        }
      }
      return new Equations(scores, information);
    }
  }

  private OverlappingComponents() {}

  /** The function gives the equations of independent adjustments for some variances. */
  public static Solution solve(double[] start, Function<double[], List<Equations>> equations) {
    int size = start.length;
    double[] variances = start.clone();
    double[] sigmas = new double[size];
    boolean converged = false;
    for (int step = 0; step < MOST_STEPS && !converged; step++) {
      var normals = new Normals(size);
      for (Equations part : equations.apply(variances.clone())) {
        for (int k = 0; k < size; k++) {
          normals.add(k, size, part.scores()[k]);
          for (int l = 0; l < size; l++) {
            normals.add(k, l, part.information()[k][l]);
          }
        }
      }
      // The best determined goes first.
      IntStream.range(0, size)
          .boxed()
          .sorted(Comparator.comparingDouble(k -> -normals.get(k, k) * start[k] * start[k]))
          .toList()
          .forEach(
              k ->
                  normals.sweep(
                      k,
                      leastInformation(
                          variances[k], start[k], normals.get(k, size), normals.get(k, k))));
      double[] steps =
          IntStream.range(0, size)
              .mapToDouble(k -> normals.isSwept(k) ? normals.get(k, size) : 0)
              .toArray();
      double share =
          IntStream.range(0, size)
              .filter(k -> steps[k] < 0)
              .mapToDouble(k -> (1 / LARGEST_STEP - 1) * variances[k] / steps[k])
              .reduce(1, Math::min);
      converged = true;
      for (int k = 0; k < size; k++) {
        sigmas[k] = normals.isSwept(k) ? sqrt(2 * normals.covariance(k, k)) : Double.NaN;
        variances[k] = Math.min(LARGEST_STEP * variances[k], variances[k] + share * steps[k]);
        converged &= !(abs(steps[k]) > CONVERGED * sigmas[k]);
      }
    }
    return new Solution(variances, sigmas);
  }

  /**
   * A component keeps its value if its root would be uncertain by more than itself, unless its
   * score is beyond three standard deviations.
   */
  private static double leastInformation(
      double variance, double start, double score, double information) {
    if (variance < VANISHED * start) {
      return Double.POSITIVE_INFINITY;
    }
    return variance != start || score * score > 9 * 2 * information
        ? Normals.SINGULAR / (start * start)
        : 2 / Math.pow(2 * start, 2);
  }
}
