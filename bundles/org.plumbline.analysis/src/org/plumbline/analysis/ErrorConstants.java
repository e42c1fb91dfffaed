package org.plumbline.analysis;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.fault.RowReference;
import org.plumbline.method.Column;
import org.plumbline.method.Unit;
import org.plumbline.method.Values;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Progress;
import org.plumbline.reduction.result.NightResult;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.SetResult;
import org.plumbline.reduction.stochastic.OverlappingComponents;

/**
 * An observer's error constants on one instrument. Each is a variance component of the nights' own
 * equations without their suspects.
 *
 * @param pointings how many were used
 */
public record ErrorConstants(
    String observer,
    String instrument,
    List<RowReference> nights,
    int pointings,
    List<Constant> constants) {
  /** Fewer degrees of freedom say nothing about several constants. */
  private static final int LEAST_FREEDOM = 20;

  /** More pointings than this add time and little else. */
  private static final int MOST_POINTINGS = 10_000;

  /** In radians; the sigma is NaN where the residuals do not determine the constant. */
  public record Constant(Column column, double assumed, double value, double sigma) {
    public boolean isDetermined() {
      return sigma < value;
    }
  }

  /** For each observer and instrument with enough residuals. */
  public static List<ErrorConstants> estimate(
      Results results, List<NightResult> nights, Progress progress) {
    return nights.stream()
        .filter(NightResult::isSolved)
        .collect(
            Collectors.groupingBy(
                night -> List.of(night.input().observer(), night.input().instrument()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .filter(
            group ->
                Math.round(group.stream().mapToDouble(night -> night.fit().freedom()).sum())
                    >= LEAST_FREEDOM)
        .map(group -> of(results, group, progress))
        .toList();
  }

  private static ErrorConstants of(Results results, List<NightResult> group, Progress progress) {
    var sample = new ArrayList<NightComponents>();
    int pointings = 0;
    List<Column> columns = errorColumns(group);
    for (NightResult night : group) {
      if (pointings < MOST_POINTINGS) {
        progress.reached(sample.size(), group.size());
        sample.add(
            new NightComponents(
                night, columns, results.snapshot().options(), MOST_POINTINGS - pointings));
        pointings += sample.get(sample.size() - 1).pointings();
      }
    }
    NightInput first = group.get(0).input();
    double[] assumed = columns.stream().mapToDouble(first.settings()::get).toArray();
    // A constant that is given as zero starts from its default.
    double[] start =
        IntStream.range(0, assumed.length)
            .mapToDouble(i -> assumed[i] > 0 ? assumed[i] : Values.EMPTY.get(columns.get(i)))
            .toArray();
    OverlappingComponents.Solution found =
        OverlappingComponents.solve(
            Arrays.stream(start).map(sigma -> sigma * sigma).toArray(),
            variances -> {
              progress.reached(0, 1);
              return sample.parallelStream().map(night -> night.equations(variances)).toList();
            });
    List<Constant> constants =
        IntStream.range(0, start.length)
            .mapToObj(
                i ->
                    new Constant(
                        columns.get(i),
                        assumed[i],
                        sqrt(found.variances()[i]),
                        found.sigmas()[i] / (2 * sqrt(found.variances()[i]))))
            .toList();
    return new ErrorConstants(
        first.observer(),
        first.instrument(),
        group.stream().map(night -> night.input().source()).toList(),
        pointings,
        constants);
  }

  private static List<Column> errorColumns(List<NightResult> nights) {
    return nights.stream()
        .flatMap(night -> night.sets().stream())
        .filter(SetResult::counts)
        .flatMap(
            set ->
                Stream.concat(
                    set.input().method().columns().stream(),
                    Stream.of(Column.A0, Column.STAR_ERROR)))
        .filter(ErrorConstants::isError)
        .distinct()
        .sorted(Comparator.comparing(Column::name))
        .toList();
  }

  /**
   * By convention, an instrument's setting that is a small angle and has a default is a standard
   * deviation.
   */
  private static boolean isError(Column column) {
    return column.table() == Column.Table.INSTRUMENTS
        && column.fallback() > 0
        && (column.unit() == Unit.SECONDS || column.unit() == Unit.ARCSECONDS);
  }

  public boolean canBeAdopted() {
    return constants.stream().anyMatch(Constant::isDetermined);
  }
}
