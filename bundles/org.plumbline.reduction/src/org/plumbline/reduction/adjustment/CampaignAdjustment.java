package org.plumbline.reduction.adjustment;

import static java.lang.Math.sqrt;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.fault.RowReference;
import org.plumbline.method.Angles;
import org.plumbline.method.Unit;
import org.plumbline.reduction.equation.CampaignEquations;
import org.plumbline.reduction.equation.CampaignModel;
import org.plumbline.reduction.equation.Linear;
import org.plumbline.reduction.equation.NightTerms;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.equation.ReducedNight;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.TestedRow;
import org.plumbline.reduction.solver.Adjustment;
import org.plumbline.reduction.solver.Model;
import org.plumbline.reduction.solver.Stage;
import org.plumbline.reduction.solver.Terms;
import org.plumbline.reduction.stochastic.Errors;
import org.plumbline.reduction.stochastic.Estimability;
import org.plumbline.reduction.stochastic.Fit;
import org.plumbline.reduction.stochastic.ObservationGroup;
import org.plumbline.reduction.stochastic.Propagation;
import org.plumbline.reduction.stochastic.StochasticModel;
import org.plumbline.reduction.testing.Decision;
import org.plumbline.reduction.testing.ObservationTests;
import org.plumbline.reduction.testing.Policy;
import org.plumbline.reduction.testing.Residual;
import org.plumbline.reduction.testing.Screening;
import org.plumbline.reduction.testing.Status;
import org.plumbline.reduction.testing.TestLevels;

/** The adjustment of a campaign's nights and ties, with its tests and its variance components. */
final class CampaignAdjustment {
  private final CampaignEquations equations;
  private final Screening screening;
  private final Policy policy;
  private final double[] weights;
  private final double[] testWeights;
  private final Adjustment solution;
  private final List<Errors> errors;
  private final Propagation propagation;
  private final Map<Integer, Errors> ofUnknowns = new ConcurrentHashMap<>();
  private final Map<Integer, Status> statuses = new HashMap<>();

  CampaignAdjustment(Snapshot snapshot, List<ReducedNight> nights) {
    TestLevels levels = TestLevels.of(snapshot.options());
    equations = new CampaignEquations(snapshot, nights);
    CampaignModel model = equations.model();
    screening = Screening.of(model.build(), model, levels);
    policy = new Policy(screening, equations.results(), levels);
    StochasticModel variances = screening.variances();
    testWeights = variances.forTests().fullWeights();
    weights = model.statedWeights(policy.weights());
    var withPriors = new Adjustment(variances.model(), weights.clone(), Set.of());
    candidates()
        .forEach(
            together ->
                Estimability.needless(withPriors, together).forEach(prior -> weights[prior] = 0));
    for (NightTerms night : equations.nights()) {
      night.parameters().stream()
          .filter(
              one ->
                  one.prior() >= 0
                      && night.night().counts()
                      && night.night().block().estimated().contains(one.quantity().key()))
          .forEach(one -> weights[one.prior()] = 0);
    }
    solution = new Adjustment(variances.model(), weights, Set.of());
    errors =
        IntStream.range(0, weights.length)
            .mapToObj(model::observation)
            .map(one -> one.errors().apply(variances.factor(one.group())))
            .toList();
    propagation =
        new Propagation(
            solution,
            errors,
            model.fixed(),
            policy.remainingErrors(candidate -> candidate.statistic().errors()));
    for (Policy.Case one : policy.cases()) {
      one.suspect()
          .candidates()
          .forEach(
              candidate ->
                  candidate
                      .hypothesis()
                      .observations()
                      .forEach(
                          observation ->
                              statuses.put(
                                  observation,
                                  one.decision().isLeftOut() ? Status.LEFT_OUT : Status.SUSPECT)));
    }
  }

