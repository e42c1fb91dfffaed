package org.plumbline.reduction.check;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.set.SetResult;

/** Sets whose difference goes wholly into an estimate look as if they confirmed one another. */
final class UncheckedSets implements Rule<NightResult> {

  @Override
  public Stream<Fault> check(NightResult night) {
    Set<String> checked = new HashSet<>();
    Map<String, Integer> counts = new TreeMap<>();
    for (SetResult set : night.sets()) {
      for (SetResult.Offset offset : set.offsets()) {
        checked.add(offset.goal());
      }
      for (Estimate estimate : set.estimates()) {
        counts.merge(estimate.goal(), estimate.isClassical() ? 0 : 1, Integer::sum);
      }
    }
    return counts.keySet().stream()
        .filter(goal -> counts.get(goal) > 1 && !checked.contains(goal))
        .map(
            goal ->
                Fault.warning(
                        FaultCode.SETS_UNCHECKED,
                        "The sets do not check one another's "
                            + goal
                            + ": an estimated rate or instrument constant takes up their difference, so a wrong star would not show. Give that value, or add a set.")
                    .at(night.input().source()));
  }
}
