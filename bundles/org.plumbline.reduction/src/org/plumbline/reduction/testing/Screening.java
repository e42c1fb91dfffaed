package org.plumbline.reduction.testing;

import java.util.List;
import java.util.Set;
import org.plumbline.reduction.stochastic.StochasticModel;
import org.plumbline.reduction.stochastic.VarianceComponents;

/**
 * Tests a model and estimates its variance components in turn, each without what the other finds.
 *
 * @param variances the model with the estimated variance factors, and with the suspects still in it
 * @param apriori the tests with a priori variances and all observations
 * @param cost −2 ln of the posterior probability of this explanation, up to a constant
 */
public record Screening(
    StochasticModel variances, DataSnooping snooping, ObservationTests apriori, double cost) {
  /** Variances grow by about half in a round, so this many reach ten times the a priori ones. */
  private static final int MOST_ROUNDS = 8;

  /**
   * Gross errors are rare. Where suspects take more than this share of the redundancy, larger
   * variances are tried as well.
   */
  public static final double MANY = 0.1;

  /**
   * No instrument is thirty times worse than its error model, so noise explains no more than that.
   */
  private static final double MOST_GROWTH = 30 * 30;

  public static Screening of(StochasticModel model, Hypotheses hypotheses, TestLevels levels) {
    DataSnooping snooping = DataSnooping.run(model, hypotheses, levels);
    ObservationTests apriori = snooping.first();
    Screening strict = iterate(model, snooping, apriori, hypotheses, levels);
    if (strict.snooping.removed() < 2 || strict.suspectShare() < MANY) {
      return strict;
    }
    StochasticModel free =
        Hypothesis.accepted(
            model,
            strict.snooping.accepted().stream()
                .filter(one -> one.family().nature() == Family.Nature.ASSUMPTION)
                .toList());
    StochasticModel wide = model.with(VarianceComponents.estimate(free, free.adjust())).forTests();
    Screening lenient =
        iterate(wide, DataSnooping.run(wide, hypotheses, levels), apriori, hypotheses, levels);
    return lenient.cost < strict.cost
            && lenient.largestGrowth() <= MOST_GROWTH * strict.largestGrowth()
        ? lenient
        : strict;
  }

  private static Screening iterate(
      StochasticModel start,
      DataSnooping found,
      ObservationTests apriori,
      Hypotheses hypotheses,
      TestLevels levels) {
    StochasticModel tested = start;
    StochasticModel estimated = start;
    DataSnooping snooping = found;
    for (int round = 1; ; round++) {
      estimated =
          tested.with(
              VarianceComponents.estimate(
                  Hypothesis.accepted(tested, snooping.accepted()), snooping.last().adjustment()));
      if (round == MOST_ROUNDS || VarianceComponents.agree(tested, estimated.forTests())) {
        break;
      }
      Set<Hypothesis> before = Set.copyOf(snooping.accepted());
      tested = estimated.forTests();
      snooping = DataSnooping.run(tested, hypotheses, levels);
      if (before.equals(Set.copyOf(snooping.accepted()))) {
        break;
      }
    }
    double cost =
        snooping.last().fit(any -> true).squares()
            + VarianceComponents.penalty(
                tested, snooping.first().adjustment(), apriori.adjustment())
            + snooping.suspects().stream().mapToDouble(one -> one.best().cost()).sum();
    return new Screening(estimated, snooping, apriori, cost);
  }

  private double largestGrowth() {
    return VarianceComponents.growth(variances, snooping.first().adjustment(), apriori.adjustment())
        .values()
        .stream()
        .reduce(1.0, Math::max);
  }

  public List<Suspect> suspects() {
    return snooping.suspects();
  }

  /** The tests without the suspects. */
  public ObservationTests tests() {
    return snooping.last();
  }

  /** The share of the redundancy that the suspects take. */
  public double suspectShare() {
    return snooping.removed() == 0 ? 0 : snooping.removed() / apriori.fit(any -> true).freedom();
  }

  /**
   * The cost of a set that fits no solution: as if each of its rows were off by a degree, with σ =
   * 1″.
   */
  public static double costOfFailure(int rows) {
    return -2 * Math.log(Family.SET.probability()) + rows * 2 * Math.log(3600);
  }
}
