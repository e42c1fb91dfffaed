package org.plumbline.reduction.testing;

import java.util.Collection;
import java.util.List;
import org.plumbline.reduction.solver.Model;
import org.plumbline.reduction.solver.Terms;
import org.plumbline.reduction.stochastic.StochasticModel;

/**
 * The hypothesis that the observations contain C∇. Either C has a unit column for each of some
 * observations, or it is the column of a fixed parameter.
 *
 * @param parameter −1 if it is about observations
 */
public record Hypothesis(
    Family family, Subject subject, List<Integer> observations, int parameter) {
  public static Hypothesis ofObservations(
      Family family, Subject subject, List<Integer> observations) {
    return new Hypothesis(family, subject, observations, -1);
  }

  public static Hypothesis ofParameter(Family family, Subject subject, int parameter) {
    return new Hypothesis(family, subject, List.of(), parameter);
  }

  List<Terms> columns(Model model) {
    return parameter < 0
        ? observations.stream().map(Terms::of).toList()
        : List.of(model.column(parameter));
  }

  /** The model in which these hypotheses are accepted. */
  public static StochasticModel accepted(StochasticModel model, Collection<Hypothesis> all) {
    return model.without(
        all.stream().flatMap(one -> one.observations.stream()).mapToInt(i -> i),
        all.stream().mapToInt(Hypothesis::parameter).filter(parameter -> parameter >= 0));
  }
}
