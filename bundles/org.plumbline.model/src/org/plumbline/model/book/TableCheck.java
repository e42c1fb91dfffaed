package org.plumbline.model.book;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.fault.FaultCode;
import org.plumbline.core.notation.Words;
import org.plumbline.model.Attachment;
import org.plumbline.model.Campaign;

/** Finds tables that nothing reads. One that looks like a slip for a known table is an error. */
public final class TableCheck {
  /**
   * Tables that only name things; a table of the user's may have the same name and other columns.
   */
  public static final Set<BookTable> OPTIONAL =
      Set.of(BookTable.SETTINGS, BookTable.MARKS, BookTable.OBSERVERS);

  /** Names longer than this may be two letters off, and shorter ones one. */
  private static final int SHORT_NAME = 6;

  private TableCheck() {}

  public static Optional<Fault> misspelt(String title) {
    String name = Words.key(title);
    return Arrays.stream(BookTable.values())
        .filter(
            table ->
                !OPTIONAL.contains(table)
                    && !name.startsWith("my_")
                    && Words.distance(name, table.title()) <= (name.length() > SHORT_NAME ? 2 : 1))
        .findFirst()
        .map(
            meant ->
                Fault.error(
                    FaultCode.TABLE_MISSPELT,
                    "Nothing reads this table, and it looks like "
                        + meant.title()
                        + ". Rename it, or name it in the book's mapping; if it is your own, begin its name with my_."));
  }

  /** A note for each table that a campaign only keeps; a warning if it has the columns of ours. */
  public static List<Fault> kept(Campaign campaign, Predicate<String> isRead) {
    return campaign.getAttachments().stream()
        .filter(table -> !isRead.test(String.valueOf(table.getName())))
        .filter(table -> misspelt(String.valueOf(table.getName())).isEmpty())
        .map(
            table ->
                Fault.note(
                        FaultCode.TABLE_NOT_READ,
                        "Nothing reads the table " + table.getName() + ". It is kept.")
                    .as(holdsData(table) ? Fault.Severity.WARNING : Fault.Severity.NOTE))
        .toList();
  }

  private static boolean holdsData(Attachment attachment) {
    List<String> header =
        Objects.toString(attachment.getText(), "")
            .lines()
            .limit(1)
            .flatMap(line -> Stream.of(line.split(",")))
            .map(Field::normalise)
            .toList();
    return Arrays.stream(BookTable.values())
        .anyMatch(
            table ->
                table.needed().size() > 1
                    && table.needed().stream().map(Field::name).allMatch(header::contains));
  }
}
