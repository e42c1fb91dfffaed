package org.plumbline.ui.editor;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.plumbline.model.Row;
import org.plumbline.model.edit.BookColumn;
import org.plumbline.ui.common.Clipboards;
import org.plumbline.ui.common.Completion;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Palette;
import org.plumbline.ui.session.Typing;

/**
 * The cell that is being typed in. It holds on to its row and column, not to a place on the screen,
 * and stays open through a save and while another program has the keyboard.
 */
final class OpenCell implements Typing {
  private final BookGrid grid;
  private final TableModel model;
  private final Text text;
  private final Completion completion;
  private List<String> names = List.of();

  /** Null while no cell is open. */
  private BookColumn column;

  /** Null for the empty row at the end. */
  private Row row;

  private String stored = "";

  OpenCell(BookGrid grid, TableModel model) {
    this.grid = grid;
    this.model = model;
    text = new Text(grid, SWT.SINGLE);
    text.setVisible(false);
    text.setData(Dialogs.ID, "cell");
    Palette.onPaper(text);
    completion =
        new Completion(text, () -> names, () -> isOpen() && Suggestions.isEager(column.unit()));
    text.addListener(SWT.Traverse, this::traverse);
    text.addListener(SWT.KeyDown, this::key);
    text.addListener(SWT.Modify, event -> model.session().typed());
    text.addListener(SWT.Verify, this::divertBlock);
    Clipboards.serve(text, Clipboards.of(text, () -> paste(Clipboards.text())));
    grid.addPaintListener(event -> place());
    finishWhenLeft();
    model.session().watch(text, this);
  }

  /**
   * Filters run first, so the text is stored before a click can move the cursor or change the rows.
   */
  private void finishWhenLeft() {
    Display display = text.getDisplay();
    Listener left =
        event -> {
          if (event.widget != text) {
            finish();
          }
        };
    int[] types = {SWT.FocusIn, SWT.MouseDown};
    IntStream.of(types).forEach(type -> display.addFilter(type, left));
    text.addDisposeListener(
        event -> IntStream.of(types).forEach(type -> display.removeFilter(type, left)));
  }

  boolean isOpen() {
    return column != null;
  }

  boolean setFocus() {
    return text.isFocusControl() || text.setFocus();
  }

  /** Opens the cell with the cursor: on its text, or with a first character in place of that. */
  void begin(Character first) {
    int at = grid.column();
    int index = grid.row();
    if (at < 0 || index < 0 || !model.isEditable(at)) {
      grid.getDisplay().beep();
      return;
    }
    grid.place(at, index);
    column = model.columns().get(at);
    row = model.row(index);
    stored = model.text(at, index);
    names = Suggestions.of(model.session(), column.unit());
    text.setText(stored);
    place();
    text.setVisible(true);
    text.setFocus();
    if (first == null) {
      text.setSelection(text.getCharCount());
    } else {
      completion.begin(first);
    }
  }

  private int index() {
    return row == null ? model.rows().size() : model.rows().indexOf(row);
  }

  /** A cell that is scrolled away is put out of sight, where it keeps the keyboard. */
  private void place() {
    if (isOpen()) {
      Rectangle cell =
          grid.layers()
              .cellBounds(model.indexOf(column.key()), index())
              .orElse(new Rectangle(-400, -100, 100, 30));
      var bounds = new Rectangle(cell.x + 1, cell.y + 1, cell.width - 3, cell.height - 3);
      if (!bounds.equals(text.getBounds())) {
        text.setBounds(bounds);
      }
    }
  }

  private void traverse(Event event) {
    if (event.detail == SWT.TRAVERSE_ESCAPE) {
      close();
      event.detail = SWT.TRAVERSE_NONE;
      event.doit = true;
    } else {
      grid.followKey(event);
    }
  }

  private void key(Event event) {
    if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
      event.doit = false;
      finish();
      grid.moveTo(grid.column(), grid.row() + (event.keyCode == SWT.ARROW_UP ? -1 : 1));
    }
  }

  private static boolean isBlock(String pasted) {
    return pasted.replaceFirst("\\R\\z", "").matches("(?s).*[\\t\\r\\n].*");
  }

  /** For a block that comes by the field's own menu or the middle button, not by our command. */
  private void divertBlock(Event event) {
    if (isOpen() && text.isFocusControl() && !event.text.equals(stored) && isBlock(event.text)) {
      event.doit = false;
      String block = event.text;
      text.getDisplay().asyncExec(() -> paste(block));
    }
  }

  private void paste(String pasted) {
    if (isBlock(pasted)) {
      finish();
      grid.clipboard().paste(pasted);
    } else {
      text.insert(pasted.replaceFirst("\\R\\z", ""));
    }
  }

  @Override
  public boolean isTyping() {
    return isOpen() && !text.getText().equals(stored);
  }

  @Override
  public void store() {
    if (isTyping() && index() >= 0) {
      stored = text.getText();
      BlockWriter.write(
              model,
              "Edit " + column.unit().stem().replace('_', ' '),
              index(),
              List.of(column.cells(stored)))
          .written()
          .forEach(written -> row = written);
    }
  }

  @Override
  public void finish() {
    if (isOpen()) {
      store();
      close();
    }
  }

  private void close() {
    column = null;
    if (text.isFocusControl()) {
      grid.forceFocus();
    }
    text.setVisible(false);
    model.session().typed();
  }
}
