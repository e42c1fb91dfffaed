package org.plumbline.reduction.night;

import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.plumbline.method.Angles;
import org.plumbline.method.Parameter;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Fit;
import org.plumbline.reduction.adjust.Normals;
import org.plumbline.reduction.adjust.Variances;
import org.plumbline.reduction.adjust.Vectors;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.set.SetFit;
import org.plumbline.reduction.set.SetProblem;
import org.plumbline.reduction.set.SetResult;

/**
 * The sets of a night adjusted together: one clock, one latitude, one azimuth for each mark, and
 * the parameters that they share. Each set's own parameters are eliminated first, so the work is
 * linear.
 */
final class JointSolution {
  /** A rate is estimated if the time sets span this much, and fix it this well. */
  private static final double SPAN_FOR_RATE = 20 * 60 * SECOND;

  private static final double RATE_LIMIT = 1.0 / 3600;

  /** A set with less of its error showing than this is not checked by the others. */
  static final double LEAST_SET_REDUNDANCY = 0.01;

  /** An unknown of the night; the parameter is null for time, latitude and rate. */
  record Unknown(String key, Parameter parameter, boolean goal) {

    private Rank rank() {
      if (goal) {
        return Rank.RESULT;
      } else if (parameter == null) {
        return Rank.RATE;
      }
      return parameter.role() == Parameter.Role.UNKNOWN ? Rank.NEEDED : Rank.OPTIONAL;
    }

    /** The weight that it needs to be estimated, given its test value. */
    private double leastWeight(boolean freeRate, double test) {
      return switch (rank()) {
        case RESULT -> 0;
        case RATE -> freeRate ? Math.pow(RATE_LIMIT, -2) : Double.POSITIVE_INFINITY;
        default -> SharedParameter.leastWeight(parameter, test);
      };
    }
  }

  /** The derivative of a joint column of a set by an unknown of the night. */
  private record Link(int column, int unknown, double factor) {}

  /** The order in which unknowns get what the data can give. */
  private enum Rank {
    RESULT,
    NEEDED,
    OPTIONAL,
    RATE
  }

  private final List<Unknown> unknowns = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private final double[] values;
  private final double epoch;
  private final Normals normals;
  private final Map<String, SharedParameter> shared;

  /** For each unknown, the weight below which its pivot is rounding noise. */
  private final double[] noise;

  /**
   * Whether the model's values of the instrument's and the observer's parameters are kept, whatever
   * the sets say.
   */
  private boolean keepsModel;

  private JointSolution(
      List<SetFit> fits, double epoch, double rate, Map<String, SharedParameter> shared) {
    this.epoch = epoch;
    this.shared = shared;
    var starts = new ArrayList<Double>();
    for (SetFit fit : fits) {
      for (int column = 0; column < fit.problem().columns(); column++) {
        if (isJoint(fit, column)
            && indices.putIfAbsent(fit.problem().key(column), unknowns.size()) == null) {
          var unknown =
              new Unknown(
                  fit.problem().key(column),
                  column < SetProblem.PARAMETERS ? null : fit.problem().parameter(column),
                  fit.use(column) == SetFit.Use.GOAL);
          unknowns.add(unknown);
          starts.add(unknown.goal() ? fit.value(column) : start(unknown, rate));
        }
      }
    }
    values = starts.stream().mapToDouble(start -> start).toArray();
    normals = new Normals(values.length);
    noise = new double[values.length];
  }

  private double start(Unknown unknown, double rate) {
    if (shared.containsKey(unknown.key())) {
      return shared.get(unknown.key()).estimate().value();
    }
    return unknown.parameter() == null ? rate : unknown.parameter().value();
  }

  /**
   * Adjusts the sets at their present linearisation.
   *
   * @param epoch the sidereal reading at which the night's time holds
   * @param rate the clock's rate; NaN to estimate it, or else take it as zero
   * @param shared by key, the parameters that several nights settle together
   */
  static JointSolution solve(
      List<SetFit> fits, double epoch, double rate, Map<String, SharedParameter> shared) {
    DoubleSummaryStatistics times = timeEpochs(fits).summaryStatistics();
    boolean freeRate = Double.isNaN(rate) && times.getMax() - times.getMin() >= SPAN_FOR_RATE;
    Supplier<JointSolution> fresh =
        () -> new JointSolution(fits, epoch, Double.isNaN(rate) ? 0 : rate, shared);
    JointSolution joint = fresh.get();
    if (fits.size() > 1 && joint.hasRefined()) {
      joint.keepsModel = true;
      joint.sweep(fits, freeRate);
      if (OneSet.explainsAsWell(joint, fits)) {
        return joint;
      }
      joint = fresh.get();
    }
    joint.sweep(fits, freeRate);
    return joint;
  }

  private boolean hasRefined() {
    return unknowns.stream().anyMatch(unknown -> SharedParameter.isRefined(unknown.parameter()));
  }

  boolean keepsModel() {
    return keepsModel;
  }

  /** What the sets' own residuals, blunders and all, make of the variance of a pointing. */
  static double pointingFactor(List<SetFit> fits) {
    return Variances.factor(
        fits.stream().map(SetFit::fit).reduce(Fit.NONE, Fit::plus), Options.DEFAULTS);
  }

