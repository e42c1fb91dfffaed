package org.plumbline.diagnostics.rule;

import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.method.Column;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.result.SetResult;

/** A correction that the book gives and the method does not apply. */
final class UnappliedColumn implements Rule<SetResult> {

  @Override
  public Stream<Fault> check(SetResult set) {
    InstalledMethod method = set.input().method();
    return Stream.of(Column.OFFSET, Column.LEVEL, Column.WIRE)
        .filter(column -> !reads(method, column))
        .flatMap(
            column ->
                set.usedRows()
                    .filter(row -> row.values().has(column) && row.values().get(column) != 0)
                    .limit(1)
                    .map(
                        row ->
                            Fault.warning(
                                    FaultCode.COLUMN_NOT_APPLIED,
                                    "The method "
                                        + method.id()
                                        + " does not apply this column. Correct the reading itself, and clear the cell.")
                                .at(row.source(), column.name())));
  }

  private static boolean reads(InstalledMethod method, Column column) {
    for (Column own : method.columns()) {
      if (own == column || own.name().equals(column.name()) && own.equals(column)) {
        return true;
      }
    }
    return false;
  }
}
