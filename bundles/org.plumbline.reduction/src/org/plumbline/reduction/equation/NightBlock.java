package org.plumbline.reduction.equation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.reduction.solver.Adjustment;
import org.plumbline.reduction.solver.Model;
import org.plumbline.reduction.solver.Stage;
import org.plumbline.reduction.solver.Terms;
import org.plumbline.reduction.stochastic.Errors;
import org.plumbline.reduction.stochastic.Source;
import org.plumbline.reduction.stochastic.StochasticModel;
import org.plumbline.reduction.testing.Policy;
import org.plumbline.reduction.testing.Suspect;

/**
 * A night's Helmert block: equations for its quantities, with its sets eliminated and without its
 * priors. Their terms refer to the list of quantities.
 *
 * @param stated the equations for the results
 * @param tested the same without any suspect, for the tests of the campaign; empty if there is no
 *     suspect
 * @param freed the considered parameters that are unknowns in the tested equations
 * @param estimated the keys of the parameters that the night determines by itself
 * @param gains the covariance matrices of the stated equations if each clock reading, and if each
 *     sighting, had an error of 1
 */
public record NightBlock(
    List<Quantity> quantities,
    List<Row> stated,
    Optional<List<Row>> tested,
    Set<Integer> freed,
    Set<String> estimated,
    List<double[][]> gains) {
  /** An equation with a standard deviation of 1. */
  public record Row(Terms terms, double value, Errors errors) {}

  /** Reduces a night whose suspects are decided. No row of a set that is left out has weight. */
  public static NightBlock of(
      NightEquations equations,
      Policy policy,
      StochasticModel variances,
      Set<Integer> estimated,
      Set<ObservedSet> leftOut) {
    Model model = equations.model().model();
    List<Integer> unknowns = List.copyOf(equations.quantities().keySet());
    double[] weights = policy.weights();
    int[] omitted =
        IntStream.concat(
                equations.priors().keySet().stream().mapToInt(i -> i),
                equations.sets().stream()
                    .filter(set -> leftOut.contains(set.linearised().set()))
                    .flatMapToInt(set -> Arrays.stream(set.observations())))
            .toArray();
    Arrays.stream(omitted).forEach(observation -> weights[observation] = 0);
    List<Adjustment.Reduced> reduced =
        new Adjustment(model, weights, Set.of()).reducedTo(Stage.NIGHT_RESULT);
    var errors =
        new BlockErrors(
            equations, variances, reduced.stream().map(row -> row.gains().get()).toList());
    List<Errors> all =
        errors.with(policy.remainingErrors(candidate -> inPointings(candidate, equations)));
    StochasticModel clean =
        policy.withoutSuspects().without(Arrays.stream(omitted), IntStream.empty());
    boolean same = clean.free().isEmpty() && Arrays.equals(clean.weights(), weights);
    return new NightBlock(
        List.copyOf(equations.quantities().values()),
        IntStream.range(0, reduced.size())
            .mapToObj(i -> row(reduced.get(i), unknowns, all.get(i)))
            .toList(),
        same
            ? Optional.empty()
            : Optional.of(
                clean.adjust().reducedTo(Stage.NIGHT_RESULT).stream()
                    .map(row -> row(row, unknowns, Errors.NONE))
                    .toList()),
        clean.free().stream().map(unknowns::indexOf).collect(Collectors.toUnmodifiableSet()),
        estimated.stream()
            .map(unknown -> equations.quantities().get(unknown).key())
            .collect(Collectors.toUnmodifiableSet()),
        errors.gains());
  }

  /**
   * A wrong prior is found again by the campaign. As the rival of something else it is not, and its
   * error is put into the pointings that depend on it.
   */
  private static Terms inPointings(Suspect.Candidate candidate, NightEquations equations) {
    Terms errors = candidate.statistic().errors();
    List<Integer> own = candidate.statistic().hypothesis().observations();
    if (own.isEmpty() || !equations.priors().containsKey(own.get(0))) {
      return errors;
    }
    Model model = equations.model().model();
    return candidate.share() == 1
        ? Terms.NONE
        : model
            .column(model.onlyUnknown(own.get(0)))
            .times(errors.factor(0) * model.sigma(own.get(0)));
  }

  private static Row row(Adjustment.Reduced reduced, List<Integer> unknowns, Errors errors) {
    return new Row(
        reduced.terms().renumbered(unknown -> Collections.binarySearch(unknowns, unknown)),
        reduced.value(),
        errors);
  }

  /** With one further error, which shifts the quantities of these keys. */
  public NightBlock shifted(Source source, Map<String, Double> shifts) {
    double[] shift =
        quantities.stream()
            .mapToDouble(
                quantity ->
                    quantity.kind().isFixed() ? 0 : shifts.getOrDefault(quantity.key(), 0.0))
            .toArray();
    return new NightBlock(
        quantities,
        stated.stream()
            .map(
                row ->
                    new Row(
                        row.terms(),
                        row.value(),
                        row.errors().plus(Errors.of(source, 1), row.terms().at(shift))))
            .toList(),
        tested,
        freed,
        estimated,
        gains);
  }
}
