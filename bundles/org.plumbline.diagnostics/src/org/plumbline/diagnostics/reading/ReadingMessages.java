package org.plumbline.diagnostics.reading;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.SECOND;

import java.util.Optional;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.reduction.adjustment.NightVersion;
import org.plumbline.reduction.adjustment.ReadingTest;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.Setup;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.ReadingDecision;
import org.plumbline.reduction.testing.Family;

/** Words the other readings of a night that the engine has found. */
public final class ReadingMessages {
  private ReadingMessages() {}

  /** A warning for the best reading; else a note if nothing checks the zone of the clock. */
  public static Optional<Fault> of(NightResult night, Setup setup) {
    var book = new NightVersion(night.input(), night.review().surroundings());
    return night.readings().isEmpty()
        ? unchecked(night, book, setup)
        : Optional.of(report(night, book));
  }

  private static Optional<Fault> unchecked(NightResult night, NightVersion book, Setup setup) {
    return ClockReadings.localZone(book)
        .filter(any -> night.isSolved() && !night.budgets().containsKey(Estimate.LONGITUDE))
        .flatMap(
            zone -> {
              NightVersion sample = book.sample();
              ReadingDecision found =
                  ReadingTest.compare(
                      Readings.alternative(zone, Double.NaN, book),
                      zone.change().apply(sample).adjust(setup),
                      sample.adjust(setup));
              return Optional.of(found)
                  .filter(
                      any ->
                          !found.effects().isEmpty()
                              && found.byFit() + found.byPosition()
                                  > 2 * Math.log(Family.READING.probability()))
                  .map(
                      any ->
                          Fault.note(
                                  FaultCode.CLOCK_UNCHECKED,
                                  "No observation checks that the clock keeps UTC. The readings fit as well if "
                                      + zone.clause()
                                      + effect(found, night)
                                      + ". Give utc_offset_h, with 0 for UTC.")
                              .at(night.input().source(), ColumnNames.CLOCK));
            });
  }

  private static String effect(ReadingDecision reading, NightResult night) {
    return reading.effects().stream()
        .findFirst()
        .map(
            effect -> {
              double change = abs(effect.change());
              boolean time = effect.result().equals(Quantity.TIME);
              return ", which moves the "
                  + (time && !night.input().clock().kind().isUniversal()
                      ? "clock correction by "
                          + Print.decimal(change / SECOND, change < SECOND ? 3 : 1)
                          + " s"
                      : (time ? Estimate.LONGITUDE : Quantity.resultOf(effect.result()))
                          + " by "
                          + Print.size(change / ARCSECOND));
            })
        .orElse("");
  }

  private static Fault report(NightResult night, NightVersion book) {
    ReadingDecision best = night.readings().get(0);
    Fault remedy = best.remedy();
    if (best.open() && !best.isShown()) {
      return Fault.warning(
              FaultCode.DATE_AMBIGUOUS,
              "The date is taken as the evening's, so the readings are "
                  + night.span()
                  + ". No observation checks that, and the date may be that of the readings"
                  + effect(best, night)
                  + ". Set date_is to evening or to reading.")
          .at(remedy.row(), remedy.column());
    }
    double sun = Readings.sunAltitude(night.span(), book);
    boolean atNight =
        sun > Readings.DUSK && Readings.sunAltitude(best.span(), book) < Readings.DUSK;
    var message =
        new StringBuilder(opening(best, night, atNight, sun))
            .append(best.clause())
            .append(effect(best, night))
            .append(". ")
            .append(remedy.message());
    night.readings().stream()
        .skip(1)
        .forEach(
            other ->
                message
                    .append(" Or ")
                    .append(other.clause())
                    .append(". ")
                    .append(other.remedy().message()));
    if (atNight && !best.isShown()) {
      message.append(
          " If they were made by day, say so with utc_offset_h, day_starts and an E or W in the longitude.");
    }
    return Fault.warning(remedy.code(), message.toString())
        .at(remedy.row(), remedy.column())
        .mendedBy(
            night.readings().size() == 1 && (!atNight || best.byFit() + best.byPosition() > 0)
                ? remedy.fix()
                : null);
  }

  private static String opening(
      ReadingDecision best, NightResult night, boolean atNight, double sun) {
    String readings =
        "The readings"
            + (best.remedy().row().equals(night.review().surroundings().station().source())
                ? " of the night " + night.input().name()
                : "");
    if (atNight) {
      return readings
          + " fall in "
          + (sun > Readings.SUNSET ? "daylight" : "twilight")
          + ". They fall in the night, and fit, if ";
    } else if (!best.isShown()) {
      return "By their digits, ";
    }
    return readings
        + (best.byPosition() > best.byFit()
            ? " miss the book's coordinates. They agree with them if "
            : " do not fit as they are written. They fit if ");
  }
}
