package org.plumbline.reduction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.core.fault.RowReference;
import org.plumbline.reduction.solver.Adjustment;
import org.plumbline.reduction.solver.Model;
import org.plumbline.reduction.solver.Stage;
import org.plumbline.reduction.solver.Terms;
import org.plumbline.reduction.testing.Family;
import org.plumbline.reduction.testing.Hypothesis;
import org.plumbline.reduction.testing.Subject;
import org.plumbline.reduction.testing.TestStatistic;

/** The sparse solver and the test statistic equal a dense solution, on random block models. */
class DenseSolverTest {
  /** All numbers of the models are about 1. */
  private static final double ROUNDING = 1e-9;

  private static final Subject SUBJECT = Subject.ofValue(RowReference.NONE, "");

  /** One model, solved both ways. */
  private record Both(RandomModel source, Adjustment sparse, DenseSolution dense) {
    static Both of(long seed) {
      var source = new RandomModel(seed);
      return new Both(
          source,
          new Adjustment(source.model(), source.weights(), source.free()),
          source.solve(source.weights()));
    }

    /** A function of a few unknowns of any block, fixed ones included. */
    Terms function(Random random) {
      Terms function = Terms.NONE;
      for (int i = 0; i < 5; i++) {
        int unknown = random.nextInt(source.model().unknowns());
        function = function.plus(Terms.of(unknown), random.nextGaussian());
      }
      return function;
    }

    /** Its factors in the columns of the dense solution. */
    RealVector full(Terms function) {
      double[] all = new double[source.model().unknowns()];
      IntStream.range(0, function.size()).forEach(i -> all[function.index(i)] = function.factor(i));
      return new ArrayRealVector(source.estimated().stream().mapToDouble(i -> all[i]).toArray());
    }
  }

