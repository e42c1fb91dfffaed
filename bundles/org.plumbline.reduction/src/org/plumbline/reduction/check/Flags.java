package org.plumbline.reduction.check;

import static java.lang.Math.abs;

import java.util.List;
import org.plumbline.core.fault.Fault;
import org.plumbline.reduction.adjust.Blunder;
import org.plumbline.reduction.adjust.TestLevels;
import org.plumbline.reduction.result.Results;

/** Turns what fails its test into faults. Among many tests some fail by chance; those are notes. */
public final class Flags {
  /** The chance that a faultless book gets a warning from all its tests together. */
  private static final double FALSE_ALARM = 0.01;

  private Flags() {}

  /** Takes the blunders of a whole campaign. */
  public static List<Fault> of(List<Blunder> blunders, Results results) {
    long tests =
        results.sets().mapToLong(set -> set.pointings().size() + set.offsets().size()).sum();
    double beyondChance = TestLevels.critical(FALSE_ALARM / Math.max(1, tests));
    return blunders.stream()
        .map(blunder -> fault(blunder, beyondChance, tests).at(blunder.source()))
        .toList();
  }

  private static Fault fault(Blunder blunder, double beyondChance, long tests) {
    String flagged = "Flagged (" + blunder.reason() + "). ";
    if (Double.isNaN(blunder.test())) {
      return Fault.warning(
          blunder.kind().code(), flagged + "Mend or exclude it, and its set can be solved.");
    } else if (abs(blunder.test()) > beyondChance) {
      return Fault.warning(
          blunder.kind().code(), flagged + "It counts until it is mended or excluded.");
    }
    return Fault.note(
        blunder.kind().code(),
        flagged + "Among " + tests + " tests that may be chance. It counts until it is excluded.");
  }
}
