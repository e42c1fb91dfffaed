package org.plumbline.method.altitudes;

import static java.lang.Math.PI;
import static org.plumbline.method.Angles.DEGREE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.method.Goal;
import org.plumbline.method.Method;
import org.plumbline.method.Pointing;
import org.plumbline.method.SetData;
import org.plumbline.method.SetModel;
import org.plumbline.method.Sky;
import org.plumbline.method.UnsolvableException;

/** Latitude and time from stars in several azimuths at one altitude. */
@Component
public final class Astrolabe implements Method {
  /** That of the usual prism of 60°. */
  private static final double ZENITH_DISTANCE = 30 * DEGREE;

  private static final int STARS_A_ROUND = 8;

  @Override
  public String id() {
    return "astrolabe";
  }

  @Override
  public String title() {
    return "Astrolabe";
  }

  @Override
  public String help() {
    return """
        Latitude and time from three or more stars that cross one altitude, spread round the \
        horizon (Gauss's method). A set is all stars with one setting of the prism or telescope.
        Classical: from an assumed φ₀ and u₀, each crossing gives a line of position, and least \
        squares give Δφ and Δu:
          z₀ = z_wire + Δφ cos A + Δu cos φ sin A
        """
        + AlmucantarModel.HELP;
  }

  @Override
  public Set<Goal> goals() {
    return Set.of(Goal.TIME, Goal.LATITUDE);
  }

  @Override
  public List<Column> columns() {
    return AlmucantarModel.COLUMNS;
  }

  @Override
  public SetModel setUp(SetData set) {
    var model = new AlmucantarModel(set, PositionLines::sheet);
    List<Pointing> rows = set.pointings();
    if (IntStream.range(1, rows.size())
            .filter(i -> !rows.get(i).target().equals(rows.get(i - 1).target()))
            .count()
        < 2) {
      throw new UnsolvableException(
          "It has fewer than three stars. Add more, or use zinger or pewzow for a pair.");
    }
    return model;
  }

  /** A round begins with any star; it takes two in each quadrant, as they come. */
  @Override
  public List<List<Pointing>> propose(Sky sky) {
    List<Passage> passages = Passage.through(sky, ZENITH_DISTANCE);
    return IntStream.range(0, passages.size())
        .mapToObj(first -> round(passages.subList(first, passages.size())))
        .toList();
  }

  /** Empty if the night ends first. */
  private static List<Pointing> round(List<Passage> passages) {
    var chosen = new ArrayList<Passage>();
    int[] counts = new int[4];
    for (Passage next : passages) {
      int quadrant = (int) (Angles.positive(next.azimuth()) / (PI / 2));
      if (counts[quadrant] < STARS_A_ROUND / 4
          && (chosen.isEmpty() || next.follows(chosen.get(chosen.size() - 1)))) {
        counts[quadrant]++;
        chosen.add(next);
      }
    }
    return chosen.size() < STARS_A_ROUND
        ? List.of()
        : chosen.stream().flatMap(passage -> passage.pointings().stream()).toList();
  }
}
