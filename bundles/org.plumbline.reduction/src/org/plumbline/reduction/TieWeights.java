package org.plumbline.reduction;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.plumbline.astro.notation.Print;
import org.plumbline.model.book.Fault;
import org.plumbline.reduction.result.NetworkResult;

/** The weight matrix of the ties, in blocks: signals that share a night share its clock's error. */
final class TieWeights {
  /** Ties whose errors are correlated, with the inverse of their covariance in s⁻². */
  record Block(List<Tie> ties, Normals inverse) {
    double weight(int first, int second) {
      return inverse.covariance(first, second);
    }
  }

  private final double givenClockVariance;

  TieWeights(double givenClockError) {
    givenClockVariance = givenClockError * givenClockError;
  }

  List<Block> blocks(List<Tie> ties) {
    Map<String, List<Tie>> byNight = new HashMap<>();
    ties.forEach(
        tie ->
            tie.clocks()
                .forEach(
                    use ->
                        byNight
                            .computeIfAbsent(use.night().input().name(), any -> new ArrayList<>())
                            .add(tie)));
    Set<Tie> placed = Collections.newSetFromMap(new IdentityHashMap<>());
    var blocks = new ArrayList<Block>();
    for (Tie first : ties) {
      if (placed.add(first)) {
        var group = new ArrayList<>(List.of(first));
        for (int i = 0; i < group.size(); i++) {
          group
              .get(i)
              .clocks()
              .forEach(
                  use ->
                      byNight.get(use.night().input().name()).stream()
                          .filter(placed::add)
                          .forEach(group::add));
        }
        var matrix = new Normals(group.size());
        for (int i = 0; i < group.size(); i++) {
          for (int j = 0; j < group.size(); j++) {
            matrix.add(i, j, covariance(group.get(i), group.get(j)));
          }
        }
        IntStream.range(0, group.size()).forEach(i -> matrix.sweep(i, 0));
        blocks.add(new Block(group, matrix));
      }
    }
    return blocks;
  }

  double covariance(Tie first, Tie second) {
    double sum = first == second ? first.variance() : 0;
    for (Tie.ClockUse a : first.clocks()) {
      for (Tie.ClockUse b : second.clocks()) {
        if (a.night() == b.night()) {
          double clock =
              a.night().clock().covariance(a.siderealTime(), b.siderealTime()) / (SECOND * SECOND);
          sum += a.sign() * b.sign() * (Double.isNaN(clock) ? givenClockVariance : clock);
        }
      }
    }
    return sum;
  }

  /** A warning if the largest residual is beyond half a second and what its weight allows. */
  static Optional<Fault> misfit(List<NetworkResult.Residual> residuals, boolean weightsOnly) {
    return residuals.stream()
        .max(Comparator.comparingDouble(one -> abs(one.residual())))
        .filter(worst -> abs(worst.residual()) > Math.max(0.5, weightsOnly ? 0 : 5 * worst.sigma()))
        .map(
            worst ->
                Fault.warning(
                    worst.source(),
                    "",
                    "The network leaves "
                        + Print.decimal(abs(worst.residual()), 2)
                        + " s in "
                        + worst.label()
                        + ". Check its value and sign, and the fixed longitudes."));
  }
}
