package org.plumbline.reduction.sky;

import java.util.List;
import java.util.Optional;
import org.plumbline.reduction.input.ClockKind;

/** The kinds of clock that a book may name. */
public final class Clocks {
  public static final ClockKind SIDEREAL = new SiderealClock();
  public static final ClockKind UTC = new UtcClock();
  public static final ClockKind MEAN = new MeanTimeClock();
  public static final List<ClockKind> ALL = List.of(SIDEREAL, UTC, MEAN);

  private Clocks() {}

  public static Optional<ClockKind> named(String word) {
    return ALL.stream().filter(kind -> kind.word().equalsIgnoreCase(word)).findFirst();
  }
}
