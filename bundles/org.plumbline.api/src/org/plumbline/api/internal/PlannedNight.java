package org.plumbline.api.internal;

import static org.plumbline.method.Angles.ARCSECOND;
import static org.plumbline.method.Angles.DEGREE;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.plumbline.astro.store.SkyData;
import org.plumbline.core.fault.Refusal;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Column;
import org.plumbline.method.Pointing;
import org.plumbline.model.Campaign;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Changes;
import org.plumbline.model.book.Defaults;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.Quantity;
import org.plumbline.model.book.RowReader;
import org.plumbline.model.snapshot.AddedFields;
import org.plumbline.model.snapshot.SnapshotReader;
import org.plumbline.model.snapshot.StarRows;
import org.plumbline.planning.PlanRequest;
import org.plumbline.planning.Programme;
import org.plumbline.planning.Scenario;
import org.plumbline.reduction.Reducer;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Methods;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.Progress;
import org.plumbline.reduction.result.Estimate;
import org.plumbline.reduction.result.Results;
import org.plumbline.reduction.sky.NightClock;

/** Writes a programme as rows of a campaign. */
public final class PlannedNight {
  private PlannedNight() {}

  /** Adds the programme to a campaign, as a night whose rows wait for their readings. */
  public static Night add(Programme programme, BookEditor editor) {
    PlanRequest request = programme.request();
    List<Programme.PlannedSet> sets = programme.sets();
    if (editor.find(BookTable.STATIONS, request.station()).isEmpty()) {
      Row station = editor.named(BookTable.STATIONS, request.station());
      editor.set(station, Fields.LATITUDE, Print.spaced(request.latitude() / DEGREE, 4));
      editor.set(station, Fields.LONGITUDE, Print.spaced(request.longitude() / DEGREE, 4));
      Defaults.makePlain(editor, station);
    }
    Night night =
        (Night)
            editor.named(
                BookTable.NIGHTS,
                editor.freeName(BookTable.NIGHTS, request.station() + " " + request.date()));
    editor.set(night, Fields.NIGHT_STATION, request.station());
    writeDate(programme, editor, night);
    boolean distances =
        sets.stream()
            .flatMap(set -> set.steps().stream())
            .anyMatch(step -> step.pointing().has(Column.WIRE));
    // Wire distances belong to an instrument.
    editor.set(
        night,
        Fields.NIGHT_INSTRUMENT,
        request.instrument().isEmpty() && distances
            ? Cells.name(editor.named(BookTable.INSTRUMENTS, "planned"))
            : request.instrument());
    for (int i = 0; i < sets.size(); i++) {
      for (Programme.Step step : sets.get(i).steps()) {
        addRow(
            editor,
            editor.add(night, -1),
            String.valueOf(i + 1),
            sets.get(i).method(),
            step,
            programme.clock());
      }
    }
    return night;
  }

  private static void addRow(
      BookEditor editor,
      Observation row,
      String set,
      InstalledMethod method,
      Programme.Step step,
      NightClock clock) {
    Pointing pointing = step.pointing();
    editor.set(row, Fields.SET, set);
    editor.set(row, Fields.METHOD, method.id());
    editor.set(
        row,
        pointing.isMark() ? Fields.OBSERVATION_MARK : Fields.OBSERVATION_STAR,
        pointing.target());
    editor.set(row, Fields.FACE, pointing.face() == 0 ? "" : pointing.face() > 0 ? "I" : "II");
    editor.set(row, Fields.PLANNED_TIME, Print.clock(clock.reading(step.seconds()).seconds(), 1));
    addWire(editor, row, pointing);
    method
        .textColumns()
        .forEach(column -> editor.set(row, AddedFields.field(column), pointing.text(column)));
    // The planned reading holds one value, so several stand in their own columns.
    Column reading =
        method.conditions() > 1
            ? Column.TIME
            : method.guard().call(() -> method.service().reading(pointing));
    for (Column column : method.columns()) {
      if (column.table() == Column.Table.OBSERVATIONS
          && pointing.has(column)
          && !column.equals(Column.WIRE)
          && !column.equals(Column.TIME)) {
        editor.set(
            row,
            column.equals(reading) ? Fields.PLANNED_READING : AddedFields.field(column),
            Print.exact(Math.rint(pointing.get(column) / Methods.size(column) * 1e4) / 1e4));
      }
    }
  }

  /** A distance that the campaign has for the wire stays. */
  private static void addWire(BookEditor editor, Observation row, Pointing pointing) {
    String distance =
        pointing.has(Column.WIRE)
            ? Print.exact(Math.rint(pointing.get(Column.WIRE) / ARCSECOND * 1e4) / 1e4)
            : "";
    editor.set(
        row, Fields.OBSERVATION_WIRE, pointing.wire().isEmpty() ? distance : pointing.wire());
    if (row.getWire() != null && Quantity.DISTANCE.given(row.getWire(), new RowReader()) == null) {
      editor.set(row.getWire(), Fields.DISTANCE_ARCSEC, distance);
    }
  }

  /** The programme alone in a campaign, with the settings, instruments and stars of another. */
  public static Campaign alone(Programme programme, Campaign source) {
    Campaign planned = BookEditor.newCampaign(programme.request().station());
    planned.getSettings().addAll(EcoreUtil.copyAll(source.getSettings()));
    var copier = new EcoreUtil.Copier();
    planned.getInstruments().addAll(copier.copyAll(source.getInstruments()));
    planned.getWires().addAll(copier.copyAll(source.getWires()));
    planned.getAttachments().addAll(copier.copyAll(source.getAttachments()));
    copier.copyReferences();
    planned
        .getStars()
        .addAll(EcoreUtil.copyAll(source.getStars().stream().filter(StarRows::hasPlace).toList()));
    add(programme, new BookEditor(planned, Changes.DIRECT));
    return planned;
  }

  /**
   * What a reduction of the planned campaign states if all variances are as the priors say: its
   * station's results, and its night's clock correction. Empty if it cannot be simulated.
   */
  public static List<Estimate> expected(
      Campaign planned, Methods methods, Reducer reducer, SkyData data) {
    try {
      Campaign book =
          SimulatedBook.of(
              planned, new SnapshotReader(methods).read(planned), Scenario.of(1, 0), data);
      var editor = new BookEditor(book, Changes.DIRECT);
      editor.set(
          editor.named(BookTable.SETTINGS, Option.PRIOR_FREEDOM.title()),
          Fields.VALUE,
          Print.exact(Option.PRIOR_FREEDOM.most()));
      Results results = reducer.reduce(new SnapshotReader(methods).read(book), data, Progress.NONE);
      return Stream.concat(
              results.nights().stream()
                  .flatMap(
                      night ->
                          Estimate.find(night.estimates(), Estimate.CLOCK_CORRECTION).stream()),
              results.stations().stream().flatMap(station -> station.estimates().stream()))
          .toList();
    } catch (Refusal e) {
      // The sheet is of use without them.
      return List.of();
    }
  }

  /** By day the date is the clock's own, and a local morning may be the evening before in UTC. */
  private static void writeDate(Programme programme, BookEditor editor, Night night) {
    PlanRequest request = programme.request();
    double first =
        request.byDay() && request.clock().followsCalendar()
            ? programme.sets().get(0).steps().get(0).seconds()
            : 0;
    editor.set(
        night,
        Fields.DATE,
        request.date().plusDays((long) Math.floor(first / Days.SECONDS)).toString());
    editor.set(night, Fields.CLOCK, request.clock().word());
    Defaults.makePlain(editor, night);
    if (request.byDay()) {
      editor.set(night, Fields.DATE_IS, "reading");
    }
  }
}
