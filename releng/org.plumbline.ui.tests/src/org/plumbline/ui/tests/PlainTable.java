package org.plumbline.ui.tests;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/** A table of pointings as lists of texts, which a user's keys should change in the same way. */
final class PlainTable {
  static final List<String> COLUMNS =
      List.of(
          "set",
          "method",
          "star",
          "time",
          "offset_s",
          "level_s",
          "ra",
          "dec",
          "diurnal_aberration");

  /** The rows in the book's order. They are told apart by identity. */
  private List<String[]> book = new ArrayList<>();

  private List<String[]> shown = new ArrayList<>();
  private final Deque<List<String[]>> earlier = new ArrayDeque<>();
  private final Deque<List<String[]>> later = new ArrayDeque<>();
  private int column;
  private int row;
  private int runStart = -1;

  PlainTable(List<String> lines) {
    lines.forEach(line -> book.add(line.split("\\|", -1)));
  }

  List<String> lines() {
    return text(book);
  }

  List<String> shownLines() {
    return text(shown);
  }

  private static List<String> text(List<String[]> rows) {
    return rows.stream().map(cells -> String.join("|", cells)).toList();
  }

  int column() {
    return column;
  }

  int row() {
    return row;
  }

  String cursor() {
    return COLUMNS.get(column) + " " + row;
  }

  /** Takes the rows on show, by their places in the book, and the cursor from the screen. */
  void look(List<Integer> places, int atColumn, int atRow) {
    shown = places.stream().map(book::get).collect(Collectors.toList());
    column = atColumn;
    row = atRow;
  }

  void move(int toColumn, int toRow) {
    if (toColumn != column || toRow != row) {
      runStart = -1;
    }
    column = toColumn;
    row = toRow;
  }

  void tab() {
    runStart = runStart < 0 ? column : runStart;
    column++;
  }

  void enter() {
    column = runStart < 0 ? column : runStart;
    runStart = -1;
    row = Math.min(row + 1, shown.size());
  }

  private void edit(Runnable change) {
    List<String[]> before = book.stream().map(String[]::clone).collect(Collectors.toList());
    change.run();
    if (!text(before).equals(lines())) {
      earlier.push(before);
      later.clear();
    }
  }

  /** From the cursor on. A new row has the set of the one above it. */
  void write(List<List<String>> block) {
    edit(
        () -> {
          for (int i = 0; i < block.size(); i++) {
            if (row + i == shown.size()) {
              List<String[]> above = shown.isEmpty() ? book : shown;
              String[] fresh = Collections.nCopies(COLUMNS.size(), "").toArray(String[]::new);
              System.arraycopy(above.get(above.size() - 1), 0, fresh, 0, 2);
              book.add(fresh);
              shown.add(fresh);
            }
            System.arraycopy(
                block.get(i).toArray(String[]::new),
                0,
                shown.get(row + i),
                column,
                block.get(i).size());
          }
        });
  }

  boolean canDelete() {
    return row < shown.size() && book.size() > 1;
  }

  void deleteRow() {
    edit(() -> book.remove(shown.remove(row)));
  }

  void undo() {
    turn(earlier, later);
  }

  void redo() {
    turn(later, earlier);
  }

  private void turn(Deque<List<String[]>> from, Deque<List<String[]>> to) {
    if (!from.isEmpty()) {
      to.push(book);
      book = from.pop();
    }
  }
}
