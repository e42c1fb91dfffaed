package org.plumbline.reduction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Observation equations in named unknowns, solved and propagated with full matrices. */
final class DenseModel {
  /**
   * An observation equation.
   *
   * @param group whose variance factor applies to it
   * @param source the name of its error; equations that name the same one share it
   * @param considered its change with one standard deviation of each error that is not estimated
   */
  record Equation(
      Map<String, Double> terms,
      double value,
      double sigma,
      String group,
      String source,
      Map<String, Double> considered) {}

  private final List<Equation> equations;
  private final ToDoubleFunction<String> factors;
  private final List<String> unknowns;
  private final DenseSolution solution;
  private final RealMatrix gains;

  DenseModel(List<Equation> equations, ToDoubleFunction<String> factors) {
    this.equations = equations;
    this.factors = factors;
    unknowns = equations.stream().flatMap(one -> one.terms().keySet().stream()).distinct().toList();
    RealMatrix design = MatrixUtils.createRealMatrix(equations.size(), unknowns.size());
    for (int row = 0; row < equations.size(); row++) {
      for (var term : equations.get(row).terms().entrySet()) {
        design.setEntry(row, unknowns.indexOf(term.getKey()), term.getValue());
      }
    }
    solution =
        DenseSolution.of(
            design,
            equations.stream().mapToDouble(one -> Math.pow(sigma(one), -2)).toArray(),
            new ArrayRealVector(equations.stream().mapToDouble(Equation::value).toArray()));
    gains = solution.gains();
  }

  private double sigma(Equation equation) {
    return equation.sigma() * Math.sqrt(factors.applyAsDouble(equation.group()));
  }

  double value(String unknown) {
    return solution.values().getEntry(unknowns.indexOf(unknown));
  }

  /** From the observations alone, with their a priori variances. */
  double apriori(String unknown) {
    Map<String, Double> errors = errors(unknown, false);
    return Math.sqrt(product(errors, errors));
  }

  /** With the variance factors and the considered errors. */
  double covariance(String first, String second) {
    return product(errors(first, true), errors(second, true));
  }

  private static double product(Map<String, Double> first, Map<String, Double> second) {
    var products = new ArrayList<Double>();
    first.forEach((source, size) -> products.add(size * second.getOrDefault(source, 0.0)));
    return products.stream().mapToDouble(product -> product).sum();
  }

  /** What each independent error adds to an unknown. */
  private Map<String, Double> errors(String unknown, boolean stated) {
    RealVector own = gains.getRowVector(unknowns.indexOf(unknown));
    Map<String, Double> errors = new HashMap<>();
    for (int row = 0; row < equations.size(); row++) {
      Equation equation = equations.get(row);
      double gain = own.getEntry(row);
      errors.merge(
          equation.source(), gain * (stated ? sigma(equation) : equation.sigma()), Double::sum);
      if (stated) {
        equation
            .considered()
            .forEach((source, size) -> errors.merge(source, gain * size, Double::sum));
      }
    }
    return errors;
  }
}
