package org.plumbline.reduction.check;

import static java.lang.Math.abs;

import java.util.List;
import org.hipparchus.distribution.continuous.TDistribution;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.Words;
import org.plumbline.reduction.adjust.Blunder;
import org.plumbline.reduction.adjust.TestLevels;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.set.SetResult;

/** Turns what fails its test into faults. Among many tests some fail by chance; those are notes. */
public final class Flags {
  /** The chance that a faultless book gets a warning from all its tests together. */
  private static final double FALSE_ALARM = 0.01;

  private Flags() {}

  /** Takes the blunders of a whole campaign. */
  public static List<Fault> of(List<Blunder> blunders, Results results) {
    long tests =
        results.sets().mapToLong(SetResult::tests).sum()
            + results.network().residuals().size()
            + results.stations().stream().mapToLong(station -> station.tests().size()).sum();
    double beyondChance = TestLevels.critical(FALSE_ALARM / Math.max(1, tests));
    // Differences are tested against their own scatter, which a few of them give poorly.
    double freedom =
        Math.max(
            1,
            results.snapshot().option(Option.PRIOR_FREEDOM)
                + results.network().fit().freedom()
                - 1);
    double ofDifferences =
        blunders.isEmpty()
            ? 0
            : new TDistribution(freedom)
                .inverseCumulativeProbability(1 - FALSE_ALARM / Math.max(1, tests) / 2);
    return blunders.stream()
        .map(
            blunder ->
                fault(
                        blunder,
                        abs(blunder.test())
                            <= (blunder.kind() == Blunder.Kind.DIFFERENCE
                                ? ofDifferences
                                : beyondChance),
                        tests)
                    .at(blunder.source()))
        .toList();
  }

  private static Fault fault(Blunder blunder, boolean mayBeChance, long tests) {
    FaultCode code = blunder.kind().code();
    if (blunder.leftOut()) {
      return Fault.error(
          code,
          "Left out as a gross error ("
              + blunder.reason()
              + "). "
              + advice(blunder.kind())
              + " Mend it, or give a reason under exclude.");
    }
    Fault flag = Fault.warning(code, "Flagged (" + blunder.reason() + ").");
    if (Double.isNaN(blunder.test())) {
      return flag.and("Mend or exclude it, and its set can be solved.");
    }
    flag =
        mayBeChance
            ? flag.as(Fault.Severity.NOTE).and("Among " + tests + " tests that may be chance.")
            : flag;
    if (blunder.isLocated()) {
      return flag.and("It counts until it is mended or excluded, and the mean errors cover it.");
    }
    return flag.and(
        "Nothing can tell whether the fault is here or in "
            + Words.list(blunder.rivals().stream().map(Flags::name).toList())
            + ", so the mean errors cover them all. Check them, or observe once more.");
  }

  private static String advice(Blunder.Kind kind) {
    return switch (kind) {
      case SIGNAL -> "Check both readings.";
      case DIFFERENCE -> "Check its value and sign, and the fixed longitudes.";
      default -> "Check its date, clock, station and stars.";
    };
  }

  private static String name(RowReference row) {
    return row.subject() + (row.line() > 0 ? " (line " + row.line() + ")" : "");
  }
}
