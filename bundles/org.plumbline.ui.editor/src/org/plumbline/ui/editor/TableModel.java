package org.plumbline.ui.editor;

import static org.plumbline.method.Angles.ARCSECOND;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.notation.ClockReading;
import org.plumbline.core.notation.Dates;
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.NotationException;
import org.plumbline.core.notation.Print;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.BookColumn;
import org.plumbline.model.snapshot.AddedFields;
import org.plumbline.ui.session.Session;

/**
 * The cells of a table as shown: filtered, sorted, with results behind the pointings. No widgets.
 */
final class TableModel {
  static final BookColumn RESIDUAL =
      BookColumn.alone(
          Field.extra("residual ″", Field.Kind.NUMBER, "Observed minus computed, in arcseconds"));
  static final BookColumn TEST =
      BookColumn.alone(
          Field.extra(
              "test",
              Field.Kind.NUMBER,
              "Test value: the pointing's error over its standard deviation; blank where nothing checks it"));

  private final TableSource source;
  private final Session session;
  private final ColumnChoice choice;
  private final Map<String, Optional<Set<String>>> readStems = new HashMap<>();
  private final RowOrder order = new RowOrder();
  private List<Row> rows = List.of();
  private List<BookColumn> columns = List.of();
  private String filter = "";
  private BookColumn sorted;
  private boolean descending;

  TableModel(TableSource source) {
    this.source = source;
    session = source.session();
    choice = new ColumnChoice(source);
  }

  TableSource source() {
    return source;
  }

  Session session() {
    return session;
  }

  ColumnChoice choice() {
    return choice;
  }

  /** The results stand last, so that no typed or pasted run of cells crosses them. */
  void refresh() {
    readStems.clear();
    List<Row> all = source.rows();
    columns =
        Stream.concat(
                choice.shown(all).stream(),
                Stream.of(RESIDUAL, TEST).filter(any -> source.table() == BookTable.OBSERVATIONS))
            .toList();
    rows = order.of(all, sorted != null, () -> arrange(all));
  }

  private List<Row> arrange(List<Row> all) {
    Stream<Row> passing = all.stream().filter(source::passes).filter(this::passesFilter);
    return sorted == null ? passing.toList() : sort(passing);
  }

  private boolean passesFilter(Row row) {
    return filter.isEmpty()
        || columns.stream()
            .anyMatch(
                column ->
                    !isResult(column)
                        && column.text(row).toLowerCase(Locale.ROOT).contains(filter));
  }

  private record Keyed(Row row, double number, String text) {}

  private List<Row> sort(Stream<Row> unsorted) {
    Comparator<Keyed> ascending =
        Comparator.comparingDouble(Keyed::number)
            .thenComparing(Keyed::text, String.CASE_INSENSITIVE_ORDER);
    return unsorted
        .map(this::keyed)
        .sorted(
            Comparator.comparing((Keyed keyed) -> keyed.text().isEmpty())
                .thenComparing(descending ? ascending.reversed() : ascending))
        .map(Keyed::row)
        .toList();
  }

  private Keyed keyed(Row row) {
    Field field =
        sorted.hasChoice()
            ? sorted.given(row).stream().findFirst().orElse(sorted.unit())
            : sorted.unit();
    String text = sorted.hasChoice() ? Cells.text(row, field) : text(row, sorted);
    return new Keyed(row, number(field, text), text);
  }

  /** Comparable across units; NaN for text. */
  private static double number(Field field, String text) {
    try {
      if (field.kind() == Field.Kind.CLOCK && !text.isEmpty()) {
        ClockReading reading = ClockReading.parse(text);
        return reading.seconds() + (reading.isDated() ? reading.day() * Days.SECONDS : 0);
      } else if (field.kind() == Field.Kind.DATE && !text.isEmpty()) {
        return Days.of(Dates.parse(text));
      }
      return text.matches("[-+−]?[0-9.,].*") ? field.inCode(field.number(text)) : Double.NaN;
    } catch (NotationException e) {
      return Double.NaN;
    }
  }

  void setFilter(String text) {
    filter = text.strip().toLowerCase(Locale.ROOT);
    rearrange();
  }

  /** The next refresh filters and sorts anew. */
  void rearrange() {
    order.forget();
  }

