package org.plumbline.diagnostics;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.distribution.continuous.TDistribution;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Words;
import org.plumbline.reduction.equation.Quantity;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.testing.Decision;
import org.plumbline.reduction.testing.Family;
import org.plumbline.reduction.testing.Policy;
import org.plumbline.reduction.testing.Subject;

/** Words the entries of the decision log. */
public final class DecisionMessages {
  /** The chance that a faultless book gets a warning from all its tests together. */
  private static final double FALSE_ALARM = 0.01;

  /**
   * A set or night this far off on the sky has a wrong star or date, and a tie so far off a wrong
   * beat.
   */
  private static final double WRONG_ANGLE = 30 * ARCSECOND;

  private static final double WRONG_BEAT = 0.5 * SECOND;

  private final long tests;
  private final double networkFreedom;
  private final Map<RowReference, Double> cosines = new HashMap<>();

  DecisionMessages(Results results) {
    tests =
        Math.max(
            1,
            results.sets().mapToLong(set -> set.pointings().size()).sum()
                + results.network().residuals().size()
                + results.stations().stream().mapToLong(station -> station.tests().size()).sum());
    networkFreedom =
        Math.max(
            1, results.snapshot().option(Option.PRIOR_FREEDOM) + results.network().fit().freedom());
    results
        .stations()
        .forEach(
            station ->
                station
                    .nights()
                    .forEach(
                        night -> cosines.put(night.input().source(), cos(station.latitude()))));
  }

  /** Among many tests some fail by chance; those are notes. */
  Fault of(Decision decision) {
    boolean chance = probability(decision) * tests > FALSE_ALARM && !decision.isLeftOut();
    Fault fault =
        Fault.warning(code(decision), Words.capital(finding(decision)) + ".")
            .at(decision.source(), column(decision))
            .and(
                decision.rivals().isEmpty()
                    ? ""
                    : "Nothing can tell whether the error is here or in "
                        + Words.list(rivals(decision))
                        + ".")
            .and(chance ? "Among " + tests + " tests, that may be chance." : "")
            .and(treatment(decision))
            .and(remedy(decision));
    return fault.as(
        isError(decision)
            ? Fault.Severity.ERROR
            : chance ? Fault.Severity.NOTE : Fault.Severity.WARNING);
  }

  /**
   * Differences are tested against their own scatter, which a few of them give poorly; hence
   * Student's distribution.
   */
  private double probability(Decision decision) {
    return decision.family() == Family.DIFFERENCE
        ? 2 * new TDistribution(networkFreedom).cumulativeProbability(-decision.test())
        : decision.probability();
  }

  private boolean isError(Decision decision) {
    return switch (decision.family()) {
      case SET -> isContradiction(decision);
      case NIGHT ->
          decision.isLeftOut()
              && abs(decision.size())
                      * (decision.subject().name().equals(Estimate.LONGITUDE)
                          ? cosines.get(decision.source())
                          : 1)
                  > WRONG_ANGLE;
      case CLOCK, SIGNAL, DIFFERENCE -> decision.isLeftOut() && abs(decision.size()) > WRONG_BEAT;
      default -> false;
    };
  }

  /** A set without a name of a result has no solution of its own. */
  private static boolean isContradiction(Decision decision) {
    return decision.test() > Policy.GROSS
        && (abs(decision.size()) > WRONG_ANGLE || decision.subject().name().isEmpty());
  }

  /** The code of a decision's message. */
  public static FaultCode code(Decision decision) {
    return switch (decision.family()) {
      case POINTING, STAR -> FaultCode.POINTING_FLAGGED;
      case SET ->
          !isContradiction(decision)
              ? FaultCode.SET_FLAGGED
              : decision.subject().name().isEmpty()
                  ? FaultCode.SET_SCATTERS
                  : FaultCode.SET_CONTRADICTS_NIGHT;
      case NIGHT -> FaultCode.NIGHT_FLAGGED;
      case CLOCK ->
          decision.subject().rows().isEmpty()
              ? FaultCode.GIVEN_VALUE_DOUBTFUL
              : FaultCode.NIGHT_FLAGGED;
      case SIGNAL -> FaultCode.SIGNAL_FLAGGED;
      case DIFFERENCE -> FaultCode.DIFFERENCE_FLAGGED;
      case SIGNAL_DIRECTION -> FaultCode.TRANSMISSION_IMPLAUSIBLE;
      case FIXED_LONGITUDE -> FaultCode.FIXED_LONGITUDES_DISAGREE;
      case SCALE -> FaultCode.COLUMN_SCALE_DOUBTFUL;
      case TREND -> FaultCode.CLOCK_DRIFTS;
      default -> FaultCode.GIVEN_VALUE_DOUBTFUL;
    };
  }

  private static String column(Decision decision) {
    String name = decision.subject().name();
    return switch (decision.family()) {
      case COORDINATE -> name.equals(Quantity.TIME) ? ColumnNames.LONGITUDE : name;
      case FIXED_LONGITUDE -> ColumnNames.LONGITUDE_FIXED;
      default -> decision.slip().column();
    };
  }

  /**
   * What is wrong and by how much, as a clause. It also serves as the reason in the column exclude.
   */
  public static String finding(Decision decision) {

    return clause(decision)
        + " (test value "
        + Print.decimal(decision.test(), 1)
        + ")"
        + (decision.slip().words().isEmpty() ? "" : "; that fits " + decision.slip().words());
  }

