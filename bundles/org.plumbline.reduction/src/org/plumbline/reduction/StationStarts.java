package org.plumbline.reduction;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.plumbline.astro.notation.Print;
import org.plumbline.method.Angles;
import org.plumbline.model.book.Fault;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.result.StationResult;
import org.plumbline.reduction.snapshot.Snapshot;
import org.plumbline.reduction.snapshot.StationInput;

/** The coordinates at which the nights of each station are set up. */
final class StationStarts {
  /** Sets screened this far from the solution may have failed for that alone. */
  private static final double MISLEADING = 20 * ARCSECOND;

  /** Polar motion taken at a longitude this far off is wrong by 2 mas. */
  private static final double POLAR = 0.25 * DEGREE;

  private static final double SURPRISING = 0.5 * DEGREE;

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
    return station.nights().stream()
        .mapToDouble(
            night ->
                switch (night.input().clock().kind()) {
                  case MEAN -> 0.1 * ARCSECOND;
                  case SIDEREAL -> POLAR;
                  case UTC ->
                      station.budgets().containsKey(Estimate.LONGITUDE) ? POLAR : 0.001 * ARCSECOND;
                })
        .min()
        .orElse(POLAR);
  }

  /** A warning if a station comes out far from where the book puts it. */
  static Optional<Fault> doubt(StationResult station) {
    double north = abs(station.latitude() - station.input().latitude());
    double east = abs(Angles.signed(station.longitude() - station.input().longitude()));
    if (!(north > SURPRISING || east > SURPRISING)) {
      return Optional.empty();
    }
    boolean latitude = north > SURPRISING;
    return Optional.of(
        Fault.warning(
            station.input().source(),
            "",
            "The "
                + (latitude ? "latitude" : "longitude")
                + " comes out "
                + Print.degrees((latitude ? north : east) / DEGREE, 0).substring(1)
                + " from the book's. Check the signs and the dates (a day is 59′ of longitude), or give a nearer value."));
  }
}
