package org.plumbline.diagnostics.rule;

import java.util.Optional;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Days;
import org.plumbline.method.Angles;
import org.plumbline.reduction.adjustment.NightVersion;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.result.NightResult;

/**
 * Far east and west, the clock's date is not the local one, and a day moves the Sun by up to 24′.
 */
final class SunsDay {
  private SunsDay() {}

  static Optional<Fault> check(NightResult night, NightVersion book) {
    double local = night.span().first() + night.span().longitude() / Angles.TURN;
    boolean open =
        night.span().universal()
            && book.reckoning().ownDate()
            && !book.states(ColumnNames.DATE_IS)
            && book.readings().findFirst().filter(first -> !first.isDated()).isPresent();
    return !open || Math.floor(local) == night.input().day()
        ? Optional.empty()
        : Optional.of(
            Fault.note(
                    FaultCode.DATE_AMBIGUOUS,
                    "The date is taken as the clock's own, so the Sun was observed on "
                        + Days.date(local)
                        + " by local time. If the date is the local one, the results are wrong: write "
                        + Days.date(2.0 * night.input().day() - Math.floor(local))
                        + ". If it is right, set date_is to reading.")
                .at(night.input().source(), ColumnNames.DATE));
  }
}
