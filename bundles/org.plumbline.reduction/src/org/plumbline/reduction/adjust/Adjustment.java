package org.plumbline.reduction.adjust;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The least-squares solution of independent linear observations. Where they leave unknowns open,
 * the earlier ones are solved for and the later ones held at 0, until a datum is chosen.
 */
public final class Adjustment implements Snooping.Suspects {
  /**
   * A pivot that lost this much of its size is rounding noise, with weights a millionfold apart.
   */
  private static final double SINGULAR = 1e-12;

  /** A smaller share of an unknown in an open direction is rounding noise. */
  public static final double NEGLIGIBLE = 1e-6;

  /** Solving anew costs about as much as one update for so many unknowns. */
  private static final int SOLVE_IN_UPDATES = 4;

  private final List<Equation> equations;
  private final double[] values;
  private final double[][] covariance;

  /** A basis of the changes of the unknowns that no observation shows. */
  private final List<double[]> open;

  private Adjustment(
      List<Equation> equations, double[] values, double[][] covariance, List<double[]> open) {
    this.equations = equations;
    this.values = values;
    this.covariance = covariance;
    this.open = open;
  }

  public static Adjustment solve(int unknowns, List<Equation> equations) {
    var normals = new Normals(unknowns);
    equations.forEach(normals::add);
    double[] diagonal = IntStream.range(0, unknowns).mapToDouble(i -> normals.get(i, i)).toArray();
    for (int i = 0; i < unknowns; i++) {
      normals.sweep(i, SINGULAR * diagonal[i]);
    }
    double[] values = new double[unknowns];
    double[][] covariance = new double[unknowns][unknowns];
    var open = new ArrayList<double[]>();
    for (int i = 0; i < unknowns; i++) {
      if (normals.isSwept(i)) {
        values[i] = normals.get(i, unknowns);
        for (int j = 0; j < unknowns; j++) {
          covariance[i][j] = normals.covariance(i, j);
        }
      } else {
        open.add(openDirection(normals, i));
      }
    }
    return new Adjustment(List.copyOf(equations), values, covariance, List.copyOf(open));
  }

  /** The same observations with other variances. A common factor and a few changes cost little. */
  public Adjustment reweighted(double[] variances) {
    List<Equation> changed =
        IntStream.range(0, count())
            .mapToObj(
                i -> new Equation(equations.get(i).terms(), equations.get(i).value(), variances[i]))
            .toList();
    double[] ratios =
        IntStream.range(0, count())
            .mapToDouble(i -> variances[i] / equations.get(i).variance())
            .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
            .sorted()
            .toArray();
    double common = ratios.length == 0 ? 1 : ratios[ratios.length / 2];
    double[] gained =
        IntStream.range(0, count())
            .mapToDouble(i -> changed.get(i).weight() - equations.get(i).weight() / common)
            .toArray();
    // Weights that grow come first, so that nothing is undetermined on the way.
    List<Integer> others =
        IntStream.range(0, count())
            .filter(i -> abs(gained[i]) > SINGULAR * changed.get(i).weight())
            .boxed()
            .sorted(Comparator.comparing(i -> gained[i] < 0))
            .toList();
    if (others.size() * SOLVE_IN_UPDATES > values.length) {
      return solve(values.length, changed);
    }
    var updated =
        new Adjustment(
            changed,
            values.clone(),
            Arrays.stream(covariance)
                .map(row -> Arrays.stream(row).map(entry -> entry * common).toArray())
                .toArray(double[][]::new),
            open);
    return others.stream().allMatch(i -> updated.gainWeight(changed.get(i), gained[i]))
        ? updated
        : solve(values.length, changed);
  }

  /** Sherman and Morrison's update; false if it would change what is determined. */
  private boolean gainWeight(Equation equation, double gained) {
    double[] spread = covariances(equation.terms());
    double divisor = 1 + gained * equation.terms().at(spread);
    if (divisor < Tested.LEAST_REDUNDANCY || !determines(equation.terms())) {
      return false;
    }
    Vectors.add(values, gained * (equation.value() - value(equation.terms())) / divisor, spread);
    for (int i = 0; i < values.length; i++) {
      Vectors.add(covariance[i], -gained * spread[i] / divisor, spread);
    }
    return true;
  }

  /** The weighted mean of values with these mean errors, as the only unknown. */
  public static Adjustment mean(double[] values, double[] errors) {
    return solve(
        1,
        IntStream.range(0, values.length)
            .mapToObj(i -> new Equation(Terms.of(0), values[i], errors[i] * errors[i]))
            .toList());
  }

