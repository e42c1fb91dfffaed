package org.plumbline.reduction.adjustment;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.Words;
import org.plumbline.method.Condition;
import org.plumbline.method.Goal;
import org.plumbline.method.Pointing;
import org.plumbline.method.Sheet;
import org.plumbline.method.Solution;
import org.plumbline.method.Vector;
import org.plumbline.reduction.equation.LinearisedSet;
import org.plumbline.reduction.equation.NightState;
import org.plumbline.reduction.equation.ObservedSet;
import org.plumbline.reduction.equation.SetEquations;
import org.plumbline.reduction.equation.SetFit;
import org.plumbline.reduction.equation.SetProblem;
import org.plumbline.reduction.equation.Sightline;
import org.plumbline.reduction.equation.Surroundings;
import org.plumbline.reduction.equation.Use;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.result.PointingResult;
import org.plumbline.reduction.solver.Adjustment;
import org.plumbline.reduction.solver.Normals;
import org.plumbline.reduction.solver.Terms;
import org.plumbline.reduction.testing.Policy;
import org.plumbline.reduction.testing.Status;

/** Gives each set of an adjusted night its own solution and the tests of its pointings. */
final class SetSummaries {
  private final ScreenedNight screened;
  private final NightState state;
  private final Surroundings surroundings;
  private final BiConsumer<ObservedSet, Fault> misfits;
  private final Map<RowReference, Status> statuses;
  private final Set<Integer> estimated;
  private final Adjustment apriori;

  /**
   * A set that turns out to have no solution is given to the consumer, and the night must then be
   * adjusted without it.
   */
  SetSummaries(
      ScreenedNight screened,
      NightState state,
      Surroundings surroundings,
      BiConsumer<ObservedSet, Fault> misfits) {
    this.screened = screened;
    this.state = state;
    this.surroundings = surroundings;
    this.misfits = misfits;
    statuses = Status.byRow(screened.cases().stream().map(Policy.Case::decision).toList());
    estimated = screened.estimated();
    apriori = estimated.isEmpty() ? null : screened.byErrorModel();
  }

  Map<ObservedSet, SetOutcome> all() {
    Map<ObservedSet, SetOutcome> outcomes = new HashMap<>();
    for (SetEquations set : screened.equations().sets()) {
      try {
        outcomes.put(set.linearised().set(), outcome(set));
      } catch (Refusal e) {
        misfits.accept(set.linearised().set(), e.fault());
      }
    }
    return outcomes;
  }

  private SetOutcome outcome(SetEquations equations) {
    ObservedSet set = equations.linearised().set();
    Map<RowReference, Status> own = statusesOf(set);
    Optional<SetFit> sound =
        own.isEmpty() ? Optional.empty() : attempt(set, row -> !own.containsKey(row));
    boolean partly = own.containsValue(Status.LEFT_OUT);
    Optional<SetFit> counting =
        !partly
            ? Optional.of(whole(equations))
            : own.containsValue(Status.SUSPECT)
                ? attempt(set, row -> own.get(row) != Status.LEFT_OUT)
                : sound;
    if (counting.isEmpty()) {
      set.used().forEach(row -> own.put(state.night().rows().get(row).source(), Status.LEFT_OUT));
    }
    var faults = new ArrayList<Fault>(0);
    OwnSolution solution =
        counting
            .or(() -> attempt(set, row -> true))
            .map(fit -> solution(fit, equations, faults))
            .orElse(null);
    double[] adjusted = adjusted(equations);
    SetProblem problem = equations.problem();
    NightState night = state;
    double weight =
        1 / screened.screening().variances().forTests().factor(screened.equations().pointings());
    return new SetOutcome(
        set,
        solution,
        counting.isPresent(),
        solution == null ? "It has a gross error, and cannot be solved without those rows." : "",
        List.copyOf(faults),
        new PointingResults(
            equations,
            state,
            screened.screening().tests(),
            weight,
            Map.copyOf(own),
            set.excluded().stream()
                .flatMap(
                    row ->
                        excluded(night, problem, adjusted, night.night().rows().get(row)).stream())
                .toList()),
        row ->
            excluded(night, problem, adjusted, row)
                .map(PointingResult::residual)
                .orElse(Double.NaN),
        !own.isEmpty() && sound.isEmpty());
  }

  private Map<RowReference, Status> statusesOf(ObservedSet set) {
    Map<RowReference, Status> own = new HashMap<>();
    for (int row : statuses.isEmpty() ? List.<Integer>of() : set.used()) {
      RowReference source = state.night().rows().get(row).source();
      Optional.ofNullable(statuses.get(source)).ifPresent(status -> own.put(source, status));
    }
    return own;
  }

  private SetFit whole(SetEquations equations) {
    LinearisedSet set = equations.linearised();
    SetFit fit =
        Preconditions.requireAgreement(
            set.fit().iterated(set.design(), state.stateOf(set.problem())));
    for (int goal : fit.goals()) {
      String key = set.problem().key(goal);
      if (goal < SetProblem.PARAMETERS && screened.equations().setsByGoal().get(key) == 1) {
        Preconditions.requireConfirmation(
            fit, key, surroundings.offset(key, state), state.night().clock());
      }
    }
    return fit;
  }

