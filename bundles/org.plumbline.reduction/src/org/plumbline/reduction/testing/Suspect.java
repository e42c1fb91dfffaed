package org.plumbline.reduction.testing;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.reduction.solver.Adjustment;

/**
 * A hypothesis that fails its test.
 *
 * @param adjustment in which it was tested
 * @param rivals other hypotheses that explain the same residuals about as well
 */
public record Suspect(TestStatistic best, List<TestStatistic> rivals, Adjustment adjustment) {
  /** One explanation, with the probability that it is the true one. */
  public record Candidate(TestStatistic statistic, double share) {}

  public Hypothesis hypothesis() {
    return best.hypothesis();
  }

  /** The best hypothesis, and then its rivals. */
  public List<TestStatistic> candidates() {
    return Stream.concat(Stream.of(best), rivals.stream()).toList();
  }
}
