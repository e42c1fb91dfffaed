package org.plumbline.analysis;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.List;
import org.plumbline.astro.notation.Print;
import org.plumbline.model.Observation;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.Fault;
import org.plumbline.model.book.Fields;
import org.plumbline.reduction.snapshot.RowInput;

/**
 * A pointing, or a whole set, that fails its test.
 *
 * @param set NIGHT/SET
 * @param rows one row, or all of the set
 * @param size radians; NaN if not known
 * @param slip the usual slip that fits, or the empty string
 */
public record Blunder(
    String set, List<RowInput> rows, boolean wholeSet, double size, double test, String slip) {
  /** For the row's exclude cell. */
  public String reason() {
    return (wholeSet ? "set disagrees with its night" : "blunder")
        + (Double.isFinite(size) ? ", " + Print.signed(size / ARCSECOND, 1) + "″" : "")
        + (Double.isFinite(test) ? ", test value " + Print.decimal(abs(test), 1) : "")
        + (slip.isEmpty() ? "" : ": " + slip);
  }

  public void reject(BookEditor editor) {
    rows.forEach(row -> editor.set(row.source(), Fields.EXCLUDE, reason()));
  }

  public Fault toFault() {
    Observation first = rows.get(0).source();
    return Fault.warning(
        wholeSet ? first.getSet() : first,
        "",
        "Flagged (" + reason() + "). It counts until it is excluded.");
  }
}
