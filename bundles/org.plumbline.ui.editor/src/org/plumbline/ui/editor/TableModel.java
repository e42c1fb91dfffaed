package org.plumbline.ui.editor;

import static org.plumbline.method.Angles.ARCSECOND;

import java.util.ArrayList;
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
import org.plumbline.core.notation.Days;
import org.plumbline.core.notation.NotationException;
import org.plumbline.core.notation.Print;
import org.plumbline.method.Column;
import org.plumbline.model.Observation;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.RowOperations;
import org.plumbline.model.snapshot.AddedFields;
import org.plumbline.reduction.input.InstalledMethod;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/**
 * The cells of a table as shown: filtered, sorted, with results beside the pointings. No widgets.
 */
final class TableModel {
  private static final Field RESIDUAL =
      Field.extra("residual ″", Field.Kind.NUMBER, "Observed minus computed, in arcseconds");
  private static final Field TEST =
      Field.extra(
          "test",
          Field.Kind.NUMBER,
          "Test value: the pointing's error over its mean error; blank where nothing checks it");

  private final TableSource source;
  private final Session session;
  private final ColumnChoice columnChoice;
  private final Map<String, Optional<Set<String>>> readStems = new HashMap<>();
  private final RowOrder order = new RowOrder();
  private List<Row> rows = List.of();
  private List<Field> fields = List.of();
  private String filter = "";
  private Field sorted;
  private boolean descending;

  TableModel(TableSource source) {
    this.source = source;
    session = source.session();
    columnChoice = new ColumnChoice(source);
  }

  /** The observation columns that a method reads. */
  static List<Field> fieldsOf(InstalledMethod method) {
    return Stream.concat(
            method.usesMarks() ? Stream.of(Fields.OBSERVATION_MARK) : Stream.empty(),
            method.columns().stream()
                .filter(column -> column.table() == Column.Table.OBSERVATIONS)
                .map(AddedFields::field))
        .toList();
  }

  TableSource source() {
    return source;
  }

  void refresh() {
    readStems.clear();
    List<Row> all = source.rows();
    fields = withResults(columnChoice.shown(all));
    rows =
        filter.isEmpty() && sorted == null
            ? List.copyOf(all)
            : order.of(all, sorted != null, () -> arrange(all));
  }

  private List<Field> withResults(List<Field> own) {
    var shown = new ArrayList<>(own);
    if (source.table() == BookTable.OBSERVATIONS) {
      shown.remove(Fields.EXCLUDE);
      shown.addAll(
          shown.indexOf(Fields.RA) < 0 ? shown.size() : shown.indexOf(Fields.RA),
          List.of(RESIDUAL, TEST));
      shown.add(Fields.EXCLUDE);
    }
    return shown;
  }

  private List<Row> arrange(List<Row> all) {
    Stream<Row> passing = all.stream().filter(this::passesFilter);
    return sorted == null ? passing.toList() : sort(passing);
  }

  private boolean passesFilter(Row row) {
    return filter.isEmpty()
        || fields.stream()
            .anyMatch(
                field ->
                    !isResult(field)
                        && Cells.text(row, field).toLowerCase(Locale.ROOT).contains(filter));
  }

  private record Keyed(Row row, double number, String text) {}

  private List<Row> sort(Stream<Row> unsorted) {
    Comparator<Keyed> ascending =
        Comparator.comparingDouble(Keyed::number)
            .thenComparing(Keyed::text, String.CASE_INSENSITIVE_ORDER);
    return unsorted
        .map(row -> new Keyed(row, number(text(row, sorted)), text(row, sorted)))
        .sorted(
            Comparator.comparing((Keyed keyed) -> keyed.text().isEmpty())
                .thenComparing(descending ? ascending.reversed() : ascending))
        .map(Keyed::row)
        .toList();
  }

  private double number(String text) {
    try {
      if (sorted.kind() == Field.Kind.CLOCK && !text.isEmpty()) {
        ClockReading reading = ClockReading.parse(text);
        return reading.seconds() + (reading.isDated() ? reading.day() * Days.SECONDS : 0);
      }
      return text.matches("[-+−]?[0-9.,].*") ? sorted.number(text) : Double.NaN;
    } catch (NotationException e) {
      return Double.NaN;
    }
  }

  /** Every column that the table could show. */
  List<Field> available() {
    return columnChoice.available();
  }

