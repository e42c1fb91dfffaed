package org.plumbline.reduction.adjustment;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.plumbline.core.fault.Fault;

/**
 * The hypothesis that a night is meant in another way than it is written.
 *
 * @param clause completes "The readings fit if …"
 * @param remedy has the code, the place, the remedy as its message, and the fix
 * @param evidence what speaks for it beside the observations, as χ², given the night as it would
 *     then be
 * @param open whether the book leaves the choice open, so that it is no error
 */
public record AlternativeReading(
    String clause,
    Fault remedy,
    UnaryOperator<NightVersion> change,
    ToDoubleFunction<NightAdjustment> evidence,
    boolean open) {
  /** Supplies the readings that are worth trying for a night. */
  public interface Supplier {
    Supplier NONE = night -> List.of();

    List<AlternativeReading> of(NightAdjustment night);
  }
}
