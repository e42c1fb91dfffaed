package org.plumbline.reduction.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.method.Column;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.set.PointingResult;
import org.plumbline.reduction.set.SetResult;

/** A blank counts as 0, which is unlikely between readings on the same star. */
final class BlankAmongReadings implements Rule<SetResult> {

  @Override
  public Stream<Fault> check(SetResult set) {
    return Stream.of(Column.OFFSET, Column.LEVEL).flatMap(column -> firstGap(set, column).stream());
  }

  private static Optional<Fault> firstGap(SetResult set, Column column) {
    Set<String> given = new HashSet<>();
    var blank = new ArrayList<RowInput>();
    for (PointingResult pointing : set.pointings()) {
      RowInput row = pointing.row();
      if (row.isUsed() && !row.values().has(column)) {
        blank.add(row);
      } else if (row.isUsed() && row.values().get(column) != 0) {
        given.add(row.target().name());
      }
    }
    return blank.stream()
        .filter(row -> given.contains(row.target().name()))
        .findFirst()
        .map(
            row ->
                Fault.warning(
                        FaultCode.READING_BLANK,
                        "The "
                            + column.name().replace("_arcsec", "")
                            + " is blank and counts as 0, though other rows of "
                            + row.target().name()
                            + " give one. Fill it in, with 0 if that is meant.")
                    .at(row.source()));
  }
}
