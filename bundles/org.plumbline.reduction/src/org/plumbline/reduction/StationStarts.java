package org.plumbline.reduction;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.util.HashMap;
import java.util.Map;
import org.plumbline.method.Angles;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.input.ClockKind;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.station.StartingLongitudes;

/** The coordinates at which the nights of each station are set up. */
final class StationStarts {
  /** Sets screened this far from the solution may have failed for that alone. */
  private static final double MISLEADING = 20 * ARCSECOND;

  /** Polar motion taken at a longitude this far off is wrong by 2 mas. */
  private static final double POLAR = 0.25 * DEGREE;

  private final Map<String, StationInput> expected;
  private final Map<String, StationInput> starts;

  StationStarts(Snapshot snapshot) {
    expected = StartingLongitudes.of(snapshot);
    starts = new HashMap<>(expected);
  }

  /** Null if there is no such station. */
  StationInput start(String name) {
    return starts.get(name);
  }

  /** Where the book puts the station. */
  StationInput expected(String name) {
    return expected.get(name);
  }

  /** Moves the starts on which a station's nights depend, and says whether there were any. */
  boolean moveTo(Results results) {
    boolean moved = false;
    for (StationResult station : results.stations()) {
      StationInput used = starts.get(station.name());
      if (used == null || station.nights().isEmpty()) {
        continue;
      }
      boolean failures =
          station.nights().stream()
              .flatMap(night -> night.sets().stream())
              .anyMatch(set -> !set.isSolved());
      double tolerance = failures ? MISLEADING : POLAR;
      if (results.network().longitudes().containsKey(station.name())) {
        tolerance = Math.min(tolerance, networkTolerance(station));
      }
      boolean north = failures && abs(station.latitude() - used.latitude()) > MISLEADING;
      boolean east = abs(Angles.signed(station.longitude() - used.longitude())) > tolerance;
      if (north || east) {
        starts.put(
            station.name(),
            used.at(
                north ? station.latitude() : used.latitude(),
                east ? station.longitude() : used.longitude()));
        moved = true;
      }
    }
    return moved;
  }

  /** How far the network may move a station before its nights feel it. */
  private static double networkTolerance(StationResult station) {
    boolean ownLongitude = station.observed().contains(Estimate.LONGITUDE);
    return station.nights().stream()
        .map(night -> night.input().clock().kind())
        .filter(kind -> !(ownLongitude && kind.isUniversal()))
        .mapToDouble(ClockKind::longitudeTolerance)
        .reduce(POLAR, Math::min);
  }
}
