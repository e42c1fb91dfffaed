package org.plumbline.reduction.reread;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Reckoning;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.StationInput;

/**
 * A night and its station, as the book has them or as it may mean them.
 *
 * @param held the station as the night holds it
 * @param expected the station as the book has it
 */
record Version(NightInput night, StationInput held, StationInput expected) {
  /** So many rows tell as much as all. */
  private static final int SAMPLE = 200;

  Version with(NightInput other) {
    return new Version(other, held, expected);
  }

  Version at(double latitude, double longitude) {
    return new Version(night, held.at(latitude, longitude), expected.at(latitude, longitude));
  }

  Reckoning reckoning() {
    return night.clock().reckoning();
  }

  boolean states(String column) {
    return night.booking().stated().contains(column);
  }

  boolean isDecimal(String column) {
    return night.booking().decimals().contains(column);
  }

  /** The readings of the rows that count. */
  Stream<ClockReading> readings() {
    return night.rows().stream()
        .filter(RowInput::isUsed)
        .map(RowInput::time)
        .filter(Objects::nonNull);
  }

  /** With its first sets only. */
  Version sample() {
    List<RowInput> rows = night.rows();
    int end = Math.min(SAMPLE, rows.size());
    while (end < rows.size() && rows.get(end).set() == rows.get(end - 1).set()) {
      end++;
    }
    return end == rows.size() ? this : with(night.withRows(rows.subList(0, end)));
  }
}
