package org.plumbline.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.reduction.input.Progress;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.testing.TestLevels;

/**
 * The error analysis of a campaign.
 *
 * @param spreads the Monte Carlo figures of each night, by its name
 */
public record Analysis(
    Results results,
    TestLevels levels,
    List<ErrorConstants> constants,
    List<RepeatingStar> repeatingStars,
    Map<String, List<MonteCarlo.Spread>> spreads,
    long seed) {
  /**
   * Runs of the Monte Carlo simulation where the user names none, and the pointings they may cost.
   */
  private static final int USUAL_RUNS = 200;

  private static final int USUAL_POINTINGS = 5000;

  /** 200 runs, or none for a campaign so large that the user should ask for them. */
  public static int usualRuns(Results results) {
    return results.sets().mapToLong(set -> set.pointings().size()).sum() <= USUAL_POINTINGS
        ? USUAL_RUNS
        : 0;
  }

  public static Analysis of(Results results, int runs, long seed, Progress progress) {
    TestLevels levels = TestLevels.of(results.snapshot().options());
    List<NightResult> counting =
        results.nights().stream()
            .filter(night -> !results.snapshot().isExcluded(night.input().source()))
            .toList();
    Map<String, List<MonteCarlo.Spread>> spreads = new HashMap<>();
    int steps = results.nights().size() + 1;
    for (NightResult night : results.nights()) {
      int done = spreads.size();
      spreads.put(
          night.input().name(),
          MonteCarlo.run(results, night, runs, seed, (run, all) -> progress.reached(done, steps)));
    }
    return new Analysis(
        results,
        levels,
        ErrorConstants.estimate(
            results, counting, (step, all) -> progress.reached(steps - 1, steps)),
        RepeatingStar.find(counting, levels),
        spreads,
        seed);
  }
}
