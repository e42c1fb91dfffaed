package org.plumbline.diagnostics.rule;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.SECOND;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Goal;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.input.Target;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.SetResult;

/**
 * Sets that look as if they confirmed one another, and lone sets that are not near the book's
 * values.
 *
 * @param explained whether a mistake in how the night is written has been named
 */
record WeakChecks(boolean explained) implements Rule<NightResult> {
  /** A position from a map is good to some minutes of arc, and a clock's correction to a minute. */
  private static final double NORTHWARD = 300 * ARCSECOND;

  private static final double LATE = 60 * SECOND;

  /** So many stars that agree are not misidentified. */
  private static final int SURE = 5;

  @Override
  public Stream<Fault> check(NightResult night) {
    Stream<Fault> unchecked =
        night.review().unchecked().stream()
            .map(
                goal ->
                    Fault.warning(
                            FaultCode.SETS_UNCHECKED,
                            "The sets do not check one another's "
                                + goal
                                + ": an estimated rate or instrument constant takes up their difference, so a wrong star would not show. Give that value, or add a set.")
                        .at(night.input().source()));
    return Stream.concat(
        unchecked,
        Stream.of(Goal.values())
            .filter(any -> !explained)
            .flatMap(goal -> lone(night, goal).stream()));
  }

  private static Optional<Fault> lone(NightResult night, Goal goal) {
    List<SetResult> sets =
        night.sets().stream()
            .filter(set -> set.counts() && set.input().method().goals().contains(goal))
            .toList();
    boolean time = goal == Goal.TIME;
    double offset =
        abs(
            night
                .review()
                .surroundings()
                .offset(time ? Quantity.TIME : Quantity.LATITUDE, night.review().state()));
    double latitude = night.review().state().value(Quantity.LATITUDE);
    double late = LATE / Math.min(1, 2 * Math.cos(latitude));
    if (sets.size() != 1
        || !(offset > (time ? late : NORTHWARD))
        || time && !night.input().clock().isKnown() && knowsItsTargets(sets.get(0))) {
      return Optional.empty();
    }
    return Optional.of(
        Fault.warning(
                FaultCode.SET_UNCONFIRMED,
                "Its "
                    + (time
                        ? "time is " + Print.decimal(offset / SECOND, 1) + " s"
                        : "latitude is " + Print.size(offset / ARCSECOND))
                    + " from what the book expects, and no other set confirms it. A star may be misidentified: check the names, places and readings. If it is right, give a nearer value of "
                    + (time
                        ? "the night's clock_correction_s or the station's longitude."
                        : "the station's latitude."))
            .at(sets.get(0).input().source()));
  }

  private static boolean knowsItsTargets(SetResult set) {
    return set.fit().isSelfChecking()
        && (set.usedRows().anyMatch(row -> row.target() instanceof Target.Sun)
            || set.usedRows().map(row -> row.target().name()).distinct().count() >= SURE);
  }
}
