package org.plumbline.reduction.equation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.reduction.solver.Equations;
import org.plumbline.reduction.solver.Model;
import org.plumbline.reduction.solver.Stage;
import org.plumbline.reduction.stochastic.Errors;
import org.plumbline.reduction.stochastic.Source;
import org.plumbline.reduction.stochastic.StochasticModel;
import org.plumbline.reduction.testing.Family;
import org.plumbline.reduction.testing.Hypotheses;
import org.plumbline.reduction.testing.Hypothesis;
import org.plumbline.reduction.testing.ObservationTests;
import org.plumbline.reduction.testing.Subject;

/** Collects the unknowns, observations and hypotheses of a campaign. */
public final class CampaignModel implements Hypotheses {
  private final List<Stage> stages = new ArrayList<>();
  private final Map<Integer, Errors> fixed = new LinkedHashMap<>();
  private final Map<Source, Integer> considered = new HashMap<>();
  private final List<Observation> observations = new ArrayList<>();
  private final List<Hypothesis> hypotheses = new ArrayList<>();
  private final BitSet untested = new BitSet();
  private final BitSet excluded = new BitSet();

  int unknown(Stage stage) {
    stages.add(stage);
    return stages.size() - 1;
  }

  /** A considered parameter, whose value is off by these errors. */
  int fixed(Errors errors) {
    fixed.put(stages.size(), errors);
    return unknown(Stage.FIXED);
  }

  /** A multiple of a considered error that several nights share. */
  Linear considered(Source source, double factor) {
    return Linear.ZERO.plus(
        Linear.of(considered.computeIfAbsent(source, any -> fixed(Errors.of(source, 1))), 0),
        factor);
  }

  int add(Observation observation) {
    observations.add(observation);
    return observations.size() - 1;
  }

  /** Adds an observation with the hypothesis that it is wrong. */
  int add(Observation observation, Family family, Subject subject) {
    doubt(Hypothesis.ofObservations(family, subject, List.of(observations.size())));
    return add(observation);
  }

  void doubt(Hypothesis hypothesis) {
    hypotheses.add(hypothesis);
  }

  /** Another observation stands in for it in the tests. */
  void leaveUntested(int observation) {
    untested.set(observation);
  }

  /** The book excludes it, so it only gets a residual. */
  void exclude(int observation) {
    excluded.set(observation);
  }

  @Override
  public List<Hypothesis> worthTesting(ObservationTests tests) {
    return hypotheses.stream()
        .filter(one -> one.parameter() >= 0 || tests.statistic(one.observations().get(0)) > 1)
        .toList();
  }

  /** The model for the tests, with a priori variances. */
  public StochasticModel build() {
    var builder = new Model.Builder();
    stages.forEach(builder::unknown);
    observations.forEach(one -> builder.add(Equations.of(one.terms(), one.value(), one.sigma())));
    var omitted = (BitSet) untested.clone();
    omitted.or(excluded);
    return StochasticModel.apriori(
        builder.build(), observations.stream().map(Observation::group).toList(), omitted);
  }

  /** The weights of the results, from those that the policy gives to the tested observations. */
  public double[] statedWeights(double[] tested) {
    double[] weights = new double[tested.length];
    Arrays.setAll(
        weights,
        i ->
            excluded.get(i) ? 0 : (untested.get(i) ? 1 : tested[i]) * observations.get(i).stated());
    return weights;
  }

  public Observation observation(int index) {
    return observations.get(index);
  }

  public Stage stage(int unknown) {
    return stages.get(unknown);
  }

  /** The errors of the considered parameters, by their unknowns. */
  public Map<Integer, Errors> fixed() {
    return fixed;
  }
}
