package org.plumbline.reduction.reread;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.core.fault.Fault;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.Setup;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.night.NightResult;

/** All rules that look at how a night is written down. */
public final class Plausibility {
  private Plausibility() {}

  /** See {@link Doubts#about}. */
  public static List<Fault> about(
      NightResult night, StationInput held, StationInput expected, Setup setup) {
    if (night.span() == null || night.input().rows().stream().noneMatch(RowInput::isUsed)) {
      return List.of();
    }
    var faults = new ArrayList<Fault>();
    var book = new Version(night.input(), held, expected);
    CutTimes.check(new Trial(book, night)).ifPresent(faults::add);
    faults.addAll(RowPlaces.check(night, setup.stars()));
    if (faults.isEmpty()) {
      Rereadings.check(night, book, setup)
          .or(() -> Rereadings.unchecked(night, book, setup))
          .ifPresent(faults::add);
    }
    if (night.input().sets().stream()
        .anyMatch(set -> set.method() != null && set.method().usesRefraction())) {
      PressureForHeight.check(night.input(), held).ifPresent(faults::add);
      TemperatureForUnit.check(night.input(), held).ifPresent(faults::add);
    }
    SunsDay.check(night, book).ifPresent(faults::add);
    return faults;
  }
}
