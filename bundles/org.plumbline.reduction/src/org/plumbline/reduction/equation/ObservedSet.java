package org.plumbline.reduction.equation;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.method.Goal;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.SetInput;

/**
 * A set with the indices of its rows in the night.
 *
 * @param waiting whether it has planned rows
 */
public record ObservedSet(
    SetInput input, List<Integer> used, List<Integer> excluded, List<Integer> waiting) {
  public static List<ObservedSet> of(NightInput night) {
    List<ObservedSet> sets =
        night.sets().stream()
            .map(
                set ->
                    new ObservedSet(set, new ArrayList<>(), new ArrayList<>(0), new ArrayList<>(0)))
            .toList();
    for (int i = 0; i < night.rows().size(); i++) {
      RowInput row = night.rows().get(i);
      ObservedSet set = sets.get(row.set());
      (row.isUsed()
              ? set.used
              : row.state() == RowInput.State.EXCLUDED ? set.excluded : set.waiting)
          .add(i);
    }
    return sets;
  }

  public boolean determines(Goal goal) {
    return input.method() != null && input.method().goals().contains(goal);
  }

  /** Each stands for its own set; a record's own methods would compare all rows. */
  @Override
  public boolean equals(Object other) {
    return other == this;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
