package org.plumbline.api.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.plumbline.analysis.ErrorConstants;
import org.plumbline.core.fault.Fix;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.Print;
import org.plumbline.diagnostics.DecisionMessages;
import org.plumbline.model.Instrument;
import org.plumbline.model.ModelPackage;
import org.plumbline.model.Night;
import org.plumbline.model.Row;
import org.plumbline.model.Wire;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Defaults;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.References;
import org.plumbline.model.snapshot.AddedFields;
import org.plumbline.reduction.testing.Decision;

/** Writes what an analysis found into the campaign. */
public final class Findings {
  /** A constant's estimate is never good to more decimals. */
  private static final int MOST_DECIMALS = 5;

  private Findings() {}

  /**
   * Excludes the rows of suspects, each with its reason. Rivals that the results depend on stay.
   */
  public static void reject(List<Decision> decisions, BookEditor editor) {
    Map<RowReference, Row> rows =
        References.findAll(
            editor.campaign(),
            decisions.stream().flatMap(decision -> decision.rowsToReject().stream()).toList());
    for (Decision decision : decisions) {
      decision.rowsToReject().stream()
          .map(rows::get)
          .filter(Objects::nonNull)
          .forEach(
              row ->
                  editor.set(
                      row,
                      BookTable.of(row).field(Fields.EXCLUDE.name()),
                      DecisionMessages.finding(decision)));
    }
  }

  /**
   * Writes the determined constants to the instrument; to a copy of it, if others observe with it
   * too.
   */
  public static void adopt(ErrorConstants found, BookEditor editor) {
    List<Night> nights =
        References.findAll(editor.campaign(), found.nights()).values().stream()
            .map(Night.class::cast)
            .toList();
    if (!found.canBeAdopted() || nights.isEmpty()) {
      return;
    }
    Instrument used = nights.get(0).getInstrument();
    boolean shared =
        used == null
            || editor.campaign().getNights().stream()
                .anyMatch(
                    night ->
                        night.getInstrument() == used
                            && !Cells.name(night.getObserver()).equals(found.observer()));
    Instrument target = shared ? copy(used, found.observer(), editor) : used;
    nights.forEach(night -> editor.set(night, Fields.NIGHT_INSTRUMENT, Cells.name(target)));
    for (ErrorConstants.Constant constant : found.constants()) {
      if (constant.isDetermined()) {
        double unit = constant.column().unit().size();
        editor.set(
            target,
            AddedFields.field(constant.column()),
            Print.decimal(
                constant.value() / unit,
                Print.decimalsFor(constant.sigma() / unit, MOST_DECIMALS)));
      }
    }
  }

  /** An observer's own copy of an instrument, which may be null, and of its wires. */
  private static Instrument copy(Instrument shared, String observer, BookEditor editor) {
    String name =
        editor.freeName(
            BookTable.INSTRUMENTS,
            (shared == null ? "Instrument" : Cells.name(shared))
                + (observer.isEmpty() ? "" : " (" + observer + ")"));
    var own = (Instrument) editor.named(BookTable.INSTRUMENTS, name);
    if (shared != null) {
      copyCells(editor, shared, own);
    }
    for (Wire wire : List.copyOf(editor.campaign().getWires())) {
      if (wire.getInstrument() == shared) {
        Row copy = editor.add(BookTable.WIRES);
        copyCells(editor, wire, copy);
        editor.set(copy, Fields.WIRE, Cells.name(wire));
        editor.set(copy, Fields.WIRE_INSTRUMENT, name);
      }
    }
    return own;
  }

  private static void copyCells(BookEditor editor, Row from, Row to) {
    Cells.used(BookTable.of(from), List.of(from)).stream()
        .filter(field -> field.feature() != ModelPackage.Literals.NAMED__NAME)
        .forEach(field -> editor.set(to, field, Cells.text(from, field)));
  }

  /** Makes the edit that mends a fault. A cell that is blank by now moves nothing. */
  public static void mend(Fix fix, BookEditor editor) {
    Map<RowReference, Row> rows =
        References.findAll(editor.campaign(), fix.changes().stream().map(Fix.Change::row).toList());
    Defaults defaults = Defaults.of(editor.campaign());
    for (Fix.Change change : fix.changes()) {
      Row row = rows.get(change.row());
      if (row == null) {
        continue;
      }
      BookTable table = BookTable.of(row);
      String text =
          change.from().isEmpty() ? change.text() : defaults.text(row, table.field(change.from()));
      if (!text.isEmpty() || change.from().isEmpty()) {
        editor.set(row, table.field(change.column()), text);
      }
      if (!change.from().isEmpty()) {
        editor.set(row, table.field(change.from()), "");
      }
    }
  }
}
