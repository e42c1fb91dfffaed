package org.plumbline.reduction.adjust;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RRQRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.planning.NoisyReadings;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.solver.Adjustment;
import org.plumbline.reduction.solver.Terms;
import org.plumbline.reduction.solver.Vectors;
import org.plumbline.reduction.stochastic.Errors;
import org.plumbline.reduction.stochastic.Source;
import org.plumbline.reduction.testing.TestLevels;
import org.plumbline.reduction.testing.Tested;

/** Reference tests of the one adjustment, against Hipparchus on seeded random problems. */
class AdjustmentTest {
  private static final double CLOSE = 1e-7;

  /** A weighted problem, as equations and as the matrices of its whitened form. */
  private record Problem(List<Equation> equations, RealMatrix design, RealVector observed) {
    static Problem of(int unknowns, List<Equation> equations) {
      RealMatrix design = MatrixUtils.createRealMatrix(equations.size(), unknowns);
      RealVector observed = MatrixUtils.createRealVector(equations.size());
      for (int i = 0; i < equations.size(); i++) {
        double root = sqrt(equations.get(i).weight());
        for (int j = 0; j < unknowns; j++) {
          double[] unit = new double[unknowns];
          unit[j] = root;
          design.setEntry(i, j, equations.get(i).terms().at(unit));
        }
        observed.setEntry(i, root * equations.get(i).value());
      }
      return new Problem(equations, design, observed);
    }

    /** The last unknowns, so many, have columns that are mixtures of the others. */
    static Problem random(long seed, int defect) {
      var random = new Random(NoisyReadings.mix(seed, defect));
      int rank = 1 + random.nextInt(8);
      double[][] mixtures =
          Stream.generate(() -> random.doubles(rank, -1, 1).toArray())
              .limit(defect)
              .toArray(double[][]::new);
      var equations = new ArrayList<Equation>();
      for (int i = rank + defect + 4 + random.nextInt(20); i > 0; i--) {
        double[] row = random.doubles(rank, -1, 1).toArray();
        Terms terms = Terms.NONE;
        for (int j = 0; j < rank + defect; j++) {
          terms = terms.plus(j, j < rank ? row[j] : Vectors.dot(mixtures[j - rank], row));
        }
        double sigma = Math.pow(10, random.nextDouble(-1, 1));
        equations.add(new Equation(terms, sigma * random.nextGaussian(), sigma * sigma));
      }
      return of(rank + defect, equations);
    }

    int unknowns() {
      return design.getColumnDimension();
    }

    Adjustment adjust() {
      return Adjustment.solve(unknowns(), equations);
    }

    RealVector byQr() {
      return new QRDecomposition(design).getSolver().solve(observed);
    }

    Problem with(int index, Equation other) {
      var changed = new ArrayList<>(equations);
      changed.set(index, other);
      return of(unknowns(), changed);
    }

    Problem without(int index) {
      return with(
          index,
          new Equation(
              equations.get(index).terms(),
              equations.get(index).value(),
              Double.POSITIVE_INFINITY));
    }

    Problem shifted(int index, double sigmas) {
      Equation old = equations.get(index);
      return with(
          index,
          new Equation(old.terms(), old.value() + sigmas * sqrt(old.variance()), old.variance()));
    }
  }

  static LongStream seeds() {
    return LongStream.rangeClosed(1, 40);
  }

