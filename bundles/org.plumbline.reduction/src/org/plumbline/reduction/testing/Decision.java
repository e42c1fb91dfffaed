package org.plumbline.reduction.testing;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.core.fault.RowReference;

/**
 * An entry of the decision log: a hypothesis that failed its test, and what was done about it.
 *
 * @param size the estimated error, in radians or as a pure number; NaN if it has no single size
 * @param sigma the standard deviation of that
 * @param test the standard normal value that is as improbable as its test statistic
 * @param probability of so large a statistic by chance, weighted by the family's prior probability
 * @param rivals other explanations that fit about as well
 * @param effects how much the error changes the results, largest first; empty if that is negligible
 * @param slip the usual mistake that would explain it; empty if none is known
 */
public record Decision(
    Family family,
    Subject subject,
    Action action,
    double size,
    double sigma,
    double test,
    double probability,
    List<Rival> rivals,
    List<Effect> effects,
    Slip slip) {
  /** What the policy does. */
  public enum Action {
    /** A gross error is left out, with its rivals. */
    LEFT_OUT,
    /**
     * It is still used, and the standard deviations include its effect. It is left out on request.
     */
    INCLUDED,
    /**
     * It is used, and the standard deviations include its effect. No exclusion of rows would remove
     * it.
     */
    UNRESOLVED
  }

  /** Another explanation of the same residuals. */
  public record Rival(Family family, Subject subject) {}

  /** A result with the error in it, less the result without it; in radians. */
  public record Effect(String result, double change) {}

  /** A usual mistake in words, and the column in which it would stand. */
  public record Slip(String words, String column) {
    public static final Slip NONE = new Slip("", "");
  }

  public RowReference source() {
    return subject.source();
  }

  public boolean isLeftOut() {
    return action == Action.LEFT_OUT;
  }

  /** The rows whose exclusion removes the error; none if the results would not survive that. */
  public List<RowReference> rowsToReject() {
    return action == Action.UNRESOLVED
        ? List.of()
        : Stream.concat(Stream.of(subject), rivals.stream().map(Rival::subject))
            .flatMap(one -> one.rows().stream())
            .distinct()
            .toList();
  }

  public Decision with(Slip other) {
    return new Decision(
        family, subject, action, size, sigma, test, probability, rivals, effects, other);
  }

  public Decision with(List<Rival> others) {
    return new Decision(
        family, subject, action, size, sigma, test, probability, others, effects, slip);
  }

  public Decision about(Family otherFamily, Subject other, double otherSize, double otherSigma) {
    return new Decision(
        otherFamily,
        other,
        action,
        otherSize,
        otherSigma,
        test,
        probability,
        rivals,
        effects,
        slip);
  }
}
