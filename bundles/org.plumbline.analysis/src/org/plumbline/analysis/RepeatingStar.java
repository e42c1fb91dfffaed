package org.plumbline.analysis;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.PointingResult;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.testing.Status;
import org.plumbline.reduction.testing.TestLevels;

/**
 * A star whose mean residual has one sign on every night, and is too large for chance: a wrong
 * place.
 */
public record RepeatingStar(String star, String method, int nights, double residual, double sigma) {

  private record Sighting(String star, String method) {}

  public static List<RepeatingStar> find(List<NightResult> nights, TestLevels levels) {
    Map<Sighting, Map<String, List<PointingResult>>> groups = new LinkedHashMap<>();
    for (NightResult night : nights) {
      for (SetResult set : night.sets()) {
        for (PointingResult pointing : set.pointings()) {
          if (pointing.status() != Status.LEFT_OUT
              && Double.isFinite(pointing.test())
              && pointing.row().target().isInSky()) {
            groups
                .computeIfAbsent(
                    new Sighting(pointing.target(), set.method()), any -> new LinkedHashMap<>())
                .computeIfAbsent(night.input().name(), any -> new ArrayList<>())
                .add(pointing);
          }
        }
      }
    }
    return groups.entrySet().stream()
        .flatMap(group -> of(group.getKey(), group.getValue().values()).stream())
        .filter(star -> abs(star.residual()) > levels.critical() * star.sigma())
        .sorted(Comparator.comparingDouble(star -> -abs(star.residual() / star.sigma())))
        .toList();
  }

  /**
   * Empty unless several nights each have at least a quarter of the mean residual, so that no
   * single one makes it.
   */
  private static Optional<RepeatingStar> of(
      Sighting sighting, Collection<List<PointingResult>> nights) {
    var means = new DoubleSummaryStatistics();
    double variance = 0;
    for (List<PointingResult> night : nights) {
      means.accept(night.stream().mapToDouble(PointingResult::residual).average().orElseThrow());
      variance +=
          night.stream()
              .mapToDouble(pointing -> Math.pow(pointing.blunderSigma() / night.size(), 2))
              .sum();
    }
    return nights.size() > 1
            && means.getMin() * means.getMax() > 0
            && 4 * Math.min(abs(means.getMin()), abs(means.getMax())) > abs(means.getAverage())
        ? Optional.of(
            new RepeatingStar(
                sighting.star(),
                sighting.method(),
                nights.size(),
                means.getAverage(),
                sqrt(variance) / nights.size()))
        : Optional.empty();
  }
}
