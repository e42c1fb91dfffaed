package org.plumbline.reduction.night;

import static java.lang.Math.abs;

import org.plumbline.method.Parameter;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.input.NightInput;

/**
 * A parameter of an instrument or an observer, adjusted over several nights.
 *
 * @param owner the name of the instrument or observer; empty if the book names none
 * @param determined false if it is only held at its starting value
 */
public record SharedParameter(
    Parameter.Scope scope, String owner, Estimate estimate, boolean determined) {
  /** An estimate this many times its error shows that the model's value will not do. */
  private static final double SIGNIFICANT = 3;

  /** Even then, it must be determined within so many times its limit. */
  private static final double LOOSEST = 10;

  public static boolean isShared(Parameter parameter) {
    return parameter != null
        && (parameter.scope() == Parameter.Scope.INSTRUMENT
            || parameter.scope() == Parameter.Scope.OBSERVER);
  }

  /** Shared, with a value from a model. */
  static boolean isRefined(Parameter parameter) {
    return isShared(parameter) && parameter.role() == Parameter.Role.REFINED;
  }

  public static String owner(Parameter.Scope scope, NightInput night) {
    return scope == Parameter.Scope.OBSERVER ? night.observer() : night.instrument();
  }

  /**
   * The weight that an estimate must exceed to be used.
   *
   * @param test the estimate's departure from the starting value, over its mean error
   */
  public static double leastWeight(Parameter parameter, double test) {
    boolean demanded = isRefined(parameter) && abs(test) > SIGNIFICANT;
    return Math.pow(parameter.limit() * (demanded ? LOOSEST : 1), -2);
  }

  public boolean belongsTo(NightInput night) {
    return owner.equals(owner(scope, night));
  }

  /** By more than a tolerance and a hundredth of its error, or in that error. */
  boolean differsFrom(SharedParameter other, double tolerance) {
    double slight = estimate.sigma() / 100;
    return determined != other.determined
        || abs(estimate.value() - other.estimate.value()) > Math.max(tolerance, slight)
        || abs(estimate.sigma() - other.estimate.sigma()) > slight;
  }
}
