package org.plumbline.diagnostics.rule;

import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Column;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.result.PointingResult;
import org.plumbline.reduction.result.SetResult;

/** A blank counts as 0, which is unlikely beside other readings of its set. */
final class BlankAmongReadings implements Rule<SetResult> {

  @Override
  public Stream<Fault> check(SetResult set) {
    return Stream.of(Column.OFFSET, Column.LEVEL)
        .filter(column -> isMixed(set, column))
        .flatMap(column -> firstGap(set, column).stream());
  }

  private static boolean isMixed(SetResult set, Column column) {
    List<PointingResult> pointings = set.pointings();
    int given = 0;
    for (int i = 0; i < pointings.size(); i++) {
      given += pointings.get(i).row().values().has(column) ? 1 : 0;
    }
    return given > 0 && given < pointings.size();
  }

  private static Optional<Fault> firstGap(SetResult set, Column column) {
    Map<String, RowInput> given = new LinkedHashMap<>();
    var blank = new ArrayList<RowInput>();
    for (PointingResult pointing : set.pointings()) {
      RowInput row = pointing.row();
      if (row.isUsed() && !row.values().has(column)) {
        blank.add(row);
      } else if (row.isUsed() && row.values().get(column) != 0) {
        given.putIfAbsent(row.target().name(), row);
      }
    }
    RowInput onStar =
        blank.isEmpty()
            ? null
            : given.values().stream()
                .filter(row -> row.target().isInSky())
                .findFirst()
                .orElse(null);
    for (RowInput row : blank) {
      // A mark needs no level, and a transit at a named wire no offset.
      boolean needed = row.target().isInSky() && (column == Column.LEVEL || row.wire().isEmpty());
      RowInput other = given.getOrDefault(row.target().name(), needed ? onStar : null);
      if (other != null) {
        return Optional.of(
            Fault.warning(
                    FaultCode.READING_BLANK,
                    "The "
                        + column.name().replace("_arcsec", "")
                        + " of "
                        + row.target().name()
                        + " is blank and counts as 0, though "
                        + (other.target().name().equals(row.target().name())
                            ? "another of its rows"
                            : other.target().name())
                        + " gives "
                        + Print.size(other.values().get(column) / ARCSECOND)
                        + ", and the result may be off by about as much. Fill it in, with 0 if that is meant.")
                .at(row.source()));
      }
    }
    return Optional.empty();
  }
}
