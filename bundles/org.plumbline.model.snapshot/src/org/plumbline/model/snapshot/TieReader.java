package org.plumbline.model.snapshot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Fix;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Dates;
import org.plumbline.model.Campaign;
import org.plumbline.model.Difference;
import org.plumbline.model.Night;
import org.plumbline.model.Row;
import org.plumbline.model.Signal;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.RowReader;
import org.plumbline.reduction.input.DifferenceInput;
import org.plumbline.reduction.input.Exclusion;
import org.plumbline.reduction.input.SignalInput;

/**
 * Parses signals and differences, and notes the rows above the pointings that the book excludes.
 */
final class TieReader {
  private final RowReader counting;
  private final Map<RowReference, Exclusion> exclusions;

  TieReader(RowReader counting, Map<RowReference, Exclusion> exclusions) {
    this.counting = counting;
    this.exclusions = exclusions;
  }

  /** Says whether the row is excluded. Such a row may be excluded because it cannot be read. */
  boolean exclude(Row row, String what) {
    String reason = Cells.extra(row, Fields.EXCLUDE.name());
    if (!reason.isEmpty()) {
      RowReference source = counting.reference(row);
      exclusions.put(source, new Exclusion(source, what, reason));
    }
    return !reason.isEmpty();
  }

  /** Any text is a reason, also one that was meant to say that there is none. */
  void checkReasons() {
    exclusions.values().stream()
        .filter(exclusion -> exclusion.reason().matches("(?i)no?|nein|non|false|0|-"))
        .forEach(
            exclusion ->
                counting
                    .faults()
                    .add(
                        Fault.warning(
                                FaultCode.EXCLUSION_DOUBTFUL,
                                "“"
                                    + exclusion.reason()
                                    + "” counts as a reason, so the row is left out. Clear the cell to use the row.")
                            .at(exclusion.source(), Fields.EXCLUDE.name())
                            .mendedBy(
                                new Fix(
                                    "Use the row",
                                    List.of(
                                        new Fix.Change(
                                            exclusion.source(), Fields.EXCLUDE.name(), "", ""))))));
  }

  List<SignalInput> signals(Campaign campaign) {
    return campaign.getSignals().stream().flatMap(row -> signal(row).stream()).toList();
  }

  List<DifferenceInput> differences(Campaign campaign) {
    return campaign.getDifferences().stream().flatMap(row -> difference(row).stream()).toList();
  }

  private Function<String, ClockReading> readings(Night night) {
    return night == null
        ? ClockReading::parse
        : new NightConventions(night, counting.silent()).readings();
  }

  private Optional<SignalInput> signal(Signal row) {
    String what = "sent at " + Cells.text(row, Fields.SENT);
    RowReader reader = exclude(row, what) ? counting.silent() : counting;
    int before = reader.errors();
    reader.require(row, Fields.FROM_NIGHT, Fields.SENT, Fields.TO_NIGHT, Fields.RECEIVED);
    var signal =
        new SignalInput(
            reader.reference(row),
            reader.name(row, Fields.FROM_NIGHT),
            reader.read(row, Fields.SENT, readings(row.getFromNight())),
            reader.name(row, Fields.TO_NIGHT),
            reader.read(row, Fields.RECEIVED, readings(row.getToNight())));
    if (reader.errors() == before
        && row.getFromNight().getStation() == row.getToNight().getStation()) {
      reader.error(
          FaultCode.CELLS_CONFLICT,
          row,
          Fields.TO_NIGHT,
          "Both nights are at one station. Name the night of the other station.");
    }
    return reader.errors() > before ? Optional.empty() : Optional.of(signal);
  }

  private Optional<DifferenceInput> difference(Difference row) {
    String what = Cells.text(row, Fields.DIFFERENCE) + " s";
    RowReader reader = exclude(row, what) ? counting.silent() : counting;
    int before = reader.errors();
    reader.require(row, Fields.FROM, Fields.TO, Fields.DIFFERENCE);
    reader.read(row, Fields.DIFFERENCE_DATE, Dates::parse);
    var difference =
        new DifferenceInput(
            reader.reference(row),
            reader.name(row, Fields.FROM),
            reader.name(row, Fields.TO),
            reader.number(row, Fields.DIFFERENCE),
            reader.number(row, Fields.WEIGHT),
            reader.number(row, Fields.SIGMA),
            reader.name(row, Fields.FROM_OBSERVER),
            reader.name(row, Fields.TO_OBSERVER));
    if (!Double.isNaN(difference.weight()) && !Double.isNaN(difference.sigma())) {
      reader.error(
          FaultCode.CELLS_CONFLICT, row, Fields.SIGMA, "weight is given too. Keep one of the two.");
    }
    if (reader.errors() == before && row.getFrom() == row.getTo()) {
      reader.error(
          FaultCode.CELLS_CONFLICT,
          row,
          Fields.TO,
          "Both ends are one station. Name the other station.");
    }
    return reader.errors() > before ? Optional.empty() : Optional.of(difference);
  }
}
