package org.plumbline.planning;

import static org.plumbline.method.Angles.DEGREE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.plumbline.astro.notation.Print;
import org.plumbline.method.Column;
import org.plumbline.method.Pointing;
import org.plumbline.method.Vector;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Fields;
import org.plumbline.reduction.NightClock;
import org.plumbline.reduction.snapshot.InstalledMethod;
import org.plumbline.reduction.snapshot.Methods;

/** An observing programme for one night. Times are seconds on the night's clock. */
public record Programme(
    PlanRequest request,
    NightClock clock,
    double begin,
    double end,
    List<PlannedSet> sets,
    List<String> warnings) {
  /** One pointing: when, and where its star stands. */
  public record Step(Pointing pointing, double seconds, Vector direction) {}

  /** One set, with its expected mean errors by goal. */
  public record PlannedSet(InstalledMethod method, List<Step> steps, Map<String, Double> errors) {
    /** The steps in runs on one target: a line of the sheet for each. */
    public List<List<Step>> passages() {
      var passages = new ArrayList<List<Step>>();
      String target = null;
      for (Step step : steps) {
        if (!step.pointing().target().equals(target)) {
          target = step.pointing().target();
          passages.add(new ArrayList<>());
        }
        passages.get(passages.size() - 1).add(step);
      }
      return passages;
    }
  }

  /** Adds the programme to a campaign, as a night whose rows wait for their readings. */
  public Night addTo(BookEditor editor) {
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
      for (Step step : sets.get(i).steps()) {
        addRow(editor, editor.add(night, -1), String.valueOf(i + 1), sets.get(i).method(), step);
      }
    }
    return night;
  }

  private void addRow(
      BookEditor editor, Observation row, String set, InstalledMethod method, Step step) {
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
            column.equals(reading) ? Fields.PLANNED_READING : Methods.field(column),
            Print.exact(Math.rint(pointing.get(column) / Methods.size(column) * 1e4) / 1e4));
      }
    }
  }
}
