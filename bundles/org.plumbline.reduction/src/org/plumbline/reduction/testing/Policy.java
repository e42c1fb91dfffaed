package org.plumbline.reduction.testing;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plumbline.reduction.solver.Adjustment;
import org.plumbline.reduction.solver.Stage;
import org.plumbline.reduction.solver.Terms;
import org.plumbline.reduction.stochastic.StochasticModel;

/** The one policy: what is done about each suspect of a screening. See docs/theory.md. */
public final class Policy {
  /**
   * An error is gross if it is as improbable as a test value of 10. Variance components are never
   * wrong by a factor that would explain such a value.
   */
  public static final double GROSS = 10;

  private static final double GROSS_EVIDENCE = TestStatistic.evidence(GROSS * GROSS, 1);

  /** An effect below a third of a result's standard deviation adds less than 5% to it. */
  public static final double NEGLIGIBLE = 1 / 3.0;

  private static final int MOST_EFFECTS = 3;

  /** A suspect with its entry in the log. */
  public record Case(Suspect suspect, Decision decision) {
    /** A gross error that stays in. */
    public boolean isOpen() {
      return isGross() && !decision.isLeftOut();
    }

    public boolean isGross() {
      return suspect.best().evidence() > GROSS_EVIDENCE;
    }
  }

  private final Screening screening;
  private final Map<String, Terms> results;
  private final TestLevels levels;
  private final List<Case> cases;
  private final Map<Adjustment, Map<String, Terms>> roots = new IdentityHashMap<>();
  private final double[] testWeights;

  /** The results are the functions of the unknowns that the user wants, by their names. */
  public Policy(Screening screening, Map<String, Terms> results, TestLevels levels) {
    this.screening = screening;
    this.results = results;
    this.levels = levels;
    testWeights = screening.variances().forTests().fullWeights();
    var decided = new ArrayList<Case>();
    for (Suspect suspect : screening.suspects()) {
      if (!isAssumption(suspect)) {
        decided.add(
            decide(
                suspect,
                suspect.hypothesis().family() == Family.SET
                    && decided.stream().anyMatch(Case::isOpen)));
      }
    }
    cases = List.copyOf(decided);
  }

  private static boolean isAssumption(Suspect suspect) {
    return suspect.hypothesis().family().nature() == Family.Nature.ASSUMPTION;
  }

  /** Best first. */
  public List<Case> cases() {
    return cases;
  }

  /** A set that is a suspect only if an open error is explained in one way cannot be left out. */
  private Case decide(Suspect suspect, boolean conditional) {
    Map<String, Terms> byResult =
        roots.computeIfAbsent(
            suspect.adjustment(),
            adjustment -> {
              Map<String, Terms> made = new LinkedHashMap<>();
              results.forEach((name, function) -> made.put(name, adjustment.root(function)));
              return made;
            });
    TestStatistic best = suspect.best();
    boolean gross = best.evidence() > GROSS_EVIDENCE;
    Decision.Action action =
        conditional || !canBeLeftOut(suspect, byResult.values())
            ? Decision.Action.UNRESOLVED
            : gross ? Decision.Action.LEFT_OUT : Decision.Action.INCLUDED;
    Tested size = size(suspect);
    List<Decision.Effect> effects =
        byResult.entrySet().stream()
            .filter(entry -> ratio(best.effect(entry.getValue()), entry.getValue()) > NEGLIGIBLE)
            .sorted(
                Comparator.comparingDouble(
                    entry -> -ratio(best.effect(entry.getValue()), entry.getValue())))
            .limit(MOST_EFFECTS)
            .map(entry -> new Decision.Effect(entry.getKey(), best.effect(entry.getValue())))
            .toList();
    return new Case(
        suspect,
        new Decision(
            best.hypothesis().family(),
            best.hypothesis().subject(),
            action,
            size.blunder(),
            size.blunderSigma(),
            TestLevels.normalValue(best.evidence()),
            Math.exp(-best.score() / 2),
            suspect.rivals().stream()
                .map(
                    one ->
                        new Decision.Rival(one.hypothesis().family(), one.hypothesis().subject()))
                .toList(),
            effects,
            Decision.Slip.NONE));
  }

