package org.plumbline.method.theodolite;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.plumbline.method.Angles;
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
import org.plumbline.method.Vector;

/** Latitude from the measured difference in zenith distance of a north and a south star. */
@Component
public final class HorrebowTalcott implements Method {
  static final Column MICROMETER =
      Column.reading(
          "micrometer_rev",
          Unit.NUMBER,
          "Micrometer reading in turns; in face I it grows toward the south");
  static final Column SCREW =
      new Column(
          "screw_arcsec",
          Column.Table.INSTRUMENTS,
          Unit.ARCSECONDS,
          "Value of one turn of the micrometer screw; estimated if blank",
          Double.NaN);

  /** The screw value that planned readings assume. */
  private static final double PLANNED_SCREW = 60 * ARCSECOND;

  private static final double FIELD_OF_VIEW = 20 * 60 * ARCSECOND;
  private static final double INTERVAL = 10 * SECOND;

  @Override
  public String id() {
    return "horrebow-talcott";
  }

  @Override
  public String faceLetters() {
    return "WE";
  }

  @Override
  public String title() {
    return "Horrebow-Talcott latitude";
  }

  @Override
  public String help() {
    return """
        Latitude from a pair of stars that culminate north and south at nearly one zenith distance. \
        A set is one pair: clamp the telescope, and turn the instrument by 180° between the stars.
        micrometer_rev grows toward the south in face I and toward the north in face II; with a \
        blank face it grows with the zenith distance. Level is positive when its north end is high. \
        Without screw_arcsec, the screw value is estimated from the pairs of the night.
        Classical, with micrometer, level, refraction and the reduction to the meridian:
          φ = (δ_s + δ_n) / 2 + (z_s − z_n) / 2
        Errors: micrometer_error_arcsec for a setting, and m* for each star's place.""";
  }

  @Override
  public Set<Goal> goals() {
    return Set.of(Goal.LATITUDE);
  }

  @Override
  public List<Column> columns() {
    return List.of(
        MICROMETER, Column.LEVEL, SCREW, Sighting.MICROMETER_ERROR, Column.A0, Column.STAR_ERROR);
  }

  @Override
  public boolean usesRefraction() {
    return true;
  }

  @Override
  public SetModel setUp(SetData set) {
    if (set.pointings().stream()
            .map(pointing -> set.direction(pointing).north() > 0)
            .distinct()
            .count()
        < 2) {
      throw new UnsolvableException(
          "Its stars are all on one side of the zenith. A pair needs one north and one south: add the other.");
    }
    return new TalcottModel(set, PLANNED_SCREW);
  }

  @Override
  public Column reading(Pointing pointing) {
    return MICROMETER;
  }

  @Override
  public List<List<Pointing>> propose(Sky sky) {
    double latitude = sky.site().latitude();
    List<Place> stars =
        sky.stars().stream()
            .filter(
                star ->
                    abs(star.declination() - latitude) < 35 * DEGREE
                        && abs(star.declination() - latitude) > DEGREE)
            .toList();
    var sets = new ArrayList<List<Pointing>>();
    for (Place first : stars) {
      for (Place second : stars) {
        double wait = Angles.signed(second.rightAscension() - first.rightAscension());
        if (wait > 120 * SECOND + sky.transits() * INTERVAL
            && wait < 1200 * SECOND
            && abs(first.declination() + second.declination() - 2 * latitude) < FIELD_OF_VIEW) {
          double middle = abs(first.declination() - second.declination()) / 2;
          double time = sky.timeAt(first, 0);
          sets.add(
              Stream.concat(
                      settings(sky, first, time, middle),
                      settings(sky, second, time + wait, middle))
                  .toList());
        }
      }
    }
    return sets;
  }

  private static Stream<Pointing> settings(Sky sky, Place star, double transit, double middle) {
    return IntStream.range(0, sky.transits())
        .mapToObj(
            i -> {
              double time = transit + (i - (sky.transits() - 1) / 2.0) * INTERVAL;
              Vector direction = sky.site().direction(star, time);
              double turns = (TalcottModel.meridianDistance(direction) - middle) / PLANNED_SCREW;
              return Pointing.onStar(
                  star, time, direction.north() < 0 ? 1 : -1, Values.EMPTY.with(MICROMETER, turns));
            });
  }
}
