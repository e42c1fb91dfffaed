package org.plumbline.planning;

import static java.lang.Math.cos;
import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.plumbline.astro.notation.ClockReading;
import org.plumbline.astro.notation.Print;
import org.plumbline.astro.place.Weather;
import org.plumbline.astro.store.SkyData;
import org.plumbline.astro.time.Days;
import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.method.Goal;
import org.plumbline.method.Parameter;
import org.plumbline.method.Unit;
import org.plumbline.method.UnsolvableException;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Changes;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.StarRows;
import org.plumbline.reduction.NightSky;
import org.plumbline.reduction.NoisyReadings;
import org.plumbline.reduction.Stars;
import org.plumbline.reduction.snapshot.ClockInput;
import org.plumbline.reduction.snapshot.ClockKind;
import org.plumbline.reduction.snapshot.Methods;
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
  private final BookEditor editor;
  private final Map<Row, RowInput> plannedRows = new HashMap<>();
  private final Map<Row, List<Field>> usedFields = new HashMap<>();

  private Simulator(Campaign source, Snapshot programme, Scenario scenario, SkyData data) {
    this.programme = programme;
    this.scenario = scenario;
    this.data = data;
    stars = new Stars(programme.stars(), data);
    programme
        .nights()
        .forEach(night -> night.rows().forEach(row -> plannedRows.put(row.source(), row)));
    Campaign book = BookEditor.newCampaign(programme.name() + " (simulated)");
    var copier = new EcoreUtil.Copier();
    book.getSettings().addAll(copier.copyAll(source.getSettings()));
    book.getInstruments().addAll(copier.copyAll(source.getInstruments()));
    book.getWires().addAll(copier.copyAll(source.getWires()));
    book.getStars()
        .addAll(copier.copyAll(source.getStars().stream().filter(StarRows::hasPlace).toList()));
    copier.copyReferences();
    editor = new BookEditor(book, Changes.DIRECT);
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
      IntStream.range(0, batch.size()).forEach(i -> simulator.write(batch.get(i), nights.get(i)));
    }
    return simulator.editor.campaign();
  }

  private static boolean isPlanned(RowInput row) {
    return row.state() == RowInput.State.PLANNED;
  }

  private static boolean determines(NightInput night, Goal goal) {
    return night.sets().stream()
        .anyMatch(set -> set.method() != null && set.method().goals().contains(goal));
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
        writeStation(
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

  /**
   * What the observations will determine starts from the programme's value; the rest is held at the
   * truth.
   */
  private void writeStation(
      StationInput start, StationInput truth, List<NightInput> nights, boolean original) {
    Row row = editor.named(BookTable.STATIONS, truth.name());
    boolean latitude = nights.stream().anyMatch(night -> determines(night, Goal.LATITUDE));
    boolean longitude =
        nights.stream()
            .anyMatch(
                night -> night.clock().kind() == ClockKind.UTC && determines(night, Goal.TIME));
    editor.set(
        row, Fields.LATITUDE, Print.spaced((latitude ? start : truth).latitude() / DEGREE, 5));
    editor.set(
        row,
        Fields.LONGITUDE,
        Print.spaced(Angles.signed((longitude ? start : truth).longitude()) / DEGREE, 5));
    (original
            ? List.of(Fields.HEIGHT, Fields.GEODETIC_LATITUDE, Fields.GEODETIC_LONGITUDE)
            : List.of(Fields.HEIGHT))
        .forEach(field -> editor.set(row, field, Cells.text(start.source(), field)));
    editor.setExtra(row, "my_origin", "simulated, seed " + scenario.seed());
    editor.setExtra(row, "my_true_latitude", Print.decimal(truth.latitude() / DEGREE, 10));
    editor.setExtra(row, "my_true_longitude", Print.decimal(truth.longitude() / DEGREE, 10));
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
    if (parameter.scope() == Parameter.Scope.MARK) {
      return Math.rint(parameter.value() / DEGREE) * DEGREE + azimuthError;
    }
    return parameter.name().equals(Parameter.COLLIMATION) && parameter.role() != Parameter.Role.HELD
        ? scenario.collimation()
        : parameter.value();
  }

  private void write(Copy copy, NightInput observed) {
    Night night = (Night) editor.named(BookTable.NIGHTS, copy.name());
    copyCells(copy.planned().source(), night, Set.of(Fields.NIGHT, Fields.CORRECTION, Fields.RATE));
    editor.set(night, Fields.NIGHT_STATION, observed.station());
    editor.set(night, Fields.DATE, Days.date(observed.day()).toString());
    ClockInput clock = observed.clock();
    boolean told =
        clock.kind() == ClockKind.UTC
            ? clock.correction() != 0 || clock.rate() != 0
            : !determines(observed, Goal.TIME);
    editor.set(
        night,
        Fields.CLOCK_EPOCH,
        told || clock.kind() != ClockKind.UTC ? Print.clock(clock.epoch().seconds(), 0) : "");
    if (told) {
      editor.set(night, Fields.CORRECTION, Print.exact(clock.correction()));
      editor.set(night, Fields.RATE, Print.decimal(clock.rate() * 3600, 6));
    }
    Map.of(
            Fields.DUT1,
            observed.dut1(),
            Fields.POLE_X,
            observed.poleX() / ARCSECOND,
            Fields.POLE_Y,
            observed.poleY() / ARCSECOND,
            Fields.TEMPERATURE,
            observed.weather().temperature(),
            Fields.PRESSURE,
            observed.weather().pressure(),
            Fields.HUMIDITY,
            observed.weather().humidity())
        .forEach(
            (field, value) -> editor.set(night, field, Print.exact(Math.rint(value * 1e7) / 1e7)));
    for (RowInput row : observed.rows()) {
      Observation written = editor.add(night, -1);
      copyCells(
          row.source(),
          written,
          Set.of(Fields.OBSERVATION_NIGHT, Fields.PLANNED_TIME, Fields.PLANNED_READING));
      ClockReading time = row.time();
      editor.set(
          written,
          Fields.TIME,
          time.isDated() && time.seconds() < Days.SECONDS
              ? Print.timestamp(time.day(), time.seconds(), 5)
              : time.isDated()
                  ? "23:59:" + Print.decimal(time.seconds() - Days.SECONDS + 60, 5)
                  : Print.clock(time.seconds(), 5));
      for (Column column : observed.sets().get(row.set()).method().columns()) {
        if (column.table() == Column.Table.OBSERVATIONS
            && row.values().has(column)
            && !plannedRows.get(row.source()).values().has(column)) {
          double value =
              column.unit() == Unit.DEGREES
                  ? Angles.positive(row.values().get(column))
                  : row.values().get(column);
          editor.set(
              written,
              Methods.field(column),
              Print.decimal(value / Methods.size(column), column.unit() == Unit.DEGREES ? 8 : 5));
        }
      }
    }
  }

  private void copyCells(Row from, Row to, Set<Field> left) {
    for (Field field :
        usedFields.computeIfAbsent(
            from,
            row ->
                Cells.used(BookTable.of(row), List.of(row)).stream()
                    .filter(used -> !left.contains(used))
                    .toList())) {
      editor.set(to, field, Cells.text(from, field));
    }
  }
}
