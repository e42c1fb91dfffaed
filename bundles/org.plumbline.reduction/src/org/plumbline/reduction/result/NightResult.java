package org.plumbline.reduction.result;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.reduction.equation.NightState;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.equation.Surroundings;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.SetInput;
import org.plumbline.reduction.sky.Span;
import org.plumbline.reduction.stochastic.Fit;
import org.plumbline.reduction.stochastic.ObservationGroup;
import org.plumbline.reduction.testing.Decision;

/**
 * A night. Its errors leave out what is common to the night, which only other nights can show.
 *
 * @param state at the adjusted values; null if the night as a whole cannot be reduced
 * @param epoch the clock reading in seconds at which its clock correction holds
 * @param budgets of its time, latitude and azimuths, by {@link Estimate#key}
 * @param assumed the parameters that the book leaves blank and the observations do not determine
 * @param readings other readings of the night that the evidence favours, best first
 */
public record NightResult(
    NightInput input,
    NightState state,
    double epoch,
    List<Estimate> estimates,
    Map<String, Budget> budgets,
    List<Quantity> assumed,
    List<SetResult> sets,
    Review review,
    List<ReadingDecision> readings) {
  /**
   * What the night's own adjustment found. It stays the same object while the night is not adjusted
   * anew.
   *
   * @param state at its own solution without the suspects; null if the night as a whole cannot be
   *     reduced
   * @param span null if it has no times
   * @param suspectShare the share of its redundancy or of its sets that does not fit; 1 if a fault
   *     concerns the whole night
   * @param fit of its observations to the a priori error model, without the gross errors
   * @param misfit the scatter of its pointings without any suspect, over that of the error model
   * @param unchecked the keys of results whose sets do not check one another
   * @param decisions best first
   * @param catalogues where each star's place came from, by its usual name
   * @param sources the star and Earth-orientation data used
   * @param faults why sets failed, and what the sky lacks
   */
  public record Review(
      NightState state,
      Surroundings surroundings,
      Span span,
      Fit fit,
      double misfit,
      double suspectShare,
      Map<ObservationGroup, Double> varianceFactors,
      Set<String> unchecked,
      List<Decision> decisions,
      Map<String, String> catalogues,
      List<String> sources,
      List<Fault> faults) {
    /**
     * Instruments differ from the default error model by a factor of two; three is a fault of the
     * book.
     */
    public static final double POOR = 3;

    public boolean fitsPoorly() {
      return misfit > POOR;
    }

    public static Review refused(List<Fault> faults) {
      return new Review(
          null,
          null,
          null,
          Fit.NONE,
          Double.NaN,
          0,
          Map.of(),
          Set.of(),
          List.of(),
          Map.of(),
          List.of(),
          faults);
    }
  }

  public Span span() {
    return review.span();
  }

  public Fit fit() {
    return review.fit();
  }

  public Map<String, String> catalogues() {
    return review.catalogues();
  }

  /** Its time, latitude and azimuths, without the rate and the instrument's constants. */
  public List<Estimate> goals() {
    return estimates.stream().filter(estimate -> budgets.containsKey(estimate.key())).toList();
  }

  public Covariance covariance() {
    return Covariance.of(estimates);
  }

  public boolean isSolved() {
    return sets.stream().anyMatch(SetResult::counts);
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
