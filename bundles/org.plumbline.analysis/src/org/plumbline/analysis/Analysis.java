package org.plumbline.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.core.fault.RowReference;
import org.plumbline.reduction.Reducer;
import org.plumbline.reduction.adjust.Blunder;
import org.plumbline.reduction.adjust.TestLevels;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.result.Results;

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
    return results.nights().stream().flatMap(NightResult::pointings).count() <= USUAL_POINTINGS
        ? USUAL_RUNS
        : 0;
  }

  public static Analysis of(
      Reducer reducer, Results results, int runs, long seed, Reducer.Progress progress) {
    TestLevels levels = TestLevels.of(results.snapshot().options());
    Set<RowReference> flagged =
        results.blunders().stream()
            .filter(Blunder::isLocated)
            .flatMap(blunder -> blunder.rows().stream())
            .collect(Collectors.toSet());
    List<NightResult> cleaned =
        results.nights().parallelStream()
            .filter(night -> !results.snapshot().isExcluded(night.input().source()))
            .map(
                night ->
                    night.input().rows().stream().map(RowInput::source).anyMatch(flagged::contains)
                        ? reducer.reduce(night.input().without(flagged, List.of()), results)
                        : night)
            .toList();
    Map<String, List<MonteCarlo.Spread>> spreads = new HashMap<>();
    for (NightResult night : results.nights()) {
      progress.reached(spreads.size(), results.nights().size() + 1);
      spreads.put(night.input().name(), MonteCarlo.run(reducer, results, night, runs, seed));
    }
    return new Analysis(
        results,
        levels,
        ErrorConstants.estimate(reducer, results, cleaned),
        RepeatingStar.find(cleaned, levels),
        spreads,
        seed);
  }
}
