package org.plumbline.reduction;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.model.Row;
import org.plumbline.reduction.result.NightResult;

/**
 * An observation of the longitude network, in seconds: Λ(to) − Λ(from) − e(to) + e(from), plus the
 * transmission time for a signal. e is a personal equation.
 *
 * @param from the station's index, or −1 for a longitude observed against UTC
 * @param variance of its own error, beside that of the clocks
 * @param clocks for a signal, the sender's and the receiver's night at its mean time
 */
record Tie(
    Row source,
    String label,
    int from,
    int to,
    double seconds,
    double variance,
    String fromObserver,
    String toObserver,
    List<ClockUse> clocks) {
  /** A corrected clock reading that enters a tie with a sign. */
  record ClockUse(NightResult night, double siderealTime, int sign) {}

  boolean isSignal() {
    return !clocks.isEmpty();
  }

  /** The same for both directions between two stations; they are in the book's order. */
  List<Integer> link() {
    return List.of(Math.min(from, to), Math.max(from, to));
  }

  /** The ties between two stations, in the order of the stations. */
  static Map<List<Integer>, List<Tie>> byLink(List<Tie> ties) {
    return ties.stream()
        .filter(tie -> tie.from() >= 0)
        .collect(
            Collectors.groupingBy(
                Tie::link,
                () ->
                    new TreeMap<>(
                        Comparator.<List<Integer>, Integer>comparing(link -> link.get(0))
                            .thenComparing(link -> link.get(1))),
                Collectors.toList()));
  }
}
