package org.plumbline.model.snapshot;

import java.util.Objects;
import org.plumbline.model.Observation;
import org.plumbline.model.book.Cells;
import org.plumbline.reduction.input.RowInput;

/**
 * Most of a night's rows differ from an earlier one in their time alone, or in time and offset.
 * What was read of that one serves again, which saves both time and memory.
 */
final class RepeatedRows {
  private static final int SLOTS = 128;

  /** A faultless row, and what was made of it. */
  private record Read(Observation row, RowInput input) {}

  private final Read[] slots = new Read[SLOTS];

  /** Whether it has a time, and no cell that is not compared. */
  static boolean isPlain(Observation row) {
    return row.getTime() != null
        && row.getSet() != null
        && row.getExclude() == null
        && row.getRa() == null
        && row.getDec() == null
        && row.getDiurnalAberration() == null
        && row.getMark() == null
        && row.getZenithDeg() == null
        && row.getZenithGon() == null
        && row.getDirectionDeg() == null
        && row.getDirectionGon() == null
        && Cells.extras(row).isEmpty();
  }

  private static int slot(Observation row) {
    return (31 * Objects.hashCode(row.getOffsetArcsec())
            + 7 * Objects.hashCode(row.getOffsetS())
            + Objects.hashCode(row.getFace())
            + Objects.hashCode(row.getWire()))
        & SLOTS - 1;
  }

  /** An earlier row with the same face, wire, offset, level and method; else null. */
  RowInput like(Observation row) {
    Read read = slots[slot(row)];
    if (read == null) {
      return null;
    }
    Observation other = read.row();
    return row.getWire() == other.getWire()
            && Objects.equals(row.getFace(), other.getFace())
            && Objects.equals(row.getOffsetArcsec(), other.getOffsetArcsec())
            && Objects.equals(row.getOffsetS(), other.getOffsetS())
            && Objects.equals(row.getLevelArcsec(), other.getLevelArcsec())
            && Objects.equals(row.getLevelS(), other.getLevelS())
            && Objects.equals(row.getSet().getMethod(), other.getSet().getMethod())
        ? read.input()
        : null;
  }

  void keep(Observation row, RowInput input) {
    slots[slot(row)] = new Read(row, input);
  }
}
