package org.plumbline.geoid;

import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.reduction.solver.Equations;
import org.plumbline.reduction.solver.Model;
import org.plumbline.reduction.solver.Stage;
import org.plumbline.reduction.solver.Terms;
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
  private final List<Kernel> kernels;
  private final Cholesky factor;

  /** The trend's columns, whitened. */
  private final double[][] trend = new double[TERMS][];

  private final Cholesky normals;
  private final Solution solution;
  private List<Misfit> misfits;

  /**
   * The fit to one set of values for the observations.
   *
   * @param rest the values less the plane, whitened
   * @param weights the same times the inverse of their covariance matrix
   */
  record Solution(double[] plane, double[] rest, double[] weights) {}

  Collocation(Observed observed, Kernel kernel) {
    this(observed, List.of(kernel));
  }

  /** With the mean of some covariances. */
  Collocation(Observed observed, List<Kernel> kernels) {
    this.observed = observed;
    this.kernels = kernels;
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
    solution = solve(observed.data().stream().mapToDouble(Datum::value).toArray());
  }

  Solution solve(double[] values) {
    double[] rest = factor.whiten(values.clone());
    double[] plane = normals.back(normals.whiten(onTrend(rest)));
    IntStream.range(0, TERMS).forEach(term -> Vectors.add(rest, -plane[term], trend[term]));
    return new Solution(plane, rest, factor.back(rest.clone()));
  }

  private double covariance(Functional first, Functional second) {
    double sum = 0;
    for (int i = 0; i < kernels.size(); i++) {
      sum += kernels.get(i).between(first, second);
    }
    return sum / kernels.size();
  }

  private double[] row(int index) {
    List<Functional> functionals = observed.functionals();
    double[] row = observed.noise()[index].clone();
    for (int i = 0; i <= index; i++) {
      row[i] += covariance(functionals.get(index), functionals.get(i));
    }

    return row;
  }

  private double[] onTrend(double[] whitened) {
    return Stream.of(trend).mapToDouble(column -> Vectors.dot(column, whitened)).toArray();
  }

  Kernel kernel() {
    return kernels.get(0);
  }

  /** Minus twice the logarithm of the restricted likelihood, up to a constant. */
  double deviance() {
    return Vectors.dot(solution.rest(), solution.rest())
        + factor.logDeterminant()
        + normals.logDeterminant();
  }

  private double[] covariances(Functional wanted) {
    double[] covariances = new double[observed.data().size()];
    for (int i = 0; i < covariances.length; i++) {
      covariances[i] = covariance(wanted, observed.functionals().get(i));
    }
    return covariances;
  }

  double value(Functional wanted) {
    return values(wanted, List.of(solution))[0];
  }

  /** What each of some solutions makes of a functional. */
  double[] values(Functional wanted, List<Solution> solutions) {
    double[] terms = wanted.trend(observed.centre());
    double[] covariances = covariances(wanted);
    double[] values = new double[solutions.size()];
    Arrays.setAll(
        values,
        i ->
            Vectors.dot(terms, solutions.get(i).plane())
                + Vectors.dot(covariances, solutions.get(i).weights()));
    return values;
  }

  double variance(Functional wanted) {
    double[] whitened = factor.whiten(covariances(wanted));
    double[] ofPlane = wanted.trend(observed.centre());
    Vectors.add(ofPlane, -1, onTrend(whitened));
    normals.whiten(ofPlane);
    return Math.max(
            0, covariance(wanted, wanted) - Cholesky.dot(whitened, whitened, 0, whitened.length))
        + Vectors.dot(ofPlane, ofPlane);
  }

  /**
   * The collocation as an adjustment. The signal counts as a correlated error, which the Cholesky
   * factor L removes: L⁻¹ l = L⁻¹ A x + L⁻¹ C ∇. The first unknowns are the errors ∇ of some
   * observations, which are fixed at 0 until a test rejects that. The plane x follows them.
   */
  Model model(List<Datum> doubted) {
    var model = new Model.Builder();
    var columns = new ArrayList<double[]>();
    for (Datum datum : doubted) {
      model.unknown(Stage.FIXED);
      columns.add(whitenedUnit(observed.data().indexOf(datum)));
    }
    for (int term = 0; term < TERMS; term++) {
      Terms unknown = Terms.of(model.unknown(Stage.COMMON));
      model.add(Equations.of(unknown, -solution.plane()[term], TREND_ERRORS[term]));
      columns.add(trend[term]);
    }
    int[] unknowns = IntStream.range(0, columns.size()).toArray();
    columns.add(solution.rest());
    double[] sigmas = new double[observed.data().size()];
    Arrays.fill(sigmas, 1);
    double[] rows = new double[sigmas.length * columns.size()];
    Arrays.setAll(rows, at -> columns.get(at % columns.size())[at / columns.size()]);
    model.add(new Equations(unknowns, rows, sigmas));
    return model.build();
  }

  private double[] whitenedUnit(int index) {
    double[] unit = new double[observed.data().size()];
    unit[index] = 1;
    return factor.whiten(unit);
  }

  /** Each observation less what all others make of it; NaN where nothing checks it. */
  List<Misfit> misfits() {
    if (misfits == null) {
      misfits =
          IntStream.range(0, observed.data().size()).parallel().mapToObj(this::misfit).toList();
    }
    return misfits;
  }

  Misfit misfit(int index) {
    double[] unit = whitenedUnit(index);
    double[] ofPlane = normals.whiten(onTrend(unit));
    double whole = Vectors.dot(unit, unit);
    double weight = whole - Vectors.dot(ofPlane, ofPlane);
    return new Misfit(
        observed.data().get(index),
        weight > Tested.LEAST_REDUNDANCY * whole ? solution.weights()[index] / weight : Double.NaN,
        1 / sqrt(weight));
  }
}
