package org.plumbline.diagnostics;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.SECOND;

import org.plumbline.core.notation.Words;
import org.plumbline.method.Angles;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.testing.Decision;

/** Names the slips of a clock reading, a date or a sign. */
final class ClockSlips {
  /** A slip fits a blunder if it is within so many standard deviations of it. */
  static final double FITS = 3.5;

  /** With a larger standard deviation, nearly every size is within reach of a whole second. */
  private static final double SHARP = 0.15 * SECOND;

  /** Sidereal time gains this much on mean time in a day. */
  private static final double DAY = 236.555 * SECOND;

  /** A wrong day also changes star places and UT1, by less than this. */
  private static final double DAY_SLACK = 0.05 * SECOND;

  /** A reading may be in mean or in sidereal units. */
  private static final double UNIT_SLACK = 0.003;

  /** Among more whole seconds than this, one would fit by chance. */
  private static final int MOST_SECONDS = 30;

  private ClockSlips() {}

  /** A decision of the campaign, with the mistake that fits it. */
  static Decision explain(Decision decision, Results results) {
    String words =
        switch (decision.family()) {
          case NIGHT ->
              decision.subject().name().equals(Estimate.LONGITUDE)
                  ? ofLongitude(decision.size(), decision.sigma())
                  : "";
          case CLOCK -> ofTie(decision.size(), decision.sigma(), 0);
          case SIGNAL, DIFFERENCE ->
              ofTie(
                  decision.size(),
                  decision.sigma(),
                  results.network().residuals().stream()
                      .filter(row -> row.source().equals(decision.source()))
                      .findFirst()
                      .orElseThrow()
                      .observed());
          default -> "";
        };
    return decision.with(new Decision.Slip(words, ""));
  }

  /** The mistake that makes a longitude so much too large; the empty string if none fits. */
  private static String ofLongitude(double size, double sigma) {
    String days = wholeDays(-size, sigma);
    return days.isEmpty() ? ofLateReading(-size, sigma).words() : days;
  }

  /** The same for a signal or a difference, which was observed with that value. */
  private static String ofTie(double size, double sigma, double observed) {
    double whole = whole(size, sigma);
    if (abs(observed) > 2 * FITS * sigma
        && abs(Angles.signed(size - 2 * observed)) < FITS * sigma + DAY_SLACK) {
      return "a wrong sign, or the two ends exchanged";
    } else if (whole != 0) {
      return "a value that is " + span(whole) + " too " + (whole > 0 ? "large" : "small");
    }
    return wholeDays(size, sigma).isEmpty()
        ? ""
        : "a date that is " + Words.count(Math.round(abs(size / DAY)), "day") + " off";
  }

  private static String wholeDays(double late, double sigma) {
    long days = Math.round(late / DAY);
    boolean fits = days != 0 && abs(late - days * DAY) < FITS * sigma + DAY_SLACK * abs(days);
    return fits
        ? "a date that is "
            + Words.count(abs(days), "day")
            + " too "
            + (days > 0 ? "late" : "early")
        : "";
  }

  /** The whole minutes, or else whole seconds, that fit an angle; in seconds, and 0 if none do. */
  private static double whole(double angle, double sigma) {
    double seconds = angle / SECOND;
    double whole = abs(seconds) > MOST_SECONDS ? 60 * Math.rint(seconds / 60) : Math.rint(seconds);
    boolean sharp = sigma < SHARP * (abs(seconds) > MOST_SECONDS ? 60 : 1);
    return sharp && abs(seconds - whole) < FITS * sigma / SECOND + UNIT_SLACK * abs(whole)
        ? whole
        : 0;
  }

  private static String span(double seconds) {
    long size = Math.round(abs(seconds));
    return size % 3600 == 0
        ? Words.count(size / 3600, "hour")
        : size % 60 == 0 ? Words.count(size / 60, "minute") : Words.count(size, "second");
  }

  /** The whole seconds or minutes by which a reading is late, if such fit an angle. */
  static Decision.Slip ofLateReading(double late, double sigma) {
    double whole = whole(late, sigma);
    return whole == 0 || Double.isNaN(whole) ? Decision.Slip.NONE : late(whole);
  }

  static Decision.Slip late(double seconds) {
    return new Decision.Slip(
        "a clock reading that is " + span(seconds) + " too " + (seconds > 0 ? "late" : "early"),
        ColumnNames.TIME);
  }
}
