package org.plumbline.analysis;

import static java.lang.Math.sqrt;

import org.hipparchus.special.Erf;
import org.plumbline.reduction.result.Fit;
import org.plumbline.reduction.result.PointingResult;
import org.plumbline.reduction.snapshot.Option;
import org.plumbline.reduction.snapshot.Snapshot;

/**
 * The thresholds of Baarda's tests.
 *
 * @param critical a test value beyond this is flagged
 * @param detectable the shift, in mean errors, that is flagged with the campaign's power
 */
public record TestLevels(double significance, double power, double critical, double detectable) {
  public static TestLevels of(Snapshot snapshot) {
    double significance = snapshot.option(Option.SIGNIFICANCE);
    double power = snapshot.option(Option.POWER);
    double critical = sqrt(2) * Erf.erfInv(1 - significance);
    return new TestLevels(
        significance, power, critical, critical + sqrt(2) * Erf.erfInv(2 * power - 1));
  }

  /** NaN where nothing checks the pointing. */
  public double smallestDetectable(PointingResult pointing) {
    return detectable * pointing.blunderSigma();
  }

  /** The global test; true also where there is no redundancy to test with. */
  public boolean passes(Fit fit) {
    return !(fit.probability() < significance);
  }
}
