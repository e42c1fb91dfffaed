package org.plumbline.reduction.night;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.reduction.input.Setup;
import org.plumbline.reduction.input.StationInput;

/** Looks for a mistake in how a night is written down. */
public interface Doubts {
  Doubts NONE = (night, held, expected, setup) -> List.of();

  /** The mistakes that explain a whole night, so that none of its stars or rows is to blame. */
  Set<FaultCode> CAUSES =
      Set.of(
          FaultCode.TIMES_CUT,
          FaultCode.DATE_DOUBTFUL,
          FaultCode.CLOCK_DOUBTFUL,
          FaultCode.SIGN_DOUBTFUL,
          FaultCode.ANGLES_DOUBTFUL,
          FaultCode.PLACE_DOUBTFUL);

  /**
   * What is implausible in a night.
   *
   * @param held the station as the night holds it
   * @param expected the station as the book has it
   */
  List<Fault> about(NightResult night, StationInput held, StationInput expected, Setup setup);

  static Optional<Fault> cause(List<Fault> faults) {
    return faults.stream().filter(fault -> CAUSES.contains(fault.code())).findFirst();
  }
}
