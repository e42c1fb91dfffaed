package org.plumbline.planning;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.method.Column;
import org.plumbline.method.Condition;
import org.plumbline.method.Parameter;
import org.plumbline.method.Place;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.SetModel;
import org.plumbline.method.Site;
import org.plumbline.method.Values;
import org.plumbline.method.Vector;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Methods;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.sky.NightSky;

/**
 * Makes a night's readings anew with random errors, by each method's own condition and error model.
 */
public final class NoisyReadings {
  /**
   * What the readings are made from.
   *
   * @param site the true station, with the night's air and polar motion
   * @param correction the true correction to a sidereal reading
   * @param parameter the true value of a parameter
   */
  public record Truth(
      Site site, DoubleUnaryOperator correction, ToDoubleFunction<Parameter> parameter) {}

  /** A set's parameters, and the same with errors in the random ones. */
  private record State(SetModel model, double[] values, double[] drawn) {}

  private final Random random;
  private final double scale;
  private final long starSeed;
  private final boolean keepResiduals;

  /**
   * Sets the errors up. A star has one place error for every night made with the same star seed.
   *
   * @param scale multiplies every error; 0 gives exact readings
   * @param keepResiduals whether errors are added to the readings as they are, or to exact ones
   */
  public NoisyReadings(long seed, long starSeed, double scale, boolean keepResiduals) {
    random = new Random(mix(seed, 0));
    this.starSeed = starSeed;
    this.scale = scale;
    this.keepResiduals = keepResiduals;
  }

  /** A seed from two numbers; java.util.Random starts alike for neighbouring seeds. */
  public static long mix(long seed, long other) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + other).nextLong();
  }

  /** The night's rows with new readings; rows that the filter does not pass stay as they are. */
  public List<RowInput> rows(
      NightInput night, NightSky sky, IntFunction<Truth> truthOfSet, Predicate<RowInput> filter) {
    var rows = new ArrayList<>(night.rows());
    Map<Integer, List<Integer>> sets =
        IntStream.range(0, rows.size())
            .filter(i -> filter.test(rows.get(i)))
            .boxed()
            .collect(
                Collectors.groupingBy(i -> rows.get(i).set(), TreeMap::new, Collectors.toList()));
    sets.forEach(
        (set, indices) -> {
          InstalledMethod method = night.sets().get(set).method();
          List<RowInput> observed =
              method
                  .guard()
                  .call(() -> observe(method, night, sky, truthOfSet.apply(set), indices));
          IntStream.range(0, indices.size())
              .forEach(k -> rows.set(indices.get(k), observed.get(k)));
        });
    return rows;
  }

  private List<RowInput> observe(
      InstalledMethod method, NightInput night, NightSky sky, Truth truth, List<Integer> indices) {
    List<Pointing> pointings =
        indices.stream()
            .map(
                i ->
                    withPlannedReading(
                        method,
                        night.rows().get(i),
                        sky.pointing(night.rows().get(i), sky.seconds(i))))
            .toList();
    double middle =
        pointings.stream().mapToDouble(Pointing::time).filter(Double::isFinite).average().orElse(0);
    SetModel model =
        method
            .service()
            .setUp(
                new SetData(
                    truth.site(),
                    pointings,
                    method.view(night.settings()),
                    truth.correction().applyAsDouble(middle)));
    double[] values = model.parameters().stream().mapToDouble(truth.parameter()).toArray();
    var state = new State(model, values, drawn(model.parameters(), values));
    var rows = new ArrayList<RowInput>();
    Pointing after = pointings.get(0);
    for (int k = 0; k < indices.size(); k++) {
      Pointing planned = pointings.get(k);
      // A row's later conditions begin with the readings that its earlier ones have found.
      boolean later = k > 0 && planned.condition() > 0;
      Pointing before = later ? after.with(Column.CONDITION, planned.condition()) : planned;
      RowInput row =
          later
              ? rows.get(k - 1).forCondition(planned.condition())
              : night.rows().get(indices.get(k));
      Column column = method.service().reading(before);
      after =
          read(
              before,
              before.has(column) ? column : Column.TIME,
              state,
              truth,
              night.settings().get(Column.STAR_ERROR));
      double seconds =
          sky.seconds(indices.get(k))
              + (after.time() - planned.time()) / night.clock().kind().second();
      rows.add(
          booked(row, Double.isNaN(seconds) ? null : sky.clock().reading(seconds), after, column));
    }
    return rows;
  }

  private double[] drawn(List<Parameter> parameters, double[] values) {
    double[] drawn = values.clone();
    for (int i = 0; i < drawn.length; i++) {
      drawn[i] +=
          parameters.get(i).role() == Parameter.Role.RANDOM
              ? scale * random.nextGaussian() * parameters.get(i).limit()
              : 0;
    }
    return drawn;
  }

  private static RowInput booked(RowInput row, ClockReading time, Pointing pointing, Column read) {
    Values cells =
        read == Column.TIME || !pointing.has(read)
            ? row.values()
            : row.values().with(read, pointing.get(read));
    return row.in(RowInput.State.USED).read(time, row.face(), row.wire(), cells);
  }

  private static Pointing withPlannedReading(
      InstalledMethod method, RowInput row, Pointing pointing) {
    Column column = method.service().reading(pointing);
    return column == Column.TIME || method.conditions() > 1 || Double.isNaN(row.plannedReading())
        ? pointing
        : pointing.with(column, row.plannedReading() * Methods.size(column));
  }

  private Pointing read(
      Pointing pointing, Column column, State state, Truth truth, double starError) {
    SetModel model = state.model();
    Place place = pointing.isMark() ? null : pointing.place();
    Vector star = direction(pointing, place, truth);
    Condition now = model.condition(pointing, star, i -> state.values()[i]);
    double error =
        scale
            * random.nextGaussian()
            * sqrt(
                model
                    .noise(pointing, star, abs(now.byStar().dot(truth.site().motion(star))))
                    .variance());
    Place actual =
        place == null ? null : displaced(place, scale * Math.hypot(starError, place.error()));
    return ReadingSearch.find(
        pointing,
        column,
        trial ->
            model
                .condition(trial, direction(trial, actual, truth), i -> state.drawn()[i])
                .misclosure(),
        error + (keepResiduals ? now.misclosure() : 0));
  }

  private static Vector direction(Pointing pointing, Place place, Truth truth) {
    return place == null
        ? Vector.ZERO
        : truth
            .site()
            .direction(place, pointing.time() + truth.correction().applyAsDouble(pointing.time()));
  }

  private Place displaced(Place place, double error) {
    var own = new Random(mix(starSeed, place.star().hashCode()));
    return new Place(
        place.star(),
        place.rightAscension() + error * own.nextGaussian() / cos(place.declination()),
        place.declination() + error * own.nextGaussian(),
        place.aberrationIncluded(),
        place.magnitude(),
        place.parallax(),
        place.radius());
  }
}
