package org.plumbline.reduction.adjustment;

import static java.lang.Math.sqrt;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.plumbline.reduction.equation.NightEquations;
import org.plumbline.reduction.equation.Prior;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.solver.Adjustment;
import org.plumbline.reduction.solver.Model;
import org.plumbline.reduction.stochastic.Estimability;
import org.plumbline.reduction.stochastic.Fit;
import org.plumbline.reduction.stochastic.StochasticModel;
import org.plumbline.reduction.stochastic.VarianceComponents;
import org.plumbline.reduction.testing.Family;
import org.plumbline.reduction.testing.Hypothesis;
import org.plumbline.reduction.testing.ObservationTests;
import org.plumbline.reduction.testing.Policy;
import org.plumbline.reduction.testing.Screening;
import org.plumbline.reduction.testing.Suspect;
import org.plumbline.reduction.testing.TestLevels;

/**
 * A night's equations with their tests, and with the policy's decisions once those are asked for.
 */
final class ScreenedNight {
  private final NightEquations equations;
  private final Screening screening;
  private final TestLevels levels;
  private Policy policy;
  private List<Integer> needless;
  private Adjustment byErrorModel;

  ScreenedNight(NightEquations equations, Screening screening, TestLevels levels) {
    this.equations = equations;
    this.screening = screening;
    this.levels = levels;
  }

  NightEquations equations() {
    return equations;
  }

  Screening screening() {
    return screening;
  }

  Policy policy() {
    if (policy == null) {
      policy = new Policy(screening, equations.results(), levels);
    }
    return policy;
  }

  /** A prior that is wrong beyond doubt is left to the campaign, which tests it with all nights. */
  List<Policy.Case> cases() {
    return policy().cases().stream()
        .filter(
            one ->
                !one.suspect().rivals().isEmpty()
                    || one.suspect().hypothesis().observations().stream()
                        .noneMatch(equations.priors()::containsKey))
        .toList();
  }

  /**
   * The fit to the a priori error model, without the gross errors and without the starting values.
   */
  Fit fit() {
    StochasticModel model = policy().withoutGrossErrors().with(Map.of());
    ObservationTests tests =
        model.omitted().isEmpty() ? screening.apriori() : new ObservationTests(model.adjust());
    var starts = new BitSet();
    equations
        .priors()
        .forEach(
            (observation, prior) ->
                starts.set(observation, prior.family().nature() == Family.Nature.ASSUMPTION));
    return tests.fit(observation -> !starts.get(observation));
  }

  /**
   * The scatter of the pointings, or of the whole night if that is larger, over that of the error
   * model. No suspect counts.
   */
  double misfit() {
    StochasticModel tested = screening.variances().forTests();
    VarianceComponents.Sums sums =
        VarianceComponents.sums(tested, screening.tests().adjustment()).get(equations.pointings());
    double pointings =
        sums == null ? Double.NaN : sums.fit().ratio() * sqrt(tested.factor(equations.pointings()));
    // The night can fit poorly beside its pointings only if its sets have a large variance.
    if (tested.factors().values().stream()
        .allMatch(factor -> factor < Math.pow(NightResult.Review.POOR, 2))) {
      return pointings;
    }
    double whole =
        new ObservationTests(
                Hypothesis.accepted(
                        equations.model(),
                        screening.suspects().stream().map(Suspect::hypothesis).toList())
                    .adjust())
            .fit(any -> true)
            .ratio();
    return pointings > whole ? pointings : whole;
  }

  /**
   * The estimated parameters, unless gross errors that cannot be told apart take the weight from
   * them.
   */
  Set<Integer> determined() {
    return policy().cases().stream().anyMatch(Policy.Case::isOpen) ? Set.of() : estimated();
  }

  /** The unknowns of the parameters that the night determines by itself. */
  Set<Integer> estimated() {
    Set<Integer> estimated = new HashSet<>(equations.quantities().keySet());
    estimated.removeIf(unknown -> !isParameter(unknown));
    Model model = equations.model().model();
    equations.priors().keySet().stream()
        .filter(prior -> !needless().contains(prior))
        .forEach(prior -> estimated.remove(model.onlyUnknown(prior)));
    return estimated;
  }

  private boolean isParameter(int unknown) {
    Quantity.Kind kind = equations.quantities().get(unknown).kind();
    return kind == Quantity.Kind.PARAMETER || kind == Quantity.Kind.RATE;
  }

  /** The priors of the parameters that are estimated. */
  private List<Integer> needless() {
    if (needless == null) {
      Model model = equations.model().model();
      List<Estimability.Candidate> candidates =
          equations.priors().entrySet().stream()
              .filter(
                  entry ->
                      entry.getValue().limit() > 0
                          && isParameter(model.onlyUnknown(entry.getKey())))
              .sorted(
                  Comparator.comparing(
                      entry ->
                          equations.quantities().get(model.onlyUnknown(entry.getKey())).kind()
                              == Quantity.Kind.RATE))
              .map(entry -> new Estimability.Candidate(entry.getKey(), entry.getValue().limit()))
              .toList();
      needless =
          candidates.isEmpty() ? List.of() : Estimability.needless(byErrorModel(), candidates);
    }
    return needless;
  }

  /** The a priori tests, in which what is estimated has no prior. */
  ObservationTests withoutNeedlessPriors() {
    return needless().isEmpty()
        ? screening.apriori()
        : new ObservationTests(
            equations
                .model()
                .without(needless().stream().mapToInt(i -> i), IntStream.empty())
                .adjust());
  }

  /**
   * The share of the redundancy that the suspects take; 1 if one of them concerns the whole night.
   */
  double suspectShare() {
    return policy().cases().stream().anyMatch(one -> one.decision().subject().rows().isEmpty())
        ? 1
        : screening.suspectShare();
  }

  /**
   * The adjustment by the methods' error models alone, without the sets' random effects and the
   * starting position.
   */
  Adjustment byErrorModel() {
    if (byErrorModel != null) {
      return byErrorModel;
    }
    Model model = equations.model().model();
    double[] weights = equations.model().weights();
    equations
        .sets()
        .forEach(
            set -> {
              for (int effect : set.effects()) {
                weights[effect] = Math.pow(model.sigma(effect) / Prior.LEAST_SIGMA, 2);
              }
            });
    equations
        .priors()
        .forEach(
            (prior, value) -> {
              if (value.family() == Family.STARTING_VALUE
                  && !isParameter(model.onlyUnknown(prior))) {
                weights[prior] = 0;
              }
            });
    byErrorModel = new Adjustment(model, weights, Set.of());
    return byErrorModel;
  }
}
