package org.plumbline.ui.dialogs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.plumbline.core.notation.Words;
import org.plumbline.io.Mapping;
import org.plumbline.io.RawTable;
import org.plumbline.io.ReadingOption;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.snapshot.AddedFields;
import org.plumbline.reduction.input.Methods;
import org.plumbline.ui.common.Choices;

/** Lets the user say what a table, a column and a word of a book are read as. */
final class MappingControls {
  private static final String KEPT = "(kept, not read)";

  /** A column with more different words holds no keywords. */
  private static final int MOST_WORDS = 50;

  private final Methods methods;
  private final Runnable changed;
  private final Combo table;
  private final Combo tableRole;
  private final Combo column;
  private final Combo columnRole;
  private final Combo word;
  private final Combo wordRole;
  private List<RawTable> tables = List.of();
  private Mapping mapping = Mapping.NONE;

  /** Fills three rows of a grid of four columns. */
  MappingControls(Composite area, Methods methods, Runnable shown, Runnable changed) {
    this.methods = methods;
    this.changed = changed;
    table =
        Choices.combo(
            area,
            "&Table",
            List.of(),
            0,
            index -> {
              showTable();
              shown.run();
            });
    tableRole =
        Choices.combo(
            area,
            "is &read as table",
            choices(Arrays.stream(BookTable.values()).map(BookTable::title)),
            0,
            this::mapTable);
    column = Choices.combo(area, "&Column", List.of(), 0, this::chooseColumn);
    columnRole = Choices.combo(area, "is read &as column", List.of(), 0, this::mapColumn);
    word = Choices.combo(area, "&Word", List.of(), 0, index -> showWord());
    wordRole = Choices.combo(area, "is read as w&ord", List.of(), 0, this::mapWord);
    Stream.of(table, tableRole, column, columnRole, word, wordRole)
        .forEach(GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT)::applyTo);
  }

  private static List<String> choices(Stream<String> names) {
    return Stream.concat(Stream.of(KEPT), names).toList();
  }

  void show(List<RawTable> own, Mapping known) {
    String before = table.getText();
    tables =
        own.stream()
            .filter(
                one ->
                    !one.header().isEmpty()
                        || known.option(one.name(), ReadingOption.HEADER_ROW).isPresent())
            .toList();
    mapping = known;
    table.setItems(tables.stream().map(RawTable::name).toArray(String[]::new));
    table.select(
        table.indexOf(before) >= 0
            ? table.indexOf(before)
            : Math.max(
                0,
                tables.stream()
                    .map(one -> Words.key(mapping.apply(one).name()))
                    .toList()
                    .indexOf(BookTable.OBSERVATIONS.title())));
    Stream.of(tableRole, column, columnRole, word, wordRole)
        .forEach(combo -> combo.setEnabled(!tables.isEmpty()));
    showTable();
  }

  Mapping mapping() {
    return mapping;
  }

  /** The table on show, under our names. */
  Optional<RawTable> mapped() {
    return tables.isEmpty() ? Optional.empty() : Optional.of(mapping.apply(own()));
  }

  /** The table on show, as its file has it. */
  Optional<RawTable> shown() {
    return tables.isEmpty() ? Optional.empty() : Optional.of(own());
  }

  private RawTable own() {
    return tables.get(table.getSelectionIndex());
  }

  /** The columns that are read in the table on show. */
  List<Field> known() {
    return mapped()
        .flatMap(one -> BookTable.named(one.name()))
        .map(known -> AddedFields.fields(methods, known))
        .orElse(List.of());
  }

  private void mapTable(int index) {
    map("", "", index == 0 ? "my_" + own().name() : tableRole.getText());
  }

  private void mapColumn(int index) {
    map(
        column.getText(),
        "",
        index == 0 ? "my_" + column.getText().replaceFirst("^my_", "") : columnRole.getText());
  }

  private void mapWord(int index) {
    map(column.getText(), word.getText(), index == 0 ? word.getText() : wordRole.getText());
  }

  private void map(String ofColumn, String ofWord, String readAs) {
    mapping = mapping.with(own().name(), ofColumn, ofWord, readAs);
    if (ofWord.isEmpty()) {
      showTable();
    }
    changed.run();
  }

  private void showTable() {
    mapped()
        .ifPresent(
            one -> {
              tableRole.select(
                  BookTable.named(one.name()).map(known -> known.ordinal() + 1).orElse(0));
              int chosen = Math.max(0, column.getSelectionIndex());
              column.setItems(own().header().toArray(String[]::new));
              Stream.of(column, columnRole, word, wordRole)
                  .forEach(combo -> combo.setEnabled(!one.header().isEmpty()));
              if (!one.header().isEmpty()) {
                chooseColumn(Math.min(chosen, one.header().size() - 1));
              }
            });
  }

  void chooseColumn(int index) {
    column.select(index);
    String name = Field.normalise(mapped().orElseThrow().header().get(index));
    List<String> names = choices(known().stream().map(Field::name));
    columnRole.setItems(names.toArray(String[]::new));
    columnRole.select(Math.max(0, names.indexOf(name)));
    List<String> words =
        name.equals(Fields.METHOD.name())
            ? methods.ids()
            : known().stream()
                .filter(field -> field.name().equals(name))
                .flatMap(field -> field.keywords().stream())
                .toList();
    wordRole.setItems(
        Stream.concat(Stream.of("(as it stands)"), words.stream()).toArray(String[]::new));
    word.setItems(
        own().rows().stream()
            .map(row -> row.cell(index))
            .filter(cell -> !cell.isEmpty())
            .distinct()
            .limit(words.isEmpty() ? 0 : MOST_WORDS)
            .toArray(String[]::new));
    word.select(0);
    Stream.of(word, wordRole).forEach(combo -> combo.setEnabled(word.getItemCount() > 0));
    showWord();
  }

  private void showWord() {
    int index = column.getSelectionIndex();
    List<RawTable.Line> rows = mapped().orElseThrow().rows();
    wordRole.select(
        IntStream.range(0, rows.size())
            .filter(i -> own().rows().get(i).cell(index).equals(word.getText()))
            .limit(1)
            .map(i -> Math.max(0, wordRole.indexOf(rows.get(i).cell(index))))
            .findFirst()
            .orElse(0));
  }
}
