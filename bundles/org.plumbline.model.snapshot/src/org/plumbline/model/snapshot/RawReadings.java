package org.plumbline.model.snapshot;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.HashSet;
import java.util.Set;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.model.Instrument;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.RowReader;

/** Turns level and micrometer, as they were read in one night, into angles. */
final class RawReadings {
  /** The screw's value is a column of a method too, and so no standard one. */
  static final Field SCREW =
      Field.extra(
          "screw_arcsec", Field.Kind.NUMBER, "One turn of the micrometer screw, in arcseconds");

  /** A reduced value beside the raw reading agrees with it within this. */
  private static final double ROUNDING = 0.5 * ARCSECOND;

  private final Instrument instrument;
  private final Set<Field> missing = new HashSet<>();

  RawReadings(Night night) {
    instrument = night.getInstrument();
  }

  /** The level that the row gives reduced, or else that of its bubble; NaN if it has neither. */
  double level(Observation row, double reduced, RowReader counting) {
    if (counting.own(row, Fields.BUBBLE_A).isEmpty()
        && counting.own(row, Fields.BUBBLE_B).isEmpty()) {
      return reduced;
    }
    RowReader reader = Double.isNaN(reduced) ? counting : counting.silent();
    reader.require(row, Fields.BUBBLE_A, Fields.BUBBLE_B);
    double a = reader.number(row, Fields.BUBBLE_A);
    double b = reader.number(row, Fields.BUBBLE_B);
    double middle =
        instrument == null ? Double.NaN : reader.silent().number(instrument, Fields.BUBBLE_MIDDLE);
    if (a == b && !Double.isNaN(middle)) {
      reader.error(
          FaultCode.CELLS_CONFLICT,
          row,
          Fields.BUBBLE_B,
          "On a scale numbered from one end, the bubble's ends differ. Check them, or clear the instrument's bubble_middle.");
    }
    // A scale numbered from one end runs the other way in the other face; the order of the ends
    // tells which.
    double divisions =
        Double.isNaN(middle) ? (a - b) / 2 : Math.signum(a - b) * ((a + b) / 2 - middle);
    return settle(
        row,
        Fields.BUBBLE_A,
        reduced,
        divisions
            * constant(row, Fields.BUBBLE_A, Fields.LEVEL_DIVISION, reader, Double.isNaN(reduced)),
        counting);
  }

  /** The same for the micrometer. */
  double offset(Observation row, double reduced, RowReader counting) {
    if (counting.own(row, Fields.OFFSET_REV).isEmpty()) {
      return reduced;
    }
    RowReader reader = Double.isNaN(reduced) ? counting : counting.silent();
    return settle(
        row,
        Fields.OFFSET_REV,
        reduced,
        reader.number(row, Fields.OFFSET_REV)
            * constant(row, Fields.OFFSET_REV, SCREW, reader, Double.isNaN(reduced)),
        counting);
  }

  private static double settle(
      Observation row, Field raw, double reduced, double computed, RowReader reader) {
    if (abs(computed - reduced) > ROUNDING) {
      reader.warn(
          FaultCode.CELLS_CONFLICT,
          row,
          raw,
          "This gives "
              + Print.signed(computed / ARCSECOND, 2)
              + "″, but the row's own "
              + Print.signed(reduced / ARCSECOND, 2)
              + "″ is used. Keep one of the two.");
    }
    return Double.isNaN(reduced) ? computed : reduced;
  }

  /** A constant that is missing is reported at the first row that needs it. */
  private double constant(
      Observation row, Field raw, Field constant, RowReader reader, boolean needed) {
    double value = instrument == null ? Double.NaN : reader.silent().number(instrument, constant);
    if (Double.isNaN(value) && needed && row.getExclude() == null && missing.add(constant)) {
      reader.error(
          FaultCode.CELL_BLANK,
          row,
          raw,
          "This and the night's other such rows need the instrument's "
              + constant.name()
              + ". Give it in the instruments, and name the instrument in the night.");
    } else if (Double.isNaN(value)) {
      reader.failAgain();
    }
    return value * ARCSECOND;
  }
}