  /** Ascending, then descending, then the book's order. Only the view is sorted. */
  void cycleSort(int column) {
    boolean again = isSorted(column);
    sorted = again && descending ? null : columns.get(column);
    descending = again && !descending;
    rearrange();
  }

  private boolean isSorted(int column) {
    return sorted != null && sorted.key().equals(columns.get(column).key());
  }

  List<BookColumn> columns() {
    return columns;
  }

  /** The index of the column that shows one of the book's, or −1. */
  int indexOf(String name) {
    return IntStream.range(0, columns.size())
        .filter(i -> columns.get(i).holds(name))
        .findFirst()
        .orElse(-1);
  }

  List<Row> rows() {
    return rows;
  }

  /** With the empty row at the end. */
  int rowCount() {
    return rows.size() + (source.canAdd() ? 1 : 0);
  }

  /** Null for the empty row at the end. */
  Row row(int index) {
    return index >= 0 && index < rows.size() ? rows.get(index) : null;
  }

  String header(int column) {
    String arrow = descending ? "↓ " : "↑ ";
    return (isSorted(column) ? arrow : "")
        + ColumnTitles.header(columns.get(column))
        + (columns.get(column).hasChoice() ? " ▾" : "");
  }

  static boolean isResult(BookColumn column) {
    return column == RESIDUAL || column == TEST;
  }

  boolean isEditable(int column) {
    return !isResult(columns.get(column)) && columns.get(column).unit() != Fields.OBSERVATION_NIGHT;
  }

  String text(int column, int index) {
    return row(index) == null || column >= columns.size()
        ? ""
        : text(row(index), columns.get(column));
  }

  private String text(Row row, BookColumn column) {
    if (!isResult(column)) {
      return row.eContainer() == null ? "" : column.text(row);
    }
    return session
        .live()
        .index()
        .flatMap(index -> index.pointing((Observation) row))
        .map(
            result ->
                column == RESIDUAL
                    ? Print.signed(result.residual() / ARCSECOND, 2)
                    : Print.signed(result.test(), 1))
        .orElse("");
  }

  /** The fault of a row as a whole, or of one of its cells that is not on show. */
  Optional<Fault> rowFault(int index) {
    return faults(row(index)).filter(fault -> indexOf(fault.column()) < 0).findFirst();
  }

  private Stream<Fault> faults(Row row) {
    return session.live().index().stream().flatMap(results -> results.faults(row).stream());
  }

  /**
   * The fault of a cell. One of the whole row shows in the test column, one of its set in the
   * set's.
   */
  Optional<Fault> fault(int column, int index) {
    Row row = row(index);
    BookColumn shown = columns.get(column);
    if (row == null || row.eContainer() == null || shown == RESIDUAL) {
      return Optional.empty();
    } else if (shown == TEST) {
      return rowFault(index);
    }
    Optional<Fault> own =
        shown.units().stream().flatMap(field -> session.fault(row, field).stream()).findFirst();
    return shown.unit() == Fields.SET
        ? own.or(() -> faults(((Observation) row).getSet()).findFirst())
        : own;
  }

  /** Whether the cell is of no use to its row's method. */
  boolean isIdle(int column, int index) {
    Field field = columns.get(column).units().get(0);
    boolean reading =
        field.kind() == Field.Kind.NUMBER
            || field.kind() == Field.Kind.DEGREES
            || field == Fields.OBSERVATION_WIRE
            || field == Fields.OBSERVATION_MARK;
    if (!(row(index) instanceof Observation row)
        || row.getSet() == null
        || !reading
        || field == Fields.PLANNED_READING) {
      return false;
    }
    String stem =
        field == Fields.BUBBLE_A || field == Fields.BUBBLE_B ? Fields.LEVEL_S.stem() : field.stem();
    return readStems
        .computeIfAbsent(
            Objects.toString(row.getSet().getMethod(), ""),
            id ->
                session
                    .toolbox()
                    .methods()
                    .find(id)
                    .map(
                        method ->
                            AddedFields.of(method).stream()
                                .map(Field::stem)
                                .collect(Collectors.toSet())))
        .map(stems -> !stems.contains(stem))
        .orElse(false);
  }
}
