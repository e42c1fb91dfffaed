package org.plumbline.reduction.adjustment;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plumbline.method.Angles;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.input.ClockInput;
import org.plumbline.reduction.input.Setup;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.ReadingDecision;
import org.plumbline.reduction.stochastic.Source;
import org.plumbline.reduction.testing.DataSnooping;
import org.plumbline.reduction.testing.Decision;
import org.plumbline.reduction.testing.Family;
import org.plumbline.reduction.testing.Policy;
import org.plumbline.reduction.testing.Screening;

/**
 * The test of other readings of a night. They are not linear, so each is adjusted, and the costs
 * are compared.
 */
public final class ReadingTest {

  /** Readings within this of the best are named beside it: odds of 20 to 1. */
  private static final double AS_GOOD = 6;

  private static final int MOST_NAMED = 3;

  /**
   * Good coordinates of a book are off by the deflection of the vertical, or are rounded to about
   * this.
   */
  private static final double USUAL_OFFSET = 20 * ARCSECOND;

  /** A local clock whose correction the book does not give may be off by minutes. */
  private static final double UNKNOWN_CLOCK = 180 * SECOND;

  /** Steps to which people round a longitude, in degrees. */
  private static final double[] STEPS = {1, 0.5, 0.25, 1 / 6.0, 0.1, 1 / 12.0};

  private record Tried(ReadingDecision decision, double total) {}

  private ReadingTest() {}

  /**
   * The night with the readings that the evidence favours. The best one's effect enters its
   * standard deviations.
   */
  public static NightAdjustment of(
      NightAdjustment night, AlternativeReading.Supplier supplier, Setup setup) {
    List<AlternativeReading> readings =
        night.review().span() == null ? List.of() : supplier.of(night);
    if (readings.isEmpty()) {
      return night;
    }
    NightVersion sample = new NightVersion(night.night(), night.surroundings()).sample();
    NightAdjustment written = sample.night() == night.night() ? night : sample.adjust(setup);
    List<Tried> good =
        readings.stream()
            .flatMap(
                reading ->
                    attempt(reading, reading.change().apply(sample).adjust(setup), written)
                        .stream())
            .filter(tried -> tried.total() > -2 * Math.log(Family.READING.probability()))
            .sorted(Comparator.comparingDouble(tried -> -tried.total()))
            .toList();
    if (good.isEmpty()) {
      return night;
    }
    Tried best = good.get(0);
    Map<String, Double> shifts =
        best.decision().effects().stream()
            .filter(any -> best.decision().isShown() || !best.decision().open())
            .collect(Collectors.toMap(Decision.Effect::result, Decision.Effect::change));
    return night.with(
        night
            .block()
            .shifted(Source.of(Source.Kind.FLAGGED, "reading of " + night.night().name()), shifts),
        good.stream()
            .filter(other -> other.total() > best.total() - AS_GOOD)
            .limit(MOST_NAMED)
            .map(Tried::decision)
            .toList());
  }

  /** A reading counts only if the night then fits, and if it matters. */
  private static Optional<Tried> attempt(
      AlternativeReading reading, NightAdjustment trial, NightAdjustment written) {
    if (trial.sigmas().isEmpty() || !fits(trial.review(), written.review())) {
      return Optional.empty();
    }
    ReadingDecision decision = compare(reading, trial, written);
    return Optional.of(
            new Tried(
                decision,
                decision.byFit() + decision.byPosition() + reading.evidence().applyAsDouble(trial)))
        .filter(any -> decision.isShown() || !decision.effects().isEmpty());
  }

  /**
   * What the better fit of another reading weighs. Unless the hour or the digits speak for it too,
   * it must be clearly better than the slips that would explain the same residuals, and it is
   * chance if the same gross errors remain.
   */
  private static double byFit(
      NightAdjustment trial, NightAdjustment written, double otherEvidence) {
    double gain = written.cost() - trial.cost();
    boolean remain =
        hasGrossError(trial.review())
            && !written.review().fitsPoorly()
            && written.review().suspectShare() <= 2 * trial.review().suspectShare();
    return Math.min(
        gain, remain ? 0 : Math.max(0, gain - Math.max(0, DataSnooping.AS_LIKELY - otherEvidence)));
  }

  private static boolean hasGrossError(NightResult.Review review) {
    return review.decisions().stream().anyMatch(one -> one.test() > Policy.GROSS);
  }

  public static ReadingDecision compare(
      AlternativeReading reading, NightAdjustment trial, NightAdjustment written) {
    List<Decision.Effect> effects =
        written.sigmas().keySet().stream()
            .filter(trial::determines)
            .map(
                key ->
                    new Decision.Effect(key, Angles.signed(written.value(key) - trial.value(key))))
            .filter(
                effect ->
                    abs(effect.change())
                        > Policy.NEGLIGIBLE * written.sigmas().get(effect.result()))
            .sorted(
                Comparator.comparingDouble(
                    effect -> -abs(effect.change()) / written.sigmas().get(effect.result())))
            .toList();
    return new ReadingDecision(
        reading.clause(),
        reading.remedy(),
        reading.open(),
        byFit(trial, written, reading.evidence().applyAsDouble(trial)),
        positionCost(written) - positionCost(trial),
        trial.review().span(),
        effects);
  }

  /**
   * −2 ln of the density with which a book's coordinates miss the results so far. It is Student's
   * distribution with two degrees of freedom, since such misses range from seconds to degrees.
   */
  public static double positionCost(NightAdjustment night) {
    ClockInput clock = night.night().clock();
    double north =
        night.determines(Quantity.LATITUDE)
            ? night.surroundings().offset(Quantity.LATITUDE, night.state())
            : 0;
    double east =
        night.determines(Quantity.TIME) && clock.kind().followsCalendar()
            ? night.surroundings().offset(Quantity.TIME, night.state())
            : 0;
    double degrees = night.surroundings().station().longitude() / DEGREE;
    double rounding =
        Arrays.stream(STEPS)
                .filter(step -> abs(Math.IEEEremainder(degrees, step)) < 1e-6)
                .findFirst()
                .orElse(0)
            * DEGREE
            / 4;
    double usual = Math.max(USUAL_OFFSET, rounding);
    // Towards a pole, the same offset on the sky is ever more longitude.
    double usualEast =
        Math.max(usual, USUAL_OFFSET / (2 * Math.cos(night.state().value(Quantity.LATITUDE))));
    return (north != 0 && east != 0 ? 4 : 3)
        * Math.log1p(
            Math.pow(north / usual, 2)
                + Math.pow(
                    east / (clock.isKnown() ? usualEast : Math.max(usualEast, UNKNOWN_CLOCK)), 2));
  }

  /**
   * Whether the night fits when it is read another way. It may keep a slip of its own, and
   * residuals beyond the error model if it had those as well as gross errors before.
   */
  private static boolean fits(NightResult.Review trial, NightResult.Review written) {
    boolean gross = hasGrossError(trial);
    return (!gross || trial.suspectShare() < Screening.MANY)
        && trial.suspectShare() <= Math.max(Screening.MANY, written.suspectShare() / 2)
        && (!trial.fitsPoorly()
            || !gross && hasGrossError(written) && !(trial.misfit() > 2 * written.misfit()));
  }
}
