package org.plumbline.reduction.reread;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.HOUR;
import static org.plumbline.method.Angles.SECOND;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Angles;
import org.plumbline.method.Unit;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.input.Setup;
import org.plumbline.reduction.night.NightAdjustment;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.set.SetResult;

/** A version of a night, reduced, and how it compares with another. */
record Trial(Version version, NightResult result) {
  /** The failures that a mistake of the whole night can cause. */
  private static final Set<FaultCode> MISFITS =
      Set.of(
          FaultCode.SET_NO_SOLUTION,
          FaultCode.SET_SCATTERS,
          FaultCode.SET_CONTRADICTS_NIGHT,
          FaultCode.SET_UNCONFIRMED,
          FaultCode.SET_UNDETERMINED,
          FaultCode.STAR_BELOW_HORIZON,
          FaultCode.METHOD_REFUSED,
          FaultCode.NIGHT_NO_SOLUTION);

  /** A book's coordinates are often this far off, and GPS − UTC has been more since 1989. */
  private static final double NEAR = 70 * ARCSECOND;

  /**
   * A version explains a miss if it leaves this share of it at most, and no more than a map would.
   */
  private static final double LEFT = 0.2;

  private static final double BY_MAP = 10 * 60 * ARCSECOND;

  /** No version is true that takes the results so much farther from the book's coordinates. */
  private static final double ELSEWHERE = DEGREE;

  /** Steps to which people round a longitude, in degrees. */
  private static final double[] STEPS = {1, 0.5, 0.25, 1 / 6.0, 0.1, 1 / 12.0};

  /** As χ²: what a set that fails weighs, and the most that a fit by chance may. */
  private static final double FAILURE = 100;

  private static final double CHANCE = 10;

  /** A true version leaves residuals of at most so many times the model's. */
  private static final double FITS = 6;

  static Trial of(Version version, Setup setup) {
    NightAdjustment adjustment =
        NightAdjustment.solve(version.night(), version.held(), version.expected(), setup);
    adjustment.screen();
    return new Trial(version, adjustment.draft());
  }

  long solved() {
    return result.sets().stream().filter(SetResult::isSolved).count();
  }

  boolean hasMisfits() {
    return result.faults().stream()
        .anyMatch(fault -> fault.isError() && MISFITS.contains(fault.code()));
  }

  boolean isTroubled() {
    return hasMisfits()
        || result.fit().probability() < 0.001
        || miss() > NEAR && miss() > rounding();
  }

  /**
   * How far east of the book's the longitude comes out, or the same for a clock; NaN if it is not
   * found.
   */
  double eastward() {
    return Estimate.find(result.estimates(), Estimate.LONGITUDE)
        .map(found -> Angles.signed(found.value() - version.expected().longitude()))
        .or(
            () ->
                Estimate.find(result.estimates(), Estimate.CLOCK_CORRECTION)
                    .filter(any -> version.night().clock().kind().followsCalendar())
                    .map(
                        found ->
                            Angles.signed(
                                found.value()
                                    - version.night().clock().correctionOrZero() * SECOND)))
        .orElse(Double.NaN);
  }

  /** Whether time sets find the time that the book expects. */
  boolean confirmsTime() {
    return abs(eastward()) < NEAR;
  }

  /** How far the results are from the book's coordinates; 0 if none is found. */
  double miss() {
    double north =
        Estimate.find(result.estimates(), Estimate.LATITUDE)
            .map(found -> found.value() - version.expected().latitude())
            .orElse(0.0);
    return hypot(north, Double.isNaN(eastward()) ? 0 : eastward());
  }

  /** How far off the book's longitude may be just because it is a round number. */
  private double rounding() {
    double degrees = version.expected().longitude() / DEGREE;
    return Arrays.stream(STEPS)
            .filter(step -> abs(Math.IEEEremainder(degrees, step)) < 1e-6)
            .findFirst()
            .orElse(0)
        * DEGREE
        * 0.6;
  }

  /**
   * What the observations say for this version and against another, as χ²; negative if they refute
   * it.
   */
  double gainOver(Trial other) {
    if (solved() == 0
        || solved() < other.solved()
        || result.fit().ratio() > FITS && solved() > other.solved()) {
      return Double.NEGATIVE_INFINITY;
    }
    if (solved() > other.solved()) {
      // A set that nothing checks is solved in many a version; only the book's coordinates confirm
      // it.
      boolean checked = result.fit().freedom() > 0.5 || miss() > 0;
      return miss() > Math.max(BY_MAP, rounding())
          ? Double.NEGATIVE_INFINITY
          : (checked ? FAILURE : CHANCE) * (solved() - other.solved())
              - result.fit().squares() / scale(this);
    }
    return byFit(other) + byMiss(other);
  }

  private static double scale(Trial trial) {
    return trial.result.fit().ratio() > 1 ? Math.pow(trial.result.fit().ratio(), 2) : 1;
  }

  private double byFit(Trial other) {
    double gain =
        (other.result.fit().squares() - result.fit().squares())
            / Math.min(scale(this), scale(other));
    // Among many versions one may fit a single misclosure, or a single blunder, by chance.
    double blunder =
        other.result.blunders().stream()
            .findFirst()
            .map(worst -> worst.test() * worst.test())
            .orElse(0.0);
    boolean byChance =
        result.fit().freedom() < 1.5
            || result.fit().ratio() > FITS
            || other.result.fit().squares() - blunder < result.fit().squares() + CHANCE
                && result.fit().freedom() > 4;
    return byChance ? Math.min(gain, CHANCE) : gain;
  }

  private double byMiss(Trial other) {
    // A method that starts far from its solution may weigh its rows anew, and so seem to fit
    // better.
    if (miss() > other.miss() + ELSEWHERE) {
      return Double.NEGATIVE_INFINITY;
    } else if (miss() > other.miss() + NEAR) {
      return -FAILURE;
    }
    // A local clock may be minutes off without the book saying so, but hardly half an hour.
    boolean known = version.night().clock().isKnown();
    boolean explained =
        other.miss() > Math.max(known ? NEAR : HOUR / 2, other.rounding())
            && miss()
                < Math.min(LEFT * other.miss(), known ? Math.max(BY_MAP, rounding()) : HOUR / 6);
    return explained ? Rereadings.SUSPECT : 0;
  }

  /**
   * The result that differs most from another trial's, over its mean error, and by how much; empty
   * if none matters.
   */
  Optional<String> effect(Trial other) {
    Optional<String> effect = Optional.empty();
    double largest = 0.3;
    for (Estimate before : other.result.goals()) {
      double change =
          Estimate.find(result.estimates(), before.key())
              .map(after -> abs(Angles.signed(after.value() - before.value())))
              .orElse(0.0);
      if (change / before.sigma() > largest) {
        largest = change / before.sigma();
        effect =
            Optional.of(
                "the "
                    + before.quantity().replace('_', ' ')
                    + " by "
                    + (before.unit() == Unit.SECONDS
                        ? Print.decimal(change / SECOND, change < SECOND ? 3 : 1) + " s"
                        : Print.size(change / ARCSECOND)));
      }
    }
    return effect;
  }
}
