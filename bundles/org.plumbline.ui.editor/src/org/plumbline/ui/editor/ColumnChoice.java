package org.plumbline.ui.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Row;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.BookColumn;
import org.plumbline.model.snapshot.AddedFields;

/**
 * Which columns a table shows, and in which unit. A column that is shown stays where it is, and one
 * that comes into use joins at the right, so that a run of Tabs always meets the same cells.
 */
final class ColumnChoice {
  /** Which columns are in use is judged from so many rows, evenly spread. */
  private static final int SAMPLE = 5000;

  private final TableSource source;
  private final BookTable table;
  private final List<BookColumn> shown = new ArrayList<>();
  private final Set<String> hidden = new HashSet<>();
  private final Set<String> withChosenUnit = new HashSet<>();
  private boolean otherRows;

  ColumnChoice(TableSource source) {
    this.source = source;
    table = source.table();
  }

  /** The table's own columns in their order, and then those of the user's that are known. */
  List<BookColumn> available() {
    return BookColumn.of(
        table,
        Stream.concat(
                AddedFields.fields(source.session().toolbox().methods(), table).stream(),
                shown.stream().map(BookColumn::unit))
            .toList());
  }

  private int indexOf(BookColumn column) {
    return shown.stream().map(BookColumn::key).toList().indexOf(column.key());
  }

  /** A column that the user asks for goes behind the one that it follows in a book. */
  void choose(BookColumn column, boolean visible) {
    if (!visible) {
      hidden.add(column.key());
      shown.removeIf(other -> other.key().equals(column.key()));
    } else if (indexOf(column) < 0) {
      hidden.remove(column.key());
      shown.add(
          available().stream()
                  .takeWhile(other -> !other.key().equals(column.key()))
                  .mapToInt(this::indexOf)
                  .max()
                  .orElse(-1)
              + 1,
          inUsualUnit(column, sample(source.rows())));
    }
  }

  void chooseUnit(BookColumn column, Field unit) {
    withChosenUnit.add(column.key());
    shown.set(indexOf(column), column.in(unit));
  }

  /** The next rows are others, which may be in other units. */
  void restart() {
    otherRows = true;
  }

  List<BookColumn> shown(List<Row> rows) {
    List<Row> sample = sample(rows);
    if (otherRows) {
      shown.replaceAll(
          column -> withChosenUnit.contains(column.key()) ? column : inUsualUnit(column, sample));
      otherRows = false;
    }
    List<Field> used = Cells.used(table, sample);
    Set<String> wanted =
        Stream.of(used.stream(), source.usualFields().stream(), layout())
            .flatMap(fields -> fields)
            .map(field -> BookColumn.of(table, field).key())
            .collect(Collectors.toSet());
    for (BookColumn column :
        BookColumn.of(
            table,
            Stream.concat(available().stream().map(BookColumn::unit), used.stream()).toList())) {
      if (wanted.contains(column.key())
          && indexOf(column) < 0
          && !hidden.contains(column.key())
          && column.unit() != Fields.OBSERVATION_NIGHT) {
        shown.add(
            inUsualUnit(
                layout()
                    .filter(column.units()::contains)
                    .findFirst()
                    .map(column::in)
                    .orElse(column),
                sample));
      }
    }
    boolean severalNights = table == BookTable.OBSERVATIONS && source.night().isEmpty();
    return Stream.concat(
            Stream.of(BookColumn.alone(Fields.OBSERVATION_NIGHT)).filter(any -> severalNights),
            shown.stream())
        .toList();
  }

  private Stream<Field> layout() {
    return Cells.layout(source.session().campaign(), table).stream()
        .map(Field::normalise)
        .map(table::field);
  }

  private static List<Row> sample(List<Row> rows) {
    int stride = Math.max(1, rows.size() / SAMPLE);
    return IntStream.range(0, rows.size() / stride).mapToObj(i -> rows.get(i * stride)).toList();
  }

  /** The unit that most rows have; the present one if none has more. */
  private static BookColumn inUsualUnit(BookColumn column, List<Row> rows) {
    ToLongFunction<Field> uses =
        unit -> rows.stream().filter(row -> !Cells.text(row, unit).isEmpty()).count();
    return column.hasChoice()
        ? column.in(
            column.units().stream()
                .reduce(
                    column.unit(),
                    (best, unit) -> uses.applyAsLong(unit) > uses.applyAsLong(best) ? unit : best))
        : column;
  }
}
