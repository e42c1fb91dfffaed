package org.plumbline.reduction.station;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.method.Angles;
import org.plumbline.reduction.adjust.Adjustment;
import org.plumbline.reduction.adjust.Equation;
import org.plumbline.reduction.adjust.Terms;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.night.NightAdjustment;

/** Time depends on latitude and latitude on time: this brings a station's nights to agreement. */
public final class StationIteration {
  /** Good geometry takes three rounds; time and latitude from neighbouring azimuths, dozens. */
  private static final int MOST_ROUNDS = 60;

  private StationIteration() {}

  /**
   * Iterates until no night would move by more than a tolerance.
   *
   * @return an error if that does not happen
   */
  public static Optional<Fault> run(List<NightAdjustment> nights, double tolerance) {
    StationInput station = nights.get(0).station();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double latitude = mean(nights, NightAdjustment::latitude, station.latitude());
      double longitude = mean(nights, NightAdjustment::longitude, station.longitude());
      if (changes(nights, night -> night.hold(latitude, longitude, tolerance)) == 0
          && changes(nights, NightAdjustment::screen) == 0) {
        return Optional.empty();
      }
    }
    return Optional.of(
        Fault.error(
                FaultCode.STATION_NO_SOLUTION,
                "Its time and latitude do not come to agreement, so its results cannot be trusted. Add sets near the meridian and the prime vertical, or check the stars.")
            .at(station.source()));
  }

  /** A cancelled call may still be at work on a night, hence the lock. */
  private static long changes(List<NightAdjustment> nights, Predicate<NightAdjustment> step) {
    return nights.parallelStream()
        .filter(
            night -> {
              synchronized (night) {
                return step.test(night);
              }
            })
        .count();
  }

  private static double mean(
      List<NightAdjustment> nights,
      Function<NightAdjustment, Optional<NightAdjustment.Coordinate>> coordinate,
      double start) {
    List<Equation> equations =
        nights.stream()
            .flatMap(night -> coordinate.apply(night).stream())
            .map(
                found ->
                    new Equation(
                        Terms.of(0), Angles.signed(found.value() - start), found.variance()))
            .toList();
    return start + Adjustment.solve(1, equations).value(Terms.of(0));
  }
}
