package org.plumbline.reduction;

import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Results;

/** Compares all that two reductions of the same rows state, to the last bit. */
final class Outcome {
  private Outcome() {}

  static void assertIdentical(Results expected, Results actual, String context) {
    assertIterableEquals(of(expected), of(actual), context);
  }

  private static List<Object> of(Results results) {
    var all = new ArrayList<Object>();
    for (Results.Line line : results.lines()) {
      Estimate estimate = line.estimate();
      all.add(
          List.of(
                  line.scope(),
                  line.id(),
                  estimate.key(),
                  estimate.value(),
                  estimate.sigma(),
                  estimate.apriori(),
                  estimate.aposteriori())
              .toString());
    }
    results
        .sets()
        .flatMap(set -> set.pointings().stream())
        .map(one -> List.of(one.row().source(), one.status(), one.residual(), one.redundancy()))
        .forEach(all::add);
    results.stations().forEach(station -> all.addAll(station.tests()));
    all.addAll(results.network().residuals());
    all.addAll(results.decisions());
    all.addAll(results.faults());
    return all;
  }
}
