package org.plumbline.api.internal;

import static org.plumbline.method.Angles.DEGREE;

import java.util.List;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Column;
import org.plumbline.method.Pointing;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Fields;
import org.plumbline.model.snapshot.AddedFields;
import org.plumbline.planning.PlanRequest;
import org.plumbline.planning.Programme;
import org.plumbline.reduction.clock.NightClock;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Methods;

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
    }
    Night night =
        (Night)
            editor.named(
                BookTable.NIGHTS,
                editor.freeName(BookTable.NIGHTS, request.station() + " " + request.date()));
    editor.set(night, Fields.NIGHT_STATION, request.station());
    editor.set(night, Fields.DATE, request.date().toString());
    editor.set(night, Fields.CLOCK, request.clock().word());
    editor.set(night, Fields.NIGHT_INSTRUMENT, request.instrument());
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
    Column reading = method.service().reading(pointing);
    for (Column column : method.columns()) {
      if (column.table() == Column.Table.OBSERVATIONS && pointing.has(column)) {
        editor.set(
            row,
            column.equals(reading) ? Fields.PLANNED_READING : AddedFields.field(column),
            Print.exact(Math.rint(pointing.get(column) / Methods.size(column) * 1e4) / 1e4));
      }
    }
  }
}
