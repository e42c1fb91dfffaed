package org.plumbline.reduction.result;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.model.book.Fault;
import org.plumbline.reduction.snapshot.NightInput;

/**
 * A night.
 *
 * @param epoch the clock reading in seconds at which its clock correction holds
 * @param budgets by {@link Estimate#key}
 * @param fit of all its pointings
 * @param deviance minus twice the logarithm of the restricted likelihood, up to a constant
 * @param clock null if the clock's correction is not known
 * @param sources the star and Earth-orientation data used
 */
public record NightResult(
    NightInput input,
    double epoch,
    List<Estimate> estimates,
    Map<String, Budget> budgets,
    Covariance covariance,
    List<SetResult> sets,
    Fit fit,
    double deviance,
    ClockModel clock,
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
        List.of(),
        Map.of(),
        Covariance.EMPTY,
        sets,
        Fit.NONE,
        0,
        null,
        List.of(),
        faults);
  }

  public boolean isSolved() {
    return sets.stream().anyMatch(SetResult::isSolved);
  }

  public Stream<PointingResult> pointings() {
    return sets.stream().flatMap(set -> set.pointings().stream());
  }
}
