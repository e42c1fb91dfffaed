package org.plumbline.ui.session;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.RowReference;
import org.plumbline.diagnostics.DecisionMessages;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
import org.plumbline.model.Station;
import org.plumbline.model.Wire;
import org.plumbline.model.book.References;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.PointingResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.testing.Decision;

/** Finds the results and faults of a model row. For the window's thread. */
public final class ResultIndex {
  private final Results results;
  private final Map<Long, List<Fault>> byRow = new HashMap<>();
  private final Map<RowReference, Decision> decisions = new HashMap<>();
  private final Map<EObject, Fault.Severity> worst = new HashMap<>();
  private final Map<Long, NightResult> nights = new HashMap<>();
  private final Map<Night, Map<Long, PointingResult>> pointings = new HashMap<>();

  ResultIndex(Campaign campaign, Results results) {
    this.results = results;
    results.nights().forEach(night -> nights.put(night.input().source().serial(), night));
    results.decisions().forEach(decision -> decisions.put(decision.source(), decision));
    List<Fault> marked =
        results.faults().stream()
            .filter(fault -> !fault.isNote() || decision(fault).isPresent())
            .toList();
    Map<RowReference, Row> rows =
        References.findAll(campaign, marked.stream().map(Fault::row).toList());
    for (Fault fault : marked) {
      byRow.computeIfAbsent(fault.row().serial(), any -> new ArrayList<>()).add(fault);
      for (EObject row = rows.get(fault.row()); row != null && !fault.isNote(); row = parent(row)) {
        worst.merge(row, fault.severity(), BinaryOperator.minBy(Comparator.naturalOrder()));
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
    return results.faults();
  }

  /** The row's errors and warnings, and its flag if it fails its test. */
  public List<Fault> faults(Row row) {
    return row == null ? List.of() : byRow.getOrDefault(References.serial(row), List.of());
  }

  /** Of the row and all below it; null if there is none. */
  public Fault.Severity worst(EObject row) {
    return worst.get(row);
  }

  /** The decision that a fault tells of. */
  public Optional<Decision> decision(Fault fault) {
    return Optional.ofNullable(decisions.get(fault.row()))
        .filter(decision -> DecisionMessages.code(decision) == fault.code());
  }

  public Optional<NightResult> night(Night night) {
    return Optional.ofNullable(nights.get(References.serial(night)));
  }

  public Optional<StationResult> station(Station station) {
    return results.stations().stream()
        .filter(result -> References.isOf(result.input().source(), station))
        .findFirst();
  }

  /** The set of a focus that is a set or a pointing. */
  public Optional<SetResult> set(EObject focus) {
    EObject set = focus instanceof Observation row ? row.getSet() : focus;
    return set != null && set.eContainer() instanceof Night night
        ? night(night).stream()
            .flatMap(result -> result.sets().stream())
            .filter(result -> References.isOf(result.input().source(), set))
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
                                pointing -> pointing.row().source().serial(),
                                pointing -> pointing,
                                // Of a row with several conditions, the worst.
                                (first, other) ->
                                    abs(other.test()) > abs(first.test()) ? other : first)))
            .get(References.serial(row)));
  }
}
