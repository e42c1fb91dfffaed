package org.example.sampleplugin;

import static org.plumbline.method.Angles.DEGREE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.plumbline.method.Column;
import org.plumbline.method.Goal;
import org.plumbline.method.Method;
import org.plumbline.method.Place;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.SetModel;
import org.plumbline.method.Sky;
import org.plumbline.method.Unit;
import org.plumbline.method.UnsolvableException;
import org.plumbline.method.Values;

/** Latitude from altitudes near the meridian. The annotation publishes it to Plumbline. */
@Component
public final class SampleMethod implements Method {
  static final Column ALTITUDE =
      Column.reading("altitude_deg", Unit.DEGREES, "The star's altitude, freed of refraction");

  /** A default is in the column's unit; the code gets radians. */
  static final Column ERROR =
      new Column(
          "altitude_error_arcsec",
          Column.Table.INSTRUMENTS,
          Unit.ARCSECONDS,
          "Mean error of one altitude",
          1);

  @Override
  public String id() {
    return "sample-id";
  }

  @Override
  public String title() {
    return "Latitude from altitudes near the meridian";
  }

  @Override
  public String help() {
    return "A set has stars north and south of the zenith, each with its time and its altitude.";
  }

  @Override
  public Set<Goal> goals() {
    return Set.of(Goal.LATITUDE);
  }

  @Override
  public List<Column> columns() {
    return List.of(ALTITUDE, ERROR);
  }

  @Override
  public SetModel setUp(SetData set) {
    if (set.pointings().stream().map(one -> set.direction(one).north() > 0).distinct().count()
        < 2) {
      throw new UnsolvableException(
          "Its stars are all on one side, so the index error cannot be found. Add one on the other.");
    }
    return new SampleMethodModel(set);
  }

  @Override
  public Column reading(Pointing pointing) {
    return ALTITUDE;
  }

  /** Stars on opposite sides of the zenith that culminate one after the other. */
  @Override
  public List<List<Pointing>> propose(Sky sky) {
    double latitude = sky.site().latitude();
    List<Pointing> passages =
        sky.stars().stream()
            .filter(
                star ->
                    Math.abs(Math.abs(star.declination() - latitude) - 25 * DEGREE) < 15 * DEGREE)
            .map(star -> culmination(sky, star))
            .sorted(Comparator.comparingDouble(Pointing::time))
            .toList();
    var sets = new ArrayList<List<Pointing>>();
    for (int i = 1; i < passages.size(); i++) {
      List<Pointing> pair = passages.subList(i - 1, i + 1);
      if (pair.get(0).place().declination() > latitude
              != pair.get(1).place().declination() > latitude
          && pair.get(1).time() - pair.get(0).time() > DEGREE / 4) {
        sets.add(pair);
      }
    }
    return sets;
  }

  private static Pointing culmination(Sky sky, Place star) {
    double altitude = 90 * DEGREE - Math.abs(star.declination() - sky.site().latitude());
    return Pointing.onStar(star, sky.timeAt(star, 0), 0, Values.EMPTY.with(ALTITUDE, altitude));
  }
}
