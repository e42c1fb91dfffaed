package org.plumbline.api.internal;

import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;
import static org.plumbline.method.Angles.SECOND;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.plumbline.astro.place.Weather;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.RowReference;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.method.Goal;
import org.plumbline.method.Parameter;
import org.plumbline.method.Unit;
import org.plumbline.method.Values;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Changes;
import org.plumbline.model.book.Defaults;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.Quantity;
import org.plumbline.model.book.References;
import org.plumbline.model.snapshot.AddedFields;
import org.plumbline.model.snapshot.StarRows;
import org.plumbline.planning.Scenario;
import org.plumbline.planning.Simulator;
import org.plumbline.reduction.input.ClockInput;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Methods;
import org.plumbline.reduction.input.NightInput;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.RowInput;
import org.plumbline.reduction.input.SetInput;
import org.plumbline.reduction.input.Snapshot;
import org.plumbline.reduction.input.StationInput;

/**
 * Writes simulated stations and nights as a field book, whose stations say so and give the truth.
 */
public final class SimulatedBook implements Simulator.Output {
  private final long seed;
  private final Map<String, Double> constants = new ConcurrentHashMap<>();
  private final BookEditor editor;
  private final Map<RowReference, RowInput> plannedRows = new HashMap<>();
  private final Map<RowReference, Row> sources;
  private final Map<Row, List<Field>> usedFields = new HashMap<>();

  private SimulatedBook(Campaign source, Snapshot programme, long seed) {
    this.seed = seed;
    programme
        .nights()
        .forEach(night -> night.rows().forEach(row -> plannedRows.put(row.source(), row)));
    sources =
        References.findAll(
            source,
            Stream.of(
                    plannedRows.keySet().stream(),
                    programme.nights().stream().map(NightInput::source),
                    programme.stations().stream().map(StationInput::source))
                .flatMap(rows -> rows)
                .toList());
    Campaign book = BookEditor.newCampaign(programme.name() + " (simulated)");
    var copier = new EcoreUtil.Copier();
    book.getSettings().addAll(copier.copyAll(source.getSettings()));
    book.getInstruments().addAll(copier.copyAll(source.getInstruments()));
    book.getWires().addAll(copier.copyAll(source.getWires()));
    book.getStars()
        .addAll(copier.copyAll(source.getStars().stream().filter(StarRows::hasPlace).toList()));
    book.getAttachments().addAll(copier.copyAll(source.getAttachments()));
    copier.copyReferences();
    editor = new BookEditor(book, Changes.DIRECT);
  }

  /** An error that the simulation is given becomes the prior of its reduction. */
  private void tell(Option option, double error) {
    if (!Double.isNaN(error)) {
      editor.set(
          editor.named(BookTable.SETTINGS, option.title()),
          Fields.VALUE,
          Print.exact(Math.rint(error / ARCSECOND * 1e6) / 1e6));
    }
  }

  /**
   * Simulates every night of a campaign that has planned rows.
   *
   * @throws Refusal if there is none, or a planned set cannot be observed
   */
  public static Campaign of(Campaign source, Snapshot programme, Scenario scenario, SkyData data) {
    var book = new SimulatedBook(source, programme, scenario.seed());
    book.tell(Option.NIGHT_ERROR_ARCSEC, scenario.nightError());
    book.tell(Option.LEVEL_ERROR_ARCSEC, scenario.setError());
    Simulator.simulate(programme, scenario, data, book);
    return book.editor.campaign();
  }

  @Override
  public void constant(Parameter constant) {
    constants.put(constant.name() + "_arcsec", constant.value() / ARCSECOND);
  }

  private void writeConstants(NightInput observed, Night night) {
    for (SetInput set : observed.sets()) {
      for (Column column : set.method().columns()) {
        if (column.table() == Column.Table.INSTRUMENTS && constants.containsKey(column.name())) {
          String name = observed.instrument().isEmpty() ? "simulated" : observed.instrument();
          editor.set(
              editor.named(BookTable.INSTRUMENTS, name),
              AddedFields.field(column),
              Print.decimal(constants.get(column.name()), 5));
          editor.set(night, Fields.NIGHT_INSTRUMENT, name);
        }
      }
    }
  }

  private static boolean determines(NightInput night, Goal goal) {
    return night.sets().stream()
        .anyMatch(set -> set.method() != null && set.method().goals().contains(goal));
  }

