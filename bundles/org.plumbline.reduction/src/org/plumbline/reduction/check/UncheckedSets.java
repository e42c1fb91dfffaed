package org.plumbline.reduction.check;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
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
    Set<String> checked =
        night.sets().stream()
            .flatMap(set -> set.offsets().stream())
            .map(SetResult.Offset::goal)
            .collect(Collectors.toSet());
    Map<String, Long> counts =
        night.sets().stream()
            .flatMap(set -> set.estimates().stream())
            .filter(estimate -> !estimate.isClassical())
            .collect(Collectors.groupingBy(Estimate::goal, TreeMap::new, Collectors.counting()));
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
