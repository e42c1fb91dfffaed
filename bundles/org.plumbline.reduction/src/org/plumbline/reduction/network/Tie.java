package org.plumbline.reduction.network;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.core.fault.RowReference;
import org.plumbline.reduction.night.NightResult;

/**
 * An observation of the longitude network, in seconds: Λ(to) − Λ(from) − e(to) + e(from), plus the
 * transmission time for a signal. e is a personal equation.
 *
 * @param from the station's index, or {@link #GREENWICH} for a longitude observed against UTC
 * @param variance of its own error, beside that of the clocks
 * @param clocks for a signal, the sender's and the receiver's night at its mean time
 */
record Tie(
    RowReference source,
    String label,
    int from,
    int to,
    double seconds,
    double variance,
    String fromObserver,
    String toObserver,
    List<ClockUse> clocks) {
  static final int GREENWICH = -1;

  /** A corrected clock reading that enters a tie with a sign. */
  record ClockUse(NightResult night, double siderealTime, int sign) {}

  boolean isSignal() {
    return !clocks.isEmpty();
  }

  /** The same for both directions between two stations. */
  Link link() {
    return Link.of(from, to);
  }

  /** Its one or two stations. */
  IntStream stations() {
    return IntStream.of(from, to).filter(end -> end != GREENWICH);
  }

  /** The ties between two stations, in the order of the stations. */
  static Map<Link, List<Tie>> byLink(List<Tie> ties) {
    return ties.stream()
        .filter(tie -> tie.from() != GREENWICH)
        .collect(Collectors.groupingBy(Tie::link, TreeMap::new, Collectors.toList()));
  }
}
