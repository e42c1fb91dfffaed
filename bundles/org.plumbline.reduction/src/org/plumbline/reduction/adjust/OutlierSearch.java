package org.plumbline.reduction.adjust;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.method.Angles;

/** Finds the outliers among measurements, and the variances of their levels without them. */
final class OutlierSearch {
  /**
   * No level is this many times worse than its estimate, so a gross blunder is no matter of
   * weights.
   */
  private static final double GROSS_TEST = 10;

  /** A book's coordinates are good to 5′; for a larger blunder they tell which rival holds it. */
  private static final double BOOK_DECIDES = 5 * 60 * ARCSECOND;

  private static final double CLEARLY_FARTHER = 3;

  /** Variances count as settled when they change by less than this share. */
  private static final double SETTLED = 0.01;

  private static final int MOST_ROUNDS = 8;

  private final List<Measurement> measurements;
  private final double critical;
  private final Map<Level, Double> variances = new LinkedHashMap<>();
  private final Set<Integer> aside = new TreeSet<>();
  private Adjustment adjustment;

  private OutlierSearch(List<Measurement> measurements, double critical) {
    this.measurements = measurements;
    this.critical = critical;
    measurements.forEach(
        measurement ->
            variances.put(measurement.share().level(), measurement.share().level().prior()));
  }

  static OutlierSearch run(int unknowns, List<Measurement> measurements, double critical) {
    var search = new OutlierSearch(measurements, critical);
    double[] variances = search.forTests(Set.of());
    search.adjustment =
        Adjustment.solve(
            unknowns,
            IntStream.range(0, variances.length)
                .mapToObj(
                    i ->
                        new Equation(
                            measurements.get(i).terms(), measurements.get(i).value(), variances[i]))
                .toList());
    search.start();
    boolean changed = true;
    for (int round = 0; round < MOST_ROUNDS && changed; round++) {
      changed = search.improve();
    }
    return search;
  }

  /** Small residuals never make a test sharper than the prior does. */
  private double[] forTests(Set<Integer> without) {
    double[] own = new double[measurements.size()];
    for (int i = 0; i < own.length; i++) {
      Measurement measurement = measurements.get(i);
      Level level = measurement.share().level();
      own[i] =
          measurement.role() == Measurement.Role.EXCLUDED || without.contains(i)
              ? Double.POSITIVE_INFINITY
              : measurement.variance(Math.max(variances.get(level), level.prior()));
    }
    return own;
  }

  private List<Snooping.Finding> snoop() {
    var suspects =
        new Snooping.Suspects() {
          @Override
          public int count() {
            return adjustment.count();
          }

          @Override
          public Tested tested(int index) {
            return adjustment.tested(index);
          }

          @Override
          public double[] couplings(int index) {
            return adjustment.couplings(index);
          }

          @Override
          public double preference(int index) {
            return measurements.get(index).role() == Measurement.Role.OBSERVED ? 1 : 0;
          }
        };
    return new Snooping(suspects).worstFirst(critical, adjustment.fit().freedom());
  }

  /** Takes back what fits after all, weighs anew, and says whether anything changed. */
  private boolean improve() {
    adjustment = adjustment.reweighted(forTests(aside));
    boolean changed = false;
    for (Level level : variances.keySet()) {
      if (level != Level.NONE) {
        changed |= improve(level);
      }
    }
    return changed;
  }

  private boolean improve(Level level) {
    var passed = new ArrayList<Variances.Sample>();
    Map<Integer, Variances.Sample> doubtful = new HashMap<>();
    for (int i = 0; i < measurements.size(); i++) {
      Measurement own = measurements.get(i);
      if (own.share().level().equals(level) && own.role() == Measurement.Role.OBSERVED) {
        Tested tested = adjustment.tested(i);
        if (aside.contains(i)) {
          doubtful.put(
              i,
              new Variances.Sample(
                  tested.residual(),
                  1,
                  own.known().variance() + adjustment.covariance(own.terms(), own.terms()),
                  own.share().scale()));
        } else if (tested.redundancy() > 0) {
          passed.add(
              new Variances.Sample(
                  tested.residual(),
                  tested.redundancy(),
                  own.known().variance(),
                  own.share().scale()));
        }
      }
    }
    Variances.Screened screened = Variances.screen(level, passed, doubtful, critical);
    double before = variances.put(level, screened.variance());
    boolean taken =
        aside.removeIf(
            index -> doubtful.containsKey(index) && !screened.outliers().contains(index));
    return taken || abs(screened.variance() - before) > SETTLED * before;
  }

  Map<Level, Double> variances() {
    return variances;
  }

  /** After the outliers are asked for: with all that is not excluded, weighted for tests. */
  Adjustment adjustment() {
    return adjustment;
  }

  /** Worst first, by the variances found. */
  List<Outlier> outliers() {
    adjustment = adjustment.reweighted(forTests(Set.of()));
    List<Snooping.Finding> findings = snoop().stream().map(this::decided).toList();
    // With all of them set aside, each has its own size.
    Adjustment clean =
        adjustment.reweighted(
            forTests(findings.stream().map(Snooping.Finding::index).collect(Collectors.toSet())));
    return findings.stream()
        .map(finding -> alone(finding, clean))
        .filter(finding -> abs(finding.test()) > critical)
        .map(
            finding ->
                new Outlier(
                    finding,
                    abs(finding.size()) > measurements.get(finding.index()).limits().gross()
                        && abs(finding.test()) > GROSS_TEST))
        .toList();
  }

  private Snooping.Finding alone(Snooping.Finding finding, Adjustment clean) {
    Equation equation = adjustment.equation(finding.index());
    return new Snooping.Finding(
        finding.index(),
        clean.tested(finding.index()).residual(),
        sqrt(equation.variance() + clean.covariance(equation.terms(), equation.terms())),
        finding.rivals());
  }

  /**
   * Of rivals, the one that alone is far from the book's coordinates, if the blunder is that large.
   */
  private Snooping.Finding decided(Snooping.Finding finding) {
    ToDoubleFunction<Snooping.Finding> off =
        candidate ->
            abs(
                Angles.signed(
                    measurements.get(candidate.index()).value()
                        - measurements.get(candidate.index()).limits().expected()));
    for (Snooping.Finding candidate : finding.candidates()) {
      if (abs(candidate.size()) > BOOK_DECIDES
          && finding.candidates().stream()
              .allMatch(
                  other ->
                      other == candidate
                          || off.applyAsDouble(candidate)
                              > CLEARLY_FARTHER * off.applyAsDouble(other))) {
        return new Snooping.Finding(
            candidate.index(), candidate.size(), candidate.sigma(), List.of());
      }
    }
    return finding;
  }

  /** Many findings in a level may mean that its prior is too small; the median test value tells. */
  private void start() {
    List<Snooping.Finding> findings = snoop();
    Set<Integer> gross =
        findings.stream()
            .filter(
                finding -> abs(finding.size()) > measurements.get(finding.index()).limits().gross())
            .map(Snooping.Finding::index)
            .collect(Collectors.toSet());
    if (findings.size() - gross.size() > 1) {
      Adjustment rest = adjustment.reweighted(forTests(gross));
      variances.replaceAll(
          (level, prior) ->
              prior
                  * Math.pow(
                      Variances.spread(
                          IntStream.range(0, measurements.size())
                              .filter(i -> measurements.get(i).share().level().equals(level))
                              .mapToDouble(i -> rest.tested(i).test())
                              .toArray()),
                      2));
      adjustment = adjustment.reweighted(forTests(Set.of()));
      findings = snoop();
    }
    findings.forEach(finding -> aside.add(finding.index()));
  }
}
