package org.plumbline.model.snapshot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Column;
import org.plumbline.method.TextColumn;
import org.plumbline.method.Unit;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.reduction.input.Methods;
import org.plumbline.reduction.input.Option;
import org.plumbline.reduction.input.TextOption;

/** The columns that methods add to the field book, and the settings, as fields of its tables. */
public final class AddedFields {
  private AddedFields() {}

  /**
   * The standard columns of a table, then those that methods declare; of two of one name, the
   * first.
   */
  public static List<Field> fields(Methods methods, BookTable table) {
    Map<String, Field> fields = new LinkedHashMap<>();
    table.fields().forEach(field -> fields.put(field.name(), field));
    for (InstalledMethod method : methods.all()) {
      Stream.concat(
              method.columns().stream()
                  .filter(column -> table(column) == table)
                  .map(AddedFields::field),
              method.textColumns().stream()
                  .filter(any -> table == BookTable.OBSERVATIONS)
                  .map(AddedFields::field))
          .forEach(field -> fields.putIfAbsent(field.name(), field));
    }
    return List.copyOf(fields.values());
  }

  public static Field field(TextColumn column) {
    return new Field(
        column.name(),
        column.words().isEmpty() ? Field.Kind.TEXT : Field.Kind.KEYWORD,
        "",
        null,
        column.description(),
        0,
        0,
        column.words());
  }

  public static BookTable table(Column column) {
    return BookTable.valueOf(column.table().name());
  }

  public static Field field(Column column) {
    if (column.table() != Column.Table.OWN
        && table(column).field(column.name()).feature() != null) {
      return table(column).field(column.name());
    }
    Field.Kind kind =
        column.unit() == Unit.DEGREES
            ? Field.Kind.DEGREES
            : column.unit() == Unit.HOURS ? Field.Kind.HOURS : Field.Kind.NUMBER;
    String unit = column.unit().symbol().isEmpty() ? "" : " (" + column.unit().symbol() + ")";
    return Field.extra(
        column.name(),
        kind,
        column.description()
            + unit
            + (Double.isNaN(column.fallback())
                ? ""
                : "; " + Print.exact(column.fallback()) + " if blank"));
  }

  /** The value column of the settings, with one setting's range and description. */
  public static Field field(Option option) {
    return Fields.VALUE.within(option.description(), option.least(), option.most());
  }

  /** The observation columns that a method reads, beside star, time and face. */
  public static List<Field> of(InstalledMethod method) {
    return Stream.of(
            method.usesMarks() ? Stream.of(Fields.OBSERVATION_MARK) : Stream.<Field>empty(),
            method.textColumns().stream().map(AddedFields::field),
            method.columns().stream()
                .filter(column -> column.table() == Column.Table.OBSERVATIONS)
                .map(AddedFields::field))
        .flatMap(fields -> fields)
        .toList();
  }

  /** A setting in words, as a field of its own name. */
  public static Field field(TextOption option) {
    return field(new TextColumn(option.title(), option.description(), option.words()));
  }
}
