package org.plumbline.reduction.snapshot;

import static org.plumbline.method.Angles.SECOND;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.plumbline.astro.notation.Print;
import org.plumbline.astro.notation.Words;
import org.plumbline.method.Column;
import org.plumbline.method.Unit;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Field;

/** The installed methods, and the columns that they add to the field book. */
public final class Methods {
  private final Map<String, InstalledMethod> byKeyword = new TreeMap<>();

  public Methods(List<InstalledMethod> methods) {
    methods.forEach(method -> byKeyword.putIfAbsent(Words.keyword(method.id()), method));
  }

  /** In the order of their ids. */
  public List<InstalledMethod> all() {
    return List.copyOf(byKeyword.values());
  }

  public List<String> ids() {
    return all().stream().map(InstalledMethod::id).toList();
  }

  /** Whatever the letter case, accents and hyphens. */
  public Optional<InstalledMethod> find(String name) {
    return Optional.ofNullable(byKeyword.get(Words.keyword(name)));
  }

  /** Says that a method is not installed, with the remedy. */
  public String missing(String name) {
    return "The method “"
        + Words.shorten(name)
        + "” is not installed. Install its plug-in, or write one of "
        + String.join(", ", ids())
        + ".";
  }

  /** The standard columns of a table, then those that methods declare. */
  public List<Field> fields(BookTable table) {
    return Stream.concat(table.fields().stream(), declared(table).stream().map(Methods::field))
        .toList();
  }

  /** The columns of a table that are not standard ones. */
  List<Column> declared(BookTable table) {
    Map<String, Column> columns = new LinkedHashMap<>();
    all().stream()
        .flatMap(method -> method.columns().stream())
        .filter(column -> table(column) == table && !table.has(column.name()))
        .forEach(column -> columns.putIfAbsent(column.name(), column));
    return List.copyOf(columns.values());
  }

  public static BookTable table(Column column) {
    return BookTable.valueOf(column.table().name());
  }

  public static Field field(Column column) {
    if (table(column).has(column.name())) {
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

  /** What one of {@link Field#number} is in code: hours are parsed to seconds. */
  public static double size(Column column) {
    return column.unit() == Unit.HOURS ? SECOND : column.unit().size();
  }
}
