package org.plumbline.reduction.station;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.method.Angles;
import org.plumbline.method.Unit;
import org.plumbline.reduction.adjust.Blunder;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.Estimation;
import org.plumbline.reduction.adjust.Fit;
import org.plumbline.reduction.adjust.Level;
import org.plumbline.reduction.adjust.Measurement;
import org.plumbline.reduction.adjust.Terms;
import org.plumbline.reduction.adjust.TestLevels;
import org.plumbline.reduction.adjust.TestedRow;
import org.plumbline.reduction.input.Options;

/**
 * The latitudes, or the azimuths, of all stations from their nights. They are one adjustment, since
 * the variance that is common to a night is found from all of them.
 *
 * @param byStation by the station's name
 * @param nightError on the sky
 */
public record NightMeans(
    Map<String, List<Estimate>> byStation,
    double nightError,
    List<TestedRow> rows,
    List<Blunder> blunders) {
  /** The values of one unknown; they are measurements from an index on. */
  private record Group(StationNights station, List<NightValue> values, int first) {
    /** Angles may lie either side of 0°, so they are adjusted as departures from one of them. */
    double start() {
      return values.get(0).estimate().value();
    }
  }

  public static NightMeans of(String quantity, List<StationNights> stations, Options options) {
    Level level = NightValue.level(quantity, options);
    var groups = new ArrayList<Group>();
    var measurements = new ArrayList<Measurement>();
    for (StationNights station : stations) {
      for (String key : station.keys(quantity)) {
        var group = new Group(station, station.values(key), measurements.size());
        if (!group.values().stream().allMatch(NightValue::excluded)) {
          measurements.addAll(measurements(group, Terms.of(groups.size()), level));
          groups.add(group);
        }
      }
    }
    Estimation estimation =
        Estimation.solve(groups.size(), measurements, List.of(), TestLevels.of(options));
    Map<String, List<Estimate>> means = new HashMap<>();
    var rows = new ArrayList<TestedRow>();
    for (int unknown = 0; unknown < groups.size(); unknown++) {
      Group group = groups.get(unknown);
      Fit fit =
          estimation.fit(IntStream.range(group.first(), group.first() + group.values().size()));
      Estimate mean =
          estimation.estimate(quantity, Unit.DEGREES, group.start(), Terms.of(unknown), fit);
      String mark = group.values().get(0).estimate().mark();
      means
          .computeIfAbsent(group.station().station().name(), any -> new ArrayList<>())
          .add(mean.ofMark(mark));
      for (NightValue value : group.values()) {
        rows.add(
            new TestedRow(
                Blunder.Kind.NIGHT,
                value.night().input().source(),
                value.estimate().key(),
                value.estimate().value(),
                estimation.sigma(rows.size()),
                estimation.tested(rows.size())));
      }
    }
    return new NightMeans(
        means, sqrt(estimation.variance(level)), rows, TestedRow.blunders(estimation, rows));
  }

  private static List<Measurement> measurements(Group group, Terms unknown, Level level) {
    List<Measurement.Known> known = NightValue.known(group.values());
    boolean latitude = level.name().equals(Estimate.LATITUDE);
    var limits =
        new Measurement.Limits(
            NightValue.gross(1),
            latitude
                ? group.station().station().orGeodetic().latitude() - group.start()
                : Double.NaN);
    return IntStream.range(0, known.size())
        .mapToObj(
            i -> {
              NightValue value = group.values().get(i);
              return new Measurement(
                  unknown,
                  Angles.signed(value.estimate().value() - group.start()),
                  known.get(i),
                  new Measurement.Share(level, 1, value.source()),
                  value.role(),
                  limits);
            })
        .toList();
  }
}
