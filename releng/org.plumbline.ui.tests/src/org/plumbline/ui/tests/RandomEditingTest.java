package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Observation;
import org.plumbline.model.book.BookTable;
import org.plumbline.model.book.Cells;

/**
 * Types, pastes, sorts, filters and undoes at random, and compares the campaign with a plain table.
 */
class RandomEditingTest extends WorkbenchFixture {
  private static final int STEPS = 120;
  private static final int STAR = 2;

  private final List<String> history = new ArrayList<>();
  private Random random;
  private Grid grid;
  private PlainTable plain;
  private int serial;

  @Test
  void theCampaignHoldsWhatWasTyped() {
    for (int seed = 1; seed <= Integer.getInteger("editing.seeds", 3); seed++) {
      open(EXAMPLES.resolve("zurich-1927"));
      random = new Random(seed);
      grid = new Grid();
      grid.select("star", 0);
      plain = new PlainTable(stored());
      look();
      history.clear();
      for (int step = 0; step < STEPS; step++) {
        history.add(act());
        String steps = "Seed " + seed + ": " + history;
        assertEquals(plain.lines(), stored(), steps);
        assertEquals(plain.cursor(), grid.cursor(), steps);
      }
      assertEquals(plain.shownLines(), grid.lines(PlainTable.COLUMNS.toArray(String[]::new)));
      Ui.run(Ui.session()::discard);
    }
  }

  private static List<String> stored() {
    return pointings(0).stream()
        .map(
            row ->
                PlainTable.COLUMNS.stream()
                    .map(name -> Cells.text(row, BookTable.OBSERVATIONS.field(name)))
                    .collect(Collectors.joining("|")))
        .toList();
  }

  /** After the table was arranged anew, a user would look at it. */
  private void look() {
    List<Observation> all = pointings(0);
    Ui.run(
        () ->
            plain.look(
                grid.control().rows().stream().map(all::indexOf).toList(),
                grid.control().column(),
                grid.control().row()));
  }

  /** No two are alike, and none is completed. */
  private String value() {
    return ++serial + "." + random.nextInt(10);
  }

  private String act() {
    return switch (random.nextInt(12)) {
      case 0, 1, 2, 3 -> type();
      case 4, 5 -> move();
      case 6, 7 -> paste();
      case 8 -> sort();
      case 9 -> filter();
      case 10 -> undo();
      default -> delete();
    };
  }

  /** A burst of cells, each left by Tab or Enter, or taken back by Escape. */
  private String type() {
    var keys = new StringBuilder();
    for (int cells = 1 + random.nextInt(4); cells > 0; cells--) {
      String value = value();
      int ending = random.nextInt(7);
      if (ending == 0) {
        keys.append(value).append(SWT.ESC);
        continue;
      }
      plain.write(List.of(List.of(value)));
      boolean tab = ending < 5 && plain.column() < PlainTable.COLUMNS.size() - 1;
      keys.append(value).append(tab ? '\t' : '\r');
      if (tab) {
        plain.tab();
      } else {
        plain.enter();
      }
    }
    Keys.type(keys.toString());
    return "type " + keys.toString().replace("\t", "→").replace("\r", "↵");
  }

  private String move() {
    int column = STAR + random.nextInt(PlainTable.COLUMNS.size() - STAR);
    int row = Math.min(random.nextInt(plain.shownLines().size() + 3), plain.shownLines().size());
    Keys.repeat(
        column < plain.column() ? SWT.ARROW_LEFT : SWT.ARROW_RIGHT,
        Math.abs(column - plain.column()));
    Keys.repeat(row < plain.row() ? SWT.ARROW_UP : SWT.ARROW_DOWN, Math.abs(row - plain.row()));
    plain.move(column, row);
    return "move to " + plain.cursor();
  }

  private String paste() {
    int width = 1 + random.nextInt(PlainTable.COLUMNS.size() - plain.column());
    List<List<String>> block =
        Stream.generate(() -> Stream.generate(this::value).limit(width).toList())
            .limit(1 + random.nextInt(3))
            .toList();
    Keys.paste(
        block.stream()
            .map(cells -> String.join("\t", cells) + "\r\n")
            .collect(Collectors.joining()));
    plain.write(block);
    return "paste " + block;
  }

  private String sort() {
    Keys.control('t');
    look();
    return "sort";
  }

  private String filter() {
    String text = random.nextBoolean() ? "" : "." + random.nextInt(10);
    Keys.control('l');
    Keys.type("x\b" + text + "\r");
    look();
    assertEquals(
        plain.lines().stream().filter(line -> line.contains(text)).sorted().toList(),
        plain.shownLines().stream().sorted().toList());
    return "filter " + text;
  }

  private String undo() {
    int back = 1 + random.nextInt(3);
    int forth = random.nextInt(back);
    for (int i = 0; i < back + forth; i++) {
      Keys.control(i < back ? 'z' : 'y');
      if (i < back) {
        plain.undo();
      } else {
        plain.redo();
      }
    }
    look();
    return "undo " + back + ", redo " + forth;
  }

  private String delete() {
    if (plain.canDelete()) {
      Keys.control(SWT.DEL);
      plain.deleteRow();
    }
    return "delete";
  }
}