  /** The sidereal readings at which the time sets' own corrections hold. */
  static DoubleStream timeEpochs(List<SetFit> fits) {
    return fits.stream()
        .filter(fit -> fit.use(SetProblem.TIME) == SetFit.Use.GOAL)
        .mapToDouble(fit -> fit.problem().epoch());
  }

  private void sweep(List<SetFit> fits, boolean freeRate) {
    fits.forEach(this::accumulate);
    // Only a refined parameter is tested.
    double factor = hasRefined() ? pointingFactor(fits) : 1;
    for (Unknown unknown : unknowns.stream().sorted(Comparator.comparing(Unknown::rank)).toList()) {
      int index = index(unknown.key());
      double test = normals.get(index, values.length) / sqrt(factor * normals.get(index, index));
      if (!shared.containsKey(unknown.key())
          && !(keepsModel && SharedParameter.isRefined(unknown.parameter()))) {
        normals.sweep(index, Math.max(noise[index], unknown.leastWeight(freeRate, test)));
      }
    }
    double[] none = new double[values.length];
    Arrays.setAll(
        values, index -> values[index] + (normals.isSwept(index) ? normals.solve(index, none) : 0));
  }

  static boolean isJoint(SetFit fit, int column) {
    return fit.use(column) == SetFit.Use.GOAL || fit.use(column) == SetFit.Use.SHARED;
  }

  private void accumulate(SetFit fit) {
    double[] shifts = shifts(fit);
    List<Link> links = links(fit);
    Normals set = fit.reduced();
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      noise[link.unknown] += link.factor * link.factor * fit.noise(link.column);
      double right = link.factor * set.solve(link.column, shifts);
      normals.add(link.unknown, values.length, right);
      normals.add(values.length, link.unknown, right);
      for (int j = 0; j < links.size(); j++) {
        Link other = links.get(j);
        normals.add(
            link.unknown,
            other.unknown,
            link.factor * set.get(link.column, other.column) * other.factor);
      }
    }
  }

  private List<Link> links(SetFit fit) {
    var links = new ArrayList<Link>(4);
    for (int column = 0; column < fit.problem().columns(); column++) {
      if (isJoint(fit, column)) {
        links.add(new Link(column, index(fit.problem().key(column)), 1));
      }
    }
    if (isJoint(fit, SetProblem.TIME)) {
      links.add(
          new Link(SetProblem.TIME, index(Estimate.CLOCK_RATE), fit.problem().epoch() - epoch));
    }
    return links;
  }

  /** The derivatives of a set's joint columns by the night's unknowns; zero rows for the others. */
  double[][] map(SetFit fit) {
    double[][] map = Vectors.matrix(fit.problem().columns(), values.length);
    for (Link link : links(fit)) {
      map[link.column][link.unknown] = link.factor;
    }
    return map;
  }

  /** What the night makes of a joint column of a set. */
  double value(SetFit fit, int column) {
    double value =
        value(fit.problem().key(column))
            + (column == SetProblem.TIME
                ? value(Estimate.CLOCK_RATE) * (fit.problem().epoch() - epoch)
                : 0);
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

  /** How far a set's goal is from what the other sets make of it. */
  SetResult.Offset offset(SetFit fit, int goal) {
    double own = fit.solved().covariance(goal, goal);
    double redundancy = departureVariance(fit, goal) / own;
    double share = redundancy > LEAST_SET_REDUNDANCY ? redundancy : Double.NaN;
    double residual = fit.value(goal) - value(fit, goal);
    return new SetResult.Offset(
        fit.problem().key(goal), residual, redundancy, residual / share, sqrt(own / share));
  }

  /** The variance of a set's own goal less the night's value for it. */
  double departureVariance(SetFit fit, int goal) {
    double[] factors = new double[values.length];
    for (Link link : links(fit)) {
      if (link.column == goal || fit.use(link.column) == SetFit.Use.SHARED) {
        factors[link.unknown] +=
            link.factor * (link.column == goal ? 1 : fit.solved().get(goal, link.column));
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

  double noise(int index) {
    return noise[index];
  }

  Optional<SharedParameter> shared(String key) {
    return Optional.ofNullable(shared.get(key));
  }

  /** By this night, or by several together. */
  boolean isEstimated(String key) {
    return has(key) && normals.isSwept(index(key))
        || shared(key).filter(SharedParameter::determined).isPresent();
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

  /** Gives a set the night's values of what it shares. */
  void share(SetFit fit) {
    for (int column = 0; column < fit.problem().columns(); column++) {
      if (fit.use(column) == SetFit.Use.SHARED) {
        fit.hold(column, value(fit.problem().key(column)));
      }
    }
  }

  /** How the unknowns move under a load on the normal equations. */
  double[] response(double[] load) {
    double[] moved = new double[load.length];
    for (int i = 0; i < load.length; i++) {
      for (int j = 0; load[i] != 0 && j < load.length; j++) {
        moved[j] += load[i] * normals.covariance(i, j);
      }
    }
    return moved;
  }
}