  void choose(Field field, boolean visible) {
    columnChoice.choose(field, visible);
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
    Field field = fields.get(column);
    boolean again = field.equals(sorted);
    sorted = again && descending ? null : field;
    descending = again && !descending;
    rearrange();
  }

  List<Field> fields() {
    return fields;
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
    String name =
        fields
            .get(column)
            .name()
            .replaceFirst("_arcsec$", " ″")
            .replaceFirst("_deg$", " °")
            .replaceFirst("_(s|gon|mas|rev)$", " ($1)")
            .replace("_km (s)", " (km/s)")
            .replace('_', ' ');
    return name + (fields.get(column).equals(sorted) ? descending ? " ▼" : " ▲" : "");
  }

  static boolean isResult(Field field) {
    return field == RESIDUAL || field == TEST;
  }

  boolean isEditable(int column) {
    return !isResult(fields.get(column)) && fields.get(column) != Fields.OBSERVATION_NIGHT;
  }

  String text(int column, int index) {
    return row(index) == null || column >= fields.size()
        ? ""
        : text(row(index), fields.get(column));
  }

  private String text(Row row, Field field) {
    if (!isResult(field)) {
      return row.eContainer() == null ? "" : Cells.text(row, field);
    }
    return session
        .live()
        .index()
        .flatMap(index -> index.pointing((Observation) row))
        .map(
            result ->
                field == RESIDUAL
                    ? Print.signed(result.residual() / ARCSECOND, 2)
                    : Print.signed(result.test(), 1))
        .orElse("");
  }

  /**
   * The fault of a cell. One of the whole row or set shows in the test column, or else in the
   * first.
   */
  Optional<Fault> fault(int column, int index) {
    Row row = row(index);
    Field field = fields.get(column);
    if (row == null || row.eContainer() == null) {
      return Optional.empty();
    }
    if (field == TEST || field == Fields.SET || column == 0 && !(row instanceof Observation)) {
      Row owner = field == Fields.SET ? ((Observation) row).getSet() : row;
      Optional<Fault> general =
          session.live().index().stream()
              .flatMap(results -> results.faults(owner).stream())
              .filter(fault -> fault.column().isEmpty() || owner != row)
              .findFirst();
      return field == TEST ? general : session.fault(row, field).or(() -> general);
    }
    return field == RESIDUAL ? Optional.empty() : session.fault(row, field);
  }

  /** Whether the cell is of no use to its row's method. */
  boolean isIdle(int column, int index) {
    Field field = fields.get(column);
    if (!(row(index) instanceof Observation row)
        || row.getSet() == null
        || field.kind() != Field.Kind.NUMBER
            && field.kind() != Field.Kind.DEGREES
            && field != Fields.OBSERVATION_WIRE
            && field != Fields.OBSERVATION_MARK
        || field == Fields.PLANNED_READING) {
      return false;
    }
    return readStems
        .computeIfAbsent(
            Objects.toString(row.getSet().getMethod(), ""),
            id ->
                Sessions.extensions()
                    .methods()
                    .find(id)
                    .map(
                        method ->
                            fieldsOf(method).stream().map(Field::stem).collect(Collectors.toSet())))
        .map(stems -> !stems.contains(field.stem()))
        .orElse(false);
  }

  /** Writes a block of cells as one edit, adding rows at the end as needed. */
  void write(String label, int firstRow, List<Field> columns, List<List<String>> block) {
    List<Row> before = rows;
    session.edit(
        label,
        editor -> {
          var operations = new RowOperations(editor);
          for (int i = 0; i < block.size(); i++) {
            List<String> cells = block.get(i);
            boolean exists = firstRow + i < before.size();
            if (exists || source.canAdd() && cells.stream().anyMatch(cell -> !cell.isBlank())) {
              Row row = exists ? before.get(firstRow + i) : source.add(editor, null);
              // The set first, so that a method goes to the row's new set.
              IntStream.range(0, Math.min(cells.size(), columns.size()))
                  .boxed()
                  .sorted(Comparator.comparing(k -> columns.get(k) != Fields.SET))
                  .filter(
                      k ->
                          !isResult(columns.get(k))
                              && columns.get(k) != Fields.OBSERVATION_NIGHT
                              && (exists || !cells.get(k).isBlank()))
                  .forEach(k -> operations.write(row, columns.get(k), cells.get(k)));
            }
          }
        });
  }
}
