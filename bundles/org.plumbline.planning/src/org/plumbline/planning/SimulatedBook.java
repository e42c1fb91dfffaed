package org.plumbline.planning;

import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.plumbline.astro.notation.ClockReading;
import org.plumbline.astro.notation.Print;
import org.plumbline.astro.time.Days;
import org.plumbline.method.Angles;
import org.plumbline.method.Column;
import org.plumbline.method.Goal;
import org.plumbline.method.Parameter;
import org.plumbline.method.Unit;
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
import org.plumbline.reduction.snapshot.ClockInput;
import org.plumbline.reduction.snapshot.ClockKind;
import org.plumbline.reduction.snapshot.Methods;
import org.plumbline.reduction.snapshot.NightInput;
import org.plumbline.reduction.snapshot.RowInput;
import org.plumbline.reduction.snapshot.SetInput;
import org.plumbline.reduction.snapshot.Snapshot;
import org.plumbline.reduction.snapshot.StationInput;

/** Writes simulated stations and nights as the rows of a field book. */
final class SimulatedBook {
  private final long seed;
  private final Map<String, Double> constants = new ConcurrentHashMap<>();
  private final BookEditor editor;
  private final Map<Row, RowInput> plannedRows = new HashMap<>();
  private final Map<Row, List<Field>> usedFields = new HashMap<>();

  SimulatedBook(Campaign source, Snapshot programme, long seed) {
    this.seed = seed;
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

  /** Notes the true value of a constant, which an observer would know. For any thread. */
  void tell(Parameter constant) {
    constants.put(constant.name() + "_arcsec", constant.value() / ARCSECOND);
  }

  private void writeConstants(NightInput observed, Night night) {
    for (SetInput set : observed.sets()) {
      for (Column column : set.method().columns()) {
        if (column.table() == Column.Table.INSTRUMENTS && constants.containsKey(column.name())) {
          String name = observed.instrument().isEmpty() ? "simulated" : observed.instrument();
          editor.set(
              editor.named(BookTable.INSTRUMENTS, name),
              Methods.field(column),
              Print.decimal(constants.get(column.name()), 5));
          editor.set(night, Fields.NIGHT_INSTRUMENT, name);
        }
      }
    }
  }

  Campaign campaign() {
    return editor.campaign();
  }

  private static boolean determines(NightInput night, Goal goal) {
    return night.sets().stream()
        .anyMatch(set -> set.method() != null && set.method().goals().contains(goal));
  }

  /**
   * What the observations will determine starts from the programme's value; the rest is held at the
   * truth.
   */
  void writeStation(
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
    editor.setExtra(row, "my_origin", "simulated, seed " + seed);
    editor.setExtra(row, "my_true_latitude", Print.decimal(truth.latitude() / DEGREE, 10));
    editor.setExtra(row, "my_true_longitude", Print.decimal(truth.longitude() / DEGREE, 10));
  }

  void write(NightInput planned, NightInput observed) {
    Night night = (Night) editor.named(BookTable.NIGHTS, observed.name());
    copyCells(planned.source(), night, Set.of(Fields.NIGHT, Fields.CORRECTION, Fields.RATE));
    editor.set(night, Fields.NIGHT_STATION, observed.station());
    editor.set(night, Fields.DATE, Days.date(observed.day()).toString());
    writeConstants(observed, night);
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
