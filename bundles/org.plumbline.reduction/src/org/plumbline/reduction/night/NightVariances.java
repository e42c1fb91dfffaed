package org.plumbline.reduction.night;

import static java.lang.Math.cos;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import org.plumbline.core.fault.RowReference;
import org.plumbline.reduction.adjust.Blunder;
import org.plumbline.reduction.adjust.Fit;
import org.plumbline.reduction.adjust.Level;
import org.plumbline.reduction.adjust.Snooping;
import org.plumbline.reduction.adjust.TestLevels;
import org.plumbline.reduction.adjust.Variances;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.set.SetFit;
import org.plumbline.reduction.set.SetProblem;

/** A night's blunders, and the variances of its pointings and sets without them. */
final class NightVariances {
  private final NightSuspects suspects;
  private final Snooping snooping;
  private final Map<Integer, Snooping.Finding> findings = new LinkedHashMap<>();

  /** The mean error of each finding's size, by the variances found. */
  private final Map<Integer, Double> sigmas = new HashMap<>();

  private final Map<String, Double> setVariances = new HashMap<>();
  private double pointingFactor;

  private NightVariances(NightSuspects suspects) {
    this.suspects = suspects;
    snooping = new Snooping(suspects);
  }

  /**
   * Tests the night and estimates its variances.
   *
   * @param noiseShare of the variance of a set's goal, the part that comes from its readings
   */
  static NightVariances of(
      NightSuspects suspects,
      Fit fit,
      ToDoubleBiFunction<SetStatistics, Integer> noiseShare,
      Options options) {
    var found = new NightVariances(suspects);
    double critical = TestLevels.of(options).critical();
    double[] tests = new double[suspects.count()];
    Map<String, List<Integer>> byGoal = new TreeMap<>();
    for (int i = 0; i < tests.length; i++) {
      NightSuspects.Suspect one = suspects.get(i);
      tests[i] = one.wholeSet() ? Double.NaN : one.tested().test();
      if (one.wholeSet()) {
        byGoal
            .computeIfAbsent(
                one.statistics().fit().problem().key(one.index()), any -> new ArrayList<>())
            .add(i);
      }
    }
    double spread = Variances.spread(tests);
    for (Snooping.Finding finding : found.snooping.worstFirst(critical * spread, fit.freedom())) {
      found.findings.put(finding.index(), finding);
      found.sigmas.put(finding.index(), finding.sigma() * spread);
    }

    found.pointingFactor =
        Variances.factor(
            found.withinSets(fit, byGoal.values().stream().flatMap(List::stream).toList()),
            options);
    Level level =
        Level.of("set", Math.pow(options.get(Option.LEVEL_ERROR_ARCSEC) * ARCSECOND, 2), options);
    byGoal.forEach(
        (goal, sets) ->
            found.setVariances.put(goal, found.screenSets(level, sets, noiseShare, critical)));
    return found;
  }

  /** The night's fit, less its blunders and less the scatter between its sets. */
  private Fit withinSets(Fit whole, List<Integer> sets) {
    Fit within = whole;
    for (Snooping.Finding finding : findings.values()) {
      within = within.plus(new Fit(-finding.test() * finding.test(), -1));
    }
    for (int index : sets) {
      Snooping.Finding offset = snooping.now(index);
      double redundancy = redundancy(offset);
      within =
          within.plus(
              redundancy > 0
                  ? new Fit(-redundancy * offset.test() * offset.test(), -redundancy)
                  : Fit.NONE);
    }
    return within;
  }

  /** NaN if nothing checks the set. */
  private double redundancy(Snooping.Finding offset) {
    NightSuspects.Suspect set = suspects.get(offset.index());
    return set.statistics().fit().solved().covariance(set.index(), set.index())
        / (offset.sigma() * offset.sigma());
  }

  /** Sets that fit the variance found lose their flags. */
  private double screenSets(
      Level level,
      List<Integer> sets,
      ToDoubleBiFunction<SetStatistics, Integer> noiseShare,
      double critical) {
    var passed = new ArrayList<Variances.Sample>();
    Map<Integer, Variances.Sample> doubtful = new HashMap<>();
    for (int index : sets) {
      NightSuspects.Suspect set = suspects.get(index);
      Snooping.Finding offset = findings.getOrDefault(index, snooping.now(index));
      double redundancy = redundancy(offset);
      double scale = Math.pow(onTheSky(set.statistics().fit(), set.index()), 2);
      double excess =
          noiseShare.applyAsDouble(set.statistics(), set.index()) * (pointingFactor - 1);
      double variance = offset.sigma() * offset.sigma();
      if (findings.containsKey(index)) {
        doubtful.put(
            index,
            new Variances.Sample(
                offset.size(), 1, variance * (1 + Math.max(0, excess)), scale / redundancy));
      } else if (redundancy > 0) {
        passed.add(
            new Variances.Sample(
                offset.size() * redundancy,
                redundancy,
                variance * redundancy * (1 + excess),
                scale));
      }
    }
    Variances.Screened screened = Variances.screen(level, passed, doubtful, critical);
    findings
        .keySet()
        .removeIf(index -> doubtful.containsKey(index) && !screened.outliers().contains(index));
    screened
        .outliers()
        .forEach(
            index ->
                sigmas.put(
                    index,
                    sqrt(
                        doubtful
                            .get(index)
                            .variance(Math.max(screened.variance(), level.prior())))));
    return screened.variance();
  }

  /** What an angle on the sky is in a goal. */
  private static double onTheSky(SetFit fit, int goal) {
    return goal == SetProblem.TIME ? 1 / cos(fit.value(SetProblem.LATITUDE)) : 1;
  }

  /** What the error model's variances of a pointing are multiplied by. */
  double pointingFactor() {
    return pointingFactor;
  }

  /** The mean error that is common to the pointings of a set, in one of its goals. */
  double setError(SetFit fit, int goal) {
    return onTheSky(fit, goal) * sqrt(setVariances.get(fit.problem().key(goal)));
  }

  Collection<Snooping.Finding> findings() {
    return findings.values();
  }

  /** Worst first; a set that fails in two results stands once. */
  List<Blunder> blunders() {
    Map<RowReference, Blunder> blunders = new LinkedHashMap<>();
    for (Snooping.Finding finding : findings()) {
      Blunder blunder = suspects.blunder(finding, sigmas.get(finding.index()));
      blunders.putIfAbsent(blunder.source(), blunder);
    }
    return List.copyOf(blunders.values());
  }
}
