package org.plumbline.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.Night;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookEditor;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Changes;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.Quantity;
import org.plumbline.model.book.RowReader;

/** A value may name its unit, and never loses it. */
class TypedUnitTest {
  private static Observation row(BookEditor editor) {
    return editor.add((Night) editor.named(BookTable.NIGHTS, "n"), -1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "offset_arcsec|-0.826s|offset_s|-0.826", "offset_s|12.4\"|offset_arcsec|12.4",
            "offset_s|1,5 ″|offset_arcsec|1,5",
        "offset_s|0.3|offset_s|0.3", "offset_arcsec|2.25 rev|offset_rev|2.25",
            "zenith_deg|52.1 gon|zenith_gon|52.1",
        "zenith_gon|47°22′38″|zenith_deg|47°22′38″", "zenith_deg|47d22m38s|zenith_deg|47d22m38s",
            "zenith_deg|47.2238 dms|zenith_dms|47.2238",
        "time|21h21m34s|time|21h21m34s", "dec|19 29 41 S|dec|19 29 41 S"
      })
  void aTypedUnitChoosesTheColumn(String header, String typed, String column, String stored) {
    BookTable table = BookTable.OBSERVATIONS;
    var cells = new HashMap<>(BookColumn.of(table, table.field(header)).cells(typed));
    cells.values().removeIf(String::isEmpty);
    assertEquals(Map.of(table.field(column), stored), cells);
  }

  @Test
  void whatACellShowsWritesItBackUnchanged() {
    var random = new Random(15);
    var editor = new BookEditor(BookEditor.newCampaign(""), Changes.DIRECT);
    for (BookTable table :
        List.of(
            BookTable.OBSERVATIONS,
            BookTable.NIGHTS,
            BookTable.STATIONS,
            BookTable.STARS,
            BookTable.WIRES)) {
      for (BookColumn column :
          BookColumn.of(table, table.fields()).stream().filter(BookColumn::hasChoice).toList()) {
        for (int i = 0; i < 20; i++) {
          Row row = table == BookTable.OBSERVATIONS ? row(editor) : editor.add(table);
          Map<Field, String> cells =
              column.units().stream()
                  .collect(
                      Collectors.toMap(
                          unit -> unit,
                          unit ->
                              List.of("", "", "-1,5", "12 30 05.5", "x").get(random.nextInt(5))));
          cells.forEach((unit, text) -> editor.set(row, unit, text));
          BookColumn shown = column.in(column.units().get(random.nextInt(column.units().size())));
          assertEquals(cells, shown.cells(shown.text(row)));
          assertEquals(cells, column.cells(shown.signed(row)));
        }
      }
    }
  }

  @Test
  void aFileIsNotToldToDropAnotherUnit() {
    assertEquals(-0.826, Fields.OFFSET_S.number("-0.826s"));
    var editor = new BookEditor(BookEditor.newCampaign(""), Changes.DIRECT);
    Row row = row(editor);
    editor.set(row, Fields.OFFSET_ARCSEC, "-0.826s");
    var reader = new RowReader();
    assertTrue(Double.isNaN(Quantity.OFFSET.read(row, reader)));
    String message = reader.faults().get(0).message();
    assertTrue(message.contains("name it offset_s") && !message.contains("without unit"), message);
  }
}
