package org.plumbline.reduction.adjust;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.List;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.Print;
import org.plumbline.reduction.input.RowInput;

/**
 * An observation that fails its test.
 *
 * @param rows those to exclude: the source, or all rows of a set
 * @param what tells the reader which it is within its set or table
 * @param size radians; NaN if not known
 * @param sigma the mean error of the size; NaN if its set cannot be solved with it
 * @param slip the usual slip that fits, or the empty string
 */
public record Blunder(
    Kind kind,
    RowReference source,
    List<RowReference> rows,
    String what,
    double size,
    double sigma,
    String slip) {
  /** The rung on which it was found. */
  public enum Kind {
    POINTING(FaultCode.POINTING_FLAGGED, "blunder"),
    SET(FaultCode.SET_FLAGGED, "set disagrees with its night");

    private final FaultCode code;
    private final String finding;

    Kind(FaultCode code, String finding) {
      this.code = code;
      this.finding = finding;
    }

    public FaultCode code() {
      return code;
    }
  }

  public static Blunder of(RowInput row, double size, double sigma) {
    String what =
        row.target().name()
            + (row.time() == null ? "" : " at " + Print.clock(row.time().seconds(), 2));
    return new Blunder(Kind.POINTING, row.source(), List.of(row.source()), what, size, sigma, "");
  }

  public double test() {
    return size / sigma;
  }

  public Blunder withSlip(double otherSize, String other) {
    return new Blunder(kind, source, rows, what, otherSize, sigma, other);
  }

  /** For the exclude cell. */
  public String reason() {
    return kind.finding
        + (Double.isFinite(size) ? ", " + Print.signed(size / ARCSECOND, 1) + "″" : "")
        + (Double.isFinite(test()) ? ", test value " + Print.decimal(abs(test()), 1) : "")
        + (slip.isEmpty() ? "" : ": " + slip);
  }
}
