package org.plumbline.reduction.result;

import java.util.List;
import org.plumbline.core.fault.Fault;
import org.plumbline.reduction.sky.Span;
import org.plumbline.reduction.testing.Decision;
import org.plumbline.reduction.testing.Family;

/**
 * Another reading of a night that the evidence favours. The night is still reduced as it is
 * written.
 *
 * @param clause completes "The readings fit if …"
 * @param remedy has the code, the place, the remedy as its message, and the fix
 * @param open whether the book leaves the choice open
 * @param byFit how much better the observations fit it, as χ²
 * @param byPosition how much better the results agree with the book's coordinates, on the same
 *     scale
 * @param span when the night would fall
 * @param effects the results as written, less those of this reading; largest first
 */
public record ReadingDecision(
    String clause,
    Fault remedy,
    boolean open,
    double byFit,
    double byPosition,
    Span span,
    List<Decision.Effect> effects) {
  /** Whether the observations speak for it, and not only its digits or its hour. */
  public boolean isShown() {
    return byFit + byPosition > -2 * Math.log(Family.READING.probability());
  }
}
