package org.plumbline.reduction.station;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.method.Angles;
import org.plumbline.reduction.adjust.Adjustment;
import org.plumbline.reduction.adjust.Terms;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.night.NightAdjustment;

/** Time depends on latitude and latitude on time: this brings a station's nights to agreement. */
public final class StationIteration {
  /** Good geometry takes three rounds; time and latitude from neighbouring azimuths, dozens. */
  private static final int MOST_ROUNDS = 60;

  /** A night this far from the middle one, in size and in mean errors, would spoil the others. */
  private static final double WILD = 60 * ARCSECOND;

  private static final double WILD_TEST = 20;

  private StationIteration() {}

  /**
   * Iterates until no night would move by more than a tolerance.
   *
   * @param counts false for a night that the book excludes
   * @return an error if that does not happen
   */
  public static Optional<Fault> run(
      List<NightAdjustment> nights, Predicate<NightInput> counts, double tolerance) {
    StationInput station = nights.get(0).station();
    List<NightAdjustment> counting =
        nights.stream().filter(night -> counts.test(night.night())).toList();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double latitude = mean(counting, NightAdjustment::latitude, station.latitude());
      double longitude = mean(counting, NightAdjustment::longitude, station.longitude());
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
  static long changes(List<NightAdjustment> nights, Predicate<NightAdjustment> step) {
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
    List<NightAdjustment.Coordinate> found =
        nights.stream().flatMap(night -> coordinate.apply(night).stream()).toList();
    return found.isEmpty() ? start : start + adjust(found, start).value(Terms.of(0));
  }

  /**
   * The nights' mean less a start, without the wild ones. Of two, the nearer to the start is the
   * middle.
   */
  static Adjustment adjust(List<NightAdjustment.Coordinate> found, double start) {
    double[] values =
        found.stream().mapToDouble(one -> Angles.signed(one.value() - start)).toArray();
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double low = sorted[(sorted.length - 1) / 2];
    double high = sorted[sorted.length / 2];
    double middle = abs(low) <= abs(high) ? low : high;
    double[] errors = found.stream().mapToDouble(one -> sqrt(one.variance())).toArray();
    Arrays.setAll(
        errors,
        i ->
            abs(values[i] - middle) > Math.max(WILD, WILD_TEST * errors[i])
                ? Double.POSITIVE_INFINITY
                : errors[i]);
    return Adjustment.mean(values, errors);
  }
}
