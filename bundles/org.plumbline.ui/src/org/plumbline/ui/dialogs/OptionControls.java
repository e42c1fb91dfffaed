package org.plumbline.ui.dialogs;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.plumbline.core.notation.Words;
import org.plumbline.io.Mapping;
import org.plumbline.io.RawTable;
import org.plumbline.io.ReadingOption;
import org.plumbline.ui.common.Choices;

/** Lets the user state how a book's files are read, where the reader has guessed wrongly. */
final class OptionControls {
  private static final String FOUND = "(as found)";

  /** The header is offered among so many lines. */
  private static final int LAST_HEADER_ROW = 60;

  private final Map<ReadingOption, Combo> combos = new EnumMap<>(ReadingOption.class);

  /** Fills one row of a grid of four columns. The empty string is told for an option left open. */
  OptionControls(Composite area, BiConsumer<ReadingOption, String> chosen) {
    var row = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(8).applyTo(row);
    GridDataFactory.fillDefaults().span(4, 1).applyTo(row);
    for (ReadingOption option : ReadingOption.values()) {
      List<String> choices =
          option == ReadingOption.HEADER_ROW
              ? IntStream.rangeClosed(1, LAST_HEADER_ROW).mapToObj(String::valueOf).toList()
              : option.choices();
      combos.put(
          option,
          Choices.combo(
              row,
              Words.capital(option.word().replace('_', ' ')),
              Stream.concat(Stream.of(FOUND), choices.stream()).toList(),
              0,
              index -> chosen.accept(option, index == 0 ? "" : combos.get(option).getText())));
    }
  }

  /** The header's row is that of the table on show; the other options hold for all. */
  void show(Mapping mapping, Optional<RawTable> table) {
    combos.forEach(
        (option, combo) -> {
          String value =
              mapping
                  .option(table.map(RawTable::name).orElse(ReadingOption.EVERY_TABLE), option)
                  .orElse(FOUND);
          if (combo.indexOf(value) < 0) {
            combo.add(value);
          }
          combo.select(combo.indexOf(value));
        });
    combos.get(ReadingOption.HEADER_ROW).setEnabled(table.isPresent());
  }
}
