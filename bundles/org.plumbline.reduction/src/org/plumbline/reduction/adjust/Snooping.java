package org.plumbline.reduction.adjust;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;

/**
 * Baarda's data snooping: the worst observation is set aside and the others are tested without it,
 * until all pass. Setting one aside is a rank-one change of M = P − P A Q Aᵀ P, so nothing is
 * adjusted again.
 */
public final class Snooping {
  /** Each finding keeps a column of M in memory; whoever has more needs another error model. */
  public static final int MOST_FINDINGS = 50;

  /** A suspect that keeps less of its weight than this was checked by the finding alone. */
  private static final double INSEPARABLE = 1e-3;

  /** What may hold a blunder: an observation, or a group of them that is shifted as one. */
  public interface Suspects {
    int count();

    Tested tested(int index);

    /** The entries of M between one suspect and each of them. */
    double[] couplings(int index);

    /** Below 1 for a suspect that gives way to another with about the same test value. */
    default double preference(int index) {
      return 1;
    }
  }

  /**
   * A suspect that fails its test, once the findings before it are set aside.
   *
   * @param rivals other suspects that would explain the residuals just as well
   */
  public record Finding(int index, double size, double sigma, List<Integer> rivals) {
    public double test() {
      return size / sigma;
    }
  }

  private final Suspects suspects;

  /** For each suspect c: cᵀ M c, and cᵀ P v. The weight is 0 where nothing checks it. */
  private final double[] weights;

  private final double[] evidence;

  /** The columns of M that were set aside, each over the root of its pivot. */
  private final List<double[]> removed = new ArrayList<>();

  private Snooping(Suspects suspects) {
    this.suspects = suspects;
    weights = new double[suspects.count()];
    evidence = new double[weights.length];
    for (int i = 0; i < weights.length; i++) {
      Tested tested = suspects.tested(i);
      if (Double.isFinite(tested.test())) {
        weights[i] = 1 / (tested.blunderSigma() * tested.blunderSigma());
        evidence[i] = weights[i] * tested.blunder();
      }
    }
  }

  /** The suspects whose test values pass a limit, worst first. */
  public static List<Finding> worstFirst(Suspects suspects, double critical) {
    var snooping = new Snooping(suspects);
    var findings = new ArrayList<Finding>();
    for (int worst = snooping.worst(critical);
        worst >= 0 && findings.size() < MOST_FINDINGS;
        worst = snooping.worst(critical)) {
      findings.add(snooping.setAside(worst));
    }
    return findings;
  }

  private int worst(double critical) {
    int worst = -1;
    double largest = 0;
    for (int i = 0; i < weights.length; i++) {
      double test = weights[i] > 0 ? abs(evidence[i]) / sqrt(weights[i]) : 0;
      if (test > critical && test * suspects.preference(i) > largest) {
        largest = test * suspects.preference(i);
        worst = i;
      }
    }
    return worst;
  }

  private Finding setAside(int index) {
    double root = sqrt(weights[index]);
    double test = evidence[index] / root;
    double[] column = suspects.couplings(index);
    removed.forEach(earlier -> Vectors.add(column, -earlier[index], earlier));
    var rivals = new ArrayList<Integer>();
    for (int i = 0; i < column.length; i++) {
      column[i] /= root;
      double left = weights[i] - column[i] * column[i];
      boolean rival = weights[i] > 0 && left < INSEPARABLE * weights[i];
      if (rival && i != index) {
        rivals.add(i);
      }
      weights[i] = rival || i == index ? 0 : Math.max(0, left);
      evidence[i] -= column[i] * test;
    }
    removed.add(column);
    return new Finding(index, test / root, 1 / root, List.copyOf(rivals));
  }
}
