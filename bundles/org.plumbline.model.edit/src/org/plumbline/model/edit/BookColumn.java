package org.plumbline.model.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plumbline.core.notation.Words;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.UnitSigns;

/**
 * A column as a user sees it: one for each quantity, whichever of the book's columns holds a row's
 * value. A value in the chosen unit stands bare, and any other carries its sign.
 *
 * @param units the book's columns for the quantity
 * @param unit the one of them that a bare value is in
 */
public record BookColumn(List<Field> units, Field unit) {
  /** Between the values of a row that gives the quantity in several units. */
  private static final String AND = " | ";

  /** The column of a field, in the field's unit. */
  public static BookColumn of(BookTable table, Field field) {
    return table.has(field.name())
        ? new BookColumn(table.alternatives(field), table.field(field.name()))
        : alone(field);
  }

  public static BookColumn alone(Field field) {
    return new BookColumn(List.of(field), field);
  }

  /** One for each quantity among the fields, in the unit of the first. */
  public static List<BookColumn> of(BookTable table, List<Field> fields) {
    Map<String, BookColumn> columns = new LinkedHashMap<>();
    fields.stream()
        .map(field -> of(table, field))
        .forEach(column -> columns.putIfAbsent(column.key(), column));
    return List.copyOf(columns.values());
  }

  /** The same in every unit. */
  public String key() {
    return units.get(0).name();
  }

  public boolean hasChoice() {
    return units.size() > 1;
  }

  public boolean holds(String name) {
    return units.stream().anyMatch(field -> field.name().equals(name));
  }

  public BookColumn in(Field other) {
    return new BookColumn(units, other);
  }

  /** The book's columns that the row has a value in. */
  public List<Field> given(Row row) {
    return units.stream().filter(field -> !Cells.text(row, field).isEmpty()).toList();
  }

  public String text(Row row) {
    List<Field> given = hasChoice() ? given(row) : units;
    return given.equals(List.of(unit)) ? Cells.text(row, unit) : signed(row);
  }

  /** The row's text as it means the same under any unit. */
  public String signed(Row row) {
    if (!hasChoice()) {
      return Cells.text(row, unit);
    }
    return given(row).stream()
        .map(field -> Cells.text(row, field) + " " + UnitSigns.of(field))
        .collect(Collectors.joining(AND));
  }

  /** What typed text puts in each of the book's columns; the empty string in those it leaves. */
  public Map<Field, String> cells(String typed) {
    Map<Field, String> cells = new LinkedHashMap<>();
    units.forEach(field -> cells.put(field, ""));
    for (String part : hasChoice() ? typed.split(Pattern.quote(AND)) : new String[] {typed}) {
      String text = Words.trim(part);
      Field field = unitOf(text);
      boolean losesSign = hasChoice() || field.kind() == Field.Kind.NUMBER;
      cells.merge(
          field,
          losesSign ? UnitSigns.strip(field, text).orElse(text) : text,
          (first, second) -> first.isEmpty() ? second : first + AND + second);
    }
    return cells;
  }

  private Field unitOf(String text) {
    return units.stream()
        .filter(field -> UnitSigns.strip(field, text).isPresent())
        .findFirst()
        // 47°22′38″ names its unit in the middle.
        .or(
            () ->
                units.stream()
                    .filter(field -> text.contains("°") && UnitSigns.isOf(field, "°"))
                    .findFirst())
        .orElse(unit);
  }

  public void write(RowOperations operations, Row row, String typed) {
    cells(typed).forEach((field, text) -> operations.write(row, field, text));
  }
}
