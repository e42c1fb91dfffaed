package org.plumbline.reduction.set;

import org.plumbline.method.Vector;
import org.plumbline.reduction.adjust.Tested;
import org.plumbline.reduction.input.RowInput;

/**
 * A pointing in its night's adjustment.
 *
 * @param target the star's usual name, or the mark
 * @param seconds the clock reading, running on through 0h; NaN for a mark without one
 * @param direction where the star stood; zero for a mark
 * @param speed the residual's derivative by the time
 * @param residual observed minus computed, across the wire or along the circle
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
    double blunderSigma)
    implements Tested {

  public boolean isUsed() {
    return row.isUsed();
  }
}
