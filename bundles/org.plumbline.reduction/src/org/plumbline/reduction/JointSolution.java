package org.plumbline.reduction;

import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.method.Angles;
import org.plumbline.method.Parameter;
import org.plumbline.reduction.result.Budget;
import org.plumbline.reduction.result.Estimate;

/**
 * The sets of a night adjusted together: one clock, one latitude, one azimuth for each mark, and
 * the parameters that they share. Each set's own parameters are eliminated first, so the work is
 * linear.
 */
final class JointSolution {
  /** A rate is estimated if the time sets span this much, and fix it this well. */
  private static final double SPAN_FOR_RATE = 20 * 60 * SECOND;

  private static final double RATE_LIMIT = 1.0 / 3600;

  /** An unknown of the night; the parameter is null for time, latitude and rate. */
  record Unknown(String key, Parameter parameter, boolean goal) {}

  private final List<Unknown> unknowns = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private final double[] values;
  private final double epoch;
  private final Normals normals;

  /**
   * Adjusts the sets at their present linearisation.
   *
   * @param epoch the sidereal reading at which the night's time holds
   * @param rate the clock's rate; NaN to estimate it, or else take it as zero
   */
  JointSolution(List<SetFit> fits, double epoch, double rate) {
    this.epoch = epoch;
    var starts = new ArrayList<Double>();
    for (SetFit fit : fits) {
      for (int column = 0; column < fit.problem().columns(); column++) {
        if (isJoint(fit, column)
            && indices.putIfAbsent(fit.problem().key(column), unknowns.size()) == null) {
          Parameter parameter =
              column < SetProblem.PARAMETERS ? null : fit.problem().parameter(column);
          boolean goal = fit.use(column) == SetFit.Use.GOAL;
          unknowns.add(new Unknown(fit.problem().key(column), parameter, goal));
          starts.add(
              goal
                  ? fit.value(column)
                  : parameter != null ? parameter.value() : Double.isNaN(rate) ? 0 : rate);
        }
      }
    }
    values = starts.stream().mapToDouble(start -> start).toArray();
    normals = new Normals(values.length);
    double[] noise = new double[values.length];
    fits.forEach(fit -> accumulate(fit, noise));
    DoubleSummaryStatistics times =
        fits.stream()
            .filter(fit -> fit.use(SetProblem.TIME) == SetFit.Use.GOAL)
            .mapToDouble(fit -> fit.problem().epoch())
            .summaryStatistics();
    boolean freeRate = Double.isNaN(rate) && times.getMax() - times.getMin() >= SPAN_FOR_RATE;
    IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingInt(this::rank))
        .forEach(
            index -> {
              Unknown unknown = unknowns.get(index);
              double limit =
                  unknown.goal()
                      ? Double.POSITIVE_INFINITY
                      : unknown.parameter() != null
                          ? unknown.parameter().limit()
                          : freeRate ? RATE_LIMIT : 0;
              normals.sweep(index, Math.max(noise[index], 1 / (limit * limit)));
            });
    double[] none = new double[values.length];
    Arrays.setAll(
        values, index -> values[index] + (normals.isSwept(index) ? normals.solve(index, none) : 0));
  }

  /** The order in which unknowns get what the data can give: results first, the rate last. */
  private int rank(int index) {
    Unknown unknown = unknowns.get(index);
    return unknown.goal()
        ? 0
        : unknown.parameter() == null
            ? 3
            : unknown.parameter().role() == Parameter.Role.UNKNOWN ? 1 : 2;
  }

  static boolean isJoint(SetFit fit, int column) {
    return fit.use(column) == SetFit.Use.GOAL || fit.use(column) == SetFit.Use.SHARED;
  }

  private void accumulate(SetFit fit, double[] noise) {
    double[] shifts = shifts(fit);
    double[][] map = map(fit);
    Normals set = fit.reduced();
    for (int column = 0; column < map.length; column++) {
      for (int index = 0; index < values.length; index++) {
        double factor = map[column][index];
        if (factor != 0) {
          noise[index] += factor * factor * fit.noise(column);
          double right = factor * set.solve(column, shifts);
          normals.add(index, values.length, right);
          normals.add(values.length, index, right);
          for (int other = 0; other < map.length; other++) {
            for (int second = 0; second < values.length; second++) {
              normals.add(index, second, factor * set.get(column, other) * map[other][second]);
            }
          }
        }
      }
    }
  }

  /** The derivatives of a set's joint columns by the night's unknowns; zero rows for the others. */
  double[][] map(SetFit fit) {
    double[][] map = new double[fit.problem().columns()][values.length];
    for (int column = 0; column < map.length; column++) {
      if (isJoint(fit, column)) {
        map[column][indices.get(fit.problem().key(column))] = 1;
      }
    }
    if (isJoint(fit, SetProblem.TIME)) {
      map[SetProblem.TIME][indices.get(Estimate.CLOCK_RATE)] = fit.problem().epoch() - epoch;
    }
    return map;
  }

  /** What the night makes of a joint column of a set. */
  double value(SetFit fit, int column) {
    double value =
        column == SetProblem.TIME ? time(fit.problem().epoch()) : value(fit.problem().key(column));
    return fit.use(column) == SetFit.Use.GOAL
        ? fit.value(column) + Angles.signed(value - fit.value(column))
        : value;
  }

  /** A set's shifts from its linearisation, with the night's values in the joint columns. */
  double[] shifts(SetFit fit) {
    double[] shifts = fit.shifts();
    for (int column = 0; column < shifts.length; column++) {
      shifts[column] += isJoint(fit, column) ? value(fit, column) - fit.value(column) : 0;
    }
    return shifts;
  }

  /** The variance of a set's own goal less the night's value for it. */
  double departureVariance(SetFit fit, int goal) {
    double[] factors = new double[values.length];
    double[][] map = map(fit);
    for (int column = 0; column < map.length; column++) {
      double share =
          column == goal
              ? 1
              : fit.use(column) == SetFit.Use.SHARED ? fit.solved().get(goal, column) : 0;
      for (int index = 0; index < factors.length; index++) {
        factors[index] += share * map[column][index];
      }
    }
    return Math.max(0, fit.solved().covariance(goal, goal) - covariance(factors, factors));
  }

  /** The covariance of two linear functions of the unknowns. */
  double covariance(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      for (int j = 0; first[i] != 0 && j < second.length; j++) {
        sum += first[i] * second[j] * normals.covariance(i, j);
      }
    }
    return sum;
  }

  List<Unknown> unknowns() {
    return unknowns;
  }

  Normals normals() {
    return normals;
  }

  double epoch() {
    return epoch;
  }

  boolean has(String key) {
    return indices.containsKey(key);
  }

  int index(String key) {
    return indices.get(key);
  }

  double value(String key) {
    return values[indices.get(key)];
  }

  /** The correction at a sidereal reading. */
  double time(double reading) {
    return value(Budget.TIME) + value(Estimate.CLOCK_RATE) * (reading - epoch);
  }
}
