package org.plumbline.reduction.result;

import org.plumbline.method.Vector;
import org.plumbline.reduction.snapshot.RowInput;

/**
 * A pointing in its night's adjustment.
 *
 * @param target the star's usual name, or the mark
 * @param seconds the clock reading, running on through 0h; NaN for a mark without one
 * @param direction where the star stood; zero for a mark
 * @param speed the residual's derivative by the time
 * @param residual observed minus computed, across the wire or along the circle
 * @param redundancy the share of an error in it that shows in its residual; NaN if excluded
 * @param blunder the error in it that would explain the residuals best
 * @param blunderSigma the mean error of that; NaN where nothing checks the pointing
 */
public record PointingResult(
    RowInput row,
    String target,
    double seconds,
    Vector direction,
    double speed,
    double residual,
    double redundancy,
    double blunder,
    double blunderSigma) {
  /** Baarda's test value: standard normal for a good pointing. */
  public double test() {
    return blunder / blunderSigma;
  }

  public boolean isUsed() {
    return row.state() == RowInput.State.USED;
  }
}