  private static double[] openDirection(Normals normals, int held) {
    double[] direction = new double[normals.size()];
    Arrays.setAll(direction, i -> normals.isSwept(i) ? -normals.get(i, held) : 0);
    direction[held] = 1;
    return direction;
  }

  /** The caller must not change them. */
  public List<double[]> openDirections() {
    return open;
  }

  /** Whether the observations determine a function, whatever the datum. */
  public boolean determines(Terms terms) {
    return open.stream().allMatch(direction -> abs(terms.at(direction)) < NEGLIGIBLE);
  }

  /**
   * Chooses a datum: of all solutions, the one in which the squares of these unknowns sum to the
   * least. Directions that do not move them stay open.
   */
  public Adjustment withSmallest(Collection<Integer> chosen) {
    if (open.isEmpty()) {
      return this;
    }
    var remaining = new ArrayList<>(open.stream().map(double[]::clone).toList());
    var settled =
        new Adjustment(
            equations,
            values.clone(),
            Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new),
            remaining);
    for (double[] along : List.copyOf(remaining)) {
      double norm = chosen.stream().mapToDouble(i -> along[i] * along[i]).sum();
      if (norm > NEGLIGIBLE * NEGLIGIBLE) {
        double[] measure = new double[along.length];
        chosen.forEach(i -> measure[i] = along[i] / norm);
        remaining.remove(along);
        remaining.forEach(other -> Vectors.add(other, -Vectors.dot(measure, other), along));
        settled.transform(along, measure);
      }
    }
    return settled;
  }

  /** Baarda's S-transformation: x becomes x − along · (measure · x). */
  private void transform(double[] along, double[] measure) {
    double[] spread =
        Arrays.stream(covariance).mapToDouble(row -> Vectors.dot(measure, row)).toArray();
    double variance = Vectors.dot(measure, spread);
    Vectors.add(values, -Vectors.dot(measure, values), along);
    for (int i = 0; i < values.length; i++) {
      Vectors.add(covariance[i], along[i] * variance - spread[i], along);
      Vectors.add(covariance[i], -along[i], spread);
    }
  }

  public double value(Terms terms) {
    return terms.at(values);
  }

  public double covariance(Terms first, Terms second) {
    double sum = 0;
    for (int i = 0; i < first.size(); i++) {
      sum += first.factor(i) * second.at(covariance[first.unknown(i)]);
    }
    return sum;
  }

  /** Of a function with each unknown. */
  public double[] covariances(Terms terms) {
    double[] spread = new double[values.length];
    for (int i = 0; i < terms.size(); i++) {
      Vectors.add(spread, terms.factor(i), covariance[terms.unknown(i)]);
    }
    return spread;
  }

  /** The derivative of a function's adjusted value by each observation. */
  public double[] gains(Terms terms) {
    double[] spread = covariances(terms);
    double[] gains = new double[count()];
    Arrays.setAll(gains, i -> equations.get(i).weight() * equations.get(i).terms().at(spread));
    return gains;
  }

  public Equation equation(int index) {
    return equations.get(index);
  }

  @Override
  public int count() {
    return equations.size();
  }

  @Override
  public Residual tested(int index) {
    Equation equation = equations.get(index);
    double residual = equation.value() - value(equation.terms());
    if (equation.weight() == 0) {
      return new Residual(residual, Double.NaN, Double.NaN, Double.NaN);
    }
    double redundancy = 1 - equation.weight() * covariance(equation.terms(), equation.terms());
    return redundancy > Tested.LEAST_REDUNDANCY
        ? new Residual(
            residual, redundancy, residual / redundancy, sqrt(equation.variance() / redundancy))
        : new Residual(residual, 0, Double.NaN, Double.NaN);
  }

  @Override
  public double[] couplings(int index) {
    Equation equation = equations.get(index);
    double[] gains = gains(equation.terms());
    Arrays.setAll(gains, i -> equation.weight() * ((i == index ? 1 : 0) - gains[i]));
    return gains;
  }

  public Fit fit() {
    double squares = 0;
    double freedom = 0;
    for (Equation equation : equations) {
      if (equation.weight() > 0) {
        squares += equation.weight() * Math.pow(equation.value() - value(equation.terms()), 2);
        freedom += 1 - equation.weight() * covariance(equation.terms(), equation.terms());
      }
    }
    return new Fit(squares, Math.round(freedom));
  }
}
