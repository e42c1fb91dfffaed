package org.plumbline.reduction.adjustment;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plumbline.core.fault.RowReference;
import org.plumbline.method.Angles;
import org.plumbline.reduction.equation.NightState;
import org.plumbline.reduction.equation.ObservedSet;
import org.plumbline.reduction.equation.SetFit;
import org.plumbline.reduction.testing.Decision;
import org.plumbline.reduction.testing.Family;
import org.plumbline.reduction.testing.Policy;
import org.plumbline.reduction.testing.Subject;

/** Puts a night's decisions into the terms of its book. */
final class NightLog {
  private final ScreenedNight screened;
  private final NightState state;
  private final Map<RowReference, SetOutcome> byRow = new HashMap<>();

  private NightLog(ScreenedNight screened, NightState state, List<SetOutcome> sets) {
    this.screened = screened;
    this.state = state;
    sets.forEach(
        set ->
            set.set()
                .used()
                .forEach(row -> byRow.put(state.night().rows().get(row).source(), set)));
  }

  /** Best first. A set that is left out stands once. */
  static List<Decision> of(ScreenedNight screened, NightState state, List<SetOutcome> sets) {
    if (screened.cases().isEmpty()) {
      return List.of();
    }
    var log = new NightLog(screened, state, sets);
    Map<Subject, Decision> decisions = new LinkedHashMap<>();
    screened.cases().stream()
        .map(log::decision)
        .forEach(decision -> decisions.putIfAbsent(decision.subject(), decision));
    return List.copyOf(decisions.values());
  }

  /**
   * A group without which its set cannot be solved, or that cannot be told from its set, is that
   * set.
   */
  private Decision decision(Policy.Case found) {
    Decision decision = found.decision();
    List<Decision.Rival> rivals =
        decision.rivals().stream()
            .map(
                rival ->
                    isWhole(rival.family(), rival.subject())
                        ? new Decision.Rival(Family.SET, whole(rival.subject()))
                        : rival)
            .distinct()
            .toList();
    List<RowReference> rows = decision.subject().rows();
    if (rows.isEmpty()) {
      return decision.with(rivals);
    }
    SetOutcome set = byRow.get(rows.get(0));
    Decision named =
        decision.about(decision.family(), decision.subject(), size(found, set), decision.sigma());
    if (isWhole(decision.family(), decision.subject())
        || rivals.stream().anyMatch(rival -> rival.subject().equals(whole(decision.subject())))) {
      named = asSet(named, set);
    }
    Set<RowReference> covered = Set.copyOf(named.subject().rows());
    return named.with(
        rivals.stream()
            .filter(
                rival ->
                    rival.subject().rows().isEmpty()
                        || !covered.containsAll(rival.subject().rows()))
            .toList());
  }

  private boolean isWhole(Family family, Subject subject) {
    return family == Family.SET
        || !subject.rows().isEmpty() && byRow.get(subject.rows().get(0)).indispensable();
  }

  private Subject whole(Subject part) {
    ObservedSet set = byRow.get(part.rows().get(0)).set();
    return new Subject(
        set.input().source(),
        set.used().stream().map(row -> state.night().rows().get(row).source()).distinct().toList(),
        "");
  }

  /** The largest residual of its rows, with the star's place as the catalogue has it. */
  private double size(Policy.Case found, SetOutcome set) {
    if (found.decision().family() == Family.POINTING) {
      return -found.decision().size();
    }
    Set<RowReference> rows = Set.copyOf(found.decision().subject().rows());
    return set.pointings().stream()
        .filter(pointing -> rows.contains(pointing.row().source()))
        .map(pointing -> set.misclosure().applyAsDouble(pointing.row()))
        .max(Comparator.comparingDouble(Math::abs))
        .orElse(Double.NaN);
  }

  /**
   * Its size is that of its own result that departs most from the night's, if it has a solution.
   */
  private Decision asSet(Decision decision, SetOutcome set) {
    Subject subject = whole(decision.subject());
    if (set.own() == null) {
      return decision.about(Family.SET, subject, decision.size(), Double.NaN);
    }
    SetFit fit = set.own().fit();
    double[] night = state.stateOf(fit.problem());
    double[] own = fit.state(night);
    int goal =
        Arrays.stream(fit.goals())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    column ->
                        abs(Angles.signed(own[column] - night[column]))
                            / set.own().sigmas()[column]))
            .orElseThrow();
    double size = Angles.signed(own[goal] - night[goal]);
    return decision.about(
        Family.SET,
        new Subject(subject.source(), subject.rows(), fit.problem().key(goal)),
        size,
        Math.max(
            set.own().sigmas()[goal]
                * sqrt(
                    screened
                        .screening()
                        .variances()
                        .forTests()
                        .factor(screened.equations().pointings())),
            abs(size) / decision.test()));
  }
}
