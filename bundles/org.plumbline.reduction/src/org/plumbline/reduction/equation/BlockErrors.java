package org.plumbline.reduction.equation;

import static java.lang.Math.sqrt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.reduction.solver.Terms;
import org.plumbline.reduction.solver.Vectors;
import org.plumbline.reduction.stochastic.Errors;
import org.plumbline.reduction.stochastic.ObservationGroup;
import org.plumbline.reduction.stochastic.Source;
import org.plumbline.reduction.stochastic.StochasticModel;

/** Propagates the errors of a night's pointings, sets and stars to the equations of its block. */
final class BlockErrors {
  private final String night;

  /** For each equation, its derivatives by the night's observations. */
  private final double[][] gains;

  private final List<Errors.Builder> sums;
  private final double[][] byClock;
  private final double[][] bySighting;

  /** The equations in which one observation has a share, with those shares. */
  private final int[] touched;

  private final double[] shares;
  private int count;

  BlockErrors(NightEquations equations, StochasticModel variances, List<double[]> gains) {
    night = equations.state().night().name();
    this.gains = gains.toArray(double[][]::new);
    int size = gains.size();
    sums = Stream.generate(Errors.Builder::new).limit(size).toList();
    touched = new int[size];
    shares = new double[size];
    byClock = Vectors.matrix(size, size);
    bySighting = Vectors.matrix(size, size);
    double[][] timing = Vectors.matrix(size, size);
    double[][] sighting = Vectors.matrix(size, size);
    Map<ObservationGroup, double[][]> ofSets = new LinkedHashMap<>();
    for (SetEquations set : equations.sets()) {
      addPointings(set, timing, sighting);
      addStars(set);
      int[] goals = set.linearised().fit().goals();
      for (int goal = 0; goal < goals.length; goal++) {
        select(set.effects()[goal]);
        addTo(
            ofSets.computeIfAbsent(
                equations.setGroup(set.problem().key(goals[goal])),
                any -> Vectors.matrix(size, size)),
            1);
      }
    }
    double factor = variances.factor(equations.pointings());
    add(Source.Kind.TIMING, night, timing, factor);
    add(Source.Kind.POINTING, night, sighting, factor);
    ofSets.forEach(
        (group, covariance) ->
            add(
                Source.Kind.SET,
                group.name() + " of " + night,
                covariance,
                variances.factor(group)));
    if (!equations.random().isEmpty()) {
      double[][] random = Vectors.matrix(size, size);
      for (int observation : equations.random()) {
        select(observation);
        addTo(random, 1);
      }
      add(Source.Kind.POINTING, "random parameters of " + night, random, 1);
    }
  }

  private void addPointings(SetEquations set, double[][] timing, double[][] sighting) {
    Design design = set.linearised().design();
    for (int i = 0; i < set.observations().length; i++) {
      double weight = 1 / design.variance(i);
      double ofClock = design.timing(i) * design.timing(i) * weight;
      double speed = design.derivative(i, SetProblem.TIME);
      select(set.observations()[i]);
      for (int first = 0; first < count; first++) {
        int row = touched[first];
        for (int second = 0; second <= first; second++) {
          double product = shares[first] * shares[second];
          timing[row][touched[second]] += ofClock * product;
          sighting[row][touched[second]] += (1 - ofClock) * product;
          byClock[row][touched[second]] += speed * speed * weight * product;
          bySighting[row][touched[second]] += weight * product;
        }
      }
    }
  }

  /** Each set weighs a star's error by itself, but it is one error in all sets and nights. */
  private void addStars(SetEquations set) {
    for (int target = 0; target < set.places().length; target++) {
      for (int part = 0; set.places()[target] >= 0 && part < 2; part++) {
        var source =
            new Source(
                Source.Kind.STAR,
                set.problem().pointing(set.problem().targets()[target][0]).target(),
                part);
        select(set.places()[target] + part);
        for (int i = 0; i < count; i++) {
          sums.get(touched[i]).add(source, shares[i]);
        }
      }
    }
  }

  private void select(int observation) {
    count = 0;
    for (int row = 0; row < gains.length; row++) {
      if (gains[row][observation] != 0) {
        touched[count] = row;
        shares[count++] = gains[row][observation];
      }
    }
  }

  /** To the lower triangle. */
  private void addTo(double[][] covariance, double variance) {
    for (int first = 0; first < count; first++) {
      for (int second = 0; second <= first; second++) {
        covariance[touched[first]][touched[second]] += variance * shares[first] * shares[second];
      }
    }
  }

  private void add(Source.Kind kind, String owner, double[][] covariance, double factor) {
    List<Errors> roots =
        Errors.withCovariance(part -> new Source(kind, owner, part, factor), covariance);
    for (int row = 0; row < roots.size(); row++) {
      sums.get(row).add(roots.get(row), sqrt(factor));
    }
  }

  /**
   * The errors of each equation, with further independent errors that are columns over the
   * observations.
   */
  List<Errors> with(List<Terms> suspects) {
    for (int i = 0; i < suspects.size(); i++) {
      for (int row = 0; row < gains.length; row++) {
        sums.get(row)
            .add(new Source(Source.Kind.FLAGGED, night, i), suspects.get(i).at(gains[row]));
      }
    }
    return sums.stream().map(Errors.Builder::build).toList();
  }

  /** Lower triangles; see {@link NightBlock}. */
  List<double[][]> gains() {
    return List.of(byClock, bySighting);
  }
}
