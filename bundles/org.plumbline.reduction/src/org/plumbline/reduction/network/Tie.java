package org.plumbline.reduction.network;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.core.fault.RowReference;
import org.plumbline.reduction.adjust.Blunder;
import org.plumbline.reduction.adjust.Measurement;
import org.plumbline.reduction.night.NightResult;

/**
 * An observation of the longitude network: Λ(to) − Λ(from) − e(to) + e(from), plus the transmission
 * time for a signal. e is a personal equation.
 *
 * @param kind a signal, a difference, or a night that is timed against UTC
 * @param share its own error, beside that of the clocks
 * @param excluded by the book
 */
record Tie(
    Blunder.Kind kind,
    RowReference source,
    String label,
    End from,
    End to,
    double value,
    Measurement.Known known,
    Measurement.Share share,
    boolean excluded) {
  static final int GREENWICH = -1;

  /**
   * One end of a tie.
   *
   * @param station its index, or {@link #GREENWICH}
   * @param night whose clock a signal is read on, else null
   * @param siderealTime of that reading
   */
  record End(int station, String observer, NightResult night, double siderealTime) {
    static End at(int station, String observer) {
      return new End(station, observer, null, Double.NaN);
    }
  }

  boolean isSignal() {
    return kind == Blunder.Kind.SIGNAL;
  }

  boolean isNight() {
    return kind == Blunder.Kind.NIGHT;
  }

  /** The same for both directions between two stations. */
  Link link() {
    return Link.of(from.station(), to.station());
  }

  /** Its one or two stations. */
  IntStream stations() {
    return IntStream.of(from.station(), to.station()).filter(end -> end != GREENWICH);
  }

  Tie by(String observer) {
    return new Tie(
        kind, source, label, from, End.at(to.station(), observer), value, known, share, excluded);
  }

  /** The ties between two stations, in the order of the stations. */
  static Map<Link, List<Tie>> byLink(List<Tie> ties) {
    return ties.stream()
        .filter(tie -> !tie.isNight())
        .collect(Collectors.groupingBy(Tie::link, TreeMap::new, Collectors.toList()));
  }
}
