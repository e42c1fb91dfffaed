package org.plumbline.reduction.night;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.reduction.adjust.Blunder;
import org.plumbline.reduction.adjust.Budget;
import org.plumbline.reduction.adjust.Covariance;
import org.plumbline.reduction.adjust.Errors;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Fit;
import org.plumbline.reduction.adjust.Source;
import org.plumbline.reduction.clock.Span;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.SetInput;
import org.plumbline.reduction.set.PointingResult;
import org.plumbline.reduction.set.SetResult;

/**
 * A night. Its errors leave out what is common to the night, which only other nights can show.
 *
 * @param epoch the clock reading in seconds at which its clock correction holds
 * @param span null if it has no times
 * @param budgets by {@link Estimate#key}
 * @param fit of all its pointings
 * @param deviance minus twice the logarithm of the restricted likelihood, up to a constant
 * @param clock null if the clock's correction is not known
 * @param blunders the pointings and sets that fail their tests, worst first
 * @param catalogues where each star's place came from, by its usual name
 * @param sources the star and Earth-orientation data used
 */
public record NightResult(
    NightInput input,
    double epoch,
    Span span,
    List<Estimate> estimates,
    Map<String, Budget> budgets,
    List<SetResult> sets,
    Fit fit,
    double deviance,
    ClockModel clock,
    List<Blunder> blunders,
    Map<String, String> catalogues,
    List<String> sources,
    List<Fault> faults) {
  public static NightResult unsolved(NightInput input, String cause, List<Fault> faults) {
    List<SetResult> sets =
        input.sets().stream()
            .map(set -> SetResult.unsolved(set, input.name() + "/" + set.name(), cause, null))
            .toList();
    return new NightResult(
        input,
        Double.NaN,
        null,
        List.of(),
        Map.of(),
        sets,
        Fit.NONE,
        0,
        null,
        List.of(),
        Map.of(),
        List.of(),
        faults);
  }

  /** With the errors of the coordinates that it holds. */
  public NightResult resolve(Map<Source, Errors> known) {
    List<Estimate> resolved =
        estimates.stream()
            .map(estimate -> estimate.stating(estimate.errors().resolve(known)))
            .toList();
    return new NightResult(
        input,
        epoch,
        span,
        resolved,
        budgets,
        sets,
        fit,
        deviance,
        clock == null ? null : clock.resolve(known),
        blunders,
        catalogues,
        sources,
        faults);
  }

  /**
   * With what is implausible in it. A cause that was found replaces the doubts about single sets.
   */
  public NightResult with(List<Fault> more) {
    boolean explained = Doubts.cause(more).isPresent();
    return more.isEmpty()
        ? this
        : with(
            sets,
            Stream.concat(
                    more.stream(),
                    faults.stream()
                        .filter(
                            fault ->
                                !explained
                                    || fault.isError()
                                    || fault.code() != FaultCode.SET_UNCONFIRMED
                                        && fault.code() != FaultCode.METHOD_WARNS))
                .toList());
  }

  /** With each set as {@link SetResult#withoutPointings}. */
  public NightResult withoutPointings() {
    return with(sets.stream().map(SetResult::withoutPointings).toList(), faults);
  }

  private NightResult with(List<SetResult> otherSets, List<Fault> otherFaults) {
    return new NightResult(
        input,
        epoch,
        span,
        estimates,
        budgets,
        otherSets,
        fit,
        deviance,
        clock,
        blunders,
        catalogues,
        sources,
        otherFaults);
  }

  /** Its time, latitude and azimuths, without the rate and the instrument's constants. */
  public List<Estimate> goals() {
    return estimates.stream().filter(estimate -> budgets.containsKey(estimate.key())).toList();
  }

  public Covariance covariance() {
    return Covariance.of(estimates);
  }

  public boolean isSolved() {
    return sets.stream().anyMatch(SetResult::isSolved);
  }

  public Stream<PointingResult> pointings() {
    return sets.stream().flatMap(set -> set.pointings().stream());
  }

  /** Without the sets that are only planned. */
  public Stream<SetResult> observedSets() {
    Set<SetInput> planned = Collections.newSetFromMap(new IdentityHashMap<>());
    input.rows().stream()
        .filter(row -> row.state() == RowInput.State.PLANNED && row.set() >= 0)
        .forEach(row -> planned.add(input.sets().get(row.set())));
    return sets.stream().filter(set -> set.isSolved() || !planned.contains(set.input()));
  }

  /** False for a night that is only planned. */
  public boolean isObserved() {
    return sets.isEmpty() || observedSets().findAny().isPresent();
  }
}