  private static double ratio(double change, Terms root) {
    return change == 0 ? 0 : abs(change) / sqrt(root.dot(root));
  }

  /** Rivals can be left out together if they are all groups, and agree on every result. */
  private boolean canBeLeftOut(Suspect suspect, Collection<Terms> ofResults) {
    return suspect.candidates().stream()
        .allMatch(
            one ->
                one.hypothesis().family().nature() == Family.Nature.GROUP
                    && ofResults.stream()
                        .allMatch(
                            root ->
                                one == suspect.best()
                                    || ratio(one.effect(root) - suspect.best().effect(root), root)
                                        < levels.critical()));
  }

  /** With all other suspects left out too. For a random effect it is the shift of its group. */
  private Tested size(Suspect suspect) {
    Hypothesis hypothesis = suspect.hypothesis();
    Adjustment clean = screening.tests().adjustment();
    if (hypothesis.parameter() >= 0) {
      return new Residual(
          0,
          0,
          clean.value(Terms.of(hypothesis.parameter())),
          sqrt(clean.cofactor(hypothesis.parameter(), hypothesis.parameter())));
    }
    int largest =
        hypothesis.observations().stream()
            .max(Comparator.comparingDouble(i -> abs(clean.residual(i))))
            .orElseThrow();
    Tested tested = screening.tests().of(largest, testWeights[largest]);
    int unknown = clean.model().onlyUnknown(largest);
    boolean effect =
        unknown >= 0
            && List.of(Stage.STAR, Stage.SET_EFFECT, Stage.NIGHT_EFFECT)
                .contains(clean.model().stage(unknown));
    boolean toBeAdded = effect || hypothesis.family() == Family.TREND;
    return new Residual(
        0, 0, toBeAdded ? -tested.blunder() : tested.blunder(), tested.blunderSigma());
  }

  /** The weights without any suspect or rival, for tests in a larger model. */
  public StochasticModel withoutSuspects() {
    return Hypothesis.accepted(
        screening.variances(),
        screening.suspects().stream()
            .flatMap(one -> one.candidates().stream())
            .map(TestStatistic::hypothesis)
            .toList());
  }

  /** The model without what is left out, and without the assumptions that were given up. */
  public StochasticModel withoutGrossErrors() {
    return Hypothesis.accepted(
        screening.variances(),
        Stream.concat(
                screening.suspects().stream().filter(Policy::isAssumption),
                cases.stream().filter(one -> one.decision().isLeftOut()).map(Case::suspect))
            .flatMap(one -> one.candidates().stream())
            .map(TestStatistic::hypothesis)
            .toList());
  }

  /**
   * The weights of the results. Where nothing tells which rival has a gross error, its square is
   * shared among their variances.
   */
  public double[] weights() {
    double[] weights = withoutGrossErrors().weights();
    for (Case one : cases) {
      List<TestStatistic> candidates = one.suspect().candidates();
      for (TestStatistic candidate : one.isGross() ? candidates : List.<TestStatistic>of()) {
        Terms errors = candidate.errors();
        for (int i : candidate.hypothesis().observations()) {
          weights[i] = 1 / (1 / weights[i] + errors.dot(errors) / candidates.size());
        }
      }
    }
    return weights;
  }

  /**
   * The errors that stay in the observations, each to be propagated as an independent source. Each
   * of k rivals is the true one with a probability of 1 / k.
   */
  public List<Terms> remainingErrors(Function<Suspect.Candidate, Terms> errors) {
    return cases.stream()
        .filter(one -> !one.decision().isLeftOut())
        .map(one -> one.suspect().candidates())
        .flatMap(
            candidates ->
                candidates.stream()
                    .map(
                        one ->
                            errors
                                .apply(new Suspect.Candidate(one, 1.0 / candidates.size()))
                                .times(1 / sqrt(candidates.size()))))
        .toList();
  }
}
