package org.plumbline.diagnostics.rule;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.Target;
import org.plumbline.reduction.result.PointingResult;
import org.plumbline.reduction.result.SetResult;

/** A star whose place stands in some of its rows only. */
final class MixedPlaces implements Rule<SetResult> {

  @Override
  public Stream<Fault> check(SetResult set) {
    Map<String, Boolean> listed = new HashMap<>();
    Target before = null;
    for (PointingResult pointing : set.pointings()) {
      Target target = pointing.row().target();
      boolean repeats = target == before;
      before = pointing.isUsed() ? target : before;
      if (!repeats
          && pointing.isUsed()
          && Objects.equals(
              listed.put(target.name(), target.needsAlmanac()), !target.needsAlmanac())) {
        return Stream.of(
            Fault.warning(
                    FaultCode.PLACES_MIXED,
                    "Some rows of "
                        + target.name()
                        + " give its place and the others take it from a catalogue. Give it in all or in none.")
                .at(pointing.row().source(), ColumnNames.RA));
      }
    }
    return Stream.empty();
  }
}
