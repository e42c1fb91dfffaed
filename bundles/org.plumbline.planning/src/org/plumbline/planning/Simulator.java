package org.plumbline.planning;

import static java.lang.Math.cos;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.plumbline.astro.notation.ClockReading;
import org.plumbline.astro.place.Weather;
import org.plumbline.astro.store.SkyData;
import org.plumbline.astro.time.Days;
import org.plumbline.method.Angles;
import org.plumbline.method.Parameter;
import org.plumbline.method.UnsolvableException;
import org.plumbline.model.Campaign;
import org.plumbline.reduction.NightSky;
import org.plumbline.reduction.NoisyReadings;
import org.plumbline.reduction.Stars;
import org.plumbline.reduction.snapshot.ClockInput;
import org.plumbline.reduction.snapshot.ClockKind;
import org.plumbline.reduction.snapshot.NightInput;
import org.plumbline.reduction.snapshot.RowInput;
import org.plumbline.reduction.snapshot.Snapshot;
import org.plumbline.reduction.snapshot.StationInput;

/**
 * Turns a programme into a field book. The stations say that it is simulated, and give the truth.
 */
public final class Simulator {
  private static final double STATION_STEP = 0.1 * DEGREE;

  /** One night to make: a night of the programme, at a copy of its station, some days later. */
  private record Copy(NightInput planned, StationInput truth, int days, String name, long seed) {}

  private final Snapshot programme;
  private final Scenario scenario;
  private final Stars stars;
  private final SkyData data;
  private final SimulatedBook book;

  private Simulator(Campaign source, Snapshot programme, Scenario scenario, SkyData data) {
    this.programme = programme;
    this.scenario = scenario;
    this.data = data;
    stars = new Stars(programme.stars(), data);
    book = new SimulatedBook(source, programme, scenario.seed());
  }

  /**
   * Simulates every night that has planned rows.
   *
   * @throws UnsolvableException if there is none, or a planned set cannot be observed
   */
  public static Campaign simulate(
      Campaign source, Snapshot programme, Scenario scenario, SkyData data) {
    var simulator = new Simulator(source, programme, scenario, data);
    List<Copy> copies = simulator.copies();
    // In batches, so that a million rows are not held twice.
    for (int from = 0; from < copies.size(); from += 64) {
      List<Copy> batch = copies.subList(from, Math.min(copies.size(), from + 64));
      List<NightInput> nights = batch.parallelStream().map(simulator::observe).toList();
      IntStream.range(0, batch.size())
          .forEach(i -> simulator.book.write(batch.get(i).planned(), nights.get(i)));
    }
    return simulator.book.campaign();
  }

  private static boolean isPlanned(RowInput row) {
    return row.state() == RowInput.State.PLANNED;
  }

  private List<Copy> copies() {
    var copies = new ArrayList<Copy>();
    for (StationInput station : programme.stations()) {
      List<NightInput> nights =
          programme.nights().stream()
              .filter(
                  night ->
                      night.station().equals(station.name())
                          && night.rows().stream().anyMatch(Simulator::isPlanned))
              .toList();
      boolean first = copies.isEmpty();
      for (int k = 0; k < scenario.stations() && !nights.isEmpty(); k++) {
        String name = station.name() + (scenario.stations() == 1 ? "" : "-" + (k + 1));
        double latitude =
            first && !Double.isNaN(scenario.latitude()) ? scenario.latitude() : station.latitude();
        double longitude =
            (first && !Double.isNaN(scenario.longitude())
                    ? scenario.longitude()
                    : station.longitude())
                + k * STATION_STEP;
        var truth =
            new StationInput(
                station.source(),
                name,
                latitude,
                Angles.signed(longitude),
                station.height(),
                Double.NaN,
                Double.NaN,
                false,
                false);
        book.writeStation(
            station.at(station.latitude(), station.longitude() + k * STATION_STEP),
            truth,
            nights,
            k == 0);
        for (NightInput night : nights) {
          for (int i = 0; i < scenario.nights(); i++) {
            String suffix =
                (scenario.stations() == 1 ? "" : "-" + (k + 1))
                    + (scenario.nights() == 1 ? "" : "." + (i + 1));
            copies.add(
                new Copy(
                    night,
                    truth,
                    k * scenario.nights() + i,
                    night.name() + suffix,
                    NoisyReadings.mix(scenario.seed(), copies.size() + 1)));
          }
        }
      }
    }
    if (copies.isEmpty()) {
      throw new UnsolvableException(
          "It has no planned rows. Make a programme with “plumbline plan”.");
    }
    return copies;
  }