  static LongStream seeds() {
    return LongStream.rangeClosed(1, 8);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void valuesAndCovariances(long seed) {
    Both both = Both.of(seed);
    List<Integer> estimated = both.source().estimated();
    for (int unknown = 0; unknown < both.source().model().unknowns(); unknown++) {
      int column = estimated.indexOf(unknown);
      assertEquals(column >= 0, both.sparse().isEstimated(unknown), "unknown " + unknown);
      assertEquals(
          column < 0 ? 0 : both.dense().values().getEntry(column),
          both.sparse().value(Terms.of(unknown)),
          ROUNDING);
      double[] expected = new double[both.source().model().unknowns()];
      for (int other = 0; column >= 0 && other < estimated.size(); other++) {
        expected[estimated.get(other)] = both.dense().cofactors().getEntry(column, other);
      }
      assertArrayEquals(expected, both.sparse().covariances(Terms.of(unknown)), ROUNDING);
      assertEquals(expected[unknown], both.sparse().cofactor(unknown, unknown), ROUNDING);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void functionsOfTheUnknowns(long seed) {
    Both both = Both.of(seed);
    RealMatrix gains = both.dense().gains();
    var random = new Random(seed);
    for (int i = 0; i < 10; i++) {
      Terms first = both.function(random);
      Terms second = both.function(random);
      RealVector covariances = both.dense().cofactors().operate(both.full(first));
      assertEquals(
          Math.sqrt(covariances.dotProduct(both.full(first))),
          both.sparse().sigma(first),
          ROUNDING);
      assertEquals(
          covariances.dotProduct(both.full(second)),
          both.sparse().root(first).dot(both.sparse().root(second)),
          ROUNDING);
      assertArrayEquals(
          gains.preMultiply(both.full(first)).toArray(), both.sparse().gains(first), ROUNDING);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void residualsAndRedundancies(long seed) {
    Both both = Both.of(seed);
    Model model = both.source().model();
    double[] weights = both.source().weights();
    RealMatrix design = both.dense().design();
    RealMatrix adjusted = design.multiply(both.dense().cofactors()).multiply(design.transpose());
    for (int block = 0; block < model.blocks(); block++) {
      double redundancy = 0;
      for (int i = model.first(block); i < model.first(block + 1); i++) {
        assertEquals(both.dense().residuals().getEntry(i), both.sparse().residual(i), ROUNDING);
        assertEquals(adjusted.getEntry(i, i), both.sparse().adjustedVariance(i), ROUNDING);
        redundancy += weights[i] > 0 ? 1 - weights[i] * adjusted.getEntry(i, i) : 0;
      }
      assertEquals(redundancy, both.sparse().redundancy(block), ROUNDING, "block " + block);
    }
  }

  /** This is what a night hands to its campaign. */
  @ParameterizedTest
  @MethodSource("seeds")
  void reducedEquationsGiveTheSameLaterUnknowns(long seed) {
    Both both = Both.of(seed);
    List<Integer> estimated = both.source().estimated();
    int[] later =
        IntStream.range(0, estimated.size())
            .filter(
                i -> both.source().model().stage(estimated.get(i)).compareTo(Stage.SET_EFFECT) > 0)
            .toArray();
    List<Adjustment.Reduced> reduced = both.sparse().reducedTo(Stage.NIGHT_RESULT);
    RealMatrix design =
        MatrixUtils.createRealMatrix(
            reduced.stream().map(row -> both.full(row.terms()).toArray()).toArray(double[][]::new));
    DenseSolution again =
        DenseSolution.of(
            design.getSubMatrix(IntStream.range(0, reduced.size()).toArray(), later),
            reduced.stream().mapToDouble(any -> 1).toArray(),
            new ArrayRealVector(reduced.stream().mapToDouble(Adjustment.Reduced::value).toArray()));
    RealMatrix cofactors = both.dense().cofactors().getSubMatrix(later, later);
    for (int i = 0; i < later.length; i++) {
      assertEquals(both.dense().values().getEntry(later[i]), again.values().getEntry(i), ROUNDING);
      assertArrayEquals(cofactors.getRow(i), again.cofactors().getRow(i), ROUNDING);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theStatisticOfAGroup(long seed) {
    Both both = Both.of(seed);
    var random = new Random(seed);
    List<List<Integer>> stars = both.source().stars();
    List<Integer> priors = both.source().priors();
    RealMatrix checks = both.dense().weightedResidualCofactors();
    for (List<Integer> group :
        List.of(
            stars.get(0).subList(0, 1),
            stars.get(1 + 3 * random.nextInt(stars.size() / 3)),
            List.of(stars.get(0).get(1), stars.get(stars.size() - 1).get(0)),
            List.of(priors.get(random.nextInt(priors.size()))))) {
      var statistic =
          new TestStatistic(Hypothesis.ofObservations(Family.STAR, SUBJECT, group), both.sparse());
      double[] weights = both.source().weights();
      // Nothing checks an observation of weight 0, or the prior of a star that has only such.
      int[] used =
          group.stream().mapToInt(i -> i).filter(i -> checks.getEntry(i, i) > ROUNDING).toArray();
      assertEquals(used.length, statistic.freedom(), "freedom of " + group);
      if (used.length > 0) {
        RealMatrix columns = MatrixUtils.createRealMatrix(weights.length, used.length);
        IntStream.range(0, used.length).forEach(i -> columns.setEntry(used[i], i, 1));
        assertAgrees(both, columns, statistic, both.function(random));
      }
      // T is also what the sum of squares loses with the group.
      IntStream.of(used).forEach(i -> weights[i] = 0);
      assertEquals(
          both.dense().squares() - both.source().solve(weights).squares(),
          statistic.value(),
          ROUNDING * both.dense().squares());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theStatisticOfAFixedParameter(long seed) {
    Both both = Both.of(seed);
    for (int held : both.source().held()) {
      var statistic =
          new TestStatistic(Hypothesis.ofParameter(Family.CONSTANT, SUBJECT, held), both.sparse());
      assertEquals(1, statistic.freedom());
      assertAgrees(
          both, both.source().columns(List.of(held)), statistic, both.function(new Random(seed)));
    }
    for (int free : both.source().free()) {
      var statistic =
          new TestStatistic(Hypothesis.ofParameter(Family.CONSTANT, SUBJECT, free), both.sparse());
      assertEquals(0, statistic.freedom());
      assertEquals(0, statistic.value());
    }
  }

  /** Compares T, the estimated errors, and their effect on a function. */
  private static void assertAgrees(
      Both both, RealMatrix columns, TestStatistic statistic, Terms function) {
    double expected = both.dense().statistic(columns);
    assertEquals(expected, statistic.value(), ROUNDING * (1 + expected));
    RealVector errors = columns.operate(both.dense().errors(columns));
    double[] found = new double[errors.getDimension()];
    statistic.errors().addTo(found, 1);
    assertArrayEquals(errors.toArray(), found, ROUNDING);
    assertEquals(
        both.dense().gains().operate(errors).dotProduct(both.full(function)),
        statistic.effect(both.sparse().root(function)),
        ROUNDING);
  }
}
