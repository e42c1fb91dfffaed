package org.plumbline.reduction.network;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Unit;
import org.plumbline.reduction.adjust.Errors;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Estimation;
import org.plumbline.reduction.adjust.Fit;
import org.plumbline.reduction.adjust.Measurement;
import org.plumbline.reduction.adjust.Source;
import org.plumbline.reduction.adjust.TestLevels;

/** Finds transmission times that no line has. They hide a slip in all signals of one direction. */
final class Transmissions {
  /** Longer than any line or radio link takes, and less than half of a slip of one beat. */
  private static final double LONGEST = 0.2 * SECOND;

  /** A reaction time may be in it, and may differ by this much between the ends. */
  private static final double SHORTEST = -0.05 * SECOND;

  private final List<Measurement> measurements;
  private final List<Fault> faults = new ArrayList<>();

  /** Takes the network as it was adjusted. */
  Transmissions(
      List<Tie> ties, NetworkEquations unknowns, Estimation estimation, TestLevels levels) {
    measurements = new ArrayList<>(unknowns.measurements());
    Tie.byLink(ties)
        .forEach(
            (link, own) ->
                unknowns
                    .transmission(link)
                    .ifPresent(
                        terms -> {
                          Estimate time = estimation.estimate("", Unit.SECONDS, 0, terms, Fit.NONE);
                          if (Math.max(time.value() - LONGEST, SHORTEST - time.value())
                              > levels.critical() * time.sigma()) {
                            cover(ties, link, time.value());
                            faults.add(
                                Fault.warning(
                                        FaultCode.TRANSMISSION_IMPLAUSIBLE,
                                        "The transmission time comes out as "
                                            + Print.signed(time.value() / SECOND, 3)
                                            + " s, which no line has. The signals of one direction may be misread by "
                                            + Print.decimal(abs(2 * time.value() / SECOND), 1)
                                            + " s; nothing tells which, so the mean errors cover both. Check the readings.")
                                    .at(
                                        own.stream()
                                            .filter(Tie::isSignal)
                                            .findFirst()
                                            .orElseThrow()
                                            .source()));
                          }
                        }));
  }

  /** Such a slip moves the difference by as much as the transmission time, either way. */
  private void cover(List<Tie> ties, Link link, double size) {
    for (int i = 0; i < ties.size(); i++) {
      Tie tie = ties.get(i);
      if (tie.isSignal() && tie.link().equals(link)) {
        Errors slip =
            Errors.of(
                Source.of(Source.Kind.FLAGGED, "signals " + link),
                size * Integer.signum(tie.to().station() - tie.from().station()));
        measurements.set(i, measurements.get(i).sharing(slip));
      }
    }
  }

  List<Fault> faults() {
    return faults;
  }

  /** With the errors that cover what was found. */
  List<Measurement> measurements() {
    return measurements;
  }
}
