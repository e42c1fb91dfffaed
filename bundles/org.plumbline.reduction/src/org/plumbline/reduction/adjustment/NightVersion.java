package org.plumbline.reduction.adjustment;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.reduction.equation.Surroundings;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Reckoning;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.Setup;
import org.plumbline.reduction.input.StationInput;

/** A night and its station, as the book has them or as it may mean them. */
public record NightVersion(NightInput night, Surroundings surroundings) {
  /** So many rows tell as much as all. */
  private static final int SAMPLE = 200;

  public NightVersion with(NightInput other) {
    return new NightVersion(other, surroundings);
  }

  public NightVersion at(double latitude, double longitude) {
    return new NightVersion(night, surroundings.at(latitude, longitude));
  }

  /** As the book has it. */
  public StationInput station() {
    return surroundings.station();
  }

  public Reckoning reckoning() {
    return night.clock().reckoning();
  }

  public boolean states(String column) {
    return night.booking().stated().contains(column);
  }

  public boolean isDecimal(String column) {
    return night.booking().decimals().contains(column);
  }

  /** The readings of the rows that count. */
  public Stream<ClockReading> readings() {
    return night.rows().stream()
        .filter(RowInput::isUsed)
        .map(RowInput::time)
        .filter(Objects::nonNull);
  }

  /** With its first sets only. */
  public NightVersion sample() {
    List<RowInput> rows = night.rows();
    int end = Math.min(SAMPLE, rows.size());
    while (end < rows.size() && rows.get(end).set() == rows.get(end - 1).set()) {
      end++;
    }
    return end == rows.size() ? this : with(night.withRows(rows.subList(0, end)));
  }

  public NightAdjustment adjust(Setup setup) {
    return NightAdjustment.of(night, surroundings, setup);
  }
}
