package org.plumbline.reduction.equation;

import static java.lang.Math.cos;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.solver.Adjustment;
import org.plumbline.reduction.solver.Equations;
import org.plumbline.reduction.solver.Model;
import org.plumbline.reduction.solver.Stage;
import org.plumbline.reduction.solver.Terms;
import org.plumbline.reduction.stochastic.ObservationGroup;
import org.plumbline.reduction.stochastic.StochasticModel;
import org.plumbline.reduction.testing.Decision;
import org.plumbline.reduction.testing.Family;
import org.plumbline.reduction.testing.Hypothesis;
import org.plumbline.reduction.testing.Subject;

/**
 * The linearised model of one night: its pointings, the random effects of its stars and sets, and
 * its priors.
 */
public final class NightEquations {
  private final NightState state;
  private final Options options;
  private final Model.Builder builder = new Model.Builder();
  private final List<ObservationGroup> groups = new ArrayList<>();
  private final ObservationGroup pointings;
  private final Map<String, ObservationGroup> setGroups = new HashMap<>();

  /** By unknown, in the order in which they came. */
  private final Map<Integer, Quantity> quantities = new LinkedHashMap<>();

  private final Map<String, Integer> estimated = new HashMap<>();
  private final Map<String, Integer> fixed = new HashMap<>();
  private final Map<Integer, Prior> priors = new LinkedHashMap<>();
  private final List<Integer> random = new ArrayList<>();
  private final Map<String, Integer> setsByGoal = new LinkedHashMap<>();
  private final List<SetEquations> sets = new ArrayList<>();
  private final int rate;
  private final StochasticModel model;

  /**
   * The columns' scales cost further evaluations of the conditions, so they are added on request.
   */
  public NightEquations(
      NightState state,
      List<LinearisedSet> linearised,
      Surroundings surroundings,
      Options options,
      boolean withScales) {
    this.state = state;
    this.options = options;
    pointings = ObservationGroup.of("pointings", options);
    declare(new Quantity(Quantity.TIME, Quantity.Kind.TIME, null, state.value(Quantity.TIME)));
    if (!linearised.isEmpty()) {
      declare(
          new Quantity(
              Quantity.LATITUDE, Quantity.Kind.LATITUDE, null, state.value(Quantity.LATITUDE)));
    }
    rate =
        declare(
            new Quantity(
                Quantity.RATE,
                Prior.isSteady(state.night().clock(), options)
                    ? Quantity.Kind.TREND
                    : Quantity.Kind.RATE,
                null,
                state.value(Quantity.RATE)));
    linearised.forEach(set -> sets.add(SetEquations.add(set, this, withScales)));
    quantities.forEach(
        (unknown, quantity) -> {
          if (!quantity.kind().isFixed() && !linearised.isEmpty()) {
            surroundings
                .prior(quantity, state, setsByGoal.containsKey(Quantity.TIME), options)
                .ifPresent(
                    prior -> {
                      double value = prior.value() - quantity.value();
                      priors.put(
                          add(
                              Equations.of(
                                  Terms.of(unknown),
                                  quantity.kind() == Quantity.Kind.TIME
                                          || quantity.kind() == Quantity.Kind.AZIMUTH
                                      ? Angles.signed(value)
                                      : value,
                                  prior.sigmaInTests()),
                              null),
                          prior);
                    });
          }
        });
    model = StochasticModel.apriori(builder.build(), groups, new BitSet());
  }

  private int declare(Quantity quantity) {
    int unknown =
        builder.unknown(
            quantity.kind().isFixed()
                ? Stage.FIXED
                : quantity.kind() == Quantity.Kind.AZIMUTH ? Stage.NIGHT_RESULT : Stage.NIGHT);
    quantities.put(unknown, quantity);
    (quantity.kind().isFixed() ? fixed : estimated).put(quantity.key(), unknown);
    return unknown;
  }

  /** The night's unknown for a column that is not the set's own. */
  int unknown(LinearisedSet set, int column) {
    Use use = set.fit().use(column);
    String key = set.problem().key(column);
    Integer known =
        column == SetProblem.RATE
            ? Integer.valueOf(rate)
            : (use == Use.FIXED ? fixed : estimated).get(key);
    if (known != null) {
      return known;
    }
    Quantity.Kind kind =
        switch (use) {
          case FIXED -> Quantity.Kind.CONSTANT;
          case ASSUMED -> Quantity.Kind.ASSUMED;
          case GOAL -> Quantity.Kind.AZIMUTH;
          default -> Quantity.Kind.PARAMETER;
        };
    return declare(
        new Quantity(key, kind, set.problem().parameter(column), set.design().state()[column]));
  }

  int scale(Column column) {
    Integer known = fixed.get(column.name());
    return known != null
        ? known
        : declare(new Quantity(column.name(), Quantity.Kind.SCALE, null, 0));
  }

  int add(Equations equations, ObservationGroup group) {
    groups.add(group);
    return builder.add(equations);
  }

  void addRandom(Equations equations) {
    random.add(add(equations, null));
  }

  int addEffect(int unknown, String goal) {
    setsByGoal.merge(goal, 1, Integer::sum);
    double sigma =
        Math.max(options.get(Option.LEVEL_ERROR_ARCSEC) * ARCSECOND, Prior.LEAST_SIGMA)
            / (goal.equals(Quantity.TIME) ? cos(state.value(Quantity.LATITUDE)) : 1);
    return add(Equations.of(Terms.of(unknown), 0, sigma), setGroup(goal));
  }

