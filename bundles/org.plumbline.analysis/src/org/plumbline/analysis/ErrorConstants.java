package org.plumbline.analysis;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.MultivariateFunction;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.plumbline.core.fault.RowReference;
import org.plumbline.method.Column;
import org.plumbline.method.Unit;
import org.plumbline.method.Values;
import org.plumbline.reduction.Reducer;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.set.PointingResult;
import org.plumbline.reduction.set.SetResult;

/**
 * An observer's error constants on one instrument, by restricted maximum likelihood.
 *
 * @param pointings how many were used
 */
public record ErrorConstants(
    String observer,
    String instrument,
    List<RowReference> nights,
    int pointings,
    List<Constant> constants) {
  /** Fewer degrees of freedom say nothing about several constants. */
  private static final int LEAST_FREEDOM = 20;

  /** More pointings than this add time and little else. */
  private static final int MOST_POINTINGS = 10_000;

  /** A constant is sought within this factor of the one in use. */
  private static final double RANGE = 50;

  /** Of a logarithm, for its curvature. */
  private static final double STEP = 0.1;

  /** With less curvature, the error of a constant is twice its size. */
  private static final double LEAST_CURVATURE = 0.5;

  /** In radians; the sigma is NaN where the residuals do not determine the constant. */
  public record Constant(Column column, double assumed, double value, double sigma) {
    public boolean isDetermined() {
      return sigma < value;
    }
  }

  /**
   * For each observer and instrument with enough residuals; the nights are without their blunders.
   */
  public static List<ErrorConstants> estimate(
      Reducer reducer, Results results, List<NightResult> nights) {
    return nights.stream()
        .filter(NightResult::isSolved)
        .collect(
            Collectors.groupingBy(
                night -> List.of(night.input().observer(), night.input().instrument()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .filter(
            group ->
                group.stream().mapToDouble(night -> night.fit().freedom()).sum() >= LEAST_FREEDOM)
        .map(group -> of(reducer, results, group))
        .toList();
  }

  private static ErrorConstants of(Reducer reducer, Results results, List<NightResult> group) {
    var sample = new ArrayList<NightResult>();
    int pointings = 0;
    for (NightResult night : group) {
      if (pointings < MOST_POINTINGS) {
        sample.add(night);
        pointings += (int) night.pointings().filter(PointingResult::isUsed).count();
      }
    }
    NightInput first = group.get(0).input();
    List<Column> columns = errorColumns(sample);
    double[] assumed = columns.stream().mapToDouble(first.settings()::get).toArray();
    // A constant given as zero is sought around its default.
    double[] origin =
        IntStream.range(0, assumed.length)
            .mapToDouble(i -> assumed[i] > 0 ? assumed[i] : Values.EMPTY.get(columns.get(i)))
            .toArray();
    MultivariateFunction deviance =
        logarithms ->
            deviance(
                reducer,
                results,
                sample,
                settings -> {
                  Values changed = settings;
                  for (int i = 0; i < origin.length; i++) {
                    changed = changed.with(columns.get(i), origin[i] * Math.exp(logarithms[i]));
                  }
                  return changed;
                });
    double[] best = minimum(deviance, columns.size());
    double[] errors = relativeErrors(deviance, best);
    List<Constant> constants =
        IntStream.range(0, best.length)
            .mapToObj(
                i ->
                    new Constant(
                        columns.get(i),
                        assumed[i],
                        origin[i] * Math.exp(best[i]),
                        origin[i] * Math.exp(best[i]) * errors[i]))
            .toList();
    return new ErrorConstants(
        first.observer(),
        first.instrument(),
        group.stream().map(night -> night.input().source()).toList(),
        pointings,
        constants);
  }

  private static List<Column> errorColumns(List<NightResult> nights) {
    return nights.stream()
        .flatMap(night -> night.sets().stream())
        .filter(SetResult::isSolved)
        .flatMap(
            set ->
                Stream.concat(
                    set.input().method().columns().stream(),
                    Stream.of(Column.A0, Column.STAR_ERROR)))
        .filter(ErrorConstants::isError)
        .distinct()
        .sorted(Comparator.comparing(Column::name))
        .toList();
  }

  /** Summed in the nights' order, so that it does not depend on the number of threads. */
  private static double deviance(
      Reducer reducer, Results results, List<NightResult> nights, UnaryOperator<Values> change) {
    return Arrays.stream(
            nights.parallelStream()
                .map(NightResult::input)
                .mapToDouble(
                    night ->
                        reducer
                            .reduce(
                                night.with(change.apply(night.settings()), night.rows()), results)
                            .deviance())
                .toArray())
        .sum();
  }

  /**
   * By convention, an instrument's setting that is a small angle and has a default is a mean error.
   */
  private static boolean isError(Column column) {
    return column.table() == Column.Table.INSTRUMENTS
        && column.fallback() > 0
        && (column.unit() == Unit.SECONDS || column.unit() == Unit.ARCSECONDS);
  }

  private static double[] minimum(MultivariateFunction deviance, int size) {
    double[] best = new double[size];
    double[] least = {Double.POSITIVE_INFINITY};
    double[] upper = DoubleStream.generate(() -> Math.log(RANGE)).limit(size).toArray();
    try {
      new BOBYQAOptimizer(2 * size + 1, 0.5, 0.005)
          .optimize(
              new MaxEval(100 * size),
              GoalType.MINIMIZE,
              new InitialGuess(new double[size]),
              new SimpleBounds(Arrays.stream(upper).map(bound -> -bound).toArray(), upper),
              new ObjectiveFunction(
                  point -> {
                    double value = deviance.value(point);
                    if (value < least[0]) {
                      least[0] = value;
                      System.arraycopy(point, 0, best, 0, size);
                    }
                    return value;
                  }));
    } catch (MathIllegalStateException e) {
      // It was still creeping along a flat valley; the errors will show that constant as
      // undetermined.
    }
    return best;
  }

  /** From the curvature of the deviance. A constant at the edge of its range has none. */
  private static double[] relativeErrors(MultivariateFunction deviance, double[] best) {
    double[] errors = DoubleStream.generate(() -> Double.NaN).limit(best.length).toArray();
    double centre = deviance.value(best);
    double[] curvature =
        IntStream.range(0, best.length)
            .mapToDouble(i -> curvature(deviance, best, centre, i, -1))
            .toArray();
    int[] inner =
        IntStream.range(0, best.length)
            .filter(i -> abs(best[i]) < Math.log(RANGE) - STEP && curvature[i] > LEAST_CURVATURE)
            .toArray();
    if (inner.length == 0) {
      return errors;
    }
    RealMatrix hessian = MatrixUtils.createRealMatrix(inner.length, inner.length);
    for (int i = 0; i < inner.length; i++) {
      hessian.setEntry(i, i, curvature[inner[i]]);
      for (int j = 0; j < i; j++) {
        double mixed =
            (curvature(deviance, best, centre, inner[i], inner[j])
                    - curvature[inner[i]]
                    - curvature[inner[j]])
                / 2;
        hessian.setEntry(i, j, mixed);
        hessian.setEntry(j, i, mixed);
      }
    }
    DecompositionSolver solver = new LUDecomposition(hessian).getSolver();
    for (int i = 0; i < inner.length && solver.isNonSingular(); i++) {
      errors[inner[i]] = sqrt(2 * solver.getInverse().getEntry(i, i));
    }
    return errors;
  }

  /** The second derivative along one axis, or along the diagonal of two. */
  private static double curvature(
      MultivariateFunction deviance, double[] best, double centre, int first, int second) {
    DoubleUnaryOperator moved =
        step ->
            deviance.value(
                IntStream.range(0, best.length)
                    .mapToDouble(i -> best[i] + (i == first || i == second ? step : 0))
                    .toArray());
    return (moved.applyAsDouble(STEP) + moved.applyAsDouble(-STEP) - 2 * centre) / (STEP * STEP);
  }

  public boolean canBeAdopted() {
    return constants.stream().anyMatch(Constant::isDetermined);
  }
}
