package org.plumbline.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Words;
import org.plumbline.model.book.Field;

/**
 * A book's own names for its tables, columns and words, and ours for them. It is the book's table
 * "mapping".
 */
public record Mapping(List<Entry> entries) {
  public static final Mapping NONE = new Mapping(List.of());

  static final String NAME = "mapping";
  static final List<String> HEADER = List.of("table", "column", "word", "read_as");

  /**
   * One name. The column is empty for a table's name, and the word for a column's. A word without a
   * column names a {@link ReadingOption}.
   *
   * @param place file and line; empty if it stands in no file
   */
  public record Entry(String table, String column, String word, String readAs, String place) {
    private Optional<ReadingOption> option() {
      return column.isEmpty() ? ReadingOption.named(word) : Optional.empty();
    }

    private List<String> key() {
      return Mapping.key(table, column, word);
    }
  }

  private static List<String> key(String table, String column, String word) {
    return List.of(
        Words.key(table).replaceFirst("\\.(csv|tsv|txt)$", ""),
        Field.normalise(column),
        column.isEmpty() ? Field.normalise(word) : Words.key(word));
  }

  /** A table of the user's may have the same name, and other columns. */
  static boolean isMapping(RawTable table) {
    return Words.key(table.name()).equals(NAME)
        && table.header().stream()
            .map(Field::normalise)
            .toList()
            .containsAll(List.of("table", "read_as"));
  }

  public static Mapping of(List<RawTable> tables) {
    var entries = new ArrayList<Entry>();
    for (RawTable table : tables.stream().filter(Mapping::isMapping).toList()) {
      int[] columns =
          HEADER.stream()
              .mapToInt(table.header().stream().map(Field::normalise).toList()::indexOf)
              .toArray();
      table
          .rows()
          .forEach(
              row ->
                  entries.add(
                      new Entry(
                          row.cell(columns[0]),
                          row.cell(columns[1]),
                          row.cell(columns[2]),
                          row.cell(columns[3]),
                          row.file() + ":" + row.number())));
    }
    return new Mapping(List.copyOf(entries));
  }

  /** Where the mapping of a folder or a workbook is kept. */
  public static Path file(Path book) {
    return Files.isDirectory(book)
        ? book.resolve(NAME + ".csv")
        : book.resolveSibling(BookFiles.stem(book) + "." + NAME + ".csv");
  }

  /**
   * With one more name, or another meaning of one; without it, if it is read as the empty string.
   */
  public Mapping with(String table, String column, String word, String readAs) {
    var entry = new Entry(table, column, word, readAs, "");
    return new Mapping(
        Stream.concat(
                entries.stream().filter(other -> !other.key().equals(entry.key())),
                Stream.of(entry).filter(any -> !readAs.isEmpty()))
            .toList());
  }

  boolean names(String table) {
    return entries.stream().anyMatch(entry -> entry.key().get(0).equals(key(table, "", "").get(0)));
  }

  /** Writes it as a CSV table. */
  public void writeTo(OutputStream out) throws IOException {
    CsvTables.write(
        HEADER,
        entries.stream()
            .map(entry -> List.of(entry.table(), entry.column(), entry.word(), entry.readAs())),
        out);
  }

  /** What a name is read as, if the mapping says. */
  public Optional<String> find(String table, String column, String word) {
    List<String> key = key(table, column, word);
    return entries.stream()
        .filter(entry -> entry.key().equals(key) && !entry.readAs().isEmpty())
        .map(Entry::readAs)
        .findFirst();
  }

  /** The table under our names. */
  public RawTable apply(RawTable table) {
    RawTable renamed = rename(table);
    return option(table.name(), ReadingOption.DECIMAL_MARK)
        .map(mark -> ReadingOption.withDecimalMark(renamed, mark))
        .orElse(renamed);
  }

  private RawTable rename(RawTable table) {
    if (!names(table.name())) {
      return table;
    }
    List<Map<String, String>> words =
        table.header().stream().map(column -> words(table.name(), column)).toList();
    List<RawTable.Line> rows =
        words.stream().allMatch(Map::isEmpty)
            ? table.rows()
            : table.rows().stream()
                .map(
                    row -> {
                      String[] cells = row.cells().clone();
                      Arrays.setAll(
                          cells,
                          i ->
                              i < words.size()
                                  ? words.get(i).getOrDefault(Words.key(cells[i]), cells[i])
                                  : cells[i]);
                      return new RawTable.Line(row.file(), row.number(), cells);
                    })
                .toList();
    return new RawTable(
        find(table.name(), "", "").orElse(table.name()),
        table.file(),
        table.headerLine(),
        table.header().stream()
            .map(column -> column.isEmpty() ? "" : find(table.name(), column, "").orElse(column))
            .toList(),
        rows);
  }

  private Map<String, String> words(String table, String column) {
    return entries.stream()
        .filter(
            entry ->
                !entry.word().isEmpty()
                    && !entry.column().isEmpty()
                    && !entry.readAs().isEmpty()
                    && entry.key().equals(key(table, column, entry.word())))
        .collect(
            Collectors.toMap(
                entry -> Words.key(entry.word()), Entry::readAs, (first, second) -> first));
  }

  /** The rows that would change nothing, or contradict another. */
  List<Fault> check(List<RawTable> tables) {
    Set<List<String>> present = new HashSet<>();
    tables.forEach(
        table ->
            Stream.concat(Stream.of(""), table.header().stream())
                .forEach(column -> present.add(key(table.name(), column, ""))));
    var faults = new ArrayList<Fault>();
    present.add(key(ReadingOption.EVERY_TABLE, "", ""));
    for (Entry entry : entries) {
      if (entry.readAs().isEmpty()) {
        faults.add(
            Fault.error(
                    FaultCode.CELL_BLANK,
                    "The column read_as is blank. Give our name there, or remove the row.")
                .inFile(entry.place()));
      } else if (!find(entry.table(), entry.column(), entry.word())
          .orElseThrow()
          .equals(entry.readAs())) {
        faults.add(
            Fault.error(
                    FaultCode.NAME_TWICE,
                    "An earlier row maps this name to another. Remove one of the two.")
                .inFile(entry.place()));
      } else if (entry.option().filter(option -> !option.accepts(entry.readAs())).isPresent()) {
        faults.add(unknownValue(entry));
      } else if (!present.contains(key(entry.table(), entry.column(), ""))) {
        faults.add(
            Fault.note(
                    FaultCode.MAPPING_UNUSED,
                    "The book has no "
                        + (entry.column().isEmpty() ? "" : "column “" + entry.column() + "” in a ")
                        + "table “"
                        + entry.table()
                        + "”, so this row changes nothing.")
                .inFile(entry.place()));
      }
    }
    return faults;
  }

  private static Fault unknownValue(Entry entry) {
    return Fault.error(
            FaultCode.CELL_UNREADABLE,
            "“"
                + Words.shorten(entry.readAs())
                + "” is no "
                + entry.word()
                + ". "
                + entry.option().orElseThrow().remedy())
        .inFile(entry.place());
  }

  /** The value stated for a table, or else for all; empty if the reader is to find it. */
  public Optional<String> option(String table, ReadingOption option) {
    return find(table, "", option.word())
        .or(() -> find(ReadingOption.EVERY_TABLE, "", option.word()))
        .filter(option::accepts);
  }

  /** The stated line of a table's header, or 0. */
  int headerLine(String table) {
    return Words.key(table).equals(NAME)
        ? 0
        : option(table, ReadingOption.HEADER_ROW).map(Integer::valueOf).orElse(0);
  }
}
