package org.plumbline.reduction.snapshot;

import org.plumbline.astro.notation.ClockReading;
import org.plumbline.method.Place;
import org.plumbline.method.Values;
import org.plumbline.model.Observation;

/**
 * A row of the observations.
 *
 * @param set the index of its set in the night
 * @param target the name of its star or mark
 * @param time null for a mark without one; the planned time while the row waits
 * @param place the row's own apparent place, or null
 * @param plannedReading in the unit of the column to be read
 */
public record RowInput(
    Observation source,
    int set,
    State state,
    String target,
    boolean mark,
    ClockReading time,
    int face,
    String wire,
    Values values,
    Place place,
    double plannedReading) {
  /** Whether a row counts. */
  public enum State {
    USED,
    EXCLUDED,
    PLANNED
  }

  public RowInput in(State other) {
    return new RowInput(
        source, set, other, target, mark, time, face, wire, values, place, plannedReading);
  }

  public RowInput inSet(int other) {
    return new RowInput(
        source, other, state, target, mark, time, face, wire, values, place, plannedReading);
  }

  public RowInput read(
      ClockReading otherTime, int otherFace, String otherWire, Values otherValues) {
    return new RowInput(
        source,
        set,
        state,
        target,
        mark,
        otherTime,
        otherFace,
        otherWire,
        otherValues,
        place,
        plannedReading);
  }
}
