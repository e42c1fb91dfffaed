package org.plumbline.ui.dialogs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.plumbline.core.notation.Dates;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Changes;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.BookColumn;
import org.plumbline.model.edit.RowOperations;
import org.plumbline.model.snapshot.AddedFields;
import org.plumbline.reduction.input.InstalledMethod;

/**
 * What a new campaign begins with: a station, a night, and a first row with just the columns that
 * its book has. Texts are as typed.
 *
 * @param smallUnit of offsets and levels, as the end of their columns' names
 * @param circleUnit of zenith distances and directions, likewise
 */
record CampaignStart(
    String station,
    String latitude,
    String longitude,
    String date,
    String clock,
    InstalledMethod method,
    String smallUnit,
    String circleUnit,
    Set<Addition> additions) {
  /** Columns that some books have. */
  enum Addition {
    ALMANAC,
    FACES,
    WIRES
  }

  /** The first row, within its campaign. */
  Observation build() {
    LocalDate evening = Dates.parse(date);
    var editor =
        new BookEditor(BookEditor.newCampaign(station + " " + evening.getYear()), Changes.DIRECT);
    Row place = editor.named(BookTable.STATIONS, station);
    editor.set(place, Fields.LATITUDE, latitude);
    editor.set(place, Fields.LONGITUDE, longitude);
    Night night = (Night) editor.named(BookTable.NIGHTS, evening.toString());
    editor.set(night, Fields.NIGHT_STATION, station);
    editor.set(night, Fields.DATE, evening.toString());
    editor.set(night, Fields.CLOCK, clock);
    editor.keepLayout(BookTable.OBSERVATIONS, columns());
    return new RowOperations(editor).addSet(night, method.id());
  }

  private List<String> columns() {
    var fields = new ArrayList<>(BookTable.OBSERVATIONS.needed());
    fields.addAll(List.of(Fields.OBSERVATION_STAR, Fields.TIME, Fields.FACE));
    AddedFields.of(method).forEach(field -> fields.add(inChosenUnit(field)));
    if (additions.contains(Addition.ALMANAC)) {
      fields.addAll(List.of(Fields.RA, Fields.DEC, Fields.DIURNAL_ABERRATION));
    }
    fields.removeIf(
        field ->
            field == Fields.FACE && !additions.contains(Addition.FACES)
                || field == Fields.OBSERVATION_WIRE && !additions.contains(Addition.WIRES));
    return fields.stream().map(Field::name).distinct().toList();
  }

  private Field inChosenUnit(Field field) {
    return BookColumn.of(BookTable.OBSERVATIONS, field).units().stream()
        .filter(other -> other.name().endsWith(smallUnit) || other.name().endsWith(circleUnit))
        .findFirst()
        .orElse(field);
  }
}
