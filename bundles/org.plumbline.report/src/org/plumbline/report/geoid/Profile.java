package org.plumbline.report.geoid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.plumbline.geoid.CampaignGeoid;
import org.plumbline.geoid.Layout;
import org.plumbline.geoid.Spot;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.StationResult;

/**
 * A station with its geoid height.
 *
 * @param distance in metres along the stations before it; NaN unless they lie on a line
 */
public record Profile(StationResult station, Spot spot, Estimate height, double distance) {
  /** In the book's order; stations on a line, from the end that is nearer to the book's first. */
  public static List<Profile> of(CampaignGeoid found) {
    var rest =
        new ArrayList<>(
            found.stations().stream()
                .flatMap(
                    station ->
                        station.find(Estimate.GEOID_HEIGHT).stream()
                            .map(
                                height ->
                                    new Profile(
                                        station,
                                        CampaignGeoid.spot(station).orElseThrow(),
                                        height,
                                        Double.NaN)))
                .toList());
    Layout layout = found.geoid().surface().layout();
    if (!layout.isLine()) {
      return rest;
    }
    Spot other =
        Collections.max(layout.spots(), Comparator.comparingDouble(layout.end()::distance));
    Spot last =
        Collections.min(
            List.of(layout.end(), other), Comparator.comparingDouble(rest.get(0).spot()::distance));
    var line = new ArrayList<Profile>();
    while (!rest.isEmpty()) {
      Profile next =
          Collections.min(
              rest,
              Comparator.comparing(Profile::spot, Comparator.comparingDouble(last::distance)));
      line.add(
          new Profile(
              next.station(),
              next.spot(),
              next.height(),
              line.isEmpty()
                  ? 0
                  : line.get(line.size() - 1).distance() + last.distance(next.spot())));
      rest.removeIf(one -> one == next);
      last = next.spot();
    }
    return line;
  }
}
