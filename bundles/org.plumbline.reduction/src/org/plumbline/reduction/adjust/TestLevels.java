package org.plumbline.reduction.adjust;

import static java.lang.Math.sqrt;

import org.hipparchus.special.Erf;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;

/**
 * The thresholds of Baarda's tests.
 *
 * @param critical a test value beyond this is flagged
 * @param detectable the shift, in mean errors, that is flagged with the campaign's power
 */
public record TestLevels(double significance, double power, double critical, double detectable) {
  public static TestLevels of(Options options) {
    double significance = options.get(Option.SIGNIFICANCE);
    double power = options.get(Option.POWER);
    double critical = critical(significance);
    return new TestLevels(
        significance, power, critical, critical + sqrt(2) * Erf.erfInv(2 * power - 1));
  }

  /** The size that a standard normal value exceeds with this chance. */
  public static double critical(double chance) {
    return sqrt(2) * Erf.erfcInv(chance);
  }

  /** NaN where nothing checks the observation. */
  public double smallestDetectable(Tested observation) {
    return detectable * observation.blunderSigma();
  }

  /** The global test; true also where there is no redundancy to test with. */
  public boolean passes(Fit fit) {
    return !(fit.probability() < significance);
  }
}
