package org.plumbline.reduction.set;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.method.Parameter;
import org.plumbline.reduction.adjust.Budget;
import org.plumbline.reduction.adjust.Errors;
import org.plumbline.reduction.adjust.Source;
import org.plumbline.reduction.adjust.Vectors;

/** Adds up how the pointings of one or more sets bear on some results. */
public final class Influence {
  private final int results;
  private final double[][] timing;
  private final double[][] pointing;
  private final double[] timingGain;
  private final double[] pointingGain;
  private final Map<String, Shift[]> stars = new TreeMap<>();

  /**
   * How one set bears on the results.
   *
   * @param sensitivities of each result, to an error in each column that the set is reduced with
   * @param noise each result's variance from the set's readings
   * @param places the same from its stars
   */
  public record OfSet(double[][] sensitivities, double[] noise, double[] places) {}

  public Influence(int results) {
    this.results = results;
    timing = new double[results][results];
    pointing = new double[results][results];
    timingGain = new double[results];
    pointingGain = new double[results];
  }

  /** Adds a set, given the covariance of each result with each of its columns. */
  public OfSet add(Design design, double[][] covariance) {
    SetProblem problem = design.problem();
    var own =
        new OfSet(
            Vectors.matrix(results, problem.columns()), new double[results], new double[results]);
    double[][] east = Vectors.matrix(problem.stars().size(), results);
    double[][] north = Vectors.matrix(east.length, results);
    double[] gains = new double[results];
    for (int i = 0; i < design.count(); i++) {
      for (int result = 0; result < results; result++) {
        gains[result] = -Vectors.dot(covariance[result], design.weighted(i));
      }
      addPointing(design, i, gains, own);
      if (problem.starOf(i) >= 0) {
        Vectors.add(east[problem.starOf(i)], design.east(i), gains);
        Vectors.add(north[problem.starOf(i)], design.north(i), gains);
      }
    }
    addRandomParameters(problem, covariance, own);
    for (int star = 0; star < east.length; star++) {
      Shift[] sums =
          stars.computeIfAbsent(
              problem.stars().get(star),
              any -> Collections.nCopies(results, Shift.NONE).toArray(Shift[]::new));
      for (int result = 0; result < results; result++) {
        var shift = new Shift(east[star][result], north[star][result]);
        sums[result] = sums[result].plus(shift);
        own.places()[result] += shift.variance();
      }
    }
    return own;
  }

  /** The prior of each acts as one more pointing. */
  private void addRandomParameters(SetProblem problem, double[][] covariance, OfSet own) {
    for (int column = SetProblem.PARAMETERS; column < problem.columns(); column++) {
      double weight = problem.priorWeight(column);
      if (weight > 0) {
        double[] gains = new double[results];
        for (int result = 0; result < results; result++) {
          gains[result] = covariance[result][column] * weight;
        }
        for (int result = 0; result < results; result++) {
          Vectors.add(pointing[result], gains[result] / weight, gains);
          own.noise()[result] += gains[result] * gains[result] / weight;
        }
      }
    }
  }

  private void addPointing(Design design, int index, double[] gains, OfSet own) {
    double[] row = design.row(index);
    double fromClock = design.timing(index);
    double fromSight = design.sighting(index);
    for (int result = 0; result < results; result++) {
      double gain = gains[result];
      double timed = gain * fromClock * fromClock;
      double sighted = gain * fromSight * fromSight;
      for (int other = 0; other < results; other++) {
        timing[result][other] += timed * gains[other];
        pointing[result][other] += sighted * gains[other];
      }
      timingGain[result] += gain * gain * row[SetProblem.TIME] * row[SetProblem.TIME];
      pointingGain[result] += gain * gain;
      own.noise()[result] += gain * gain * design.variance(index);
      Vectors.add(own.sensitivities()[result], gain, row);
    }
  }

  /** The results' errors from clock readings and from sighting, by the error model. */
  public List<Errors> noise(String owner) {
    List<Errors> timed = Errors.withCovariance(Source.Kind.TIMING, owner, timing);
    List<Errors> sighted = Errors.withCovariance(Source.Kind.POINTING, owner, pointing);
    return IntStream.range(0, results).mapToObj(i -> timed.get(i).plus(sighted.get(i), 1)).toList();
  }

  /** By star, the shift of each result. The caller must not change them. */
  public Map<String, Shift[]> stars() {
    return stars;
  }

  public Budget budget(int result, Map<String, Budget.Sensitivity> held) {
    return new Budget(
        timing[result][result],
        pointing[result][result],
        stars.values().stream().mapToDouble(shifts -> shifts[result].variance()).sum(),
        timingGain[result],
        pointingGain[result],
        held);
  }

  /** Notes a result's sensitivities to the columns that one set holds. */
  public static void addHeld(
      Map<String, Budget.Sensitivity> held,
      SetProblem problem,
      double[] sensitivities,
      IntPredicate isHeld) {
    for (int column = 0; column < sensitivities.length; column++) {
      if (column != SetProblem.RATE && isHeld.test(column)) {
        boolean ofSet =
            column >= SetProblem.PARAMETERS
                && problem.parameter(column).scope() == Parameter.Scope.SET;
        held.merge(
            problem.key(column),
            Budget.Sensitivity.of(sensitivities[column]),
            ofSet ? Budget.Sensitivity::plus : Budget.Sensitivity::plusSameError);
      }
    }
  }
}
