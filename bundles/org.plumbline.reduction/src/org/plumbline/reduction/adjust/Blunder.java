package org.plumbline.reduction.adjust;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.SECOND;

import java.util.List;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.Print;
import org.plumbline.reduction.input.RowInput;

/**
 * An observation that fails its test.
 *
 * @param rows those to exclude: the source, or all rows of a set
 * @param what tells the reader which it is within its set, night or table
 * @param size radians; NaN if not known
 * @param sigma the mean error of the size; NaN if its set cannot be solved with it
 * @param slip the usual slip that fits, or the empty string
 * @param rivals other rows that may hold it just as well
 * @param leftOut whether it is so gross that the results do without it
 */
public record Blunder(
    Kind kind,
    RowReference source,
    List<RowReference> rows,
    String what,
    double size,
    double sigma,
    String slip,
    List<RowReference> rivals,
    boolean leftOut) {
  /** The rung on which it was found. */
  public enum Kind {
    POINTING(FaultCode.POINTING_FLAGGED, "blunder"),
    SET(FaultCode.SET_FLAGGED, "set disagrees with its night"),
    NIGHT(FaultCode.NIGHT_FLAGGED, "night disagrees with the others"),
    CLOCK(FaultCode.NIGHT_FLAGGED, "clock disagrees with the other nights of signals"),
    SIGNAL(FaultCode.SIGNAL_FLAGGED, "signal disagrees with the others"),
    DIFFERENCE(FaultCode.DIFFERENCE_FLAGGED, "difference disagrees with the network");

    private final FaultCode code;
    private final String finding;

    Kind(FaultCode code, String finding) {
      this.code = code;
      this.finding = finding;
    }

    public FaultCode code() {
      return code;
    }

    public boolean isTime() {
      return code == FaultCode.SIGNAL_FLAGGED || this == DIFFERENCE || this == CLOCK;
    }
  }

  public static Blunder of(RowInput row, double size, double sigma) {
    String what =
        row.target().name()
            + (row.time() == null ? "" : " at " + Print.clock(row.time().seconds(), 2));
    return new Blunder(
        Kind.POINTING,
        row.source(),
        List.of(row.source()),
        what,
        size,
        sigma,
        "",
        List.of(),
        false);
  }

  public double test() {
    return size / sigma;
  }

  /** Whether excluding its rows is sure to remove it. */
  public boolean isLocated() {
    return rivals.isEmpty();
  }

  public Blunder withSlip(double otherSize, String other) {
    return new Blunder(kind, source, rows, what, otherSize, sigma, other, rivals, leftOut);
  }

  public Blunder withRivals(List<RowReference> others) {
    return new Blunder(kind, source, rows, what, size, sigma, slip, others, leftOut);
  }

  /** Its size with its unit; empty if that is not known. */
  public String sizeText() {
    if (!Double.isFinite(size)) {
      return "";
    }
    return kind.isTime()
        ? Print.signed(size / SECOND, 3) + " s"
        : Print.signed(size / ARCSECOND, 1) + "″";
  }

  /** For the exclude cell. */
  public String reason() {
    return kind.finding
        + (kind == Kind.NIGHT ? " in " + what : "")
        + (Double.isFinite(size) ? ", " + sizeText() : "")
        + (Double.isFinite(test()) ? ", test value " + Print.decimal(abs(test()), 1) : "")
        + (slip.isEmpty() ? "" : ": " + slip);
  }
}
