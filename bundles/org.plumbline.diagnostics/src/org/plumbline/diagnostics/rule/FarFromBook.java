package org.plumbline.diagnostics.rule;

import static java.lang.Math.abs;
import static org.plumbline.method.Angles.DEGREE;

import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Angles;
import org.plumbline.reduction.result.StationResult;

/** A station that comes out far from where the book puts it. */
record FarFromBook(Set<RowReference> explained) implements Rule<StationResult> {
  /** Half of what a slip of one day is worth. */
  private static final double SURPRISING = 0.5 * DEGREE;

  @Override
  public Stream<Fault> check(StationResult station) {
    double north = abs(station.latitude() - station.input().latitude());
    double east = abs(Angles.signed(station.longitude() - station.input().longitude()));
    // Beyond 60° of latitude, what counts is the distance on the sky.
    double onTheSky = east * Math.min(1, 2 * Math.cos(station.latitude()));
    boolean named =
        explained.contains(station.input().source())
            || station.nights().stream()
                .anyMatch(
                    night ->
                        !night.readings().isEmpty() || explained.contains(night.input().source()));
    if (named || !(north > SURPRISING || onTheSky > SURPRISING)) {
      return Stream.empty();
    }
    boolean latitude = north > SURPRISING;
    return Stream.of(
        Fault.warning(
                FaultCode.STATION_FAR_OFF,
                "The "
                    + (latitude ? "latitude" : "longitude")
                    + " comes out "
                    + Print.degrees((latitude ? north : east) / DEGREE, 0).substring(1)
                    + " from the book's. Check the signs and the dates (a day is 59′ of longitude), or give a nearer value.")
            .at(station.input().source()));
  }
}
