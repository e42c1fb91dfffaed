package org.plumbline.reduction.approximation;

import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import org.plumbline.method.Angles;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.SignalInput;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.StationInput;

/**
 * Gives a station without a longitude a rough one, from a difference or a signal to one that has
 * it.
 */
public final class StartingLongitudes {
  private record Step(String from, String to, double seconds) {}

  private StartingLongitudes() {}

  public static Map<String, StationInput> of(Snapshot snapshot) {
    Map<String, StationInput> stations = new HashMap<>();
    snapshot
        .stations()
        .forEach(station -> stations.putIfAbsent(station.name(), station.orGeodetic()));
    Map<String, NightInput> nights = new HashMap<>();
    snapshot.nights().forEach(night -> nights.put(night.name(), night));
    var steps = new ArrayList<Step>();
    snapshot
        .differences()
        .forEach(
            difference ->
                steps.add(new Step(difference.from(), difference.to(), difference.seconds())));
    for (SignalInput signal : snapshot.signals()) {
      NightInput from = nights.get(signal.fromNight());
      NightInput to = nights.get(signal.toNight());
      if (from != null
          && to != null
          && from.clock().kind() == to.clock().kind()
          && !from.clock().kind().isUniversal()) {
        steps.add(
            new Step(
                from.station(),
                to.station(),
                signal.received().seconds() - signal.sent().seconds()));
      }
    }
    boolean moved = !snapshot.nights().isEmpty();
    while (moved) {
      moved = false;
      for (Step step : steps) {
        moved |=
            carry(stations, step.from(), step.to(), step.seconds())
                || carry(stations, step.to(), step.from(), -step.seconds());
      }
    }
    return stations;
  }

  private static boolean carry(
      Map<String, StationInput> stations, String from, String to, double seconds) {
    StationInput known = stations.get(from);
    StationInput open = stations.get(to);
    if (known == null
        || open == null
        || Double.isNaN(known.longitude())
        || !Double.isNaN(open.longitude())) {
      return false;
    }
    stations.put(to, open.at(open.latitude(), Angles.signed(known.longitude() + seconds * SECOND)));
    return true;
  }
}
