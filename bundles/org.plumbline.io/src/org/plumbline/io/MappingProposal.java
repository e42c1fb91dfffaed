package org.plumbline.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.core.file.AtomicFile;
import org.plumbline.core.file.Home;
import org.plumbline.core.notation.Words;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.book.UnitSigns;

/**
 * Proposes what a book's own names mean, for the user to check: as in the user's earlier imports,
 * else by a vocabulary. A unit is never guessed where the values would not betray a wrong one.
 */
public final class MappingProposal {
  private static final Pattern NAME_AND_UNIT =
      Pattern.compile("(.+?)\\s*(?:\\[(.+)]|\\((.+)\\)|\\sin\\s+(\\S+))");

  /** A column with more different words holds no keywords. */
  private static final int MOST_WORDS = 50;

  /** What a column means if its header names no unit. */
  private static final List<Field> USUAL =
      List.of(
          Fields.LATITUDE,
          Fields.LONGITUDE,
          Fields.HEIGHT,
          Fields.GEODETIC_LATITUDE,
          Fields.GEODETIC_LONGITUDE);

  private final Mapping remembered;
  private Mapping mapping;

  private MappingProposal(Mapping own, Mapping remembered) {
    mapping = own;
    this.remembered = remembered;
  }

  /** The book's own mapping, with a proposal for each name that it leaves open. */
  public static Mapping of(List<RawTable> tables, Mapping own, Mapping remembered) {
    var proposal = new MappingProposal(own, remembered);
    tables.forEach(table -> proposal.nameTable(table, tables));
    tables.forEach(
        table ->
            BookTable.named(proposal.mapping.apply(table).name())
                .ifPresent(role -> proposal.nameColumns(table, role)));
    return proposal.mapping;
  }

  private void nameTable(RawTable table, List<RawTable> all) {
    if (mapping.find(table.name(), "", "").isEmpty() && BookTable.named(table.name()).isEmpty()) {
      remembered
          .find(table.name(), "", "")
          .or(() -> Vocabulary.table(table.name()))
          .or(() -> byColumns(table).map(BookTable::title))
          .filter(
              role ->
                  all.stream().noneMatch(other -> Words.key(readAs(other.name(), "")).equals(role)))
          .ifPresent(role -> mapping = mapping.with(table.name(), "", "", role));
    }
  }

  private String readAs(String table, String column) {
    return mapping.find(table, column, "").orElse(column.isEmpty() ? table : column);
  }

  /** The table that a header has all the needed columns of, and most others. */
  private Optional<BookTable> byColumns(RawTable table) {
    Function<BookTable, List<Field>> found =
        role -> table.header().stream().flatMap(header -> field(role, header).stream()).toList();
    return Stream.of(BookTable.values())
        .filter(
            role -> found.apply(role).containsAll(role.needed()) && found.apply(role).size() > 2)
        .max(Comparator.comparingInt(role -> found.apply(role).size()));
  }

  private void nameColumns(RawTable table, BookTable role) {
    for (int i = 0; i < table.header().size(); i++) {
      String header = table.header().get(i);
      if (header.isEmpty()) {
        continue;
      }
      if (mapping.find(table.name(), header, "").isEmpty() && !role.has(Field.normalise(header))) {
        recalled(table.name(), role, header, "")
            .or(() -> field(role, header).map(Field::name))
            .filter(
                name ->
                    table.header().stream()
                        .noneMatch(
                            other -> Field.normalise(readAs(table.name(), other)).equals(name)))
            .ifPresent(name -> mapping = mapping.with(table.name(), header, "", name));
      }
      nameWords(table, role, i);
    }
  }

  private void nameWords(RawTable table, BookTable role, int column) {
    String header = table.header().get(column);
    Field field = role.field(Field.normalise(readAs(table.name(), header)));
    if (field.kind() != Field.Kind.KEYWORD && field != Fields.METHOD) {
      return;
    }
    table.rows().stream()
        .map(row -> row.cell(column))
        .distinct()
        .limit(MOST_WORDS)
        .filter(word -> !word.isEmpty() && mapping.find(table.name(), header, word).isEmpty())
        .forEach(
            word ->
                recalled(table.name(), role, header, word)
                    .or(
                        () ->
                            Vocabulary.word(word)
                                .filter(
                                    ours ->
                                        field.problem(ours).isEmpty()
                                            && !ours.equalsIgnoreCase(word)))
                    .ifPresent(ours -> mapping = mapping.with(table.name(), header, word, ours)));
  }

  /** From a table of the same name, or from the latest other one that was read as the same. */
  private Optional<String> recalled(String table, BookTable role, String header, String word) {
    return remembered
        .find(table, header, word)
        .or(
            () ->
                remembered.entries().stream()
                    .map(Mapping.Entry::table)
                    .filter(
                        other ->
                            Words.key(remembered.find(other, "", "").orElse(other))
                                .equals(role.title()))
                    .flatMap(other -> remembered.find(other, header, word).stream())
                    .reduce((earlier, later) -> later));
  }

  /** The standard column that a header means, in any language and with its unit in brackets. */
  public static Optional<Field> field(BookTable role, String header) {
    if (role.has(Field.normalise(header))) {
      return Optional.of(role.field(Field.normalise(header)));
    }
    Matcher parts = NAME_AND_UNIT.matcher(header);
    String name = parts.matches() ? parts.group(1) : header;
    String unit =
        parts.matches()
            ? Words.trim(
                Stream.of(parts.group(2), parts.group(3), parts.group(4))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow())
            : "";
    String stem = Vocabulary.column(name).orElse(Field.normalise(name));
    return role.fields().stream()
        .filter(field -> field.stem().equals(stem))
        .filter(
            field ->
                unit.isEmpty()
                    ? USUAL.contains(field) || field.name().equals(stem)
                    : UnitSigns.isOf(field, unit))
        .findFirst();
  }

  private static Path memory() {
    return Home.folder().resolve("names.csv");
  }

  /** The names of the user's earlier imports. */
  public static Mapping remembered() throws IOException {
    return Files.exists(memory())
        ? Mapping.of(List.of(CsvTables.read(Mapping.NAME, memory())))
        : Mapping.NONE;
  }

  /** Reading options are left out: they belong to the files of one book. */
  public static void remember(Mapping used) throws IOException {
    Mapping all = remembered();
    for (Mapping.Entry entry : used.entries()) {
      if (!entry.column().isEmpty() || entry.word().isEmpty()) {
        all = all.with(entry.table(), entry.column(), entry.word(), entry.readAs());
      }
    }
    if (!all.entries().isEmpty()) {
      AtomicFile.write(memory(), all::writeTo);
    }
  }
}
