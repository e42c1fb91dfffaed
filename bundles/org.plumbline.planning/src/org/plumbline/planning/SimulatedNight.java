package org.plumbline.planning;

import static java.lang.Math.cos;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.plumbline.astro.place.Weather;
import org.plumbline.astro.store.SkyData;
import org.plumbline.astro.time.EarthRotation;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.method.Angles;
import org.plumbline.method.Parameter;
import org.plumbline.reduction.input.Booking;
import org.plumbline.reduction.input.ClockInput;
import org.plumbline.reduction.input.ClockKind;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Reckoning;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.SetInput;
import org.plumbline.reduction.input.Stars;
import org.plumbline.reduction.input.StationInput;
import org.plumbline.reduction.input.Target;
import org.plumbline.reduction.sky.NightSky;

/**
 * One night to make: a night of the programme, at a copy of its station, on another day.
 *
 * @param plannedLongitude of the programme's station
 */
record SimulatedNight(
    NightInput planned,
    double plannedLongitude,
    StationInput truth,
    int day,
    String name,
    long seed) {
  NightInput observe(Scenario scenario, Stars stars, Consumer<Parameter> constants) {
    NightInput night = blank(scenario, stars.data());
    ClockInput clock = night.clock();
    NightSky sky = NightSky.of(night, truth, scenario.clockCorrection(), stars);
    var random = new Random(seed);
    double latitude = truth.latitude() + scenario.nightError() * random.nextGaussian();
    double time =
        scenario.nightError() * random.nextGaussian() / cos(latitude)
            + clock.kind().time(clock.correction(), 0);
    double azimuthError = scenario.nightError() * random.nextGaussian();
    double epoch = sky.siderealReading(sky.clock().seconds(clock.epoch(), sky.seconds(0)));
    List<NoisyReadings.Truth> truths = new ArrayList<>();
    for (int set = 0; set < night.sets().size(); set++) {
      double north = latitude + scenario.setError() * random.nextGaussian();
      double east = time + scenario.setError() * random.nextGaussian() / cos(latitude);
      double turn = azimuthError + scenario.setError() * random.nextGaussian();
      truths.add(
          new NoisyReadings.Truth(
              sky.site().withLatitude(north),
              reading -> east + clock.openRate() * (reading - epoch),
              parameter -> trueValue(parameter, scenario, turn, constants)));
    }
    return night.withRows(
        new NoisyReadings(seed, scenario.seed(), scenario.noise(), false)
            .rows(night, sky, truths::get, row -> true));
  }

  /** The night with its true clock and air, and with the planned readings moved to its day. */
  private NightInput blank(Scenario scenario, SkyData data) {
    for (SetInput set : planned.sets()) {
      if (set.method() == null) {
        throw new Refusal(
            FaultCode.METHOD_MISSING,
            "The method “"
                + set.methodName()
                + "” of the set "
                + planned.name()
                + "/"
                + set.name()
                + " is not installed.");
      }
    }
    ClockKind kind = planned.clock().kind();
    double shift = shift(kind) - scenario.clockCorrection() - planned.clock().reckoning().ahead();
    List<RowInput> rows =
        planned.rows().stream()
            .filter(row -> row.state() == RowInput.State.PLANNED)
            .map(
                row ->
                    row.at(
                        new ClockReading(
                            ClockReading.UNDATED,
                            Angles.positive((row.time().seconds() + shift) * SECOND) / SECOND)))
            .toList();
    return blank(rows, scenario, data);
  }

  private NightInput blank(List<RowInput> rows, Scenario scenario, SkyData data) {
    ClockKind kind = planned.clock().kind();
    boolean covered =
        data.orientation(day - 1).isPresent() && data.orientation(day + 3).isPresent();
    var clock =
        new ClockInput(
            kind,
            scenario.clockCorrection(),
            new ClockReading(ClockReading.UNDATED, Math.floor(rows.get(0).time().seconds())),
            scenario.clockRate(),
            isByDay() ? Reckoning.PLAIN.byOwnDate() : Reckoning.PLAIN);
    return new NightInput(
        planned.source(),
        name,
        truth.name(),
        day,
        planned.observer(),
        planned.instrument(),
        clock,
        given(planned.dut1(), covered || !kind.isUniversal()),
        given(planned.poleX(), covered),
        given(planned.poleY(), covered),
        weather(),
        planned.settings(),
        planned.sets(),
        rows,
        Booking.NONE,
        false);
  }

  private boolean isByDay() {
    return planned.rows().stream().anyMatch(row -> row.target() instanceof Target.Sun);
  }

  /**
   * The stars keep their sidereal times and the Sun its mean time; the two part by 3 min 56 s a
   * day.
   */
  private double shift(ClockKind kind) {
    double turned =
        kind.followsCalendar() == isByDay()
            ? 0
            : (isByDay() ? -1 : 1)
                * Angles.signed(
                    EarthRotation.meanSiderealTime(day, 0)
                        - EarthRotation.meanSiderealTime(planned.day(), 0));
    return -(turned + kind.time(0, Angles.signed(truth.longitude() - plannedLongitude)))
        / kind.second();
  }

  /**
   * Where no IERS data cover the date, the simulated Earth has none, and the book says so with a 0.
   */
  private static double given(double value, boolean covered) {
    return Double.isNaN(value) && !covered ? 0 : value;
  }

  private Weather weather() {
    Weather given = planned.weather();
    if (planned.sets().stream().noneMatch(set -> set.method().usesRefraction())
        || !Double.isNaN(given.temperature() + given.pressure() + given.humidity())) {
      return given;
    }
    Weather standard = Weather.standard(Double.isNaN(truth.height()) ? 0 : truth.height());
    return new Weather(
        Math.rint(standard.temperature()), Math.rint(standard.pressure()), standard.humidity());
  }

  /** A mark stands at the whole degree nearest to its planned direction. */
  private static double trueValue(
      Parameter parameter, Scenario scenario, double azimuthError, Consumer<Parameter> constants) {
    if (parameter.scope() != Parameter.Scope.SET
        && parameter.scope() != Parameter.Scope.MARK
        && parameter.role() == Parameter.Role.UNKNOWN) {
      constants.accept(parameter);
    }
    if (parameter.scope() == Parameter.Scope.MARK) {
      return Math.rint(parameter.value() / DEGREE) * DEGREE + azimuthError;
    }
    return parameter.name().equals(Parameter.COLLIMATION) && parameter.role() != Parameter.Role.HELD
        ? scenario.collimation()
        : parameter.value();
  }
}
