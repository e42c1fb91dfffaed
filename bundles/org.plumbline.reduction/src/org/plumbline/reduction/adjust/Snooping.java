package org.plumbline.reduction.adjust;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Baarda's data snooping: the worst observation is set aside and the others are tested without it,
 * until all pass. Setting one aside is a rank-one change of M = P − P A Q Aᵀ P, so nothing is
 * adjusted again.
 */
public final class Snooping {
  /** Each finding keeps a column of M in memory; whoever has more needs another error model. */
  public static final int MOST_FINDINGS = 50;

  /** A suspect that keeps less of its weight than this was checked by the finding alone. */
  private static final double INSEPARABLE = 1e-4;

  /** Squared test values that differ by this share are equal. */
  private static final double ROUNDING = 1e-9;

  /** A rival explains the residuals within this much of χ², a likelihood ratio of 7. */
  private static final double AS_LIKELY = 4;

  /** What may hold a blunder: an observation, or a group of them that is shifted as one. */
  public interface Suspects {
    int count();

    Tested tested(int index);

    /** The entries of M between one suspect and each of them. */
    double[] couplings(int index);

    /**
     * Below 1 for a suspect that gives way to another with about the same test value; 0 for none.
     */
    default double preference(int index) {
      return 1;
    }
  }

  /**
   * A suspect that fails its test, once the findings before it are set aside.
   *
   * @param rivals other suspects that would explain the same residuals just as well
   */
  public record Finding(int index, double size, double sigma, List<Finding> rivals) {
    public double test() {
      return size / sigma;
    }

    /** This finding, then its rivals. */
    public List<Finding> candidates() {
      return Stream.concat(Stream.of(this), rivals.stream()).toList();
    }
  }

  private final Suspects suspects;

  /** For each suspect c: cᵀ M c, and cᵀ P v. The weight is 0 where nothing checks it. */
  private final double[] weights;

  private final double[] evidence;

  /** The columns of M that were set aside, each over the root of its pivot. */
  private final List<double[]> removed = new ArrayList<>();

  public Snooping(Suspects suspects) {
    this.suspects = suspects;
    weights = new double[suspects.count()];
    evidence = new double[weights.length];
    for (int i = 0; i < weights.length; i++) {
      Tested tested = suspects.tested(i);
      double sigma = tested.blunderSigma();
      double blunder = tested.blunder();
      if (Double.isFinite(blunder / sigma)) {
        weights[i] = 1 / (sigma * sigma);
        evidence[i] = weights[i] * blunder;
      }
    }
  }

  /** Sets aside the suspects whose test values pass a limit, worst first; the majority is right. */
  public List<Finding> worstFirst(double critical, double freedom) {
    var findings = new ArrayList<Finding>();
    double most = Math.min(MOST_FINDINGS, Math.max(1, freedom / 2));
    for (int worst = worst(critical);
        worst >= 0 && findings.size() < most;
        worst = worst(critical)) {
      findings.add(setAside(worst, critical));
    }
    return findings;
  }

  /** A suspect's blunder, given what is set aside so far; NaN if nothing checks it. */
  public Finding now(int index) {
    return weights[index] > 0
        ? new Finding(index, evidence[index] / weights[index], 1 / sqrt(weights[index]), List.of())
        : new Finding(index, Double.NaN, Double.NaN, List.of());
  }

  private int worst(double critical) {
    int worst = -1;
    double largest = 0;
    for (int i = 0; i < weights.length; i++) {
      double test =
          evidence[i] * evidence[i] > critical * critical * weights[i] && weights[i] > 0
              ? abs(evidence[i]) / sqrt(weights[i])
              : 0;
      if (test > critical && test * suspects.preference(i) > largest) {
        largest = test * suspects.preference(i);
        worst = i;
      }
    }
    return worst;
  }

  private Finding setAside(int index, double critical) {
    Finding found = now(index);
    double[] column = suspects.couplings(index);
    removed.forEach(earlier -> Vectors.add(column, -earlier[index], earlier));
    var rivals = new ArrayList<Finding>();
    for (int i = 0; i < column.length; i++) {
      column[i] *= found.sigma();
      double left = weights[i] - column[i] * column[i];
      // With more than half its weight in common, it accounts for the same residuals.
      if (i != index
          && left < weights[i] / 2
          && suspects.preference(i) > 0
          && isAsLikely(now(i), found, critical)) {
        rivals.add(now(i));
      }
      weights[i] = i == index || left < INSEPARABLE * weights[i] ? 0 : left;
      evidence[i] -= column[i] * found.test();
    }
    removed.add(column);
    return new Finding(index, found.size(), found.sigma(), List.copyOf(rivals));
  }

  private static boolean isAsLikely(Finding other, Finding found, double critical) {
    double worst = found.test() * found.test();
    return abs(other.test()) > critical
        && worst - other.test() * other.test() < Math.max(AS_LIKELY, ROUNDING * worst);
  }
}
