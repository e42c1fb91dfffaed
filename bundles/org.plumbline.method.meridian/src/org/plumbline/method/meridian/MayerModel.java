package org.plumbline.method.meridian;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.method.Goal;
import org.plumbline.method.Place;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.Sheet;
import org.plumbline.method.Solution;
import org.plumbline.method.TransitModel;
import org.plumbline.method.Unit;
import org.plumbline.method.Vector;

/** The conditions of one set in the meridian, with Mayer's formula as its sheet. */
final class MayerModel extends TransitModel {
  /** Diurnal aberration on the equator. */
  private static final double ABERRATION = 0.32 * ARCSECOND;

  /** A star's equation u + K a = value, with its weight. */
  private record Equation(String star, double factor, double value, double weight) {}

  private final SetData set;

  MayerModel(SetData set) {
    super(set, -PI / 2);
    this.set = set;
  }

  /**
   * A star is in the meridian at α or at α + 12 h. The correction that keeps every star above the
   * horizon is taken, and of two such the one that has the stars higher.
   */
  @Override
  public OptionalDouble approximateClockCorrection() {
    double[] corrections =
        set.pointings().stream()
            .sorted(Comparator.comparingDouble(pointing -> abs(pointing.place().declination())))
            .limit((set.pointings().size() + 1) / 2)
            .mapToDouble(
                pointing ->
                    Math.IEEEremainder(
                        pointing.place().rightAscension() - pointing.time() - set.clockCorrection(),
                        PI))
            .sorted()
            .toArray();
    double median = set.clockCorrection() + corrections[corrections.length / 2];
    return OptionalDouble.of(height(median) >= height(median + PI) ? median : median + PI);
  }

  private double height(double correction) {
    return set.pointings().stream()
        .mapToDouble(
            pointing -> set.site().direction(pointing.place(), pointing.time() + correction).up())
        .map(up -> up < 0 ? -set.pointings().size() : up)
        .sum();
  }

  @Override
  public Sheet sheet(Solution solution) {
    var sheet = new Sheet.Builder();
    sheet.add("c", "collimation", collimation(solution::parameter), Unit.SECONDS);
    Map<String, List<Pointing>> transits = new LinkedHashMap<>();
    for (Pointing pointing : set.pointings()) {
      transits
          .computeIfAbsent(
              pointing.target() + (isLower(solution, pointing) ? ", below the pole" : ""),
              any -> new ArrayList<>())
          .add(pointing);
    }
    double correction =
        mean(set.pointings(), pointing -> solution.siderealTime(pointing) - pointing.time());
    var equations = new ArrayList<Equation>();
    transits.forEach(
        (star, rows) -> equations.add(reduce(solution, star, rows, correction, sheet)));
    double factor = weighted(equations, Equation::factor);
    double azimuth =
        sheet.add(
            "a",
            "azimuth by least squares, positive if the west end is south",
            weighted(equations, one -> (one.factor() - factor) * one.value())
                / weighted(equations, one -> (one.factor() - factor) * one.factor()),
            Unit.SECONDS);
    equations.forEach(
        one ->
            sheet.add(
                "u", "from " + one.star(), one.value() - azimuth * one.factor(), Unit.SECONDS));
    return sheet.build(
        Goal.TIME,
        sheet.add(
            "u",
            "clock correction, classical",
            weighted(equations, Equation::value) - azimuth * factor,
            Unit.SECONDS));
  }

  private Equation reduce(
      Solution solution, String star, List<Pointing> rows, double correction, Sheet.Builder sheet) {
    Place place = rows.get(rows.size() / 2).place();
    boolean lower = isLower(solution, rows.get(0));
    double latitude = solution.site().latitude() + solution.site().latitudeShift();
    double declination = lower ? PI - place.declination() : place.declination();
    double secant = 1 / cos(declination);
    double reading =
        sheet.add(
            "U",
            star + ", mean of " + rows.size() + ", freed of the rate",
            mean(rows, solution::siderealTime) - correction,
            Unit.HOURS);
    double ascension =
        sheet.add(
            lower ? "α + 12 h" : "α",
            "its right ascension",
            Angles.positive(place.rightAscension() + (lower ? PI : 0)),
            Unit.HOURS);
    double terms =
        sheet.add(
            "f sec δ",
            "wires and collimation",
            mean(rows, row -> asin(sin(distance(row, solution::parameter)) * secant)),
            Unit.SECONDS);
    terms +=
        sheet.add(
            "I i",
            "tilt, times cos(φ − δ) sec δ",
            mean(rows, row -> row.get(Column.LEVEL)) * cos(latitude - declination) * secant,
            Unit.SECONDS);
    terms +=
        sheet.add(
            "−κ sec δ",
            "diurnal aberration",
            place.aberrationIncluded() ? 0 : -ABERRATION * cos(latitude) * secant,
            Unit.SECONDS);
    double factor =
        sheet.add("K", "sin(φ − δ) sec δ", sin(latitude - declination) * secant, Unit.NUMBER);
    double value =
        sheet.add(
            "u + K a",
            "α − U, less these three",
            correction + Angles.signed(ascension - reading - correction) - terms,
            Unit.SECONDS);
    double variance =
        noise(rows.get(0), Vector.ZERO, 1 / abs(secant)).variance() / rows.size()
            + Math.pow(set.settings().get(Column.STAR_ERROR), 2);
    return new Equation(star, factor, value, 1 / (variance * secant * secant));
  }

  private static boolean isLower(Solution solution, Pointing pointing) {
    return cos(solution.siderealTime(pointing) - pointing.place().rightAscension()) < 0;
  }

  private static double mean(List<Pointing> rows, ToDoubleFunction<Pointing> term) {
    return rows.stream().mapToDouble(term).average().orElseThrow();
  }

  private static double weighted(List<Equation> equations, ToDoubleFunction<Equation> term) {
    return equations.stream().mapToDouble(one -> one.weight() * term.applyAsDouble(one)).sum()
        / equations.stream().mapToDouble(Equation::weight).sum();
  }
}
