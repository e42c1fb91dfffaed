package org.plumbline.plugins;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.method.Condition;
import org.plumbline.method.Goal;
import org.plumbline.method.Method;
import org.plumbline.method.Noise;
import org.plumbline.method.OwnTable;
import org.plumbline.method.Parameter;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.SetModel;
import org.plumbline.method.Sheet;
import org.plumbline.method.Sky;
import org.plumbline.method.Solution;
import org.plumbline.method.TextColumn;
import org.plumbline.method.Unit;
import org.plumbline.method.Values;
import org.plumbline.method.Vector;

/**
 * A plug-in's method for tests: latitude and time from a star's north and east components, as a
 * camera at the zenith measures them. Tests change one habit of it at a time.
 */
class PlanarMethod implements Method {
  static final Column NORTH = Column.reading("north_deg", Unit.DEGREES, "North of the axis");
  static final Column EAST = Column.reading("east_deg", Unit.DEGREES, "East of the axis");
  static final Column TILT =
      new Column("tilt_arcsec", Column.Table.OWN, Unit.ARCSECONDS, "Of the frame, to the north", 0);
  static final OwnTable PLATES =
      new OwnTable("plates", new TextColumn("plate", "The plate", List.of()), List.of(TILT));

  @Override
  public String id() {
    return "planar";
  }

  @Override
  public String title() {
    return "Planar";
  }

  @Override
  public String help() {
    return "";
  }

  @Override
  public Set<Goal> goals() {
    return Set.of(Goal.TIME, Goal.LATITUDE);
  }

  @Override
  public List<Column> columns() {
    return List.of(NORTH, EAST, Column.LEVEL, Column.WIRE);
  }

  @Override
  public int conditions() {
    return 2;
  }

  @Override
  public List<OwnTable> tables() {
    return List.of(PLATES);
  }

  @Override
  public Column reading(Pointing pointing) {
    return pointing.condition() == 0 ? NORTH : EAST;
  }

  /** Three stars near the zenith, each on a wire that is 100″ north of the axis. */
  @Override
  public List<List<Pointing>> propose(Sky sky) {
    List<Pointing> passages =
        sky.stars().stream()
            .filter(star -> abs(star.declination() - sky.site().latitude()) < 8 * DEGREE)
            .map(
                star ->
                    Pointing.onStar(
                            star,
                            sky.timeAt(star, 0),
                            0,
                            Values.EMPTY
                                .with(NORTH, star.declination() - sky.site().latitude())
                                .with(EAST, 0)
                                .with(Column.WIRE, 100 * ARCSECOND))
                        .atWire("upper"))
            .sorted(Comparator.comparingDouble(Pointing::time))
            .toList();
    return IntStream.range(3, passages.size())
        .mapToObj(end -> passages.subList(end - 3, end))
        .toList();
  }

  Noise noise() {
    return new Noise(0, 0.3 * ARCSECOND);
  }

  Sheet sheet(SetData set, Solution solution) {
    var sheet = new Sheet.Builder();
    sheet.add("m", "error of the scale", solution.parameterError(0), Unit.NUMBER);
    return sheet.build(Goal.LATITUDE, solution.site().latitude());
  }

  @Override
  public SetModel setUp(SetData set) {
    return new SetModel() {
      @Override
      public List<Parameter> parameters() {
        return List.of(Parameter.unknown("scale", Unit.NUMBER, Parameter.Scope.SET, 1));
      }

      @Override
      public Condition condition(Pointing pointing, Vector star, IntToDoubleFunction values) {
        boolean north = pointing.condition() == 0;
        Vector along = north ? new Vector(1, 0, 0) : new Vector(0, 1, 0);
        double read = Angles.signed(pointing.get(reading(pointing)));
        double tilt =
            north
                ? pointing.get(TILT)
                    + pointing.get(Column.LEVEL)
                    + (pointing.has(Column.WIRE) ? pointing.get(Column.WIRE) : 0)
                : 0;
        return new Condition(
            values.applyAsDouble(0) * read + tilt - star.dot(along), along.times(-1), read);
      }

      @Override
      public Noise noise(Pointing pointing, Vector star, double speed) {
        return PlanarMethod.this.noise();
      }

      @Override
      public Sheet sheet(Solution solution) {
        return PlanarMethod.this.sheet(set, solution);
      }
    };
  }
}