  private static void assertSolves(Problem problem, Adjustment adjustment, RealMatrix inverse) {
    RealVector expected = inverse.operate(problem.observed());
    RealMatrix covariance = inverse.multiplyTransposed(inverse);
    for (int i = 0; i < problem.unknowns(); i++) {
      assertEquals(expected.getEntry(i), adjustment.value(Terms.of(i)), CLOSE);
      assertArrayEquals(covariance.getRow(i), adjustment.covariances(Terms.of(i)), CLOSE);
      double[] gains = adjustment.gains(Terms.of(i));
      for (int k = 0; k < gains.length; k++) {
        assertEquals(
            inverse.getEntry(i, k) * sqrt(problem.equations().get(k).weight()), gains[k], CLOSE);
      }
    }
    assertEquals(
        Math.pow(problem.design().operate(expected).getDistance(problem.observed()), 2),
        adjustment.fit().squares(),
        CLOSE);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void solvesAsQrDoes(long seed) {
    Problem problem = Problem.random(seed, 0);
    Adjustment adjustment = problem.adjust();
    assertSolves(
        problem, adjustment, new QRDecomposition(problem.design()).getSolver().getInverse());
    assertEquals(problem.equations().size() - problem.unknowns(), adjustment.fit().freedom());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aSingularProblemHasTheRankOfQrAndTheLeastNorm(long seed) {
    Problem problem = Problem.random(seed, 1 + (int) seed % 3);
    Adjustment free = problem.adjust();
    int rank = new RRQRDecomposition(problem.design()).getRank(1e-9);
    assertEquals(problem.unknowns() - rank, free.openDirections().size());
    assertEquals(problem.equations().size() - rank, free.fit().freedom());
    assertTrue(free.determines(problem.equations().get(0).terms()));
    assertFalse(free.determines(Terms.of(problem.unknowns() - 1)));
    assertSolves(
        problem,
        free.withSmallest(IntStream.range(0, problem.unknowns()).boxed().toList()),
        new SingularValueDecomposition(problem.design()).getSolver().getInverse());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aBlunderIsWhatTheOthersLeaveOfAnObservation(long seed) {
    Problem problem = Problem.random(seed, 0);
    Adjustment adjustment = problem.adjust();
    double redundancy = 0;
    for (int i = 0; i < adjustment.count(); i++) {
      Equation equation = problem.equations().get(i);
      Tested tested = adjustment.tested(i);
      redundancy += tested.redundancy();
      if (tested.redundancy() > 0) {
        assertEquals(
            equation.value() - equation.terms().at(problem.without(i).byQr().toArray()),
            tested.blunder(),
            1e-5);
      }
    }
    assertEquals(adjustment.fit().freedom(), redundancy, 1e-3);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void snoopingFindsWhatAdjustingAgainWould(long seed) {
    Problem problem = Problem.random(seed, 0).shifted(0, 400).shifted(2, -90);
    List<Snooping.Finding> findings = new Snooping(problem.adjust()).worstFirst(3.29, 100);
    assertFalse(findings.isEmpty());
    for (Snooping.Finding finding : findings) {
      Adjustment again = problem.adjust();
      double worst =
          IntStream.range(0, again.count())
              .mapToDouble(i -> abs(again.tested(i).test()))
              .filter(Double::isFinite)
              .max()
              .orElseThrow();
      assertEquals(worst, abs(finding.test()), 1e-4);
      assertEquals(again.tested(finding.index()).blunder(), finding.size(), 1e-4);
      problem = problem.without(finding.index());
    }
    assertEquals(List.of(), new Snooping(problem.adjust()).worstFirst(3.29, 100));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void newWeightsGiveWhatQrGivesForThem(long seed) {
    Problem problem = Problem.random(seed, 0);
    Problem changed =
        Problem.of(
                problem.unknowns(),
                problem.equations().stream()
                    .map(old -> new Equation(old.terms(), old.value(), 3 * old.variance()))
                    .toList())
            .without(1);
    Adjustment updated =
        problem
            .adjust()
            .reweighted(changed.equations().stream().mapToDouble(Equation::variance).toArray());
    assertSolves(changed, updated, new QRDecomposition(changed.design()).getSolver().getInverse());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void errorsHaveTheCovarianceTheyWereMadeOf(long seed) {
    RealMatrix design = Problem.random(seed, (int) seed % 3).design();
    double[][] covariance = design.transposeMultiply(design).getData();
    List<Errors> errors = Errors.withCovariance(Source.Kind.SET, "", covariance);
    for (int i = 0; i < covariance.length; i++) {
      Errors own = Errors.NONE.plus(errors.get(i), 1);
      assertArrayEquals(
          covariance[i], errors.stream().mapToDouble(own::covariance).toArray(), 1e-5);
    }
  }

  @Test
  void aVarianceMovesSmoothlyFromItsPriorToTheData() {
    var level = new Level("", 1, 4);
    for (int count : new int[] {0, 1, 4, 400}) {
      assertEquals(
          (4 + 9.0 * count) / (4 + count),
          Variances.estimate(
              level, Collections.nCopies(count, new Variances.Sample(sqrt(11), 1, 2, 1))),
          CLOSE);
    }
  }

  @Test
  void ofTwoValuesEitherMayBeTheWrongOne() {
    Snooping.Finding finding =
        new Snooping(Adjustment.mean(new double[] {0, 10}, new double[] {1, 1}))
            .worstFirst(3.29, 100)
            .get(0);
    assertEquals(10, abs(finding.size()), CLOSE);
    assertEquals(
        List.of(1 - finding.index()),
        finding.rivals().stream().map(Snooping.Finding::index).toList());
  }

  @Test
  void theLevelsAreBaardas() {
    TestLevels levels = TestLevels.of(Options.DEFAULTS);
    assertEquals(3.29, levels.critical(), 0.005);
    assertEquals(4.13, levels.detectable(), 0.005);
  }
}