  private NightInput observe(Copy copy) {
    NightInput planned = copy.planned();
    planned.sets().stream()
        .filter(set -> set.method() == null)
        .findFirst()
        .ifPresent(
            set -> {
              throw new UnsolvableException(
                  "The method “"
                      + set.methodName()
                      + "” of the set "
                      + planned.name()
                      + "/"
                      + set.name()
                      + " is not installed.");
            });
    ClockKind kind = planned.clock().kind();
    // The stars keep their sidereal times; other clocks read 3 min 56 s less for each day later.
    double eastward =
        kind == ClockKind.UTC
            ? Angles.signed(
                copy.truth().longitude()
                    - programme.stations().stream()
                        .filter(station -> station.name().equals(planned.station()))
                        .findFirst()
                        .orElseThrow()
                        .longitude())
            : 0;
    double turned =
        kind == ClockKind.SIDEREAL
            ? 0
            : Angles.signed(
                Days.meanSiderealTime(planned.day() + copy.days(), 0)
                    - Days.meanSiderealTime(planned.day(), 0));
    double shift = -(turned + eastward) / kind.second() - scenario.clockCorrection();
    List<RowInput> rows =
        planned.rows().stream()
            .filter(Simulator::isPlanned)
            .map(
                row ->
                    row.read(
                        new ClockReading(
                            ClockReading.UNDATED,
                            Angles.positive((row.time().seconds() + shift) * SECOND) / SECOND),
                        row.face(),
                        row.wire(),
                        row.values()))
            .toList();
    int day = planned.day() + copy.days();
    boolean covered =
        data.orientation(day - 1).isPresent() && data.orientation(day + 3).isPresent();
    var clock =
        new ClockInput(
            kind,
            scenario.clockCorrection(),
            new ClockReading(ClockReading.UNDATED, Math.floor(rows.get(0).time().seconds())),
            scenario.clockRate());
    var night =
        new NightInput(
            planned.source(),
            copy.name(),
            copy.truth().name(),
            day,
            planned.observer(),
            planned.instrument(),
            clock,
            given(planned.dut1(), covered || kind != ClockKind.UTC),
            given(planned.poleX(), covered),
            given(planned.poleY(), covered),
            weather(planned, copy.truth()),
            planned.settings(),
            planned.sets(),
            rows,
            false,
            List.of(),
            Map.of());
    var sky = new NightSky(night, copy.truth(), scenario.clockCorrection(), stars, data);
    var random = new Random(copy.seed());
    DoubleSupplier nightError = () -> scenario.nightError() * random.nextGaussian();
    double latitude = copy.truth().latitude() + nightError.getAsDouble();
    double timeError = nightError.getAsDouble() / cos(latitude);
    double azimuthError = nightError.getAsDouble();
    double epoch = sky.siderealReading(sky.clock().seconds(clock.epoch(), sky.seconds(0)));
    var truth =
        new NoisyReadings.Truth(
            sky.site().withLatitude(latitude),
            reading ->
                timeError
                    + (kind == ClockKind.UTC
                        ? 0
                        : scenario.clockCorrection() * kind.second()
                            + scenario.clockRate() * (reading - epoch)),
            parameter -> trueValue(parameter, azimuthError));
    return night.withRows(
        new NoisyReadings(copy.seed(), scenario.seed(), scenario.noise(), false)
            .rows(night, sky, truth, row -> true));
  }

  /**
   * Where no IERS data cover the date, the simulated Earth has none, and the book says so with a 0.
   */
  private static double given(double value, boolean covered) {
    return Double.isNaN(value) && !covered ? 0 : value;
  }

  private static Weather weather(NightInput night, StationInput station) {
    if (night.sets().stream().noneMatch(set -> set.method().usesRefraction())
        || !Double.isNaN(
            night.weather().temperature()
                + night.weather().pressure()
                + night.weather().humidity())) {
      return night.weather();
    }
    Weather standard = Weather.standard(Double.isNaN(station.height()) ? 0 : station.height());
    return new Weather(
        Math.rint(standard.temperature()), Math.rint(standard.pressure()), standard.humidity());
  }

  /** A mark stands at the whole degree nearest to its planned direction. */
  private double trueValue(Parameter parameter, double azimuthError) {
    if (parameter.scope() == Parameter.Scope.NIGHT && parameter.role() == Parameter.Role.UNKNOWN) {
      book.tell(parameter);
    }
    if (parameter.scope() == Parameter.Scope.MARK) {
      return Math.rint(parameter.value() / DEGREE) * DEGREE + azimuthError;
    }
    return parameter.name().equals(Parameter.COLLIMATION) && parameter.role() != Parameter.Role.HELD
        ? scenario.collimation()
        : parameter.value();
  }
}
