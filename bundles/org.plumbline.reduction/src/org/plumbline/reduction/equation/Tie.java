package org.plumbline.reduction.equation;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.core.fault.RowReference;
import org.plumbline.reduction.stochastic.ObservationGroup;
import org.plumbline.reduction.testing.Family;

/**
 * An observation of the longitude network: Λ(to) − Λ(from) − e(to) + e(from), plus the transmission
 * time for a signal. e is a personal equation.
 *
 * @param kind a signal, a difference, or a night that is timed against UTC
 * @param value by the nights' own clock corrections
 * @param excluded by the book
 */
public record Tie(
    Family kind,
    RowReference source,
    String label,
    End from,
    End to,
    double value,
    double sigma,
    ObservationGroup group,
    boolean excluded) {
  public static final int GREENWICH = -1;

  /**
   * One end of a tie.
   *
   * @param station its index, or {@link #GREENWICH}
   * @param night on whose clock a signal is read; else null
   * @param reading of that clock, as sidereal time before its correction
   */
  public record End(int station, String observer, ReducedNight night, double reading) {
    static End at(int station, String observer) {
      return new End(station, observer, null, Double.NaN);
    }
  }

  public boolean isSignal() {
    return kind == Family.SIGNAL;
  }

  public boolean isNight() {
    return kind == Family.NIGHT;
  }

  /** The same for both directions between two stations. */
  public Link link() {
    return Link.of(from.station(), to.station());
  }

  /** Its one or two stations. */
  public IntStream stations() {
    return IntStream.of(from.station(), to.station()).filter(end -> end != GREENWICH);
  }

  /** The ties between two stations, in the order of the stations. */
  public static Map<Link, List<Tie>> byLink(List<Tie> ties) {
    return ties.stream()
        .filter(tie -> !tie.isNight())
        .collect(Collectors.groupingBy(Tie::link, TreeMap::new, Collectors.toList()));
  }

  /** In how many directions the signals went that count among these ties. */
  public static long directions(List<Tie> ties) {
    return ties.stream()
        .filter(tie -> tie.isSignal() && !tie.excluded())
        .map(tie -> tie.from().station())
        .distinct()
        .count();
  }
}
