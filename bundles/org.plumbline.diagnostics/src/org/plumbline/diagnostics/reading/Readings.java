package org.plumbline.diagnostics.reading;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.diagnostics.rule.CutTimes;
import org.plumbline.reduction.adjustment.AlternativeReading;
import org.plumbline.reduction.adjustment.NightAdjustment;
import org.plumbline.reduction.adjustment.NightVersion;
import org.plumbline.reduction.adjustment.ReadingTest;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.Target;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.sky.Span;
import org.plumbline.reduction.testing.Family;
import org.plumbline.reduction.testing.Screening;

/** Supplies the engine with the other readings of a night that are worth trying. */
public final class Readings {
  /** As χ², what daylight or an open date weighs: enough, unless the fit speaks against it. */
  static final double SUSPECT = 20;

  /** Twilight is a usual time for the pole star, so there the fit must help. */
  private static final double IN_TWILIGHT = 8;

  static final double SUNSET = -0.8 * DEGREE;
  static final double DUSK = -6 * DEGREE;

  /** A book's coordinates are often this far off, and GPS − UTC has been more since 1989. */
  private static final double NEAR = 70 * ARCSECOND;

  /** No reading can win where the book's coordinates cost less than this, as χ². */
  private static final double WORTH_TRYING = 7;

  private Readings() {}

  /** In a night that fits, only those that something else speaks for. */
  public static List<AlternativeReading> of(NightAdjustment night) {
    NightResult.Review review = night.review();
    var book = new NightVersion(night.night(), night.surroundings());
    if (book.readings().findAny().isEmpty() || CutTimes.lackSeconds(night.night())) {
      return List.of();
    }
    double eastward =
        night.determines(Quantity.TIME) && book.night().clock().kind().followsCalendar()
            ? night.surroundings().offset(Quantity.TIME, night.state())
            : Double.NaN;
    boolean troubled = doesNotFit(review) || ReadingTest.positionCost(night) > WORTH_TRYING;
    boolean timeOpen = !(abs(eastward) < NEAR);
    double sun =
        timeOpen && book.night().clock().kind().followsCalendar()
            ? sunAltitude(review.span(), book)
            : Double.NaN;
    Optional<Reading> ownDate =
        timeOpen ? DateReadings.ownDate(book, review.span(), eastward) : Optional.empty();
    var all = new ArrayList<>(ownDate.stream().toList());
    AngleReadings.of(book).forEach(all::add);
    if (troubled || sun > DUSK) {
      ClockReadings.of(book, eastward).forEach(all::add);
      SignReadings.of(book, book.night().clock().kind().isUniversal() && !Double.isNaN(eastward))
          .forEach(all::add);
      DateReadings.of(book, ownDate.isPresent()).forEach(all::add);
      CircleReadings.of(book).forEach(all::add);
    }
    return all.stream()
        .filter(
            one ->
                (timeOpen || !one.ofTime())
                    && (troubled
                        || one.evidence() > WORTH_TRYING
                        || sun > DUSK && one.byDaylight()))
        .map(one -> alternative(one, sun, book))
        .toList();
  }

  /** A few gross errors in a large night are no sign of a wrong reading. */
  public static boolean doesNotFit(NightResult.Review review) {
    return review.suspectShare() >= Screening.MANY
        || review.fit().probability() < Family.READING.probability();
  }

  static AlternativeReading alternative(Reading reading, double sun, NightVersion book) {
    return new AlternativeReading(
        reading.clause(),
        reading.fault(),
        reading.change(),
        trial ->
            reading.evidence()
                + (reading.byDaylight()
                        && sun > DUSK
                        && sunAltitude(trial.review().span(), book) < DUSK
                    ? sun > SUNSET ? SUSPECT : IN_TWILIGHT
                    : 0),
        reading.fault().column().equals(ColumnNames.DATE) && reading.evidence() > 0);
  }

  /** NaN for observations of the Sun itself. */
  static double sunAltitude(Span span, NightVersion book) {
    return span == null
            || book.night().rows().stream().anyMatch(row -> row.target() instanceof Target.Sun)
        ? Double.NaN
        : span.sunAltitude(book.station().latitude());
  }
}