  /**
   * What the observations will determine starts from the programme's value; the rest is held at the
   * truth.
   */
  @Override
  public void station(
      StationInput start, StationInput truth, List<NightInput> nights, boolean original) {
    Row row = editor.named(BookTable.STATIONS, truth.name());
    boolean latitude = nights.stream().anyMatch(night -> determines(night, Goal.LATITUDE));
    boolean longitude =
        nights.stream()
            .anyMatch(night -> night.clock().kind().isUniversal() && determines(night, Goal.TIME));
    editor.set(
        row, Fields.LATITUDE, Print.spaced((latitude ? start : truth).latitude() / DEGREE, 5));
    editor.set(
        row,
        Fields.LONGITUDE,
        Print.spaced(Angles.signed((longitude ? start : truth).longitude()) / DEGREE, 5));
    Defaults.makePlain(editor, row);
    (original
            ? Stream.of(Quantity.HEIGHT, Quantity.GEODETIC_LATITUDE, Quantity.GEODETIC_LONGITUDE)
            : Stream.of(Quantity.HEIGHT))
        .flatMap(quantity -> quantity.fields().stream())
        .forEach(field -> editor.set(row, field, Cells.text(sources.get(start.source()), field)));
    editor.setExtra(row, "my_origin", "simulated, seed " + seed);
    editor.setExtra(row, "my_true_latitude", Print.decimal(truth.latitude() / DEGREE, 10));
    editor.setExtra(row, "my_true_longitude", Print.decimal(truth.longitude() / DEGREE, 10));
  }

  @Override
  public void night(NightInput observed) {
    Night night = (Night) editor.named(BookTable.NIGHTS, observed.name());
    copyCells(
        sources.get(observed.source()),
        night,
        Set.of(Fields.NIGHT, Fields.CORRECTION, Fields.RATE));
    editor.set(night, Fields.NIGHT_STATION, observed.station());
    editor.set(night, Fields.DATE, Days.date(observed.day()).toString());
    editor.set(night, Fields.CLOCK, observed.clock().kind().word());
    Defaults.makePlain(editor, night);
    if (observed.clock().reckoning().ownDate()) {
      editor.set(night, Fields.DATE_IS, "reading");
    }
    writeConstants(observed, night);
    writeClock(observed, night);
    Weather weather = observed.weather();
    Map.of(
            Fields.DUT1,
            observed.dut1(),
            Fields.POLE_X,
            observed.poleX() / ARCSECOND,
            Fields.POLE_Y,
            observed.poleY() / ARCSECOND,
            Fields.TEMPERATURE,
            weather.temperature(),
            Fields.PRESSURE,
            weather.pressure(),
            Fields.HUMIDITY,
            weather.humidity())
        .forEach(
            (field, value) -> editor.set(night, field, Print.exact(Math.rint(value * 1e7) / 1e7)));
    for (RowInput row : observed.rows()) {
      InstalledMethod method = observed.sets().get(row.set()).method();
      // The last of a row's conditions has all its readings.
      if (row.condition() == method.conditions() - 1) {
        writeRow(row, method, night);
      }
    }
  }

  /** The book tells the correction unless time sets are there to find it. */
  private void writeClock(NightInput observed, Night night) {
    ClockInput clock = observed.clock();
    boolean universal = clock.kind().isUniversal();
    boolean told =
        universal ? clock.correction() != 0 || clock.drifts() : !determines(observed, Goal.TIME);
    editor.set(
        night,
        Fields.CLOCK_EPOCH,
        told || !universal ? Print.clock(clock.epoch().seconds(), 0) : "");
    if (told) {
      editor.set(night, Fields.CORRECTION, Print.exact(clock.correction()));
      editor.set(night, Fields.RATE, Print.decimal(clock.rate() * 3600, 6));
    }
  }

  private void writeRow(RowInput row, InstalledMethod method, Night night) {
    Observation written = editor.add(night, -1);
    copyCells(
        sources.get(row.source()),
        written,
        Set.of(Fields.OBSERVATION_NIGHT, Fields.PLANNED_TIME, Fields.PLANNED_READING));
    editor.set(written, Fields.TIME, text(row.time()));
    Values planned = plannedRows.get(row.source()).values();
    for (Column column : method.columns()) {
      if (column.table() == Column.Table.OBSERVATIONS
          && row.values().has(column)
          && !(planned.has(column) && planned.get(column) == row.values().get(column))) {
        boolean degrees = column.unit() == Unit.DEGREES;
        double value =
            degrees ? Angles.positive(row.values().get(column)) : row.values().get(column);
        Field field = AddedFields.field(column);
        if (field.feature() != null) {
          BookTable.OBSERVATIONS
              .alternatives(field)
              .forEach(other -> editor.set(written, other, ""));
        }
        editor.set(
            written,
            field,
            column.unit() == Unit.HOURS
                ? Print.clock(value / SECOND, 5)
                : Print.decimal(value / Methods.size(column), degrees ? 8 : 5));
      }
    }
  }

  private static String text(ClockReading time) {
    if (!time.isDated()) {
      return Print.clock(time.seconds(), 5);
    }
    return time.seconds() < Days.SECONDS
        ? Print.timestamp(time.day(), time.seconds(), 5)
        : "23:59:" + Print.decimal(time.seconds() - Days.SECONDS + 60, 5);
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
