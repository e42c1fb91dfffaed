package org.plumbline.reduction.testing;

import static java.lang.Math.sqrt;

import org.hipparchus.special.Erf;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.stochastic.Fit;

/**
 * The thresholds of Baarda's tests.
 *
 * @param critical a single observation with a larger test value is a suspect
 * @param detectable the shift, in standard deviations, that is found with the campaign's power
 */
public record TestLevels(double significance, double power, double critical, double detectable) {
  public static TestLevels of(Options options) {
    return of(options.get(Option.SIGNIFICANCE), options.get(Option.POWER));
  }

  public static TestLevels of(double significance, double power) {
    double critical = sqrt(2) * Erf.erfcInv(significance);
    return new TestLevels(
        significance, power, critical, critical + sqrt(2) * Erf.erfInv(2 * power - 1));
  }

  /** The standard normal value that has this {@link TestStatistic#evidence}. */
  static double normalValue(double evidence) {
    double square = evidence;
    for (int step = 0; step < 20; step++) {
      square = Math.max(0, square + evidence - TestStatistic.evidence(square, 1));
    }
    return sqrt(square);
  }

  /**
   * A family that is a tenth as probable as a wrong pointing is tested at a tenth of the
   * significance level.
   */
  public boolean isSignificant(double statistic, int freedom, Family family) {
    return TestStatistic.evidence(statistic, freedom) - family.penalty()
        > -2 * Math.log(significance);
  }

  boolean isSignificant(TestStatistic statistic) {
    return statistic.freedom() > 0 && statistic.score() > -2 * Math.log(significance);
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
