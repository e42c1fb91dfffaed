package org.plumbline.io;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.plumbline.core.notation.Words;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Field;

/**
 * A table as its file has it, before any cell is understood.
 *
 * @param name the table's name in the book
 * @param file where it is, for messages
 * @param headerLine the line of the header, from 1
 */
public record RawTable(
    String name, String file, int headerLine, List<String> header, List<Line> rows) {
  /** How many rows may stand above the header. */
  static final int LONGEST_TITLE = 30;

  /** One row that is not empty. It may have fewer cells than the header. */
  public record Line(String file, int number, String[] cells) {
    public String cell(int column) {
      return column >= 0 && column < cells.length ? cells[column] : "";
    }

    boolean isBlank() {
      for (String cell : cells) {
        if (!cell.isEmpty()) {
          return false;
        }
      }
      return true;
    }
  }

  /**
   * Takes the header from its line. If that is 0, it is found among the first lines: the one with
   * most standard columns, or the widest.
   */
  static RawTable of(String name, String file, List<Line> all, int headerLine) {
    List<Line> lines =
        headerLine == 0 ? all : all.stream().filter(line -> line.number() >= headerLine).toList();
    if (lines.isEmpty()) {
      return new RawTable(name, file, 1, List.of(), lines);
    }
    int best = 0;
    for (int i = 1; headerLine == 0 && i < Math.min(LONGEST_TITLE, lines.size()); i++) {
      if (score(name, lines.get(i).cells()) > score(name, lines.get(best).cells())) {
        best = i;
      }
    }
    String[] header = lines.get(best).cells();
    int width = header.length;
    while (header[width - 1].isEmpty()) {
      width--;
    }
    return new RawTable(
        name,
        file,
        lines.get(best).number(),
        List.of(header).subList(0, width),
        lines.subList(best + 1, lines.size()));
  }

  /** How much a row looks like the header of the table. Two filled cells beat a title. */
  static int score(String name, String[] cells) {
    return 4 * known(name, cells)
        + (int) Math.min(2, Arrays.stream(cells).filter(cell -> !cell.isEmpty()).count());
  }

  /**
   * How many cells name a standard column of the table. In a table of another name, one may by
   * chance.
   */
  static int known(String name, String[] cells) {
    Optional<BookTable> table = BookTable.named(name);
    Predicate<String> standard =
        Words.key(name).equals(Mapping.NAME)
            ? cell -> Mapping.HEADER.contains(Field.normalise(cell))
            : cell -> MappingProposal.field(table.orElse(BookTable.OBSERVATIONS), cell).isPresent();
    int known = (int) Arrays.stream(cells).limit(Limits.COLUMNS).filter(standard).count();
    return table.isEmpty() && known < 2 ? 0 : known;
  }

  /** The same rows as another table, or under other headers. */
  public RawTable renamed(String otherName, List<String> otherHeader) {
    return new RawTable(otherName, file, headerLine, List.copyOf(otherHeader), rows);
  }
}
