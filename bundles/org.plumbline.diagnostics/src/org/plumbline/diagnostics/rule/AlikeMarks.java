package org.plumbline.diagnostics.rule;

import static org.plumbline.method.Angles.ARCSECOND;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Words;
import org.plumbline.method.Angles;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.StationResult;

/** A mistyped name makes a second mark, and takes its rows from the first. */
final class AlikeMarks implements Rule<StationResult> {
  /** A mark that is left with one face is off by the collimation, which is smaller. */
  private static final double ONE_DIRECTION = 3 * 60 * ARCSECOND;

  private static final int MOST_SLIPS = 2;

  @Override
  public Stream<Fault> check(StationResult station) {
    List<Estimate> marks =
        station.estimates().stream()
            .filter(
                estimate ->
                    estimate.quantity().equals(Estimate.AZIMUTH) && !estimate.mark().isEmpty())
            .toList();
    return marks.stream()
        .flatMap(
            first ->
                marks.stream()
                    .filter(second -> areAlike(first, second))
                    .map(
                        second ->
                            Fault.warning(
                                    FaultCode.MARKS_ALIKE,
                                    "The marks “"
                                        + first.mark()
                                        + "” and “"
                                        + second.mark()
                                        + "” lie in one direction. If they are one mark, write its name the same way in every row.")
                                .at(station.input().source())));
  }

  private static boolean areAlike(Estimate first, Estimate second) {
    return first.mark().compareTo(second.mark()) < 0
        && Math.abs(Angles.signed(first.value() - second.value())) < ONE_DIRECTION
        && Words.distance(first.mark(), second.mark()) <= MOST_SLIPS;
  }
}
