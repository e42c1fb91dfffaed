package org.plumbline.geoid;

import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.DEGREE;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.method.Angles;

/**
 * Values at even steps of latitude and longitude, in degrees; NaN where there is none.
 *
 * @param values row by row from the south, each from the west
 */
public record Grid(
    double south,
    double west,
    double northStep,
    double eastStep,
    int rows,
    int columns,
    float[] values) {
  /** Multiplications that the errors of a grid may take: a second or two. */
  private static final double BUDGET = 2e9;

  /** More nodes than this would take minutes. */
  private static final int MOST_NODES = 1_000_000;

  /**
   * The geoid's heights over its stations and a margin.
   *
   * @param step in degrees; NaN for a round one that gives about so many nodes along the longer
   *     side
   */
  public static Grid heights(Geoid geoid, double step, int nodes) {
    List<Spot> spots = geoid.surface().data().stream().map(Datum::spot).toList();
    double middle = Spot.amid(spots).longitude();
    DoubleSummaryStatistics north =
        spots.stream().mapToDouble(spot -> spot.latitude() / DEGREE).summaryStatistics();
    DoubleSummaryStatistics east =
        spots.stream()
            .mapToDouble(spot -> (middle + Angles.signed(spot.longitude() - middle)) / DEGREE)
            .summaryStatistics();
    double span =
        Math.max(0.001, Math.max(north.getMax() - north.getMin(), east.getMax() - east.getMin()));
    double decade = Math.pow(10, Math.floor(Math.log10(span / nodes)));
    double size =
        Double.isNaN(step)
            ? decade
                * DoubleStream.of(5, 2, 1)
                    .filter(factor -> factor * decade <= span / nodes)
                    .findFirst()
                    .orElse(1)
            : step;
    double margin = Math.max(size, 0.05 * span);
    double south = Math.max(-90, size * Math.floor((north.getMin() - margin) / size));
    double west = size * Math.floor((east.getMin() - margin) / size);
    double rows =
        Math.min(
                Math.floor((90 - south) / size),
                Math.ceil((north.getMax() + margin - south) / size))
            + 1;
    double columns = Math.ceil((east.getMax() + margin - west) / size) + 1;
    if (rows * columns > MOST_NODES) {
      throw new Refusal(
          FaultCode.USAGE, "The grid would have more than a million nodes. Choose a larger step.");
    }
    return new Grid(
            south,
            west < -180 ? west + 360 : west,
            size,
            size,
            (int) rows,
            (int) columns,
            new float[0])
        .filled(
            (latitude, longitude) -> geoid.height(Spot.at(latitude * DEGREE, longitude * DEGREE)));
  }

  /**
   * The mean errors at this grid's nodes. With many stations they are computed at fewer nodes, and
   * interpolated.
   */
  public Grid errors(Geoid geoid) {
    DoubleBinaryOperator error =
        (latitude, longitude) -> geoid.error(Spot.at(latitude * DEGREE, longitude * DEGREE));
    int stride = (int) Math.ceil(sqrt(rows * columns * geoid.surface().costOfError() / BUDGET));
    return stride <= 1
        ? filled(error)
        : filled(
            new Grid(
                        south,
                        west,
                        stride * northStep,
                        stride * eastStep,
                        (rows - 1) / stride + 2,
                        (columns - 1) / stride + 2,
                        values)
                    .filled(error)
                ::at);
  }

  private Grid filled(DoubleBinaryOperator function) {
    float[] found = new float[rows * columns];
    IntStream.range(0, found.length)
        .parallel()
        .forEach(
            node ->
                found[node] =
                    (float)
                        function.applyAsDouble(
                            latitude(Math.floorDiv(node, columns)), longitude(node % columns)));
    return new Grid(south, west, northStep, eastStep, rows, columns, found);
  }

  public double latitude(double row) {
    return south + row * northStep;
  }

  public double longitude(double column) {
    return west + column * eastStep;
  }

  public double node(int row, int column) {
    return values[row * columns + column];
  }

  /**
   * By Catmull and Rom's cubics, whose slope has no steps; NaN outside. A grid round the globe has
   * no edge in longitude.
   */
  public double at(double latitude, double longitude) {
    int round = (int) Math.round(360 / eastStep);
    boolean closed = columns >= round;
    double y = (latitude - south) / northStep;
    double x = Angles.positive((longitude - west + 1e-9) * DEGREE) / DEGREE / eastStep;
    if (y < -1e-6 || y > rows - 1 + 1e-6 || !closed && x > columns - 1 + 1e-6) {
      return Double.NaN;
    }
    return cubic(
        y,
        rows,
        row ->
            cubic(
                closed ? x + 1 : x,
                closed ? round + 4 : columns,
                column -> node(row, closed ? Math.floorMod(column - 1, round) : column)));
  }

  /** Beyond the ends, the values go on in a straight line. */
  private static double cubic(double place, int count, IntToDoubleFunction value) {
    int index = Math.max(0, Math.min(count - 2, (int) place));
    double t = place - index;
    double b = value.applyAsDouble(index);
    double c = value.applyAsDouble(index + 1);
    double a = index > 0 ? value.applyAsDouble(index - 1) : 2 * b - c;
    double d = index + 2 < count ? value.applyAsDouble(index + 2) : 2 * c - b;
    return b + t / 2 * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  }
}
