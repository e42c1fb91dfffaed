package org.plumbline.reduction.equation;

import java.util.Set;
import org.plumbline.method.Goal;
import org.plumbline.reduction.input.NightInput;

/**
 * A night as the campaign takes it.
 *
 * @param state at the values of its own adjustment
 * @param goals the keys of the results that its sets give
 * @param counts false if the book excludes it
 */
public record ReducedNight(NightState state, NightBlock block, Set<String> goals, boolean counts) {
  public NightInput input() {
    return state.night();
  }

  public boolean isTimed() {
    return goals.contains(Quantity.TIME);
  }

  public boolean givesLongitude() {
    return isTimed() && input().clock().kind().isUniversal();
  }

  /** Whether the book has time sets for it, even if they fail. */
  boolean isMeantForTime() {
    return input().rows().stream()
        .anyMatch(
            row ->
                row.isUsed()
                    && input().sets().get(row.set()).method() != null
                    && input().sets().get(row.set()).method().goals().contains(Goal.TIME));
  }

  /** A given correction is in doubt if the time sets have failed. */
  boolean hasClock() {
    return isTimed()
        || !input().clock().kind().isUniversal() && input().clock().isKnown() && !isMeantForTime();
  }
}
