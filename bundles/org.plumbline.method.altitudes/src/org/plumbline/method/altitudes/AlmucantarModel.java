package org.plumbline.method.altitudes;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import org.plumbline.method.Column;
import org.plumbline.method.Condition;
import org.plumbline.method.Noise;
import org.plumbline.method.Parameter;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.SetModel;
import org.plumbline.method.Sheet;
import org.plumbline.method.Solution;
import org.plumbline.method.Unit;
import org.plumbline.method.UnsolvableException;
import org.plumbline.method.Values;
import org.plumbline.method.Vector;

/**
 * Stars timed through horizontal wires: z = z_w + level. Each wire's z_w is unknown, and takes up
 * the refraction, which is equal at equal altitudes.
 */
final class AlmucantarModel implements SetModel {
  static final List<Column> COLUMNS =
      List.of(
          Column.WIRE, Column.LEVEL, Column.MAGNIFICATION, Column.A0, Column.B0, Column.STAR_ERROR);

  /** What the three methods' help has in common. */
  static final String HELP =
      """
      Name the horizontal wire of each row in the column wire; its zenith distance is unknown for \
      each set, and no weather is needed. Level is positive when it increases the zenith distance.
      Errors: m* for the place of each star, and for a crossing
        m₀² = a₀² cos² φ sin² A + b₀² / V²""";

  private static final int LEVEL = 0;

  /** A star that is timed again within this time is on the same passage. */
  private static final double ONE_PASSAGE = 1200 * SECOND;

  private final SetData set;
  private final BiFunction<Solution, List<List<Crossing>>, Sheet> classical;
  private final List<Parameter> parameters = new ArrayList<>(List.of(Parameter.level()));
  private final Map<String, Integer> indices = new HashMap<>();
  private final Map<String, List<Pointing>> wires = new LinkedHashMap<>();

  /** The sheet is made from the crossings of each wire that has two or more. */
  AlmucantarModel(SetData set, BiFunction<Solution, List<List<Crossing>>, Sheet> classical) {
    this.set = set;
    this.classical = classical;
    set.pointings()
        .forEach(row -> wires.computeIfAbsent(row.wire(), any -> new ArrayList<>()).add(row));
    requireNamedWires(wires.getOrDefault("", List.of()));
    if (wires.values().stream().allMatch(rows -> rows.size() < 2)) {
      throw new UnsolvableException(
          "No wire is crossed twice, so no two altitudes are equal. Add the other star, and give a wire the same name for all stars.");
    }
    wires.forEach(
        (wire, rows) -> {
          indices.put(wire, parameters.size());
          parameters.add(
              Parameter.unknown(
                  wire.isEmpty() ? "zenith_distance" : "zenith_distance_" + wire,
                  Unit.DEGREES,
                  Parameter.Scope.SET,
                  set.direction(rows.get(0)).zenithDistance()));
        });
  }

  private static void requireNamedWires(List<Pointing> unnamed) {
    for (int i = 1; i < unnamed.size(); i++) {
      Pointing row = unnamed.get(i);
      if (row.target().equals(unnamed.get(i - 1).target())
          && abs(row.time() - unnamed.get(i - 1).time()) < ONE_PASSAGE) {
        throw new UnsolvableException(
            row.target()
                + " is timed more than once without a wire. Name the wire of each row in the column wire.");
      }
    }
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public Condition condition(Pointing pointing, Vector star, IntToDoubleFunction values) {
    Integer wire = indices.get(pointing.wire());
    if (wire == null) {
      throw new UnsolvableException(
          "Every pointing at the wire " + pointing.wire() + " is excluded.");
    }
    double[] derivatives = new double[parameters.size()];
    derivatives[LEVEL] = 1;
    derivatives[wire] = 1;
    double sine = hypot(star.north(), star.east());
    return new Condition(
        values.applyAsDouble(wire)
            + pointing.get(Column.LEVEL)
            + values.applyAsDouble(LEVEL)
            - star.zenithDistance(),
        new Vector(-star.north() * star.up() / sine, -star.east() * star.up() / sine, sine),
        derivatives);
  }

  @Override
  public Noise noise(Pointing pointing, Vector star, double speed) {
    Values settings = set.settings();
    return new Noise(
        settings.get(Column.A0) * speed,
        settings.get(Column.B0) / settings.get(Column.MAGNIFICATION));
  }

  @Override
  public Sheet sheet(Solution solution) {
    return classical.apply(
        solution,
        wires.values().stream()
            .filter(rows -> rows.size() > 1)
            .map(
                rows ->
                    rows.stream().map(row -> Crossing.of(row, solution, set.pointings())).toList())
            .toList());
  }
}