  public ObservationGroup setGroup(String goal) {
    return setGroups.computeIfAbsent(
        Quantity.resultOf(goal), result -> ObservationGroup.of("sets in " + result, options));
  }

  Model.Builder builder() {
    return builder;
  }

  public ObservationGroup pointings() {
    return pointings;
  }

  public NightState state() {
    return state;
  }

  /** With a priori variances. */
  public StochasticModel model() {
    return model;
  }

  public List<SetEquations> sets() {
    return sets;
  }

  /** By their unknowns. */
  public Map<Integer, Quantity> quantities() {
    return quantities;
  }

  /** By their pseudo-observations. */
  public Map<Integer, Prior> priors() {
    return priors;
  }

  /** The pseudo-observations of the methods' random parameters. */
  List<Integer> random() {
    return random;
  }

  /** How many sets determine each of the night's results, by its key. */
  public Map<String, Integer> setsByGoal() {
    return setsByGoal;
  }

  /** The night's results as functions of the unknowns, by their names in words. */
  public Map<String, Terms> results() {
    Map<String, Terms> results = new LinkedHashMap<>();
    setsByGoal
        .keySet()
        .forEach(
            key ->
                results.put(
                    key.equals(Quantity.TIME)
                        ? state.night().clock().kind().isUniversal()
                            ? Surroundings.LONGITUDE
                            : "clock correction"
                        : key.replaceFirst("^azimuth", "azimuth of"),
                    Terms.of(estimated.get(key))));
    return results;
  }

  /**
   * The night at the values of an adjustment. A change of both time and latitude is a step on the
   * sphere.
   */
  public NightState adjusted(Adjustment adjustment, boolean onSphere) {
    Map<String, Double> values = new HashMap<>();
    estimated.forEach(
        (key, unknown) ->
            values.put(key, quantities.get(unknown).value() + adjustment.value(Terms.of(unknown))));
    if (onSphere && setsByGoal.keySet().containsAll(List.of(Quantity.TIME, Quantity.LATITUDE))) {
      double latitude = state.value(Quantity.LATITUDE);
      var moved =
          Displacement.from(
              latitude,
              values.get(Quantity.LATITUDE) - latitude,
              values.get(Quantity.TIME) - state.value(Quantity.TIME));
      values.put(Quantity.LATITUDE, moved.latitude());
      values.put(Quantity.TIME, state.value(Quantity.TIME) + moved.eastward());
    }
    return state.with(values);
  }

  /**
   * Whether the linearisation holds for other values of the night, with a margin that multiplies
   * their departures.
   */
  public static boolean isLinear(List<LinearisedSet> sets, NightState other, double margin) {
    for (LinearisedSet set : sets) {
      double[] there = other.stateOf(set.problem());
      for (int column = 0; column < there.length; column++) {
        if (set.fit().use(column) != Use.LOCAL
            && !set.design()
                .isLinear(column, margin * (there[column] - set.design().state()[column]))) {
          return false;
        }
      }
    }
    return true;
  }

  /** The unknown of a quantity that is not fixed; −1 if the night has none of that key. */
  public int unknownOf(String key) {
    return estimated.getOrDefault(key, -1);
  }

  /** For each quantity, the change over which the linearisation of all sets holds. */
  public Map<String, Double> reach() {
    Map<String, Double> reach = new HashMap<>();
    for (SetEquations set : sets) {
      for (int column = 0; column < set.problem().columns(); column++) {
        if (set.linearised().fit().use(column) == Use.SHARED) {
          reach.merge(
              set.problem().key(column), set.linearised().design().reach(column), Math::min);
        }
      }
    }
    return reach;
  }

  /** The hypotheses that free all priors, and those fixed parameters that some decisions doubt. */
  public List<Hypothesis> assumptions(List<Decision> decisions) {
    return Stream.concat(
            Stream.of(
                Hypothesis.ofObservations(
                    Family.USUAL_VALUE,
                    Subject.ofValue(state.night().source(), ""),
                    List.copyOf(priors.keySet()))),
            decisions.stream()
                .filter(
                    one ->
                        one.family().nature() == Family.Nature.SYSTEMATIC
                            && fixed.containsKey(one.subject().name()))
                .map(
                    one ->
                        Hypothesis.ofParameter(
                            one.family(), one.subject(), fixed.get(one.subject().name()))))
        .toList();
  }

  /**
   * For each observation, its a priori variance in the same night with other error constants, over
   * that here.
   */
  public double[] varianceRatios(NightEquations other) {
    double[] ratios = new double[model.model().observations()];
    boolean alike = other.model.model().observations() == ratios.length;
    Arrays.setAll(
        ratios,
        i -> alike ? Math.pow(other.model.model().sigma(i) / model.model().sigma(i), 2) : 1);
    for (int set = 0; alike && set < sets.size(); set++) {
      SetEquations own = sets.get(set);
      for (int target = 0; target < own.places().length; target++) {
        if (own.places()[target] >= 0) {
          Design design = own.linearised().design();
          int first = own.problem().targets()[target][0];
          double ratio =
              Math.pow(
                  other.sets.get(set).linearised().design().starError(first)
                      / design.starError(first),
                  2);
          Arrays.fill(ratios, own.places()[target], own.places()[target] + 2, ratio);
        }
      }
    }
    return ratios;
  }
}
