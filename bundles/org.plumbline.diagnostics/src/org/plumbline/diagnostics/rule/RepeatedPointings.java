package org.plumbline.diagnostics.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.PointingResult;
import org.plumbline.reduction.result.SetResult;

/**
 * Rows that were typed or pasted twice confirm one another, and so shrink the standard deviation.
 * One pointing may serve two sets, as the pole star's often does; a whole set may not.
 */
final class RepeatedPointings implements Rule<NightResult> {
  /** All that was read in a pointing on a star. */
  private record Reading(
      double seconds, String target, int face, String wire, int condition, List<Double> values) {}

  @Override
  public Stream<Fault> check(NightResult night) {
    var faults = new ArrayList<Fault>();
    Map<Double, SetResult> byTime = new HashMap<>();
    for (SetResult set : night.sets()) {
      if (set.isSolved() && !set.pointings().isEmpty()) {
        SetResult earlier = byTime.putIfAbsent(set.seconds(), set);
        if (earlier != null && isCopy(set, earlier)) {
          faults.add(
              Fault.warning(
                      FaultCode.ROWS_REPEATED,
                      "This set has the same readings as set "
                          + earlier.input().name()
                          + ", so they count twice and the standard deviation is too small. Remove or exclude one of the two.")
                  .at(set.input().source()));
        } else if (!timesDiffer(set)) {
          firstRepeat(set).ifPresent(faults::add);
        }
      }
    }
    return faults.stream();
  }

  /** In nearly every set they do, and it is spared the comparison. */
  private static boolean timesDiffer(SetResult set) {
    double[] times = new double[set.pointings().size()];
    int count = 0;
    for (PointingResult pointing : set.pointings()) {
      if (pointing.row().target().isInSky()) {
        times[count++] = pointing.seconds();
      }
    }
    Arrays.sort(times, 0, count);
    for (int i = 1; i < count; i++) {
      if (!(times[i] > times[i - 1])) {
        return false;
      }
    }
    return true;
  }

  private static boolean isCopy(SetResult set, SetResult other) {
    return set.method().equals(other.method())
        && onStars(set)
            .map(pointing -> reading(set, pointing))
            .toList()
            .equals(onStars(other).map(pointing -> reading(other, pointing)).toList());
  }

  private static Optional<Fault> firstRepeat(SetResult set) {
    Map<Reading, RowInput> seen = new HashMap<>();
    Fault first = null;
    for (PointingResult pointing : onStars(set).toList()) {
      RowInput earlier = seen.putIfAbsent(reading(set, pointing), pointing.row());
      if (earlier != null && first == null) {
        first =
            Fault.warning(
                    FaultCode.ROWS_REPEATED,
                    "This row has the same time and readings as an earlier one on "
                        + pointing.target()
                        + (earlier.source().line() > 0
                            ? ", in line " + earlier.source().line()
                            : "")
                        + ", so they count twice and the standard deviation is too small. Remove or exclude one of the two.")
                .at(pointing.row().source());
      }
    }
    return first == null || sharesTimes(seen.keySet()) ? Optional.empty() : Optional.of(first);
  }

  /** Where one time serves several settings on a star, two of them may well agree. */
  private static boolean sharesTimes(Set<Reading> distinct) {
    List<Reading> rows = distinct.stream().filter(reading -> reading.condition() == 0).toList();
    return rows.stream()
            .map(reading -> Map.entry(reading.seconds(), reading.target()))
            .distinct()
            .count()
        < rows.size();
  }

  private static Stream<PointingResult> onStars(SetResult set) {
    return set.pointings().stream()
        .filter(pointing -> pointing.isUsed() && pointing.row().target().isInSky());
  }

  private static Reading reading(SetResult set, PointingResult pointing) {
    RowInput row = pointing.row();
    return new Reading(
        pointing.seconds(),
        pointing.target(),
        row.face(),
        row.wire(),
        row.condition(),
        set.input().method().columns().stream()
            .map(column -> row.values().has(column) ? row.values().get(column) : Double.NaN)
            .toList());
  }
}
