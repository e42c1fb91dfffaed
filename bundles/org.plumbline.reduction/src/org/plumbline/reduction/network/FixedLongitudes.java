package org.plumbline.reduction.network;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static org.plumbline.method.Angles.SECOND;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.core.notation.Words;
import org.plumbline.method.Angles;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.adjust.TestLevels;
import org.plumbline.reduction.input.ColumnNames;
import org.plumbline.reduction.input.Options;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.station.StationNights;

/** Tests fixed longitudes against one another, by setting each free in turn. */
final class FixedLongitudes {
  /** Each costs an adjustment; among more, the differences' own tests locate a wrong one. */
  private static final int MOST = 20;

  private FixedLongitudes() {}

  /** A warning for the one that disagrees most, if the network does not fit as it is. */
  static Optional<Fault> check(
      List<StationNights> stations,
      NetworkResult result,
      Options options,
      Function<List<StationNights>, NetworkResult> adjuster) {
    List<StationInput> fixed =
        stations.stream()
            .map(StationNights::station)
            .filter(station -> station.fixed() && result.longitudes().containsKey(station.name()))
            .toList();
    TestLevels levels = TestLevels.of(options);
    if (fixed.size() < 2
        || fixed.size() > MOST
        || levels.passes(result.fit()) && result.blunders().isEmpty()) {
      return Optional.empty();
    }
    Optional<Fault> worst = Optional.empty();
    double largest = levels.critical();
    for (StationInput station : fixed) {
      NetworkResult freed =
          adjuster.apply(
              stations.stream()
                  .map(one -> one.station() == station ? one.setFree() : one)
                  .toList());
      Estimate found = freed.longitudes().get(station.name());
      double off = Angles.signed(station.longitude() - found.value());
      double test =
          abs(off) / hypot(found.sigma(), result.longitudes().get(station.name()).sigma());
      if (test > largest && !freed.floating().contains(station.name())) {
        largest = test;
        worst = Optional.of(warning(station, off, found.sigma(), fixed));
      }
    }
    return worst;
  }

  private static Fault warning(
      StationInput station, double off, double sigma, List<StationInput> fixed) {
    String others =
        Words.list(
            fixed.stream().filter(other -> other != station).map(StationInput::name).toList());
    return Fault.warning(
            FaultCode.FIXED_LONGITUDES_DISAGREE,
            "Its fixed longitude is "
                + Print.signed(off / SECOND, 3)
                + " s ± "
                + Print.decimal(sigma / SECOND, 3)
                + " s from what the observations make of it with that of "
                + others
                + ". All are held, so good observations may be flagged, or mean errors may have grown. Check the fixed longitudes, or clear longitude_fixed in one.")
        .at(station.source(), ColumnNames.LONGITUDE_FIXED);
  }
}
