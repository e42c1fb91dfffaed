package org.plumbline.ui.session;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.plumbline.analysis.Blunder;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
import org.plumbline.model.Station;
import org.plumbline.model.Wire;
import org.plumbline.model.book.Fault;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.PointingResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.result.StationResult;

/** Finds the results and faults of a model row. For the window's thread. */
public final class ResultIndex {
  private final Results results;
  private final List<Fault> faults = new ArrayList<>();
  private final Map<Fault, Blunder> blunders = new HashMap<>();
  private final Map<Row, List<Fault>> byRow = new HashMap<>();
  private final Map<EObject, Fault.Severity> worst = new HashMap<>();
  private final Map<Night, NightResult> nights = new HashMap<>();
  private final Map<Night, Map<Observation, PointingResult>> pointings = new HashMap<>();

  ResultIndex(Results results, List<Blunder> flagged, List<Fault> importFaults) {
    this.results = results;
    results.nights().forEach(night -> nights.put(night.input().source(), night));
    faults.addAll(importFaults);
    faults.addAll(results.faults());
    for (Blunder blunder : flagged) {
      Fault fault = blunder.toFault();
      faults.removeIf(
          other ->
              other.row() == fault.row()
                  && other.severity() == Fault.Severity.WARNING
                  && other.message().contains("blunder"));
      faults.add(fault);
      blunders.put(fault, blunder);
    }
    for (Fault fault : faults) {
      if (fault.row() != null && fault.severity() != Fault.Severity.NOTE) {
        byRow.computeIfAbsent(fault.row(), any -> new ArrayList<>()).add(fault);
        for (EObject row = fault.row(); row != null; row = parent(row)) {
          worst.merge(row, fault.severity(), BinaryOperator.minBy(Comparator.naturalOrder()));
        }
      }
    }
  }

  /** The row above in the navigator; null above the campaign. */
  public static EObject parent(EObject row) {
    EObject above =
        row instanceof Observation observation
            ? observation.getSet()
            : row instanceof Night night
                ? night.getStation()
                : row instanceof Wire wire ? wire.getInstrument() : null;
    return above == null ? row.eContainer() : above;
  }

  public Results results() {
    return results;
  }

  public List<Fault> faults() {
    return Collections.unmodifiableList(faults);
  }

  /** The row's errors and warnings. */
  public List<Fault> faults(Row row) {
    return byRow.getOrDefault(row, List.of());
  }

  /** Of the row and all below it; null if there is none. */
  public Fault.Severity worst(EObject row) {
    return worst.get(row);
  }

  public Optional<Blunder> blunder(Fault fault) {
    return Optional.ofNullable(blunders.get(fault));
  }

  public Optional<NightResult> night(Night night) {
    return Optional.ofNullable(nights.get(night));
  }

  public Optional<StationResult> station(Station station) {
    return results.stations().stream()
        .filter(result -> result.input().source() == station)
        .findFirst();
  }

  /** The set of a focus that is a set or a pointing. */
  public Optional<SetResult> set(EObject focus) {
    EObject set = focus instanceof Observation row ? row.getSet() : focus;
    return set != null && set.eContainer() instanceof Night night
        ? night(night).stream()
            .flatMap(result -> result.sets().stream())
            .filter(result -> result.input().source() == set)
            .findFirst()
        : Optional.empty();
  }

  public Optional<PointingResult> pointing(Observation row) {
    if (!(row.eContainer() instanceof Night night)) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        pointings
            .computeIfAbsent(
                night,
                any ->
                    night(night).stream()
                        .flatMap(NightResult::pointings)
                        .collect(
                            Collectors.toMap(
                                pointing -> pointing.row().source(), pointing -> pointing)))
            .get(row));
  }
}
