package org.plumbline.reduction.result;

import org.plumbline.method.Vector;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.testing.Status;
import org.plumbline.reduction.testing.Tested;

/**
 * A pointing in its night's adjustment without the suspects.
 *
 * @param target the star's usual name, or the mark
 * @param seconds the clock reading, running on through 0h; NaN for a mark without one
 * @param direction where the star stood; zero for a mark
 * @param speed the residual's derivative by the time
 * @param residual observed minus computed, across the wire or along the circle
 */
public record PointingResult(
    RowInput row,
    Status status,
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
    return status == Status.USED || status == Status.SUSPECT;
  }
}
