package org.plumbline.geoid;

import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.reduction.solver.Vectors;
import org.plumbline.reduction.testing.Tested;

/** Least-squares collocation with one covariance, and a plane as the trend (Moritz 1980). */
final class Collocation {
  private static final int TERMS = 3;

  /**
   * Of the constant in metres and of the two tilts: far more than any on Earth, but enough to keep
   * a tilt that nothing observes finite.
   */
  private static final double[] TREND_ERRORS = {1e4, 100 * ARCSECOND, 100 * ARCSECOND};

  private final Observed observed;
  private final Kernel kernel;
  private final Cholesky factor;

  /** The trend's columns, whitened. */
  private final double[][] trend = new double[TERMS][];

  private final Cholesky normals;
  private final double[] plane;

  /** The observations less the plane, whitened. */
  private final double[] rest;

  /** The same times the inverse of their covariance matrix. */
  private final double[] weights;

  Collocation(Observed observed, Kernel kernel) {
    this.observed = observed;
    this.kernel = kernel;
    int count = observed.data().size();
    factor = new Cholesky(IntStream.range(0, count).mapToObj(this::row).toArray(double[][]::new));
    List<double[]> terms =
        observed.functionals().stream().map(one -> one.trend(observed.centre())).toList();
    Arrays.setAll(
        trend, term -> factor.whiten(terms.stream().mapToDouble(one -> one[term]).toArray()));
    normals =
        new Cholesky(
            IntStream.range(0, TERMS)
                .mapToObj(
                    row ->
                        IntStream.rangeClosed(0, row)
                            .mapToDouble(
                                column ->
                                    Vectors.dot(trend[row], trend[column])
                                        + (row == column ? Math.pow(TREND_ERRORS[row], -2) : 0))
                            .toArray())
                .toArray(double[][]::new));
    rest = factor.whiten(observed.data().stream().mapToDouble(Datum::value).toArray());
    plane = normals.back(normals.whiten(onTrend(rest)));
    IntStream.range(0, TERMS).forEach(term -> Vectors.add(rest, -plane[term], trend[term]));
    weights = factor.back(rest.clone());
  }

  private double[] row(int index) {
    List<Functional> functionals = observed.functionals();
    double[] row = observed.noise()[index].clone();
    for (int i = 0; i <= index; i++) {
      row[i] += kernel.between(functionals.get(index), functionals.get(i));
    }

    return row;
  }

  private double[] onTrend(double[] whitened) {
    return Stream.of(trend).mapToDouble(column -> Vectors.dot(column, whitened)).toArray();
  }

  Kernel kernel() {
    return kernel;
  }

  /** Minus twice the logarithm of the restricted likelihood, up to a constant. */
  double deviance() {
    return Vectors.dot(rest, rest) + factor.logDeterminant() + normals.logDeterminant();
  }

  private double[] covariances(Functional wanted) {
    double[] covariances = new double[weights.length];
    for (int i = 0; i < covariances.length; i++) {
      covariances[i] = kernel.between(wanted, observed.functionals().get(i));
    }
    return covariances;
  }

  double value(Functional wanted) {
    return Vectors.dot(wanted.trend(observed.centre()), plane)
        + Vectors.dot(covariances(wanted), weights);
  }

  double variance(Functional wanted) {
    double[] whitened = factor.whiten(covariances(wanted));
    double[] ofPlane = wanted.trend(observed.centre());
    Vectors.add(ofPlane, -1, onTrend(whitened));
    normals.whiten(ofPlane);
    return Math.max(
            0,
            kernel.between(wanted, wanted) - Cholesky.dot(whitened, whitened, 0, whitened.length))
        + Vectors.dot(ofPlane, ofPlane);
  }

  /** An observation less what all others make of it; NaN where nothing checks it. */
  Misfit leftOut(int index) {
    double[] unit = new double[weights.length];
    unit[index] = 1;
    factor.whiten(unit);
    double[] ofPlane = normals.whiten(onTrend(unit));
    double whole = Vectors.dot(unit, unit);
    double weight = whole - Vectors.dot(ofPlane, ofPlane);
    return new Misfit(
        observed.data().get(index),
        weight > Tested.LEAST_REDUNDANCY * whole ? weights[index] / weight : Double.NaN,
        1 / sqrt(weight));
  }
}
