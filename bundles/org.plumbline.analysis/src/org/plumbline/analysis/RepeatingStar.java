package org.plumbline.analysis;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.PointingResult;

/**
 * A star whose mean residual has one sign on every night, and is too large for chance: a wrong
 * place.
 */
public record RepeatingStar(String star, String method, int nights, double residual, double sigma) {
  public static List<RepeatingStar> find(List<NightResult> nights, TestLevels levels) {
    Map<List<String>, Map<String, List<PointingResult>>> groups = new LinkedHashMap<>();
    nights.forEach(
        night ->
            night
                .sets()
                .forEach(
                    set ->
                        set.pointings().stream()
                            .filter(
                                pointing ->
                                    Double.isFinite(pointing.test()) && !pointing.row().mark())
                            .forEach(
                                pointing ->
                                    groups
                                        .computeIfAbsent(
                                            List.of(pointing.target(), set.method()),
                                            any -> new LinkedHashMap<>())
                                        .computeIfAbsent(
                                            night.input().name(), any -> new ArrayList<>())
                                        .add(pointing))));
    var found = new ArrayList<RepeatingStar>();
    groups.forEach(
        (key, byNight) -> {
          DoubleSummaryStatistics means =
              byNight.values().stream()
                  .mapToDouble(
                      own ->
                          own.stream()
                              .mapToDouble(PointingResult::residual)
                              .average()
                              .orElseThrow())
                  .summaryStatistics();
          double variance =
              byNight.values().stream()
                  .mapToDouble(
                      own ->
                          own.stream()
                              .mapToDouble(
                                  pointing -> Math.pow(pointing.blunderSigma() / own.size(), 2))
                              .sum())
                  .sum();
          double sigma = sqrt(variance) / byNight.size();
          if (byNight.size() > 1
              && means.getMin() * means.getMax() > 0
              && abs(means.getAverage()) > levels.critical() * sigma) {
            found.add(
                new RepeatingStar(
                    key.get(0), key.get(1), byNight.size(), means.getAverage(), sigma));
          }
        });
    found.sort(Comparator.comparingDouble(star -> -abs(star.residual() / star.sigma())));
    return found;
  }
}