  /**
   * The parameters of each night, with its rate last; and those of each instrument and observer.
   */
  private Stream<List<Estimability.Candidate>> candidates() {
    Stream<List<Estimability.Candidate>> ofNights =
        equations.nights().stream()
            .map(
                night ->
                    night.parameters().stream()
                        .filter(
                            one ->
                                one.prior() >= 0 && one.limit() > 0 && !one.quantity().isCommon())
                        .sorted(
                            Comparator.comparing(
                                one -> one.quantity().kind() == Quantity.Kind.RATE))
                        .map(one -> new Estimability.Candidate(one.prior(), one.limit()))
                        .toList());
    return Stream.concat(
        ofNights,
        equations.common().constants().entrySet().stream()
            .filter(entry -> entry.getValue().prior() >= 0)
            .collect(
                Collectors.groupingBy(
                    entry -> entry.getKey().owner(),
                    LinkedHashMap::new,
                    Collectors.mapping(
                        entry ->
                            new Estimability.Candidate(
                                entry.getValue().prior(), entry.getValue().parameter().limit()),
                        Collectors.toList())))
            .values()
            .stream());
  }

  CampaignEquations equations() {
    return equations;
  }

  Adjustment solution() {
    return solution;
  }

  double weight(int observation) {
    return weights[observation];
  }

  /** In units of the observation's a priori standard deviation. */
  Errors errorsOfObservation(int observation) {
    return errors.get(observation);
  }

  Errors errors(Terms function) {
    return propagation.of(function).errors();
  }

  /** They are kept, since all nights of a station ask for the same. */
  Errors errorsOfUnknown(int unknown) {
    return ofUnknowns.computeIfAbsent(unknown, any -> errors(Terms.of(unknown)));
  }

  Estimate estimate(String quantity, Unit unit, Linear function) {
    return Estimate.adjusted(
        quantity, unit, Angles.signed(function.value(solution)), errors(function.terms()));
  }

  /** Whether the observations determine a parameter, so that it has no pseudo-observation. */
  boolean isEstimated(Linear parameter, int prior) {
    return (prior < 0 || weights[prior] == 0) && solution.isEstimated(parameter.terms().index(0));
  }

  double varianceFactor(ObservationGroup group) {
    return screening.variances().factor(group);
  }

  /** The test of a tie, or of the night that has this random effect. */
  TestedRow test(
      int observation, RowReference source, String label, double observed, boolean excluded) {
    ObservationTests tests = screening.tests();
    Residual tested = tests.of(observation, testWeights[observation]);
    Model model = tests.adjustment().model();
    int unknown = model.onlyUnknown(observation);
    double sign = unknown >= 0 && model.stage(unknown) == Stage.NIGHT_EFFECT ? -1 : 1;
    Status status = excluded ? Status.EXCLUDED : statuses.getOrDefault(observation, Status.USED);
    double weight = tests.adjustment().comparisonWeight(observation);
    return new TestedRow(
        source,
        label,
        observed,
        weight > 0 ? model.sigma(observation) / sqrt(weight) : tested.blunderSigma(),
        new Residual(
            sign * tested.residual(),
            status == Status.USED || status == Status.SUSPECT ? tested.redundancy() : Double.NaN,
            excluded ? Double.NaN : sign * tested.blunder(),
            excluded ? Double.NaN : tested.blunderSigma()),
        status);
  }

  /** How some observations fit their a priori variances, without the suspects. */
  Fit fit(IntStream observations) {
    ObservationTests tests = screening.tests();
    return observations
        .filter(
            i -> tests.adjustment().weight(i) > 0 && tests.of(i, testWeights[i]).redundancy() > 0)
        .mapToObj(
            i -> {
              Residual tested = tests.of(i, testWeights[i]);
              double variance = 1 / tests.adjustment().comparisonWeight(i) - 1 / testWeights[i] + 1;
              return new Fit(
                  Math.pow(tested.residual() / tests.adjustment().model().sigma(i), 2) / variance,
                  tested.redundancy());
            })
        .reduce(Fit.NONE, Fit::plus);
  }

  List<Decision> decisions() {
    return policy.cases().stream().map(Policy.Case::decision).toList();
  }

  /** How many observations were tested. */
  int tests() {
    return weights.length;
  }
}