  /** Empty if the set cannot be solved with these rows. */
  private Optional<SetFit> attempt(ObservedSet set, Predicate<RowReference> rows) {
    try {
      return Optional.of(
          Preconditions.requireAgreement(
              state.solveAlone(
                  set.input(),
                  state.pointings(
                      set.used().stream()
                          .filter(row -> rows.test(state.night().rows().get(row).source()))
                          .toList()))));
    } catch (Refusal e) {
      return Optional.empty();
    }
  }

  private OwnSolution solution(SetFit fit, SetEquations equations, List<Fault> faults) {
    SetProblem problem = fit.problem();
    double[] own = fit.state(state.stateOf(problem));
    double[] sigmas = new double[own.length];
    Arrays.setAll(sigmas, column -> sigma(fit, column, equations));
    Sheet sheet = OwnSolution.sheet(problem, own, sigmas);
    RowReference source = equations.linearised().set().input().source();
    notANumber(sheet, problem).ifPresent(fault -> faults.add(fault.at(source)));
    problem
        .guarded(() -> List.copyOf(problem.model().warnings()))
        .forEach(warning -> faults.add(Fault.warning(FaultCode.METHOD_WARNS, warning).at(source)));
    return new OwnSolution(
        fit,
        sigmas,
        new double[] {
          sheet.classical().getOrDefault(Goal.TIME, Double.NaN) - own[SetProblem.TIME],
          sheet.classical().getOrDefault(Goal.LATITUDE, Double.NaN) - own[SetProblem.LATITUDE]
        });
  }

  /**
   * A priori, with what the night's estimated parameters add. The set has its own share in those,
   * which gives a covariance.
   */
  private double sigma(SetFit fit, int column, SetEquations equations) {
    SetProblem problem = fit.problem();
    if (fit.use(column) != Use.GOAL && fit.use(column) != Use.LOCAL) {
      int unknown = screened.equations().unknownOf(problem.key(column));
      return fit.use(column) == Use.SHARED && estimated.contains(unknown)
          ? apriori.sigma(Terms.of(unknown))
          : 0;
    }
    Terms following = Terms.NONE;
    for (int other = SetProblem.RATE; other < problem.columns() && !estimated.isEmpty(); other++) {
      int unknown =
          fit.use(other) == Use.SHARED ? screened.equations().unknownOf(problem.key(other)) : -1;
      following =
          estimated.contains(unknown)
              ? following.plus(Terms.of(unknown), fit.sensitivity(column, other))
              : following;
    }
    double variance = fit.covariance(column, column);
    if (following.size() == 0) {
      return sqrt(variance);
    }
    Terms root = apriori.root(following);
    double shared = 0;
    if (fit.use(column) == Use.GOAL && problem == equations.problem()) {
      Terms observed =
          Terms.of(equations.unknowns()[column])
              .plus(
                  Terms.of(equations.unknowns()[SetProblem.RATE]),
                  column == SetProblem.TIME ? problem.epoch() - state.epoch() : 0)
              .plus(following, -1);
      shared = root.dot(apriori.root(observed));
    }
    return sqrt(Math.max(variance + root.dot(root) + 2 * shared, Normals.SINGULAR * variance));
  }

  private static Optional<Fault> notANumber(Sheet sheet, SetProblem problem) {
    var names = new ArrayList<String>(0);
    for (Sheet.Line line : sheet.lines()) {
      if (!Double.isFinite(line.value())) {
        names.add(line.symbol());
      }
    }
    if (!sheet.classical().values().stream().allMatch(Double::isFinite)) {
      names.add("the classical result");
    }
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Fault.warning(
                FaultCode.SHEET_NOT_A_NUMBER,
                "The method "
                    + problem.method().id()
                    + " gives no number for "
                    + Words.list(names)
                    + " in its sheet. The exact result does not rest on the sheet; tell the method's author."));
  }

  /** The set's state in the night's adjustment without the suspects. */
  private double[] adjusted(SetEquations equations) {
    Adjustment clean = screened.screening().tests().adjustment();
    SetFit fit = equations.linearised().fit();
    double[] adjusted = state.stateOf(equations.problem());
    for (int column = 0, goal = 0; column < adjusted.length; column++) {
      if (fit.use(column) == Use.LOCAL) {
        adjusted[column] =
            equations.linearised().design().state()[column]
                + clean.value(Terms.of(equations.unknowns()[column]));
      } else if (fit.use(column) == Use.GOAL) {
        adjusted[column] +=
            clean.value(Terms.of(clean.model().onlyUnknown(equations.effects()[goal++])));
      }
    }
    return adjusted;
  }

  /** A row that takes no part need not make sense; then it has no residual. */
  private static Optional<PointingResult> excluded(
      NightState night, SetProblem problem, double[] state, RowInput row) {
    if (row.time() == null && row.target().isInSky()) {
      return Optional.empty();
    }
    try {
      Pointing pointing = night.pointing(row);
      Solution solution = problem.solution(state);
      Vector star = Sightline.of(pointing, solution);
      Condition condition =
          problem.guarded(() -> problem.model().condition(pointing, star, solution::parameter));
      return Optional.of(
          new PointingResult(
              row,
              Status.EXCLUDED,
              pointing.target(),
              row.time() == null
                  ? Double.NaN
                  : night.sky().clock().shown(night.sky().seconds(row.time())),
              star,
              condition.byStar().dot(solution.site().motion(star)),
              condition.misclosure(),
              Double.NaN,
              Double.NaN,
              Double.NaN));
    } catch (Refusal e) {
      return Optional.empty();
    }
  }
}
