package org.plumbline.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.diagnostics.reading.ReadingMessages;
import org.plumbline.diagnostics.reading.Readings;
import org.plumbline.diagnostics.rule.Rules;
import org.plumbline.reduction.adjustment.NightAdjustment;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.Setup;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.testing.Decision;
import org.plumbline.reduction.testing.Family;
import org.plumbline.reduction.testing.Status;

/**
 * What is to be said of one night's own adjustment.
 *
 * @param decisions each with the usual mistake that would explain it
 */
record NightFindings(List<Decision> decisions, List<Fault> faults) {
  /** The mistakes that explain a whole night, so that none of its stars or rows is to blame. */
  private static final Set<FaultCode> CAUSES =
      Set.of(
          FaultCode.TIMES_CUT,
          FaultCode.DATE_DOUBTFUL,
          FaultCode.CLOCK_DOUBTFUL,
          FaultCode.SIGN_DOUBTFUL,
          FaultCode.ANGLES_DOUBTFUL,
          FaultCode.PLACE_DOUBTFUL,
          FaultCode.CIRCLE_DOUBTFUL,
          FaultCode.LIMB_DOUBTFUL);

  static boolean isCause(Fault fault) {
    return CAUSES.contains(fault.code());
  }

  static NightFindings of(NightResult night, Results results) {
    NightResult.Review review = night.review();
    if (review.span() == null || night.input().rows().stream().noneMatch(RowInput::isUsed)) {
      return new NightFindings(List.of(), review.faults());
    }
    var faults = new ArrayList<>(Rules.ofWriting(night, results.stars()));
    ReadingMessages.of(night, new Setup(results.stars(), results.snapshot().options()))
        .filter(any -> faults.stream().noneMatch(NightFindings::isCause))
        .ifPresent(faults::add);
    Optional<Fault> cause = faults.stream().filter(NightFindings::isCause).findFirst();
    if (cause.isPresent() && Readings.doesNotFit(review)) {
      faults.addAll(blamed(night, cause.get()));
      return new NightFindings(List.of(), List.copyOf(faults));
    }
    var stars = new OtherStars(night, results.stars());
    review.faults().stream()
        .filter(fault -> cause.isEmpty() || fault.code() != FaultCode.METHOD_WARNS)
        .map(stars::explain)
        .forEach(faults::add);
    faults.addAll(Rules.ofNight(night, cause.isPresent()));
    boolean poor = review.fitsPoorly();
    if (poor) {
      faults.add(
          Fault.warning(
                  FaultCode.FIT_POOR,
                  "The residuals are "
                      + Print.decimal(review.misfit(), 1)
                      + " times what the error model expects, and the standard deviations follow them. Check the rows, or give the instrument's true errors; “plumbline analyse” estimates them.")
              .at(night.input().source()));
    }
    var slips = new Slips(night);
    // A cause is named only if the night, changed that way, would fit.
    return new NightFindings(
        review.decisions().stream()
            .filter(one -> !poor || one.family().nature() != Family.Nature.SYSTEMATIC)
            .map(slips::explain)
            .map(stars::explain)
            .toList(),
        List.copyOf(faults));
  }

  /** Excluding rows would only hide the cause, so each set that has lost rows points to it. */
  private static List<Fault> blamed(NightResult night, Fault cause) {
    String likely = "The likely cause is in the night's warning “" + cause.code().word() + "”.";
    Stream<Fault> failed =
        night.review().faults().stream()
            .filter(fault -> fault.code() != FaultCode.METHOD_WARNS)
            .map(
                fault ->
                    !NightAdjustment.isMisfit(fault.code())
                        ? fault
                        : (fault.code() == FaultCode.METHOD_REFUSED
                                ? fault
                                : Fault.error(fault.code(), "It does not fit as the book is read.")
                                    .at(fault.row()))
                            .and(likely));
    Stream<Fault> leftOut =
        night.sets().stream()
            .filter(
                set ->
                    set.pointings().stream()
                        .anyMatch(pointing -> pointing.status() == Status.LEFT_OUT))
            .map(
                set ->
                    (set.counts()
                            ? Fault.warning(
                                FaultCode.POINTING_FLAGGED,
                                "Some of its rows do not fit as the book is read, and are left out.")
                            : Fault.error(
                                FaultCode.SET_CONTRADICTS_NIGHT,
                                "It does not fit as the book is read, and is left out."))
                        .and(likely)
                        .at(set.input().source()));
    return Stream.concat(failed, leftOut).toList();
  }
}
