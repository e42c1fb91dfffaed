package org.plumbline.reduction.testing;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.special.Gamma;
import org.plumbline.reduction.solver.Adjustment;
import org.plumbline.reduction.solver.Terms;

/**
 * The one test (Teunissen 2000): T = vᵀP C (CᵀP Q_v P C)⁻¹ CᵀP v, which has a χ² distribution. The
 * columns of C are made orthonormal under M = P Q_v P, so that T is the sum of their w².
 */
public final class TestStatistic {
  /** A smaller redundancy number is rounding error. */
  static final double ROUNDING = 1e-10;

  /** The rounding error of a redundancy number: a hundred times that of a double. */
  private static final double PRECISION = 1e-14;

  /** A watch that gains or loses more than half a minute in an hour is not used for timing. */
  private static final double FASTEST_CLOCK = 30 / 3600.0;

  /** The nearest units that are confused, the degree and the gon, differ by twice this share. */
  private static final double NEAREST_UNIT = 0.05;

  /** A column c with cᵀM c = 1, the root of AᵀP c, and the test value w = cᵀP v. */
  record Direction(Terms column, Terms weighted, Terms root, double test) {
    /** cᵀM c′. */
    double coupling(Direction other) {
      return weighted.dot(other.column) - root.dot(other.root);
    }

    Direction plus(Direction other, double factor) {
      return new Direction(
          column.plus(other.column, factor),
          weighted.plus(other.weighted, factor),
          root.plus(other.root, factor),
          test + factor * other.test);
    }
  }

  private static final Direction ZERO = new Direction(Terms.NONE, Terms.NONE, Terms.NONE, 0);

  private final Hypothesis hypothesis;
  private final List<Direction> directions = new ArrayList<>();
  private double redundancy;
  private double value;
  private final double evidence;

  public TestStatistic(Hypothesis hypothesis, Adjustment adjustment) {
    this.hypothesis = hypothesis;
    double least = 1;
    for (Terms column : hypothesis.columns(adjustment.model())) {
      Terms weighted = column.scaled(adjustment::weight);
      double test = 0;
      double comparison = 0;
      for (int i = 0; i < column.size(); i++) {
        test += weighted.factor(i) * adjustment.residual(column.index(i));
        comparison +=
            column.factor(i) * column.factor(i) * adjustment.comparisonWeight(column.index(i));
      }
      var next = new Direction(column, weighted, adjustment.rootOfColumn(weighted), test);
      for (Direction earlier : directions) {
        next = next.plus(earlier, -earlier.coupling(next));
      }
      double weight = next.coupling(next);
      if (weight > Tested.LEAST_REDUNDANCY * comparison
          && weight > ROUNDING * weighted.dot(column)) {
        directions.add(ZERO.plus(next, 1 / sqrt(weight)));
        redundancy = Math.max(redundancy, weight / comparison);
        value += next.test() * next.test() / weight;
        least = Math.min(least, weight / weighted.dot(column));
      }
    }
    // Rounding must not put an ill-conditioned hypothesis before an equivalent sound one.
    evidence = evidence(value * (1 - PRECISION / least), freedom());
  }

  /**
   * −2 ln of the probability that χ² exceeds a value. It compares tests of different degrees of
   * freedom.
   */
  public static double evidence(double value, int freedom) {
    if (freedom == 0) {
      return 0;
    }
    double probability = Gamma.regularizedGammaQ(freedom / 2.0, value / 2);
    // Beyond the range of a double, the first term of the asymptotic series is enough.
    return probability > Double.MIN_NORMAL
        ? -2 * Math.log(probability)
        : value - (freedom - 2) * Math.log(value / 2) + 2 * Gamma.logGamma(freedom / 2.0);
  }

  public Hypothesis hypothesis() {
    return hypothesis;
  }

  List<Direction> directions() {
    return directions;
  }

  public double value() {
    return value;
  }

  public int freedom() {
    return directions.size();
  }

  /** The evidence, less the penalty of its family. */
  public double score() {
    return evidence - hypothesis.family().penalty();
  }

  /**
   * The scale on which all hypotheses are ranked. Large errors are rarer than small ones: with a
   * Cauchy distribution of their sizes, the odds fall with the root of the redundancy number.
   */
  public double rank() {
    return score() + Math.log(Math.min(1, redundancy));
  }

  public double evidence() {
    return evidence;
  }

  /** The estimated errors C∇ of the observations. */
  public Terms errors() {
    return directions.stream().reduce(ZERO, (sum, one) -> sum.plus(one, one.test())).column();
  }

  /** Whether the estimated error of a parameter is one that its family can have. */
  boolean isPossible(Adjustment adjustment) {
    Family family = hypothesis.family();
    if (family != Family.TREND && family != Family.SCALE) {
      return true;
    }
    Terms column = hypothesis.columns(adjustment.model()).get(0);
    double size =
        Math.abs(errors().dot(column) / column.dot(column))
            * (hypothesis.parameter() < 0 ? adjustment.model().sigma(column.index(0)) : 1);
    return family == Family.TREND ? size < FASTEST_CLOCK : size > NEAREST_UNIT;
  }

  /** What those errors add to a function, given the function's root. */
  public double effect(Terms root) {
    return directions.stream().mapToDouble(one -> one.test() * one.root().dot(root)).sum();
  }

  /** Whether its errors account for more than half of another hypothesis's test values. */
  boolean explains(TestStatistic other) {
    double left = 0;
    for (Direction theirs : other.directions) {
      left +=
          Math.pow(
              theirs.test()
                  - directions.stream().mapToDouble(own -> own.test() * own.coupling(theirs)).sum(),
              2);
    }
    return left < other.value / 4;
  }

  /**
   * What accepting it adds to −2 ln of the posterior probability: its prior, and the improbability
   * of just these sizes among all from one standard deviation to degrees (Jeffreys's prior over 12
   * e-folds).
   */
  double cost() {
    if (hypothesis.family() == Family.STARTING_VALUE) {
      return -2 * Math.log(hypothesis.family().probability());
    }
    return -2 * Math.log(hypothesis.family().probability())
        - Math.log(Math.min(1, redundancy))
        + freedom() * (1 + Math.log(Math.max(1, value / freedom())))
        + 2 * Math.log(12);
  }
}
