package org.plumbline.reduction.input;

import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.method.Column;
import org.plumbline.method.Values;

/**
 * A row of the observations.
 *
 * @param set the index of its set in the night
 * @param time null for a mark without one; the planned time while the row waits
 * @param typedTime as the book has it
 * @param face +1 for I, −1 for II, 0 if blank
 * @param plannedReading in the unit of the column to be read
 */
public record RowInput(
    RowReference source,
    int set,
    State state,
    Target target,
    ClockReading time,
    String typedTime,
    int face,
    String wire,
    Values values,
    double plannedReading) {
  /** Whether a row counts. */
  public enum State {
    USED,
    EXCLUDED,
    PLANNED
  }

  public boolean isUsed() {
    return state == State.USED;
  }

  public RowInput in(State other) {
    return new RowInput(
        source, set, other, target, time, typedTime, face, wire, values, plannedReading);
  }

  public RowInput on(Target other) {
    return new RowInput(
        source, set, state, other, time, typedTime, face, wire, values, plannedReading);
  }

  public RowInput at(ClockReading other) {
    return read(other, face, wire, values);
  }

  public RowInput read(
      ClockReading otherTime, int otherFace, String otherWire, Values otherValues) {
    return new RowInput(
        source,
        set,
        state,
        target,
        otherTime,
        typedTime,
        otherFace,
        otherWire,
        otherValues,
        plannedReading);
  }

  /** The row as another of its method's conditions. */
  public RowInput forCondition(int condition) {
    return read(time, face, wire, values.with(Column.CONDITION, condition));
  }

  public int condition() {
    return (int) values.get(Column.CONDITION);
  }
}
