package org.plumbline.ui.editor;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.fault.Refusal;
import org.plumbline.io.CsvTables;
import org.plumbline.io.MappingProposal;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Field;
import org.plumbline.model.edit.BookColumn;

/** Says which of the book's columns the cells of a pasted block belong in. */
final class PastedBlock {
  private PastedBlock() {}

  /**
   * A first row of column names says where the cells go; else they fill the columns from the given
   * one on.
   *
   * @throws Refusal if a cell has no column
   */
  static List<Map<Field, String>> rows(TableModel model, int left, List<List<String>> block) {
    Optional<List<BookColumn>> named = namedColumns(model, block);
    List<BookColumn> columns =
        named.orElseGet(
            () ->
                model.columns().stream()
                    .skip(left)
                    .filter(column -> !TableModel.isResult(column))
                    .toList());
    List<List<String>> rows = block.subList(named.isPresent() ? 1 : 0, block.size());
    if (rows.stream()
        .anyMatch(row -> row.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty()))) {
      throw new Refusal(
          FaultCode.USAGE,
          "The cells need more columns than can be written from here, so nothing is pasted. Begin farther left, show more columns, or copy the column names with the cells.");
    }
    return rows.stream().map(row -> cells(columns, row)).toList();
  }

  private static Map<Field, String> cells(List<BookColumn> columns, List<String> row) {
    Map<Field, String> cells = new LinkedHashMap<>();
    for (int i = 0; i < Math.min(row.size(), columns.size()); i++) {
      if (!TableModel.isResult(columns.get(i))) {
        // A block may have a column for each unit, and the blank one must not clear the other.
        columns
            .get(i)
            .cells(row.get(i))
            .forEach((field, text) -> cells.merge(field, text, PastedBlock::both));
      }
    }
    return cells;
  }

  private static String both(String first, String second) {
    if (!first.isEmpty() && !second.isEmpty() && !first.equals(second)) {
      throw new Refusal(
          FaultCode.COLUMN_TWICE,
          "Two of the columns have one name, so nothing is pasted. Rename one of them.");
    }
    return first.isEmpty() ? second : first;
  }

  /** The columns that the first row names, if most of its cells are names and more rows follow. */
  private static Optional<List<BookColumn>> namedColumns(
      TableModel model, List<List<String>> block) {
    Map<String, BookColumn> known = new HashMap<>();
    for (BookColumn column :
        Stream.concat(
                model.choice().available().stream(),
                Stream.of(TableModel.RESIDUAL, TableModel.TEST).filter(model.columns()::contains))
            .toList()) {
      for (Field unit : column.units()) {
        BookColumn named = column.hasChoice() ? column.in(unit) : column;
        known.put(Field.normalise(ColumnTitles.header(named)), named);
        known.put(unit.name(), named);
      }
    }
    BookTable table = model.source().table();
    List<String> first =
        block.get(0).stream()
            .map(
                header ->
                    known.containsKey(Field.normalise(header))
                        ? Field.normalise(header)
                        : MappingProposal.field(table, header)
                            .map(Field::name)
                            .orElse(Field.normalise(header)))
            .toList();
    if (block.size() < 2 || first.stream().filter(known::containsKey).count() * 2 <= first.size()) {
      return Optional.empty();
    }
    return Optional.of(
        IntStream.range(0, first.size())
            .mapToObj(
                i ->
                    known.getOrDefault(
                        first.get(i),
                        BookColumn.alone(
                            table.field(
                                first.get(i).isEmpty() ? "column_" + (i + 1) : first.get(i)))))
            .toList());
  }

  /**
   * The cells of a text: between tabs, or between the commas or semicolons of a row of column
   * names.
   */
  static List<List<String>> cells(TableModel model, String text) throws IOException {
    String first = text.lines().findFirst().orElse("");
    for (char delimiter : new char[] {',', ';'}) {
      if (text.indexOf('\t') < 0
          && first.indexOf(delimiter) >= 0
          && namedColumns(
                  model,
                  text.lines()
                      .limit(2)
                      .map(
                          line ->
                              List.of(line.replace("\"", "").split(String.valueOf(delimiter), -1)))
                      .toList())
              .isPresent()) {
        return CsvTables.cells(text, delimiter);
      }
    }
    return CsvTables.cells(text, '\t');
  }
}
