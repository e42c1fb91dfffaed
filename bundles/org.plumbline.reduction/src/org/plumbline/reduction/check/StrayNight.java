package org.plumbline.reduction.check;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static org.plumbline.method.Angles.ARCSECOND;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Angles;
import org.plumbline.reduction.adjust.Estimate;
import org.plumbline.reduction.night.NightResult;
import org.plumbline.reduction.result.StationResult;

/** A night far from the station's other nights. */
final class StrayNight implements Rule<StationResult> {
  /** On the sky, and in mean errors: more than refraction or an observer explains. */
  private static final double FAR = 5 * ARCSECOND;

  private static final double TEST = 10;

  @Override
  public Stream<Fault> check(StationResult station) {
    return station.budgets().keySet().stream().flatMap(key -> strays(station, key));
  }

  private static Stream<Fault> strays(StationResult station, String key) {
    List<NightResult> nights =
        station.nights().stream().filter(night -> night.budgets().containsKey(key)).toList();
    List<Estimate> values =
        nights.stream().map(night -> Estimate.find(night.estimates(), key).orElseThrow()).toList();
    double[] departures =
        values.stream()
            .mapToDouble(value -> Angles.signed(value.value() - values.get(0).value()))
            .toArray();
    double median = Arrays.stream(departures).sorted().toArray()[departures.length / 2];
    double far = FAR / (key.equals(Estimate.LONGITUDE) ? cos(station.latitude()) : 1);
    return IntStream.range(0, departures.length)
        .filter(i -> abs(departures[i] - median) > Math.max(far, TEST * values.get(i).sigma()))
        .mapToObj(
            i ->
                Fault.warning(
                        FaultCode.NIGHT_FLAGGED,
                        "Its "
                            + key
                            + " is "
                            + Print.decimal(abs(departures[i] - median) / ARCSECOND, 1)
                            + "″ from that of the station's other nights, and it is in the mean. Check its date, clock and stars.")
                    .at(nights.get(i).input().source()));
  }
}
