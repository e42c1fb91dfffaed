package org.plumbline.reduction.network;

import static java.lang.Math.abs;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Words;
import org.plumbline.reduction.adjust.Adjustment;

/** What a network can tell of its observers. */
final class PersonalEquations {
  private final NetworkEquations unknowns;
  private final Adjustment adjustment;

  /** Takes the adjustment before its datum is chosen. */
  PersonalEquations(NetworkEquations unknowns, Adjustment adjustment) {
    this.unknowns = unknowns;
    this.adjustment = adjustment;
  }

  private static Fault inseparable(Collection<String> observers) {
    return Fault.warning(
        FaultCode.OBSERVERS_INSEPARABLE,
        "The data cannot separate the personal equations of "
            + Words.list(observers)
            + " from the longitudes, so they stay in them; eye-and-ear observers differ by 0.1 s and more. Exchange the observers between stations.");
  }

  /** An observer's value means something if it, or its difference from another's, is determined. */
  List<String> separable() {
    Set<String> all = unknowns.observers().keySet();
    return all.stream()
        .filter(
            observer ->
                adjustment.determines(unknowns.personal(observer))
                    || all.stream()
                        .anyMatch(
                            other ->
                                !other.equals(observer)
                                    && adjustment.determines(
                                        unknowns
                                            .personal(observer)
                                            .plus(unknowns.personal(other), -1))))
        .toList();
  }

  /** A warning if longitudes hang on how observers differ, and nothing tells how they do. */
  Optional<Fault> doubt(Collection<Integer> stations) {
    Map<String, Integer> observers = unknowns.observers();
    Set<String> mixed = new HashSet<>();
    for (double[] open : adjustment.openDirections()) {
      List<String> moved =
          observers.keySet().stream()
              .filter(observer -> abs(open[observers.get(observer)]) > Adjustment.NEGLIGIBLE)
              .toList();
      if (moved.size() < observers.size()
          && stations.stream()
              .anyMatch(
                  station -> abs(unknowns.longitude(station).at(open)) > Adjustment.NEGLIGIBLE)) {
        mixed.addAll(moved);
      }
    }
    return mixed.isEmpty()
        ? Optional.empty()
        : Optional.of(inseparable(observers.keySet().stream().filter(mixed::contains).toList()));
  }
}