  private static String clause(Decision decision) {
    String name = decision.subject().name().replace('_', ' ');
    String size = size(decision);
    return switch (decision.family()) {
      case POINTING -> "the pointing on " + decision.subject().name() + " is off by " + size;
      case STAR ->
          "the "
              + decision.subject().rows().size()
              + " pointings on "
              + decision.subject().name()
              + " are off by up to "
              + size;
      case SET ->
          name.isEmpty()
              ? "the set's pointings contradict one another by " + size
              : "the set's " + name + " differs by " + size + " from that of the other sets";
      case NIGHT ->
          "the night's " + name + " differs by " + size + " from that of the other nights";
      case CLOCK ->
          "the clock correction differs by " + size + " from what the other observations give";
      case SIGNAL -> "the signal " + name + " differs by " + size + " from the others";
      case DIFFERENCE -> "the difference " + name + " disagrees with the network by " + size;
      case SIGNAL_DIRECTION ->
          "the transmission time is one that no line has, as if all signals in the direction of "
              + name
              + " were off by "
              + size;
      case SCALE ->
          "the observations fit better if the column "
              + decision.subject().name()
              + " is multiplied by "
              + size;
      case TREND -> "the observations fit better if " + size + " is added to the clock's rate";
      case CONSTANT, FIXED_LONGITUDE ->
          "the observations fit better if "
              + size
              + " is added to the "
              + (decision.family() == Family.CONSTANT ? "given " : "fixed ")
              + name;
      default ->
          "the given "
              + name.replace(Quantity.TIME, "longitude")
              + " differs by "
              + size
              + " from what the observations give";
    };
  }

  /** The estimated error with its unit. */
  public static String size(Decision decision) {
    double size = decision.size();
    return switch (decision.family()) {
      case SCALE -> Print.signed(1 + size, 2) + " ± " + Print.decimal(decision.sigma(), 2);
      case TREND -> Print.signed(size * 3600, 2) + " s/h";
      case CLOCK, SIGNAL, DIFFERENCE, SIGNAL_DIRECTION, FIXED_LONGITUDE ->
          Print.signed(size / SECOND, 3) + " s";
      case CONSTANT ->
          Print.signed(size / decision.subject().unit().size(), 3)
              + " "
              + decision.subject().unit().symbol();
      default ->
          decision.subject().name().equals(Quantity.TIME)
              ? Print.signed(size / SECOND, 3) + " s"
              : angle(size);
    };
  }

  private static String angle(double size) {
    return abs(size) < 600 * ARCSECOND
        ? Print.signed(size / ARCSECOND, abs(size) < 10 * ARCSECOND ? 2 : 1) + "″"
        : Print.degrees(size / DEGREE, 0);
  }

  /**
   * What the error does to the results, such as "the latitude by +1.20″"; empty if that is
   * negligible.
   */
  public static String effects(Decision decision) {
    return Words.list(
        decision.effects().stream()
            .map(
                effect ->
                    "the "
                        + effect.result()
                        + " by "
                        + (effect.result().matches("(clock correction|longitude difference).*")
                            ? Print.signed(effect.change() / SECOND, 3) + " s"
                            : angle(effect.change())))
            .toList());
  }

  private static String treatment(Decision decision) {
    String effects = effects(decision);
    String subject = decision.family() == Family.STAR ? "They are" : "It is";
    if (decision.isLeftOut()) {
      return (!decision.rivals().isEmpty() ? "They are all" : subject)
          + " left out as a gross error"
          + (effects.isEmpty() ? "." : ", which would have changed " + effects + ".");
    }
    return (decision.family().nature() == Family.Nature.SYSTEMATIC
            ? "The book is reduced as it is written"
            : decision.rivals().isEmpty() ? subject + " still used" : "All are still used")
        + ", and the standard deviations include the effect"
        + (effects.isEmpty() ? "." : ", which changes " + effects + ".");
  }

  private static String remedy(Decision decision) {
    if (decision.family().nature() == Family.Nature.GROUP
        && decision.action() == Decision.Action.UNRESOLVED) {
      return "Check them, or observe once more.";
    }
    return switch (decision.family()) {
      case SCALE -> "Check the sign and the unit of that column.";
      case TREND ->
          "If the clock has drifted, and not jumped, give or correct clock_rate_s_per_h and clock_epoch.";
      case SIGNAL_DIRECTION -> "Check the readings of the signals.";
      case FIXED_LONGITUDE -> "Check the fixed longitudes, or clear longitude_fixed in one.";
      case CONSTANT -> "Check that value, or clear it to have it estimated.";
      case STAR -> "Correct or exclude them.";
      case NIGHT -> "Check its date, clock, station and stars, and correct or exclude it.";
      default ->
          decision.subject().rows().isEmpty()
              ? "Correct that value, or give its true standard deviation."
              : "Correct or exclude it.";
    };
  }

  /** The other explanations that fit about as well, each in a few words. */
  public static List<String> rivals(Decision decision) {
    return decision.rivals().stream().map(DecisionMessages::name).distinct().toList();
  }

  private static String name(Decision.Rival rival) {
    Subject subject = rival.subject();
    String line = subject.source().line() > 0 ? " (line " + subject.source().line() + ")" : "";
    return switch (rival.family()) {
      case POINTING ->
          "the pointing on " + subject.name() + " in " + subject.source().subject() + line;
      case STAR ->
          "all pointings on " + subject.name() + " in " + subject.source().subject() + line;
      case SCALE -> "the sign or unit of " + subject.name();
      case TREND -> "the clock's rate";
      case CONSTANT, COORDINATE ->
          "the given " + subject.name().replace(Quantity.TIME, "longitude").replace('_', ' ');
      case CLOCK -> "the clock correction of " + subject.source().subject();
      case NIGHT -> "the " + subject.name() + " of " + subject.source().subject() + line;
      case FIXED_LONGITUDE -> "the fixed longitude of " + subject.source().subject();
      case SIGNAL_DIRECTION -> "all signals in the direction of " + subject.name();
      default -> subject.source().subject() + line;
    };
  }
}
