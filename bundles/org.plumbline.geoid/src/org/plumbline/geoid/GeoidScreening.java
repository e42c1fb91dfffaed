package org.plumbline.geoid;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.special.Erf;
import org.plumbline.core.fault.RowReference;
import org.plumbline.reduction.solver.Model;
import org.plumbline.reduction.solver.Terms;
import org.plumbline.reduction.stochastic.StochasticModel;
import org.plumbline.reduction.testing.Family;
import org.plumbline.reduction.testing.Hypothesis;
import org.plumbline.reduction.testing.Policy;
import org.plumbline.reduction.testing.Screening;
import org.plumbline.reduction.testing.Subject;
import org.plumbline.reduction.testing.TestLevels;
import org.plumbline.reduction.testing.TestStatistic;

/**
 * Submits each observation of the geoid to the adjustment's test and policy. The test and the
 * search for the covariance take turns, since an error roughens the covariance that is found.
 *
 * @param clean the surface without the outliers
 */
record GeoidScreening(List<Outlier> outliers, Surface clean) {
  /** The outliers usually repeat in the second round; this only bounds the time. */
  private static final int MOST_ROUNDS = 6;

  /**
   * A round takes up the observations with the largest test values, since its time grows with the
   * square of their number. The others wait for the next round.
   */
  private static final int MOST_HYPOTHESES = 100;

  /**
   * A real field is rougher in some places than in others. Its variance at a station is therefore
   * known only as well as about twelve neighbours tell it, with their two components each.
   */
  private static final int LOCAL_FREEDOM = 24;

  /** The deflections determine two tilts, and the length and the two slopes of the covariance. */
  private static final int PARAMETERS = 5;

  /** The length of the covariance is in metres, or NaN. */
  static GeoidScreening of(List<Datum> data, double length, TestLevels levels) {
    var whole = new Surface(data, length);
    var state = new GeoidScreening(List.of(), whole);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Outlier> found = state.test(data, whole, length, levels);
      if (suspects(found).equals(suspects(state.outliers))) {
        return new GeoidScreening(found, state.clean);
      }
      state =
          new GeoidScreening(
              found, found.isEmpty() ? whole : new Surface(trusted(data, found), length));
    }
    return state;
  }

  /**
   * The levels for one of many tests, whose variance is estimated with some degrees of freedom. The
   * tests share the significance level (Bonferroni), and the critical value is Student's.
   */
  private static TestLevels forOneOf(int tests, int freedom, TestLevels levels) {
    double critical =
        -new TDistribution(freedom).inverseCumulativeProbability(levels.significance() / tests / 2);
    return new TestLevels(
        Erf.erfc(critical / sqrt(2)),
        levels.power(),
        critical,
        critical + levels.detectable() - levels.critical());
  }

  private static Set<Datum> suspects(List<Outlier> outliers) {
    return outliers.stream()
        .flatMap(one -> one.candidates().stream())
        .map(Misfit::datum)
        .collect(Collectors.toSet());
  }

  /**
   * The observations without the outliers. Their rivals go too, so that the next covariance favours
   * none of them, unless that leaves no deflection or no height.
   */
  private static List<Datum> trusted(List<Datum> data, List<Outlier> outliers) {
    List<Datum> rest = without(data, suspects(outliers));
    return rest.stream().map(Datum::isHeight).distinct().count() == 2
        ? rest
        : without(
            data, outliers.stream().map(one -> one.best().datum()).collect(Collectors.toSet()));
  }

  private static List<Datum> without(List<Datum> data, Set<Datum> omitted) {
    return data.stream().filter(datum -> !omitted.contains(datum)).toList();
  }

  private List<Outlier> test(List<Datum> data, Surface whole, double length, TestLevels levels) {
    List<Datum> largest =
        clean.misfits().stream()
            .filter(one -> Double.isFinite(one.test()))
            .sorted(Comparator.comparingDouble(one -> -abs(one.test())))
            .limit(MOST_HYPOTHESES)
            .map(Misfit::datum)
            .toList();
    Collocation collocation = whole.withMeanOf(kernels(largest, length, levels));
    TestLevels each = forOneOf(data.size(), LOCAL_FREEDOM, levels);
    if (collocation.misfits().stream().noneMatch(one -> fails(one, each))) {
      return List.of();
    }
    Set<Datum> doubted = new HashSet<>(largest);
    doubted.addAll(suspects(outliers));
    return decide(collocation, data.stream().filter(doubted::contains).toList(), each);
  }

  /**
   * The covariances to test with. Among few stations, one error can roughen them enough to hide
   * itself. So they are also found without the deflection that has the largest test value, and
   * those are taken if it then fails, with the degrees of freedom that the other deflections have.
   */
  private List<Kernel> kernels(List<Datum> largest, double length, TestLevels levels) {
    Optional<Datum> worst = largest.stream().filter(datum -> !datum.isHeight()).findFirst();
    int freedom =
        (int) clean.data().stream().filter(datum -> !datum.isHeight()).count() - PARAMETERS;
    if (worst.isEmpty() || freedom < 1 || clean.layout().spots().size() > KernelSearch.FEW) {
      return clean.kernels();
    }
    List<Kernel> others =
        KernelSearch.of(without(clean.data(), Set.of(worst.get())), clean.layout(), length);
    Misfit misfit = clean.withMeanOf(others).misfit(clean.data().indexOf(worst.get()));
    return abs(misfit.test())
            > forOneOf(clean.data().size(), Math.min(freedom, LOCAL_FREEDOM), levels).critical()
        ? others
        : clean.kernels();
  }

  private static boolean fails(Misfit misfit, TestLevels levels) {
    return Double.isFinite(misfit.test())
        && levels.isSignificant(misfit.test() * misfit.test(), 1, Family.GEOID);
  }

  private static List<Outlier> decide(
      Collocation collocation, List<Datum> doubted, TestLevels levels) {
    Model model = collocation.model(doubted);
    List<Hypothesis> hypotheses =
        IntStream.range(0, doubted.size())
            .mapToObj(
                i ->
                    Hypothesis.ofParameter(
                        Family.GEOID,
                        Subject.ofValue(RowReference.NONE, doubted.get(i).quantity()),
                        i))
            .toList();
    var variances =
        StochasticModel.apriori(model, Collections.nCopies(model.blocks(), null), new BitSet());
    return new Policy(Screening.of(variances, any -> hypotheses, levels), Map.of(), levels)
        .cases().stream()
            .map(one -> outlier(one, model, doubted))
            // What only seemed wrong beside other errors is taken back.
            .filter(one -> fails(one.best(), levels))
            .toList();
  }

  /**
   * Rivals always stay, with their gross error in their variances. That is the same as leaving them
   * out wherever the other observations determine the geoid.
   */
  private static Outlier outlier(Policy.Case decided, Model model, List<Datum> doubted) {
    var best =
        new Misfit(
            doubted.get(decided.suspect().hypothesis().parameter()),
            decided.decision().size(),
            decided.decision().sigma());
    List<Misfit> rivals =
        decided.suspect().rivals().stream().map(one -> misfit(one, model, doubted)).toList();
    return new Outlier(
        Stream.concat(Stream.of(best), rivals.stream()).toList(),
        decided.isGross(),
        decided.decision().isLeftOut() && rivals.isEmpty());
  }

  private static Misfit misfit(TestStatistic statistic, Model model, List<Datum> doubted) {
    Terms column = model.column(statistic.hypothesis().parameter());
    double size = statistic.errors().dot(column) / column.dot(column);
    return new Misfit(
        doubted.get(statistic.hypothesis().parameter()), size, abs(size) / sqrt(statistic.value()));
  }
}
