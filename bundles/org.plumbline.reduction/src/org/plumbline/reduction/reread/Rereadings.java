package org.plumbline.reduction.reread;

import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.Setup;
import org.plumbline.reduction.night.NightResult;

/**
 * Reduces a suspect night in each way that it may have been meant, and names the one that the
 * observations favour. Evidence is counted as χ², which is twice the logarithm of the odds.
 */
final class Rereadings {
  /** Odds of a thousand to one. */
  private static final double CONVINCING = 14;

  /**
   * What daylight, an open date or an explained miss weigh: enough, unless the fit speaks against
   * it.
   */
  static final double SUSPECT = 20;

  /** Twilight is a usual time for the pole star, so there the fit must help. */
  private static final double IN_TWILIGHT = 8;

  private static final double SUNSET = -0.8 * DEGREE;
  private static final double DUSK = -6 * DEGREE;

  /** Versions within this of the best are named beside it. */
  private static final double AS_GOOD = 6;

  private static final int MOST_NAMED = 3;

  /** A version that was tried: what the observations say for it, and all evidence. */
  private record Tried(
      Rereading rereading, Trial trial, double gain, double total, boolean atNight) {}

  private Rereadings() {}

  static Optional<Fault> check(NightResult night, Version book, Setup setup) {
    List<Rereading> worthTrying = worthTrying(new Trial(book, night));
    if (worthTrying.isEmpty()) {
      return Optional.empty();
    }
    Trial asWritten = Trial.of(book.sample(), setup);
    List<Tried> good =
        worthTrying.stream()
            .map(one -> attempt(one, asWritten, setup))
            .filter(tried -> tried.total() > CONVINCING && matters(tried, asWritten))
            .sorted(Comparator.comparingDouble(Tried::total).reversed())
            .toList();
    if (good.isEmpty()) {
      return Optional.empty();
    }
    Tried best = good.get(0);
    return Optional.of(
        report(
            best,
            good.stream()
                .skip(1)
                .filter(other -> other.total() > best.total() - AS_GOOD)
                .limit(MOST_NAMED - 1)
                .toList(),
            asWritten));
  }

  /**
   * A note where the observations would fit a watch on zone time as well, so that nothing checks
   * the clock.
   */
  static Optional<Fault> unchecked(NightResult night, Version book, Setup setup) {
    boolean open = night.isSolved() && Double.isNaN(new Trial(book, night).eastward());
    return ClockRereadings.localZone(book)
        .filter(any -> open)
        .flatMap(
            zone -> {
              Trial asWritten = Trial.of(book.sample(), setup);
              Trial trial = Trial.of(zone.change().apply(asWritten.version()), setup);
              return trial
                  .effect(asWritten)
                  .filter(any -> trial.gainOver(asWritten) > -CONVINCING)
                  .map(
                      effect ->
                          Fault.note(
                                  FaultCode.CLOCK_UNCHECKED,
                                  "No observation checks that the clock keeps UTC. The readings fit as well if "
                                      + zone.clause()
                                      + ", which moves "
                                      + effect
                                      + ". Give utc_offset_h, with 0 for UTC.")
                              .at(book.night().source(), ColumnNames.CLOCK));
            });
  }

  private static boolean matters(Tried tried, Trial asWritten) {
    return tried.gain() > CONVINCING
        || tried.trial().effect(asWritten).isPresent()
        || asWritten.solved() == 0;
  }

  /** In a night that is well, only those that something else speaks for. */
  private static List<Rereading> worthTrying(Trial whole) {
    Version book = whole.version();
    boolean troubled = whole.isTroubled();
    boolean timeOpen = !whole.confirmsTime();
    boolean light =
        timeOpen && book.night().clock().kind().followsCalendar() && sunAltitude(whole) > DUSK;
    Optional<Rereading> ownDate =
        timeOpen
            ? DateRereadings.ownDate(book, whole.result().span(), whole.eastward())
            : Optional.empty();
    var all = new ArrayList<>(ownDate.stream().toList());
    AngleRereadings.of(book).forEach(all::add);
    if (troubled || light) {
      ClockRereadings.of(book, whole.eastward()).forEach(all::add);
      SignRereadings.of(
              book, book.night().clock().kind().isUniversal() && !Double.isNaN(whole.eastward()))
          .forEach(all::add);
      DateRereadings.of(book, ownDate.isPresent()).forEach(all::add);
    }
    return all.stream()
        .filter(
            one ->
                (timeOpen || !one.ofTime())
                    && (troubled || one.evidence() > CONVINCING / 2 || light && one.byDaylight()))
        .toList();
  }

  private static Tried attempt(Rereading rereading, Trial asWritten, Setup setup) {
    Trial trial = Trial.of(rereading.change().apply(asWritten.version()), setup);
    double gain = trial.gainOver(asWritten);
    double sun = sunAltitude(asWritten);
    boolean atNight = rereading.byDaylight() && sun > DUSK && sunAltitude(trial) < DUSK;
    return new Tried(
        rereading,
        trial,
        gain,
        gain + rereading.evidence() + (atNight ? sun > SUNSET ? SUSPECT : IN_TWILIGHT : 0),
        atNight);
  }

  private static double sunAltitude(Trial trial) {
    return trial.result().span() == null
        ? Double.NaN
        : trial.result().span().sunAltitude(trial.version().held().latitude());
  }

  private static Fault report(Tried best, List<Tried> others, Trial asWritten) {
    Fault remedy = best.rereading().fault();
    String effect =
        best.trial().effect(asWritten).map(change -> ", which moves " + change).orElse("");
    boolean shown = best.gain() > CONVINCING;
    if (!shown && best.rereading().evidence() == SUSPECT) {
      return Fault.warning(
              FaultCode.DATE_AMBIGUOUS,
              "The date is taken as the evening's, so the readings are "
                  + asWritten.result().span()
                  + ". No observation checks that, and the date may be that of the readings"
                  + effect
                  + ". Set date_is to evening or to reading.")
          .at(remedy.row(), remedy.column());
    }
    var message =
        new StringBuilder(opening(best, asWritten))
            .append(best.rereading().clause())
            .append(effect)
            .append(". ")
            .append(remedy.message());
    others.forEach(
        other ->
            message
                .append(" Or ")
                .append(other.rereading().clause())
                .append(". ")
                .append(other.rereading().fault().message()));
    if (best.atNight() && !shown) {
      message.append(
          " If they were made by day, say so with utc_offset_h, day_starts and an E or W in the longitude.");
    }
    return Fault.warning(remedy.code(), message.toString())
        .at(remedy.row(), remedy.column())
        .mendedBy(
            others.isEmpty() && (shown || !best.atNight() || best.gain() > 0)
                ? remedy.fix()
                : null);
  }

  private static String opening(Tried best, Trial asWritten) {
    String night =
        "The readings"
            + (best.rereading().fault().row().equals(asWritten.version().night().source())
                    || best.rereading().fault().row().subject().startsWith("set ")
                ? ""
                : " of the night " + asWritten.version().night().name());
    if (best.atNight()) {
      return night
          + " fall in "
          + (sunAltitude(asWritten) > SUNSET ? "daylight" : "twilight")
          + ". They fall in the night, and fit, if ";
    } else if (asWritten.miss() > 0 && best.trial().miss() < asWritten.miss() / 2) {
      return night
          + " miss what the book expects by "
          + Print.size(asWritten.miss() / ARCSECOND)
          + ". They agree with it if ";
    }
    return best.gain() > CONVINCING
        ? night + " do not fit as they are written. They fit if "
        : "By their digits, ";
  }
}
